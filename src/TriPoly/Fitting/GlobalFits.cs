namespace TriPoly;

/// <summary>The default fit of each model.</summary>
internal static class GlobalFits
{
    public static FitResult Triangular(FitTask task)
    {
        Support support = task.Support;
        if (support.IsKnown)
        {
            return task.Exact(new TriangularDistribution(support.Lower, KnownBoundsTriangle.Mode(task.Sample, support), support.Upper));
        }

        // The search has fewer than 2n nodes, so it needs no budget.
        return Plateau(task, isTriangle: true, int.MaxValue, shape => new TriangularDistribution(shape.Lower, shape.Start, shape.Upper));
    }

    public static FitResult Trapezoidal(FitTask task) =>
        Plateau(task, isTriangle: false, task.Estimator.SearchBudget, shape => new TrapezoidalDistribution(shape.Lower, shape.Start, shape.End, shape.Upper));

    public static FitResult Concave(FitTask task)
    {
        BoundedState state = new ConcaveSolver(task.Sample, task.Support).Solve(task.Token);
        return task.Bounded(state.Distribution, state.LogLikelihood, state.UpperBound, state.Iteration, isCutShort: false);
    }

    public static FitResult Polygonal(FitTask task)
    {
        int most = task.Estimator.Components;
        (BoundedState state, bool isCutShort) = Search(most, task.Support);
        BoundedState best = state;
        if (!state.IsCertified && isCutShort)
        {
            // Without a proof, the smaller problems that this one contains are searched too, so that it is never the worse.
            Extent range = task.Sample.Range;
            var onRange = new Support(task.Support.HasLower ? task.Support.Lower : range.Min, task.Support.HasUpper ? task.Support.Upper : range.Max);
            foreach (Support support in new[] { task.Support, onRange }.Distinct())
            {
                for (int count = support == task.Support ? most - 1 : most; count >= (task.Sample.TouchesBoth(support) ? 2 : 1); count--)
                {
                    BoundedState other = Search(count, support).State;
                    best = other.LogLikelihood > best.LogLikelihood ? other : best;
                    if (other.IsCertified || other.UpperBound <= best.LogLikelihood)
                    {
                        break;
                    }
                }
            }
        }

        FitResult fit = task.Bounded(best.Distribution, best.LogLikelihood, Math.Max(state.UpperBound, best.LogLikelihood), state.Iteration, isCutShort);
        int used = best.Distribution.Components.Count;
        return used < most && fit.StopReason == StopReason.Certified ? fit.Warn($"The maximum is reached with {used} of the {most} components allowed.") : fit;

        (BoundedState State, bool IsCutShort) Search(int count, Support support) =>
            new PolygonalSearch(task.Sample, count, support).Solve(task.Estimator.SearchBudget, task.Token);
    }

    public static FitResult TwoSidedPower(FitTask task)
    {
        if (task.Support.IsKnown)
        {
            return task.Exact(TwoSidedPowerFit.OnKnownBounds(task.Sample, task.Support));
        }

        (TwoSidedPowerDistribution best, int powers) = TwoSidedPowerFit.OnUnknownBounds(task.Sample, task.Support, task.Token);
        FitResult fit = task.Unproved(best, best.LogLikelihood(task.Sample), StopReason.Converged, powers);
        if (best.Power < TwoSidedPowerFit.GreatestPower * 0.999)
        {
            return fit;
        }

        List<string> runaway = ["lower", "upper", "power"];
        runaway.RemoveAll(name => (name == "lower" && (task.Support.HasLower || best.Lower == best.Mode)) || (name == "upper" && (task.Support.HasUpper || best.Upper == best.Mode)));
        return (fit with { StopReason = StopReason.SearchLimit, RunawayParameters = new ValueList<string>(runaway) }).Warn(
            $"The bounds run away: the likelihood is still rising at a power of {TwoSidedPowerFit.GreatestPower}, toward exponential tails. The values of {string.Join(", ", runaway)} are where the search stopped, not estimates. Give the bounds, or use an unbounded family.");
    }

    private static FitResult Plateau(FitTask task, bool isTriangle, int budget, Func<PlateauFit, PiecewiseLinearDistribution> create)
    {
        SortedSample sorted = task.Sample.Within(task.Support).Sorted;
        (PlateauFit shape, int nodes, bool isCutShort) = PlateauSearch.Run(new(sorted, task.Support, sorted.Total), isTriangle, budget, task.Token);
        PiecewiseLinearDistribution distribution = create(shape);
        double logLikelihood = sorted.LogLikelihood(distribution);
        return task.Bounded(distribution, logLikelihood, Certificate.Publish(shape.Bound, logLikelihood, sorted.Total), nodes, isCutShort);
    }
}
