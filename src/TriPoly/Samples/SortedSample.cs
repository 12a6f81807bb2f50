namespace TriPoly;

/// <summary>The distinct observations in ascending order, each with its total weight.</summary>
internal sealed class SortedSample
{
    private readonly double[] _x;
    private readonly double[]? _w;

    private SortedSample(double[] x, double[]? w, int count, double total)
    {
        _x = x;
        _w = w;
        Count = count;
        Total = total;
    }

    public int Count { get; }

    public double Total { get; }

    /// <inheritdoc cref="Sample.Threads"/>
    public int Threads { get; private init; }

    public ReadOnlySpan<double> X => _x.AsSpan(0, Count);

    /// <summary>The weights; empty when all are 1.</summary>
    public ReadOnlySpan<double> W => _w is null ? default : _w.AsSpan(0, Count);

    /// <summary>Block summaries, for samples large enough to repay them.</summary>
    public MomentTree? Tree => Count < MomentTree.LeastCount ? null : field ??= new MomentTree(_x, _w, Count, Threads);

    /// <summary>Short rules that sum any piecewise smooth function, for samples large enough to repay them.</summary>
    public QuadratureTree? Rules => Count < QuadratureTree.LeastCount ? null : field ??= new(_x, _w, Count);

    /// <summary>The running weights.</summary>
    public Ranks Ranks => field ??= new(this);

    public double this[int index] => _x[index];

    /// <summary>For finite values with positive weights.</summary>
    public static SortedSample Of(double[] values, double[] weights) =>
        Of(Observations.Of(values, weights), Reductions.Extent(values)!, Reductions.Sum(weights));

    public static SortedSample Of(Observations data, Extent range, double total, int threads = 1)
    {
        double[] x;
        double[]? w = null;
        if (data.X.Length >= LongSort.LeastCount)
        {
            (x, w) = LongSort.Sorted(data.X, data.W, range, threads);
        }
        else if (data.W is null)
        {
            x = BucketSort.Sorted(data.X, range);
        }
        else
        {
            x = [.. data.X];
            w = [.. data.W];
            Array.Sort(x, w);
        }

        int firstTie = Reductions.FirstTie(x);
        if (firstTie < 0)
        {
            return new(x, w, x.Length, total) { Threads = threads };
        }

        w ??= Ones(x.Length);
        return new(x, w, MergeTies(x, w, firstTie), total) { Threads = threads };
    }

    public double Weight(int index) => _w?[index] ?? 1;

    public int CountAtMost(double value) => Search.CountAtMost(X, value);

    /// <summary>
    /// The sums for a line over the observations from <paramref name="start"/> up to, but without,
    /// <paramref name="end"/>.
    /// </summary>
    public LineSums Sum(in Line line, int start, int end, bool withLog = true)
    {
        if (start >= end)
        {
            return default;
        }

        return Tree is { } tree ? tree.Sum(line, X, W, start, end, withLog) : line.Sum(X, W, start, end, withLog);
    }

    /// <summary>
    /// Array.Fill for doubles is not precompiled, and compiling it would delay every command-line fit.
    /// </summary>
    private static double[] Ones(int count)
    {
        double[] ones = GC.AllocateUninitializedArray<double>(count);
        for (int j = 0; j < ones.Length; j++)
        {
            ones[j] = 1;
        }

        return ones;
    }

    /// <summary>
    /// Moves the distinct values to the front, adding up the weights of equal ones, and returns their number.
    /// </summary>
    private static int MergeTies(double[] x, double[] w, int firstTie)
    {
        int last = firstTie;
        for (int j = last + 1; j < x.Length; j++)
        {
            if (x[j] == x[last])
            {
                w[last] += w[j];
            }
            else
            {
                last++;
                x[last] = x[j];
                w[last] = w[j];
            }
        }

        return last + 1;
    }
}
