namespace TriPoly;

/// <summary>
/// The two-sided power for cells, by local searches. The likelihood has one hump for each mode, but many over the modes.
/// So the searches start from modes all over the support, and the best of them then tries the edges around its own.
/// </summary>
internal static class TwoSidedPowerCells
{
    /// <summary>On known bounds nothing runs away, and the power is limited only so that it stays finite.</summary>
    private const double GreatestPowerOnKnownBounds = 1e12;

    /// <summary>
    /// The starts' climbs take thousands of passes, so a table with more rows than this lends them only about so many.
    /// </summary>
    private const int MostRowsForStarts = 400;

    /// <summary>Thinning moves the log-likelihood by more than this for each observation, so no finer gain is sought there.</summary>
    private const double ThinnedTolerancePerWeight = 1e-6;

    /// <summary>On more rows than this, the humps that thinning keeps differ by more than a second simplex would gain.</summary>
    private const int MostRowsForLongClimbs = 20_000;

    private const int MostHops = 4;

    /// <summary>A hop that gains fewer tolerances than this has found the same hump again.</summary>
    private const double LeastGainOfAHop = 10;

    public static Solution Fit(FitProblem problem, CellTable cells)
    {
        Corners flat = CornerSearch.Uniform(cells, problem.Support, problem.Token).Best;
        var uniform =
            new TwoSidedPowerDistribution(flat.Lower, flat.Lower + ((flat.Upper - flat.Lower) / 2), flat.Upper, 1);
        if (problem.Sample.TouchesBoth(problem.Support))
        {
            // Any other power has zero density on one of the bounds.
            return Solution.Exhaustive(uniform, problem.Sample);
        }

        // On many closed cells, which no tree sums, the last digits would cost more than all the rest.
        CellTable thinned = cells.Thinned(MostRowsForStarts);
        double roughTolerance = LocalClimb.RoughTolerance(cells.Total);
        bool isCheap = cells.Kinds.Others.Length <= MostRowsForStarts;
        double tolerance = isCheap ? Certificate.Noise(cells.Total) : roughTolerance;
        double startTolerance = Math.Max(roughTolerance, thinned == cells ? 0 : ThinnedTolerancePerWeight * cells.Total);
        var rough = new LocalClimb(thinned, problem.Support, startTolerance, problem.Token)
        {
            IsBrief = cells.Edges.Length > MostRowsForLongClimbs,
        };
        var fine = new LocalClimb(cells, problem.Support, tolerance, problem.Token);
        var starts = new PowerStarts(thinned, problem.Support, flat);
        BoundedDistribution leader = Best(starts.First(problem.TriangleOnCells().Best));
        for (int hop = 0; hop < MostHops; hop++)
        {
            // The mode is held until the rest has followed it, or it would slide back.
            IEnumerable<BoundedDistribution> hops = starts.Hops((TwoSidedPowerDistribution)leader)
                .Where(start => double.IsFinite(thinned.LogLikelihood(start)))
                .Select(start => rough.From(start, MovedButForTheMode));
            BoundedDistribution next = Best([leader, .. hops]);
            bool gains = cells.LogLikelihood(next) > cells.LogLikelihood(leader) + (LeastGainOfAHop * startTolerance);
            leader = next;
            if (!gains)
            {
                break;
            }
        }

        BoundedDistribution climbed = fine.From(OfMiddles(problem, cells).Prepend(leader).MaxBy(cells.LogLikelihood)!, Moved);
        bool beatsUniform = cells.LogLikelihood(climbed) > cells.LogLikelihood(uniform) + Certificate.Aim(cells.Total);
        return Solution.Local(beatsUniform ? climbed : uniform, cells, rough.Rounds + fine.Rounds);

        // Each start stays a candidate, since a climb on a thinned table may lose on the whole one.
        BoundedDistribution Best(IEnumerable<BoundedDistribution> candidates) => candidates
            .Where(start => double.IsFinite(thinned.LogLikelihood(start)))
            .SelectMany(start => new[] { rough.From(start, Moved), start })
            .MaxBy(cells.LogLikelihood)!;
    }

    /// <summary>The best fit to the middles of narrow cells. Other cells have none.</summary>
    private static IEnumerable<BoundedDistribution> OfMiddles(FitProblem problem, CellTable cells)
    {
        if (NarrowCells.AsValues(problem, cells) is { } values)
        {
            var fit = (TwoSidedPowerDistribution)new TwoSidedPowerModel().Fit(values).Distribution;
            double[] places = [fit.Lower, fit.Mode, fit.Upper];
            places = Array.ConvertAll(places, place => NarrowCells.Outward(place, fit, cells, problem.Support));
            yield return new TwoSidedPowerDistribution(places[0], places[1], places[2], fit.Power);
        }
    }

    private static TwoSidedPowerDistribution? MovedButForTheMode(BoundedDistribution start, Support support, double[] moves) =>
        Moved(start, support, [moves[0], 0, .. moves[2..]]);

    /// <summary>
    /// Moves the mode, 1/power, and each free side's length over the power. As the bounds run away these settle, so the
    /// search has no long, curved valley to follow.
    /// </summary>
    private static TwoSidedPowerDistribution? Moved(BoundedDistribution start, Support support, double[] moves)
    {
        var from = (TwoSidedPowerDistribution)start;
        double greatest = support.IsKnown ? GreatestPowerOnKnownBounds : TwoSidedPowerFit.GreatestPower;
        double flatness = support.UnknownCount < 2 ? Math.Exp(moves[0]) / from.Power : (1 / from.Power) + moves[0];
        double power = 1 / Math.Clamp(flatness, 1 / greatest, 1);
        double scale = from.Width / from.Power;
        double mode = Math.Clamp(from.Mode + (scale * moves[1]), support.Lower, support.Upper);
        double lower = support.HasLower ? support.Lower : mode - Side(from.Mode - from.Lower, moves[2]);
        double upper = support.HasUpper ? support.Upper : mode + Side(from.Upper - from.Mode, moves[^1]);
        return Support.IsValid(lower, upper) ? new(lower, mode, upper, power) : null;

        double Side(double length, double move) => power * Math.Max(0, (length / from.Power) + (scale * move));
    }
}
