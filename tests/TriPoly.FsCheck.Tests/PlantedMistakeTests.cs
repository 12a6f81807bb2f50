using Xunit.Abstractions;

namespace TriPoly.Checking.Tests;

/// <summary>Measures the check of a whole algorithm, with its default settings, on five algorithms and five seeds.</summary>
public class PlantedMistakeTests(ITestOutputHelper output)
{
    private static readonly int[] Seeds = [0, 1, 2, 3, 4];

    [Fact]
    public void Planted_mistakes_are_caught()
    {
        LawReport[] reports = [.. Algorithm.All.Where(algorithm => !algorithm.IsSound).SelectMany(Examine)];

        // An exception would be the fault of the planted code, and would say nothing of the check.
        int caught = reports.Count(report => report.Verdict is not (LawVerdict.Holds or LawVerdict.Threw));

        output.WriteLine($"Caught {caught} of {reports.Length}.");
        Assert.InRange(reports.Length, 30 * Seeds.Length, int.MaxValue);
        Assert.InRange(caught, 0.95 * reports.Length, reports.Length);
    }

    [Fact]
    public void No_sound_algorithm_is_refused()
    {
        LawReport[] reports = [.. Algorithm.All.Where(algorithm => algorithm.IsSound).SelectMany(Examine)];

        output.WriteLine($"Passed {reports.Count(report => report.Holds)} of {reports.Length}.");
        Assert.All(reports, report => Assert.True(report.Holds, report.Message));
    }

    [Theory]
    [InlineData("StudentT.AnchorIsTheStart", LawVerdict.WrongAnchor)]
    [InlineData("StudentT.SubstituteForgotten", LawVerdict.WrongAnchor)]
    [InlineData("PoissonMixture.StepOverwritesItsAnchor", LawVerdict.WrongAnchor)]
    [InlineData("PoissonMixture.TargetIsTheExpectedLikelihood", LawVerdict.TargetChanges)]
    [InlineData("PoissonMixture.WeightNeverUpdated", LawVerdict.RestsOnSlope)]
    [InlineData("Logistic.CurvatureIsAFifth", LawVerdict.AboveTarget)]
    [InlineData("Logistic.StepGoesBackward", LawVerdict.StepDescends)]
    public void The_verdict_names_the_mistake(string name, LawVerdict verdict) =>
        Assert.All(Seeds, seed => Assert.Equal(verdict, Named(name).Examine(new LawSettings().WithSeed(seed)).Verdict));

    [Theory]
    [InlineData("StudentT.Sound", "The step is the minorizer's top. No run came to rest on a slope.")]
    [InlineData("StudentT.SoundHalfStep", "The step is not always the minorizer's top, but it climbs.")]
    public void The_report_says_whether_the_step_is_the_top(string name, string words) =>
        Assert.Contains(words, Named(name).Examine(new()).Message, StringComparison.Ordinal);

    private static Algorithm Named(string name) => Algorithm.All.Single(algorithm => algorithm.Name == name);

    /// <summary>The time is the whole process's, so it means something only when these tests run alone.</summary>
    private LawReport[] Examine(Algorithm algorithm)
    {
        (LawReport Report, double Seconds)[] checks = [.. Seeds.Select(Timed)];
        string verdicts = string.Join(", ", checks.CountBy(check => check.Report.Verdict).Select(kind => $"{kind.Value} {kind.Key}"));
        output.WriteLine($"{algorithm.Name}: {verdicts}; at most {checks.Max(check => check.Seconds):0.00} s of processor time");
        return [.. checks.Select(check => check.Report)];

        (LawReport, double) Timed(int seed)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            LawReport report = algorithm.Examine(new LawSettings().WithSeed(seed));
            return (report, (Environment.CpuUsage.TotalTime - before).TotalSeconds);
        }
    }
}
