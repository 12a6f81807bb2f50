namespace TriPoly;

/// <summary>The best heights for fixed knots, on all of the data, with their proof.</summary>
internal sealed class HeightFit
{
    private readonly CellTable? _table;
    private readonly double _n;
    private readonly MassAscent _ascent;

    private HeightFit(CellTable? table, SortedSample? exact, double n, Sketch start, CancellationToken token)
    {
        _table = table;
        _n = n;
        double[] places = start.Places;
        WeightedCell[] cells =
            Array.ConvertAll(table?.CellsFor(places) ?? [], cell => new WeightedCell(cell.Left, cell.Right, cell.Weight));
        _ascent = new(HatLikelihood.Of(places, cells, exact), places.Length, n);
        for (int knot = 0; knot < places.Length; knot++)
        {
            _ascent.Masses[knot] = start.Heights[knot] * HatLikelihood.Footprint(places, knot);
        }

        _ascent.Close(Certificate.Aim(n), token);
        double[] heights = new double[places.Length];
        for (int knot = 0; knot < places.Length; knot++)
        {
            heights[knot] = _ascent.Masses[knot] / HatLikelihood.Footprint(places, knot);
        }

        Sketch = start with { Heights = heights };
    }

    public Sketch Sketch { get; }

    /// <summary>The log-likelihood of the heights, once they are scaled to an area of 1.</summary>
    public double Reached => _ascent.Logs - (_n * Math.Log(_ascent.Total));

    /// <param name="sample">The data, all of which is possible between the outer knots.</param>
    /// <param name="start">The knots, and a guess at the heights.</param>
    /// <param name="token">Stops the work.</param>
    public static HeightFit Of(Sample sample, Sketch start, CancellationToken token) =>
        sample.IsExact ? new(null, sample.Sorted, sample.TotalWeight, start, token) : Of(sample.Table, start, token);

    public static HeightFit Of(CellTable cells, Sketch start, CancellationToken token) =>
        new(cells, cells.Exact, cells.Total, start, token);

    /// <exception cref="ArgumentException">Doubles cannot hold it. The exception carries a <see cref="DataFault"/>.</exception>
    public LinearSplineDistribution Distribution()
    {
        try
        {
            return LinearSplineDistribution.Through(Sketch.Places, Sketch.Heights);
        }
        catch (ArgumentException error)
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"The best piecewise linear density is beyond double precision.", Invalid.Reason(error));
        }
    }

    public Solution Solution()
    {
        LinearSplineDistribution distribution = Distribution();
        double logLikelihood = _table?.LogLikelihood(distribution) ?? Reached;
        List<int> undetermined = _ascent.Undetermined();
        List<string> names = undetermined.ConvertAll(knot => LinearSplineFamily.Instance.DensityName(knot, Sketch.Count));
        return TriPoly.Solution.Bounded(distribution, logLikelihood, Reached + _ascent.Gap, _n) with
        {
            Iterations = _ascent.Steps,
            Undetermined = names,
            Warnings = names.Count == 0 ? [] : [Ridge with { Parameters = new ValueList<string>(names) }],
        };
    }

    private static FitWarning Ridge => new(
        WarningKind.Undetermined,
        "The knots are closer than the data can tell apart, so other densities at some of them fit equally well. Fewer knots settle it.");
}
