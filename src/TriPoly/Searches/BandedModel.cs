namespace TriPoly;

/// <summary>
/// Beside a segment's <see cref="LineSums"/>, for logarithms that have one slope r in every later height: the sums of
/// w r, and of its products with the slopes t and s in the segment's own two heights and with itself.
/// </summary>
internal readonly record struct LaterSums(double R, double TR, double SR, double RR);

/// <summary>
/// The quadratic model of Σ w log(a sum of neighbouring heights) − Σ cost · height. Its Hessian is a band, as wide as
/// the longest of those sums.
/// </summary>
internal class BandedModel
{
    /// <summary>
    /// With more places than cells the Hessian is singular. This share of its diagonal and of each height's cost is
    /// added, so that a step along a direction that the cells cannot see is long, but finite.
    /// </summary>
    private const double Ridge = 1e-11;

    /// <summary>
    /// The band starts wide enough for sums of two or three heights, and doubles when a longer one comes.
    /// </summary>
    private const int FirstWidth = 4;

    /// <summary>The first column that is not zero in each row.</summary>
    private readonly int[] _reach;

    /// <summary>Minus the Hessian, row by row, each from the diagonal leftward.</summary>
    private double[] _curvature;

    private double[] _factor;
    private int _width = FirstWidth;

    public BandedModel(int count)
    {
        Count = count;
        _curvature = new double[count * _width];
        _factor = new double[count * _width];
        _reach = new int[count];
        Gradient = new double[count];
        Clear();
    }

    public int Count { get; }

    public double[] Gradient { get; }

    /// <summary>Takes every term out again.</summary>
    public void Clear()
    {
        Array.Clear(_curvature);
        Array.Clear(Gradient);
        for (int i = 1; i < Count; i++)
        {
            _reach[i] = i - 1;
        }
    }

    /// <summary>Adds a weighted logarithm, given its slopes in the heights from <paramref name="first"/> on.</summary>
    public void AddLogTerm(ReadOnlySpan<double> slopes, int first, double weight)
    {
        Widen(slopes.Length);
        for (int r = 0; r < slopes.Length; r++)
        {
            int row = first + r;
            double pull = weight * slopes[r];
            Gradient[row] += pull;
            _reach[row] = Math.Min(_reach[row], first);
            for (int c = 0; c <= r; c++)
            {
                Curvature(row, first + c) += pull * slopes[c];
            }
        }
    }

    /// <summary>
    /// Adds the logarithms that depend on height <paramref name="i"/> and the next alone. A height outside the model
    /// is a constant.
    /// </summary>
    public void AddSegment(int i, in LineSums sums)
    {
        bool hasLeft = i >= 0 && i < Count;
        bool hasRight = i + 1 >= 0 && i + 1 < Count;
        if (hasLeft)
        {
            Gradient[i] += sums.T;
            Curvature(i, i) += sums.TT;
        }

        if (hasRight)
        {
            Gradient[i + 1] += sums.S;
            Curvature(i + 1, i + 1) += sums.SS;
        }

        if (hasLeft && hasRight)
        {
            Curvature(i + 1, i) += sums.TS;
        }
    }

    /// <summary>Completes <see cref="AddSegment"/> for logarithms that depend on all later heights too.</summary>
    public void AddLater(int i, in LaterSums sums)
    {
        int first = Math.Max(i, 0);
        Widen(Count - first);
        for (int row = Math.Max(i + 2, 0); row < Count; row++)
        {
            Gradient[row] += sums.R;
            _reach[row] = Math.Min(_reach[row], first);
            for (int column = first; column <= row; column++)
            {
                Curvature(row, column) += column == i ? sums.TR : column == i + 1 ? sums.SR : sums.RR;
            }
        }
    }

    /// <summary>Adds a height's cost, after all of its logarithms.</summary>
    public void AddCost(int i, double cost)
    {
        Gradient[i] -= cost;
        Curvature(i, i) += Ridge * (Curvature(i, i) + cost);
    }

    /// <summary>Minus the second derivative in one height.</summary>
    public double CurvatureOf(int i) => Curvature(i, i);

    /// <summary>Writes Newton's step for the heights that are free. The others keep a step of zero.</summary>
    public void Solve(List<int> free, double[] step)
    {
        // The band is factored as L·D·Lᵀ in place of the free rows and columns, with D on the diagonal.
        Span<int> first = stackalloc int[free.Count];
        Array.Clear(step);
        for (int r = 0; r < free.Count; r++)
        {
            first[r] = r;
            while (first[r] > 0 && free[first[r] - 1] >= _reach[free[r]])
            {
                first[r]--;
            }

            FactorRow(free, r, first);
            step[free[r]] = Gradient[free[r]];
            for (int c = first[r]; c < r; c++)
            {
                step[free[r]] -= Factor(r, c) * step[free[c]];
            }
        }

        for (int r = 0; r < free.Count; r++)
        {
            step[free[r]] /= Factor(r, r);
        }

        for (int r = free.Count - 1; r >= 0; r--)
        {
            for (int c = first[r]; c < r; c++)
            {
                step[free[c]] -= Factor(r, c) * step[free[r]];
            }
        }
    }

    /// <summary>
    /// Ties a height to the line between two others: it is <paramref name="share"/> of the way from one to the other.
    /// </summary>
    public void Tie(int height, int before, int after, double share)
    {
        Gradient[before] += (1 - share) * Gradient[height];
        Gradient[after] += share * Gradient[height];

        // The height's column is emptied before it is shared out, since sharing may widen the band.
        double own = Curvature(height, height);
        int first = _reach[height];
        Span<double> column = stackalloc double[Math.Min(Count, height + _width) - first];
        for (int k = 0; k < column.Length; k++)
        {
            ref double entry = ref Curvature(Math.Max(first + k, height), Math.Min(first + k, height));
            column[k] = first + k == height ? 0 : entry;
            entry = 0;
        }

        for (int k = 0; k < column.Length; k++)
        {
            AddPair(before, first + k, (1 - share) * column[k]);
            AddPair(after, first + k, share * column[k]);
        }

        Curvature(before, before) += (1 - share) * (1 - share) * own;
        Curvature(after, after) += share * share * own;
        AddPair(before, after, (1 - share) * share * own);
    }

    /// <summary>For a column at or before the row, and within the band.</summary>
    private ref double Curvature(int row, int column) => ref _curvature[(row * _width) + row - column];

    private ref double Factor(int row, int column) => ref _factor[(row * _width) + row - column];

    /// <summary>Adds a value at (i, j) and at (j, i), which on the diagonal are one place.</summary>
    private void AddPair(int i, int j, double value)
    {
        if (value == 0)
        {
            return;
        }

        int row = Math.Max(i, j);
        int column = Math.Min(i, j);
        Widen(row - column + 1);
        _reach[row] = Math.Min(_reach[row], column);
        Curvature(row, column) += i == j ? 2 * value : value;
    }

    private void Widen(int least)
    {
        if (least <= _width)
        {
            return;
        }

        int width = Math.Max(least, Math.Min(2 * _width, Count));
        double[] wider = new double[Count * width];
        for (int row = 0; row < Count; row++)
        {
            Array.Copy(_curvature, row * _width, wider, row * width, _width);
        }

        _curvature = wider;
        _factor = new double[wider.Length];
        _width = width;
    }

    private void FactorRow(List<int> free, int r, ReadOnlySpan<int> first)
    {
        for (int c = first[r]; c <= r; c++)
        {
            double entry = Curvature(free[r], free[c]);
            for (int k = Math.Max(first[r], first[c]); k < c; k++)
            {
                entry -= Factor(r, k) * Factor(k, k) * Factor(c, k);
            }

            // Rounding must not take a pivot below what the ridge alone gives it.
            Factor(r, c) = c < r ? entry / Factor(c, c) : Math.Max(entry, Ridge * Curvature(free[r], free[r]) / 2);
        }
    }
}
