namespace TriPoly;

/// <summary>
/// The best triangle or trapezoid for cells, on any bounds, with a proof. Simpler shapes come first, and win ties.
/// </summary>
internal static class CornerSearch
{
    /// <summary>
    /// A corner this near to an edge, as a share of the width, may be heading for a kink of the likelihood there.
    /// </summary>
    private const double NearEdge = 1e-7;

    public static CornerFit Triangle(CellTable cells, Support support, CancellationToken token)
    {
        BranchAndCut search = NewSearch(cells, token);
        return Finish(Run(search, Triangles(new(cells, support))), cells, support);
    }

    /// <summary>The best triangle's log-likelihood alone, to within <paramref name="aim"/>.</summary>
    public static double TriangleValue(CellTable cells, Support support, double aim, CancellationToken token)
    {
        var search = new BranchAndCut(cells.Total, aim, cells.FindCeiling(token), Budget.Backstop(), token) { Polishes = false };
        return Run(search, Triangles(new(cells, support))).BestValue;
    }

    public static CornerFit Uniform(CellTable cells, Support support, CancellationToken token) =>
        Finish(Run(NewSearch(cells, token), [new TrapezoidProblem(new(cells, support), 0, 0)]), cells, support);

    /// <param name="cells">The data.</param>
    /// <param name="support">The known bounds.</param>
    /// <param name="triangle">The best triangle, or null if none can hold the data.</param>
    /// <param name="budget">Pays for the nodes.</param>
    /// <param name="token">Stops the work.</param>
    public static CornerFit Trapezoid(
        CellTable cells, Support support, CornerFit? triangle, Budget budget, CancellationToken token)
    {
        var likelihood = new CornerLikelihood(cells, support);
        var search = new BranchAndCut(cells.Total, CellProof.Aim(cells.Total), cells.FindCeiling(token), budget, token)
        {
            Floor = triangle?.LogLikelihood ?? double.NegativeInfinity,
        };
        Run(search, [Sides(0, 0), Sides(0, null), Sides(null, 0), Sides(null, null)]);
        CornerFit fit = search.Best is null
            ? triangle! with { End = EndOf(search, cells) }
            : Finish(search, cells, support);

        // The right triangles were searched with the others, and are covered by their bound.
        return fit with { End = fit.End with { Bound = Math.Max(fit.End.Bound, triangle?.End.Bound ?? double.NegativeInfinity) } };

        TrapezoidProblem Sides(double? left, double? right) => new(likelihood, left, right);
    }

    private static BranchAndCut NewSearch(CellTable cells, CancellationToken token) =>
        new(cells.Total, CellProof.Aim(cells.Total), cells.FindCeiling(token), Budget.Backstop(), token);

    private static CornerProblem[] Triangles(CornerLikelihood likelihood) =>
        [new TrapezoidProblem(likelihood, 0, 1), new TrapezoidProblem(likelihood, 1, 0), new TriangleProblem(likelihood)];

    private static BranchAndCut Run(BranchAndCut search, CornerProblem[] problems)
    {
        foreach (CornerProblem problem in problems)
        {
            search.Solve(problem);
        }

        return search;
    }

    /// <summary>Each of the two sides may have been taken as vertical when it was only sheer.</summary>
    private static SearchEnd EndOf(BranchAndCut search, CellTable cells) =>
        search.End with { Bound = search.End.Bound + (2 * CornerProblem.Sheer * cells.Total) };

    private static CornerFit Finish(BranchAndCut search, CellTable cells, Support support)
    {
        Candidate best = search.Best ?? throw new DataFault(DataFaultKind.NoMaximum).Error(
            $"Some cell is too narrow, or too near a bound, for double precision.", "Round the data, or use other units.");
        Corners corners = ((CornerProblem)best.Problem).CornersAt(best.Point);
        return new(OntoEdges(corners, cells, support), EndOf(search, cells)) { LogLikelihood = best.Value };
    }

    /// <summary>
    /// A search only approaches a kink. Corners that have all but reached an edge are put on it, unless that costs
    /// likelihood.
    /// </summary>
    private static Corners OntoEdges(Corners corners, CellTable cells, Support support)
    {
        double reach = NearEdge * (corners.Upper - corners.Lower);
        double lower = support.HasLower ? corners.Lower : Moved(corners.Lower);
        double upper = support.HasUpper ? corners.Upper : Moved(corners.Upper);
        if (!Support.IsValid(lower, upper))
        {
            return corners;
        }

        var moved = new Corners(lower, Inner(corners.Start), Inner(corners.End), upper);
        bool isAsGood = moved == corners
            || LogLikelihood(moved, cells) >= LogLikelihood(corners, cells) - Certificate.Noise(cells.Total);
        return isAsGood ? moved : corners;

        double Moved(double place)
        {
            double edge = cells.Edges[Search.CountAtMost(cells.Edges, place + reach) - 1];
            return edge >= place - reach ? edge : place;
        }

        double Inner(double place) => place switch
        {
            _ when place == corners.Lower => lower,
            _ when place == corners.Upper => upper,
            _ => Math.Clamp(Moved(place), lower, upper),
        };
    }

    private static double LogLikelihood(Corners corners, CellTable cells) =>
        new CornerLikelihood(cells, new Support(corners.Lower, corners.Upper)).At(corners);
}
