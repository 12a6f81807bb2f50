namespace TriPoly;

/// <summary>A trapezoid. Every fit is proved, within the budget.</summary>
internal sealed class TrapezoidalModel : ModelDescription
{
    public override FamilyDescription Family => TrapezoidalFamily.Instance;

    public override Profile ProfileOf(ProfileProblem problem) => new TrapezoidalProfile(problem);

    protected override Solution FitValues(FitProblem problem)
    {
        PlateauSearch search = problem.TrapezoidOnValues();
        PlateauFit best = search.Best;
        SortedSample sorted = problem.Sample.Sorted;
        var trapezoid = new TrapezoidalDistribution(best.Lower, best.Start, best.End, best.Upper);
        return Solution.Bounded(trapezoid, sorted.LogLikelihood(trapezoid), best.Bound, sorted.Total) with
        {
            Iterations = search.Nodes,
            IsCutShort = !search.IsFinished,
        };
    }

    protected override Solution FitCells(FitProblem problem, CellTable cells)
    {
        (Corners best, SearchEnd end) = problem.TrapezoidOnCells();
        return Solution.Bounded(new TrapezoidalDistribution(best.Lower, best.Start, best.End, best.Upper), cells, end);
    }
}
