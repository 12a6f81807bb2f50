namespace TriPoly;

/// <summary>
/// A cell that is no exact value, by its ends and by their indices among a table's edges, with its total weight.
/// </summary>
/// <param name="Left">The lower end, or −∞.</param>
/// <param name="Right">The upper end, or +∞.</param>
/// <param name="Weight">How many observations it holds.</param>
/// <param name="FirstGap">The gap that begins at its lower end.</param>
/// <param name="LastGap">The gap that ends at its upper end.</param>
internal readonly record struct CountedCell(double Left, double Right, double Weight, int FirstGap, int LastGap)
{
    public bool IsClosed => double.IsFinite(Right - Left);
}

/// <summary>
/// A sample's distinct cells with their counts, so that work follows the number of cells and not of observations.
/// The cells' ends and the exact values are the <see cref="Edges"/>. They cut the axis into gaps: gap k runs from
/// edge k to edge k + 1, and every cell is a run of gaps.
/// </summary>
internal sealed class CellTable
{
    private Turnbull? _turnbull;

    private CellTable(double[] edges, CountedCell[] cells, SortedSample? exact, double total)
    {
        Edges = edges;
        Cells = cells;
        Exact = exact;
        Total = total;
        LeastRight = exact?.X[0] ?? double.PositiveInfinity;
        GreatestLeft = exact?.X[^1] ?? double.NegativeInfinity;
        foreach (CountedCell cell in cells)
        {
            LeastRight = Math.Min(LeastRight, cell.Right);
            GreatestLeft = Math.Max(GreatestLeft, cell.Left);
        }
    }

    /// <summary>In ascending order, from −∞ to +∞.</summary>
    public double[] Edges { get; }

    public int GapCount => Edges.Length - 1;

    /// <summary>In order of their lower ends, then of their upper ends.</summary>
    public CountedCell[] Cells { get; }

    /// <summary>The same cells, arranged for fast sums.</summary>
    public CellKinds Kinds => field ??= new(Cells);

    /// <summary>The same cells and total without the exact values, and so with only the cells' own ends as edges.</summary>
    public CellTable CellsAlone => Exact is null ? this : field ??= WithoutValues();

    /// <summary>The values that are known exactly, if any.</summary>
    public SortedSample? Exact { get; }

    /// <summary>The weight of the cells and the exact values together.</summary>
    public double Total { get; }

    /// <summary>Some observation is known to be at most this, so no lower bound can be above it.</summary>
    public double LeastRight { get; }

    /// <summary>Some observation is known to be at least this, so no upper bound can be below it.</summary>
    public double GreatestLeft { get; }

    /// <summary>The farthest that an end was moved to meet its neighbour, as a share of the narrowest cell.</summary>
    public double GreatestShift { get; private init; }

    /// <summary>Whether some cell holds another's end or an exact value. Bins never do.</summary>
    public bool HasOverlaps => Array.Exists(Cells, cell => cell.LastGap > cell.FirstGap);

    /// <summary>The best estimate of the distribution that assumes no family.</summary>
    public Turnbull Turnbull => _turnbull ??= Turnbull.Of(this, CancellationToken.None);

    /// <summary>
    /// A log-likelihood that no distribution exceeds. +∞ with exact values, whose density has no limit.
    /// </summary>
    public double Ceiling => FindCeiling(CancellationToken.None);

    /// <summary>Gathers rows, of which equal ones are counted together and those of weight zero are left out.</summary>
    /// <param name="rows">The observations.</param>
    /// <param name="total">Their weight.</param>
    /// <param name="areEndsComputed">Whether the ends come from values and a step, and so were never given as numbers.</param>
    /// <param name="token">Stops the work.</param>
    public static CellTable Of(
        IEnumerable<(Cell Cell, double Weight)> rows, double total, bool areEndsComputed = false, CancellationToken token = default)
    {
        Dictionary<Cell, double> counts = [];
        List<double> values = [];
        List<double> weights = [];
        foreach ((Cell cell, double weight) in rows.Where(row => row.Weight > 0))
        {
            token.ThrowIfCancellationRequested();
            if (cell.IsExact)
            {
                values.Add(cell.Left);
                weights.Add(weight);
            }
            else
            {
                counts[cell] = counts.GetValueOrDefault(cell) + weight;
            }
        }

        SortedSample? exact = values.Count == 0 ? null : SortedSample.Of([.. values], [.. weights]);
        token.ThrowIfCancellationRequested();
        (double[] ends, double shift) = SharedEnds.Of(counts.Keys, exact, areEndsComputed);
        token.ThrowIfCancellationRequested();
        double[] edges = exact is null ? ends : Union(ends, exact.X);
        return new(edges, Count(counts, ends, edges, token), exact, total) { GreatestShift = shift };
    }

    /// <summary>
    /// The <see cref="Ceiling"/>, for a caller that may be the first to ask and must be able to stop.
    /// </summary>
    public double FindCeiling(CancellationToken token) =>
        Exact is null ? (_turnbull ??= Turnbull.Of(this, token)).Bound : double.PositiveInfinity;

    /// <summary>Σ w log P(cell), and the log-densities of the exact values.</summary>
    public double LogLikelihood(IContinuousLaw law)
    {
        // An unbounded law does not say where it bends.
        if (Edges.Length < QuadratureTree.LeastCount || double.IsInfinity(law.Upper))
        {
            return Condensing.SumLogMasses(Cells, law) + (Exact is null ? 0 : law.SumLogDensities(Exact.X, Exact.W));
        }

        double[] corners = law.Corners();
        return Condensing.Possible(Condensing.SumLogMasses(this.CellsFor(corners), law) + this.SumLogDensities(law, corners));
    }

    /// <summary>The index of a value that is one of the edges.</summary>
    public int EdgeIndex(double edge) => Search.CountAtMost(Edges, edge) - 1;

    /// <summary>The first edge inward from a bound, or the bound itself if an exact value lies on it.</summary>
    public double NextSeen(double bound, bool upward)
    {
        bool holdsValue = Exact is not null && (upward ? Exact.X[0] : Exact.X[^1]) == bound;
        return holdsValue
            ? bound
            : Edges[upward ? Search.CountAtMost(Edges, bound) : Search.CountBelow(Edges, bound) - 1];
    }

    /// <summary>For each gap, the sum of the terms of the cells that hold it.</summary>
    public double[] SumOverCover(ReadOnlySpan<double> cellTerms)
    {
        // Only cells of several gaps enter the running sum, so the huge term of a narrow cell cannot swamp its
        // neighbours.
        double[] sums = new double[GapCount];
        double[] changes = new double[GapCount + 1];
        for (int j = 0; j < Cells.Length; j++)
        {
            CountedCell cell = Cells[j];
            if (cell.FirstGap == cell.LastGap)
            {
                sums[cell.FirstGap] += cellTerms[j];
            }
            else
            {
                changes[cell.FirstGap] += cellTerms[j];
                changes[cell.LastGap + 1] -= cellTerms[j];
            }
        }

        CompensatedSum running = default;
        for (int k = 0; k < sums.Length; k++)
        {
            running.Add(changes[k]);
            sums[k] += Math.Max(0, running.Total);
        }

        return sums;
    }

    /// <summary>For each cell, the sum of the terms of its gaps, none of which may be negative.</summary>
    public double[] SumOverGaps(ReadOnlySpan<double> gapTerms)
    {
        double[] before = new double[GapCount + 1];
        double[] after = new double[GapCount + 1];
        for (int k = 0; k < GapCount; k++)
        {
            before[k + 1] = before[k] + gapTerms[k];
            after[^(k + 2)] = after[^(k + 1)] + gapTerms[^(k + 1)];
        }

        double[] sums = new double[Cells.Length];
        for (int j = 0; j < sums.Length; j++)
        {
            // Of the two running sums, the smaller loses fewer digits in the subtraction.
            int first = Cells[j].FirstGap;
            int end = Cells[j].LastGap + 1;
            double difference = before[end] < after[first] ? before[end] - before[first] : after[first] - after[end];
            sums[j] = end == first + 1 ? gapTerms[first] : difference;
        }

        return sums;
    }

    private CellTable WithoutValues()
    {
        bool[] isEnd = new bool[Edges.Length];
        isEnd[0] = isEnd[^1] = true;
        foreach (CountedCell cell in Cells)
        {
            isEnd[cell.FirstGap] = isEnd[cell.LastGap + 1] = true;
        }

        List<double> ends = [];
        int[] endsBefore = new int[Edges.Length];
        for (int k = 0; k < Edges.Length; k++)
        {
            endsBefore[k] = ends.Count;
            if (isEnd[k])
            {
                ends.Add(Edges[k]);
            }
        }

        return new([.. ends], Array.ConvertAll(Cells, Renumbered), exact: null, Total);

        CountedCell Renumbered(CountedCell cell) =>
            cell with { FirstGap = endsBefore[cell.FirstGap], LastGap = endsBefore[cell.LastGap + 1] - 1 };
    }

    /// <summary>Merges values into ends that run from −∞ to +∞. Both ascend.</summary>
    private static double[] Union(double[] ends, ReadOnlySpan<double> values)
    {
        List<double> edges = new(ends.Length + values.Length);
        int next = 0;
        foreach (double end in ends)
        {
            for (; next < values.Length && values[next] <= end; next++)
            {
                if (values[next] < end)
                {
                    edges.Add(values[next]);
                }
            }

            edges.Add(end);
        }

        return [.. edges];
    }

    private static CountedCell[] Count(
        Dictionary<Cell, double> counts, double[] ends, double[] edges, CancellationToken token)
    {
        int[] edgeOfEnd = new int[ends.Length];
        for (int i = 0, k = 0; i < ends.Length; k++)
        {
            edgeOfEnd[i] = k;
            i += edges[k] == ends[i] ? 1 : 0;
        }

        List<CountedCell> cells = new(counts.Count);
        foreach ((Cell cell, double weight) in counts)
        {
            token.ThrowIfCancellationRequested();
            int first = IndexOf(cell.Left);
            int end = IndexOf(cell.Right);
            cells.Add(new(edges[first], edges[end], weight, first, end - 1));
        }

        // Rounded values come in order already.
        if (Enumerable.Range(1, Math.Max(0, cells.Count - 1)).Any(j => Compare(cells[j - 1], cells[j]) > 0))
        {
            cells.Sort(Compare);
        }

        List<CountedCell> merged = new(cells.Count);
        foreach (CountedCell cell in cells)
        {
            bool isRepeat = merged.Count > 0 && merged[^1].Left == cell.Left && merged[^1].Right == cell.Right;
            if (isRepeat)
            {
                merged[^1] = cell with { Weight = merged[^1].Weight + cell.Weight };
            }
            else
            {
                merged.Add(cell);
            }
        }

        return [.. merged];

        static int Compare(CountedCell a, CountedCell b) =>
            a.FirstGap != b.FirstGap ? a.FirstGap - b.FirstGap : a.LastGap - b.LastGap;

        int IndexOf(double end) => edgeOfEnd[Search.CountAtMost(ends, end) - 1];
    }
}
