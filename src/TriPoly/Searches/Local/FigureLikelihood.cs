namespace TriPoly;

/// <summary>
/// One family's log-likelihood as a function of a <see cref="Figure"/>. Exact values are summed along lines, which
/// takes about O(log n), so that a search can afford thousands of points on any sample.
/// </summary>
internal abstract class FigureLikelihood
{
    /// <summary>Each cell costs a point of the likelihood one CDF. With more than this, a profile would be waited for.</summary>
    private const int MostCheapCells = 256;

    private readonly CellTable? _cells;

    protected FigureLikelihood(Sample sample, Support support)
    {
        _cells = sample.IsExact ? null : sample.CellsWithin(support);
        Values = _cells is null ? sample.Sorted : _cells.Exact;
        Support = support;
        Total = sample.TotalWeight;
        GreatestLower = _cells?.LeastRight ?? Values![0];
        LeastUpper = _cells?.GreatestLeft ?? Values!.X[^1];
    }

    /// <summary>The part that each of the family's parameters is, in their order.</summary>
    public abstract FigureParts[] Parts { get; }

    /// <summary>Whether a corner can catch on every observation, so that the likelihood has many humps.</summary>
    public virtual bool HasKinks => true;

    /// <summary>
    /// Whether there are so many cells that a search should not repeat itself. Their likelihood is then smooth enough.
    /// </summary>
    public bool IsCostly => _cells?.Cells.Length > MostCheapCells;

    public Support Support { get; }

    /// <summary>The exact values, if there are any.</summary>
    public SortedSample? Values { get; }

    public double Total { get; }

    public double GreatestLower { get; }

    public double LeastUpper { get; }

    /// <summary>The exact values and the cells' finite ends, in ascending order.</summary>
    public ReadOnlySpan<double> Places => _cells is null ? Values!.X : _cells.Edges.AsSpan(1, _cells.Edges.Length - 2);

    /// <summary>For corners in order and between the bounds. −∞ where the data rules the figure out.</summary>
    public double At(Figure figure)
    {
        bool holdsData = figure.Lower <= GreatestLower && figure.Upper >= LeastUpper;
        if (!holdsData || !Support.IsValid(figure.Lower, figure.Upper))
        {
            return double.NegativeInfinity;
        }

        double value = (Values is null ? 0 : OfValues(Values, figure)) + (_cells is null ? 0 : OfCells(_cells, figure));
        return double.IsFinite(value) ? value : double.NegativeInfinity;
    }

    public abstract BoundedDistribution Member(Figure figure);

    /// <summary>Σ w log(height/top) under straight sides.</summary>
    protected static double LogHeights(SortedSample values, Figure figure)
    {
        int rising = Search.CountBelow(values.X, figure.Start);
        int beforeFalling = values.CountAtMost(figure.End);
        return values.Sum(new(figure.Lower, figure.Start, 0, 1), 0, rising).Log
            + values.Sum(new(figure.End, figure.Upper, 1, 0), beforeFalling, values.Count).Log;
    }

    /// <summary>Σ w log f(x), for values between the figure's bounds.</summary>
    protected abstract double OfValues(SortedSample values, Figure figure);

    private double OfCells(CellTable cells, Figure figure)
    {
        IContinuousLaw member = Member(figure);
        return Condensing.SumLogMasses(cells.CellsFor([figure.Lower, figure.Start, figure.End, figure.Upper]), member);
    }
}
