using static System.FormattableString;

namespace TriPoly;

/// <summary>The two-sided power, with a power of at least 1.</summary>
internal sealed class TwoSidedPowerModel : ModelDescription
{
    /// <summary>A search that ends this near to the greatest power was still climbing.</summary>
    private const double RunawayPower = 0.999 * TwoSidedPowerFit.GreatestPower;

    private const string RunawayRemedy = "Give the bounds, or use an unbounded family.";

    public override FamilyDescription Family => TwoSidedPowerFamily.Instance;

    private static string StillRising =>
        Invariant(
            $"the likelihood is still rising at a power of {TwoSidedPowerFit.GreatestPower}, toward exponential tails");

    private static string HigherBeyond =>
        Invariant($"the likelihood has a peak here, but is higher at powers beyond {TwoSidedPowerFit.GreatestPower}");

    /// <summary>
    /// If one value could be every observation, the likelihood rises without end as the peak sharpens there.
    /// </summary>
    public override bool CanHold(FitProblem problem) => problem.Sample.IsExact
        ? problem.Sample.Range.Min < problem.Sample.Range.Max
        : problem.Sample.Table.LeastRight < problem.Sample.Table.GreatestLeft;

    public override Profile ProfileOf(ProfileProblem problem) => new TwoSidedPowerProfile(problem);

    protected override Solution FitValues(FitProblem problem)
    {
        (Sample sample, Support support, _, CancellationToken token) = problem;
        sample.Within(support);
        if (support.IsKnown && !CanHold(problem))
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"Every observation equals {sample.Range.Min}, so the likelihood grows without limit with the power.",
                "Fit a triangle instead.");
        }

        double floor = problem.DiscardsLosers ? problem.Floor : double.NegativeInfinity;
        PowerOutcome found = support.IsKnown
            ? TwoSidedPowerFit.OnKnownBounds(sample, support)
            : TwoSidedPowerFit.OnUnknownBounds(sample, support, floor, token);
        Solution solution = Solution.Bounded(found.Best, found.LogLikelihood, found.Bound, sample.TotalWeight) with
        {
            Iterations = found.Boxes,
            IsCutShort = found.IsCutShort,
        };
        if (support.IsKnown)
        {
            return solution;
        }

        if (!CanHold(problem))
        {
            string cause = Invariant(
                $"every observation equals {sample.Range.Min}, so the likelihood grows without limit with the power");
            return RunningAway(solution, support, cause, "Fit a triangle instead.");
        }

        bool isLowerPeak = found.IsHigherBeyond && found.Best.Power < RunawayPower;
        return isLowerPeak
            ? RunningAway(solution, support, HigherBeyond, RunawayRemedy)
            : WithRunaways(solution, support);
    }

    protected override Solution FitCells(FitProblem problem, CellTable cells)
    {
        if (!CanHold(problem))
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"Every cell holds or touches {cells.LeastRight}, so the likelihood keeps rising with the power.",
                "Fit a triangle instead.");
        }

        // A choice asks again for a fit that was cut short, and no share of its budget would change this one.
        return problem.Once(nameof(TwoSidedPowerCells), () =>
        {
            Solution local = TwoSidedPowerCells.Fit(problem, cells);
            return problem.Support.IsKnown ? PowerProof.Of(problem, cells, local) : WithRunaways(local, problem.Support);
        });
    }

    private static Solution WithRunaways(Solution solution, Support support)
    {
        var best = (TwoSidedPowerDistribution)solution.Distribution;
        if (best.Power < RunawayPower)
        {
            return solution;
        }

        return RunningAway(solution, support, StillRising, RunawayRemedy);
    }

    private static Solution RunningAway(Solution solution, Support support, string cause, string remedy)
    {
        var best = (TwoSidedPowerDistribution)solution.Distribution;

        // A vertical side stays on its observation, however the other runs.
        List<string> names = [];
        if (!support.HasLower && best.Lower < best.Mode)
        {
            names.Add(ParameterSlot.Lower.Name);
        }

        if (!support.HasUpper && best.Upper > best.Mode)
        {
            names.Add(ParameterSlot.Upper.Name);
        }

        names.Add(TwoSidedPowerFamily.Power.Name);
        var warning = new FitWarning(WarningKind.Runaway, $"The bounds run away: {cause}. {remedy}");
        return solution with { Runaway = names, Warnings = [warning with { Parameters = new ValueList<string>(names) }] };
    }
}
