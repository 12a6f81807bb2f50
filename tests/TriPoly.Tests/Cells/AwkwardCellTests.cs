using Xunit.Abstractions;

namespace TriPoly.Tests;

/// <summary>Every model on awkward cells, against an independent likelihood and search.</summary>
public class AwkwardCellTests(ITestOutputHelper output)
{
    /// <summary>Set TRIPOLY_AWKWARD_CASES for a long run.</summary>
    private static readonly int CaseCount = Setting("TRIPOLY_AWKWARD_CASES", 80);

    private static readonly int FirstSeed = Setting("TRIPOLY_SEED", 2016);

    [Theory]
    [InlineData(Model.Triangular, 0.9)]
    [InlineData(Model.Trapezoidal, 0.85)]
    [InlineData(Model.Pert, 0.9)]
    [InlineData(Model.PiecewiseLinear, 0.9)]
    [InlineData(Model.TwoSidedPower, 0.05)]
    [InlineData(Model.Polygonal, 0.05)]
    [InlineData(Model.Concave, 0.05)]
    public void Likelihoods_are_true_bounds_hold_and_maxima_are_reached(Model model, double leastShareCertified)
    {
        AwkwardTrial[] trials = [.. Enumerable.Range(FirstSeed, CaseCount).Select(seed => AwkwardTrial.Of(seed, model))];
        output.WriteLine($"{model}: {string.Join(", ", trials.CountBy(trial => trial.Finding).OrderBy(count => count.Key))}");
        Assert.All(trials, trial => Assert.True(trial.Finding <= Finding.Missed, $"{trial}"));

        // A fit that claims no proof may miss the maximum, but seldom.
        AwkwardTrial[] missed = Array.FindAll(trials, trial => trial.Finding == Finding.Missed);
        Assert.True(missed.Length <= 1 + (CaseCount / 500), string.Join('\n', missed.AsEnumerable()));
        AtMost(leastShareCertified * CaseCount, trials.Count(trial => trial.Finding == Finding.Certified));
        AtMost(trials.Count(trial => trial.Finding == Finding.Refused), 0.15 * CaseCount);
    }

    /// <summary>Cases on which a long run found a fault.</summary>
    [Theory]
    [InlineData(Model.Triangular, 3455)]
    [InlineData(Model.Triangular, 12896)]
    [InlineData(Model.Triangular, 16694)]
    [InlineData(Model.Triangular, 18992)]
    [InlineData(Model.Pert, 16035)]
    [InlineData(Model.TwoSidedPower, 16491)]
    [InlineData(Model.TwoSidedPower, 2185)]
    [InlineData(Model.TwoSidedPower, 3784)]
    [InlineData(Model.Polygonal, 3960)]
    [InlineData(Model.Polygonal, 4688)]
    [InlineData(Model.Concave, 3533)]
    [InlineData(Model.PiecewiseLinear, 850)]
    [InlineData(Model.PiecewiseLinear, 2149)]
    [InlineData(Model.PiecewiseLinear, 2611)]
    public void A_case_that_once_failed_holds(Model model, int seed)
    {
        var trial = AwkwardTrial.Of(seed, model);
        Assert.True(trial.Finding <= Finding.Unproved, $"{trial}");
    }

    private static int Setting(string name, int otherwise) =>
        Environment.GetEnvironmentVariable(name) is { } text ? (int)Number(text) : otherwise;
}
