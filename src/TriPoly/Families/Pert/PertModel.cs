namespace TriPoly;

/// <summary>The PERT distribution.</summary>
internal sealed class PertModel : ModelDescription
{
    public override FamilyDescription Family => PertFamily.Instance;

    public override bool CanHold(FitProblem problem) => !problem.Sample.TouchesBoth(problem.Support);

    public override Profile ProfileOf(ProfileProblem problem) => new PertProfile(problem);

    protected override Solution FitValues(FitProblem problem)
    {
        Support support = problem.Support;
        SortedSample values = problem.Sample.Within(support).Sorted;
        var anchors = new Anchors(
            support.HasLower ? support.Lower : values.X[0], support.HasUpper ? support.Upper : values.X[^1], support);
        return Fit(problem, new(values, Table: null, anchors, values.Total), double.PositiveInfinity);
    }

    protected override Solution FitCells(FitProblem problem, CellTable cells)
    {
        double ceiling = Math.Min(cells.FindCeiling(problem.Token), LevelCeiling(cells, problem.Support));
        return Fit(problem, new(cells.Exact, cells, Anchors.Of(cells, problem.Support), cells.Total), ceiling);
    }

    /// <summary>
    /// Where all rows are one-sided, an ever wider distribution gives every limit the same CDF. The likelihood is concave
    /// in 1/width, and falls from there if the "at most" limits have the lower mean. Then no mode does better than that
    /// level CDF. In any other case this is +∞.
    /// </summary>
    private static double LevelCeiling(CellTable cells, Support support)
    {
        if (support.UnknownCount < 2 || cells.Exact is not null || Array.Exists(cells.Cells, cell => cell.IsClosed))
        {
            return double.PositiveInfinity;
        }

        CountedCell[] low = Array.FindAll(cells.Cells, cell => double.IsInfinity(cell.Left));
        CountedCell[] high = Array.FindAll(cells.Cells, cell => double.IsInfinity(cell.Right));
        double lowWeight = low.Sum(cell => cell.Weight);
        double highWeight = high.Sum(cell => cell.Weight);
        double lowMean = low.Sum(cell => cell.Weight * (cell.Right - cells.LeastRight)) / lowWeight;
        double highMean = high.Sum(cell => cell.Weight * (cell.Left - cells.LeastRight)) / highWeight;
        return lowMean <= highMean
            ? (lowWeight * Math.Log(lowWeight / cells.Total)) + (highWeight * Math.Log(highWeight / cells.Total))
            : double.PositiveInfinity;
    }

    private Solution Fit(FitProblem problem, PertData data, double ceiling)
    {
        if (!CanHold(problem))
        {
            throw SampleChecks.OnBothBounds(problem.Sample, problem.Support, "a PERT distribution");
        }

        (PertPoint best, SearchEnd end) = PertSearch.Run(data, ceiling, Budget.Backstop(problem.SearchBudget), problem.Token);
        (double lower, double upper) = data.Anchors.Bounds(best.Margins);
        var pert = new PertDistribution(lower, Math.Clamp(double.Lerp(lower, upper, best.Theta), lower, upper), upper);
        return Solution.Bounded(pert, pert.LogLikelihood(problem.Sample), end.Bound, data.Total) with
        {
            Iterations = end.Nodes,
            IsCutShort = end.IsCutShort,
        };
    }
}
