namespace TriPoly;

/// <summary>One triangle. Every fit is proved, and none needs a budget.</summary>
internal sealed class TriangularModel : ModelDescription, IPredictiveModel
{
    /// <summary>With fewer observations expected on a side, the mode is far from normal.</summary>
    private const double LeastOnASide = 10;

    public override FamilyDescription Family => TriangularFamily.Instance;

    public override bool CanHold(FitProblem problem) => !problem.Sample.TouchesBoth(problem.Support);

    public override Profile ProfileOf(ProfileProblem problem) =>
        problem.Sample.IsExact ? ExactProfile.Of(problem) : CellProfile.Of(problem);

    /// <summary>
    /// The variance of the unit mode is θ(1 − θ)/n. That needs observations on both sides, and known bounds:
    /// the error of estimated ones fades only as 1/√log n.
    /// </summary>
    public override IReadOnlyList<Parameter> StandardErrors(BoundedDistribution fitted, Support support, double n)
    {
        double theta = ((TriangularDistribution)fitted).Theta;
        bool isNormal = support.IsKnown && n * Math.Min(theta, 1 - theta) >= LeastOnASide;
        return isNormal ? [new(ParameterSlot.Mode.Name, fitted.Width * Math.Sqrt(theta * (1 - theta) / n))] : [];
    }

    public BoundedDistribution Predict(
        Sample sample, Support support, BoundedDistribution fitted, CancellationToken token) =>
        TrianglePredictive.Of(sample, support, (TriangularDistribution)fitted, token);

    protected override Solution FitValues(FitProblem problem)
    {
        (Sample sample, Support support, _, _) = problem;
        if (support.IsKnown)
        {
            double mode = KnownBoundsTriangle.Mode(sample, support);
            return Solution.Exhaustive(new TriangularDistribution(support.Lower, mode, support.Upper), sample);
        }

        PlateauSearch search = problem.TriangleOnValues();
        PlateauFit best = search.Best;
        var triangle = new TriangularDistribution(best.Lower, best.Start, best.Upper);
        double logLikelihood = sample.Sorted.LogLikelihood(triangle);
        return Solution.Bounded(triangle, logLikelihood, best.Bound, sample.TotalWeight) with { Iterations = search.Nodes };
    }

    protected override Solution FitCells(FitProblem problem, CellTable cells)
    {
        if (!CanHold(problem))
        {
            throw SampleChecks.OnBothBounds(problem.Sample, problem.Support, "a single triangle");
        }

        (Corners best, SearchEnd end) = problem.TriangleOnCells();
        return Solution.Bounded(new TriangularDistribution(best.Lower, best.Start, best.Upper), cells, end);
    }
}
