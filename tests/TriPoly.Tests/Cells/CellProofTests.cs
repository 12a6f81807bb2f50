namespace TriPoly.Tests;

/// <summary>The curvatures that the proofs for cells rest on, against second differences of the likelihood.</summary>
public class CellProofTests
{
    private const double Length = 0.2;

    [SeededProperty(MaxTest = 300)]
    public Property A_triangle_bends_upward_no_more_than_its_problem_says() =>
        Check(Cases.Seed.Zip(Gen.Choose(-30, 30)), c =>
            BendsAtMostAsStated(new TriangleProblem(LikelihoodOf(c.Item1)), [c.Item2 / 10.0]));

    [SeededProperty(MaxTest = 300)]
    public Property A_trapezoid_bends_upward_no_more_than_its_problem_says() =>
        Check(Cases.Seed.Zip(Gen.Choose(10, 40).ArrayOf(2)), c =>
            BendsAtMostAsStated(new TrapezoidProblem(LikelihoodOf(c.Item1), null, null), [.. c.Item2.Select(side => -side / 10.0)]));

    [SeededProperty(MaxTest = 300)]
    public Property A_two_sided_power_bends_upward_no_more_than_its_problem_says() =>
        Check(Cases.Seed.Zip(Gen.Choose(-30, 30)).Zip(Gen.Elements(1.1, 3, 40)), c =>
        {
            var ((seed, tenths), power) = c;
            var data = CellCase.Of(seed).OnKnownBounds();
            BendsAtMostAsStated(new ModeProblem(data.Sample.Table, data.Support, power), [tenths / 10.0]);
        });

    [SeededProperty(MaxTest = 25)]
    public Property The_proof_of_a_two_sided_power_finds_the_maximum_from_a_poor_fit() => Check(Cases.Seed, seed =>
    {
        var data = CellCase.Of(seed).OnKnownBounds();
        var poor = new TwoSidedPowerDistribution(0, 0.01, CellCase.Width, 30);
        var problem = new FitProblem(data.Sample, data.Support, 0, CancellationToken.None);
        Solution proved = PowerProof.Of(problem, problem.Sample.Table, new(poor, poor.LogLikelihood(problem.Sample)));
        double found = CellOracle.Best(data, Model.TwoSidedPower);
        AtMost(found, proved.UpperBound);
        AtMost(found, proved.LogLikelihood, 1e-5);
    });

    private static CornerLikelihood LikelihoodOf(int seed)
    {
        var data = CellCase.Of(seed).OnKnownBounds();
        return new(data.Sample.Table, data.Support);
    }

    /// <summary>Along a box's diagonal, the chord may pass above the middle by at most the parabolas' lift there.</summary>
    private static void BendsAtMostAsStated(AlmostConcaveProblem problem, double[] low)
    {
        double At(double share) => problem.Evaluate([.. low.Select(x => x + (share * Length))], new double[low.Length]);

        double[] convexities = new double[low.Length];
        problem.Convexities(new Box(low, [.. low.Select(x => x + Length)]), convexities);
        double lift = convexities.Sum() * Length * Length / 8;
        AtMost((At(0) + At(1)) / 2, At(0.5) + lift, 1e-9);
    }
}
