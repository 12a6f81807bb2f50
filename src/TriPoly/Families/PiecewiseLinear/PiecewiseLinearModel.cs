namespace TriPoly;

/// <summary>
/// Any continuous piecewise linear density, on knots that are given or chosen. The heights are proved for those knots.
/// </summary>
internal sealed class PiecewiseLinearModel : ModelDescription
{
    /// <summary>A taper's first push outward, as a share of its overhang. Each further push is twice as long.</summary>
    private const double FirstPush = 0.01;

    /// <summary>Where the overhang is next to nothing, this share of the outer segment stands for it.</summary>
    private const double LeastOverhang = 0.1;

    /// <summary>
    /// The pushes end at about five times the overhang. A bound that still wants a height there is no taper.
    /// </summary>
    private const int MostPushes = 10;

    /// <summary>A height on too few values would be a spike, so that bound is pushed on until it has none.</summary>
    private const int MostPushesOfASpike = 60;

    public override FamilyDescription Family => LinearSplineFamily.Instance;

    public override bool TakesKnots => true;

    public override string ProofScope =>
        "The heights are the best for these knots. The proof does not cover the choice of knots or bounds.";

    /// <summary>The knots stay, since they were chosen with ties read as rounded.</summary>
    public override BoundedDistribution AllowForRounding(
        BoundedDistribution fitted, CellTable cells, Support support, CancellationToken token)
    {
        var start =
            new Sketch([.. fitted.Knots.Select(knot => knot.X)], [.. fitted.Knots.Select(knot => knot.Density)]);
        return HeightFit.Of(cells, start, token).Distribution();
    }

    protected override Solution FitValues(FitProblem problem)
    {
        problem.Sample.Within(problem.Support);
        return Best(problem).Solution();
    }

    protected override Solution FitCells(FitProblem problem, CellTable cells) => Best(problem).Solution();

    /// <summary>The knots are chosen on the data as the search should see it, and the heights fitted to it as it is.</summary>
    private static HeightFit Best(FitProblem problem)
    {
        FitProblem opened = FarEnds.Opened(problem);
        bool isReversed = Orientation.IsReversed(opened);
        FitProblem searched = isReversed ? Orientation.Mirrored(opened) : opened;
        HeightFit fit = OnChosenKnots(searched);
        return ReferenceEquals(searched, problem)
            ? fit
            : HeightFit.Of(problem.Sample, isReversed ? fit.Sketch.Mirrored() : fit.Sketch, problem.Token);
    }

    private static bool IsBelowData(double knot, Sample sample) => sample.IsExact
        ? knot <= sample.Range.Min
        : knot <= sample.Table.Edges[1] && Array.TrueForAll(sample.Table.Cells, cell => knot < cell.Right);

    private static bool IsAboveData(double knot, Sample sample) => sample.IsExact
        ? knot >= sample.Range.Max
        : knot >= sample.Table.Edges[^2] && Array.TrueForAll(sample.Table.Cells, cell => knot > cell.Left);

    /// <summary>An outer given knot that is beyond all of the data serves as the bound, unless that is known.</summary>
    private static HeightFit OnChosenKnots(FitProblem problem)
    {
        IReadOnlyList<double> given = problem.Knots;
        (double lower, double upper) = (problem.Support.Lower, problem.Support.Upper);
        lower = given.Count > 0 && !problem.Support.HasLower && IsBelowData(given[0], problem.Sample) ? given[0] : lower;
        upper = given.Count > 0 && !problem.Support.HasUpper && IsAboveData(given[^1], problem.Sample) ? given[^1] : upper;

        var search = new KnotSearch(problem, Support.Of(lower, upper));
        Sketch sketch = given.Count == 0
            ? search.Choose()
            : search.Around([.. given.Where(knot => knot > lower && knot < upper)]);
        var fit = HeightFit.Of(problem.Sample, sketch, problem.Token);

        // A push on one side moves the other's best place a little, so the first side comes round again.
        foreach (bool isUpper in (bool[])[false, true, false])
        {
            bool tapers = double.IsInfinity(isUpper ? upper : lower) && sketch.Heights[sketch.Bound(isUpper)] == 0;
            fit = tapers ? Tapered(fit, problem, search, isUpper) : fit;
        }

        return fit;
    }

    /// <summary>
    /// The proof leaves every height free. At a taper's best place the likelihood is level in the bound's height, and
    /// further out the best height is exactly zero, so a taper that the search left just inside that place is pushed
    /// past it.
    /// </summary>
    private static HeightFit Tapered(HeightFit fit, FitProblem problem, KnotSearch search, bool isUpper)
    {
        Sketch sketch = fit.Sketch;
        int knot = sketch.Bound(isUpper);
        double place = sketch.Places[knot];
        double segment = place - sketch.Places[isUpper ? knot - 1 : 1];
        double push = FirstPush * Math.MaxMagnitude(place - search.Limit(isUpper), LeastOverhang * segment);
        bool mayBeVertical = search.Spacing.Permits(sketch.Places, knot);
        int mostPushes = mayBeVertical ? MostPushes : MostPushesOfASpike;
        HeightFit pushed = fit;
        for (int i = 0; i < mostPushes && pushed.Sketch.Heights[knot] > 0; i++, push *= 2)
        {
            Sketch moved = pushed.Sketch.Moved(knot, place + push);
            pushed = Support.IsValid(moved.Places[0], moved.Places[^1])
                ? HeightFit.Of(problem.Sample, moved, problem.Token)
                : pushed;
        }

        // Ties on the outermost value can make a small vertical side worth the two parameters that the search charges
        // for it.
        bool isSideBetter = mayBeVertical && fit.Reached - pushed.Reached > problem.Penalty;
        return pushed.Sketch.Heights[knot] > 0 || isSideBetter ? fit : pushed;
    }
}
