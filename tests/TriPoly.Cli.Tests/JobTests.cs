using System.Globalization;
using System.Text;
using TriPoly.IO;
using TriPoly.Workflow;

namespace TriPoly.Cli.Tests;

/// <summary>The workflow, as a front end other than the tool meets it.</summary>
public class JobTests
{
    private const string Teams = "team,days\na,1.1\na,2.3\na,2.9\na,4.7\nb,7\nb,7\nc,2.2\nc,3.4\nc,5.9\nc,3.1\n";

    private static readonly Job Triangle = Job.Fit(new Estimator(Model.Triangular));

    [Theory]
    [InlineData("fit")]
    [InlineData("compare")]
    public void One_call_gives_all_that_the_tool_gives(string command)
    {
        Job job = (command == "fit" ? Triangle : Job.Compare()).WithWording(FlagWords.Of);

        ColumnResult result = job.Run(new ColumnReader().Read(Outcome.NewYork));

        Assert.Equal(Outcome.Of($"{command} {{}} --json", Outcome.NewYork).Success, result.ToJson());
        Assert.StartsWith(result.ToSummary(), Outcome.Of($"{command} {{}}", Outcome.NewYork).Success, StringComparison.Ordinal);
        Assert.Equal(82, result.Analysis.Fit.Distribution.Mode);
    }

    [Fact]
    public void Nothing_names_a_flag_unless_the_front_end_does()
    {
        var hours = new LogScaleDistribution(new TriangularDistribution(-1, 0, 5)).Draw(300, seed: 1);
        Column column = Read("x\n" + string.Join('\n', hours.Select(x => Math.Ceiling(x).ToString(CultureInfo.InvariantCulture))));
        Job job = Triangle.WithRounding(Rounding.ToGrid);

        ColumnResult plain = job.Run(column);
        ColumnResult worded = job.WithWording(advice => $"[{advice.Setting}={advice.Choice}]").Run(column);

        Assert.Contains(plain.Warnings, warning => warning.Contains("the log scale", StringComparison.Ordinal));
        Assert.Contains(worded.Warnings, warning => warning.Contains("[Scale=log]", StringComparison.Ordinal));
        Assert.Contains(new Advice(Setting.Scale, "log"), plain.Analysis.WarningDetails.SelectMany(warning => warning.Advice));
        Assert.Contains("[Resolution=0] takes the values as exact", worded.ToSummary(), StringComparison.Ordinal);
        string page = plain.ToReport();
        string[] texts = [plain.ToSummary(), plain.ToJson(), page[..page.IndexOf("</main>", StringComparison.Ordinal)]];
        Assert.All(texts, text => Assert.DoesNotMatch("--[a-z]|tripoly (fit|compare)", text));
    }

    [Fact]
    public void A_fault_names_its_line_and_the_setting()
    {
        Job job = Job.Fit(new Estimator(Model.Triangular).WithSupport(Support.KnownLower(2)));

        var error = Assert.Throws<ArgumentException>(() => job.Run(Read("x\n3\n\n1\n5\n")));

        Assert.StartsWith("The value 1 in line 4, column 1 (\"x\") is below a lower bound of 2.", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_without_a_fit_says_why_and_the_others_are_fitted_as_if_alone()
    {
        GroupedResult result = Triangle.RunGroups(Groups(Teams));

        Assert.Equal([("a", true), ("b", false), ("c", true)], result.Groups.Select(group => (group.Name, group.IsFitted)));
        Assert.Equal(Estimate.Triangular([2.2, 3.4, 5.9, 3.1]).Distribution, result.Groups[2].Result.Analysis.Fit.Distribution);
        Assert.Contains("two distinct values", result.Groups[1].Fault, StringComparison.Ordinal);
        Assert.Contains("\"b\"", Assert.Throws<InvalidOperationException>(() => result.Groups[1].Result).Message, StringComparison.Ordinal);
        Assert.Throws<InvalidOperationException>(() => result.Groups[0].Result.Comparison);
    }

    [Fact]
    public void Groups_share_a_warning_that_is_the_same()
    {
        var hours = new LogScaleDistribution(new TriangularDistribution(-1, 0, 5)).Draw(200, seed: 1);
        string Rows(string team, IEnumerable<double> values) =>
            string.Concat(values.Select(x => FormattableString.Invariant($"{team},{x}\n")));
        string twins = "team,hours\n" + Rows("a", hours) + Rows("b", hours);

        GroupedResult both = Triangle.RunGroups(Groups(twins));
        GroupedResult three = Triangle.RunGroups(Groups(twins + Rows("c", new TriangularDistribution(5, 7, 9).Draw(200, seed: 1))));

        IReadOnlyList<string> own = both.Groups[0].Result.Warnings;
        Assert.NotEmpty(own);
        Assert.Equal(own.Select(warning => $"Every group: {warning}"), both.Warnings);
        Assert.Equal(own.Select(warning => $"Groups \"a\", \"b\": {warning}"), three.Warnings);
    }

    [Fact]
    public void Progress_counts_each_stage_to_its_end()
    {
        var column = new Recorder(_ => { });
        var groups = new Recorder(_ => { });

        Triangle.WithAnalysis(new AnalysisOptions().WithReplicates(20)).Run(Read(Outcome.EightPoints), column);
        Triangle.RunGroups(Groups(Teams), groups);

        Assert.Equal([new("Fitting", 0, 0), new("Bootstrap", 0, 20)], column.Reports.Take(2));
        Assert.Equal(new("Bootstrap", 20, 20), column.Reports[^1]);
        Assert.Equal(Enumerable.Range(0, 4).Select(done => new JobProgress("Groups", done, 3)), groups.Reports);
    }

    [Theory]
    [InlineData("Fitting")]
    [InlineData("Bootstrap")]
    [InlineData("Groups")]
    public void Any_stage_can_be_stopped(string stage)
    {
        using var stop = new CancellationTokenSource();
        var progress = new Recorder(report => (report.Stage == stage ? stop : null)?.Cancel());
        Job job = Job.Compare().WithAnalysis(new AnalysisOptions().WithReplicates(20));

        Assert.ThrowsAny<OperationCanceledException>(() => stage == "Groups"
            ? job.RunGroups(Groups(Teams), progress, stop.Token)
            : job.Run(Read(Outcome.EightPoints), progress, stop.Token));
        Assert.Equal(stage, progress.Reports[^1].Stage);
    }

    private static Column Read(string text) => new ColumnReader().Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static IReadOnlyList<ColumnGroup> Groups(string text) =>
        new ColumnReader().ReadGroups(new MemoryStream(Encoding.UTF8.GetBytes(text)), "team");

    private sealed class Recorder(Action<JobProgress> then) : IProgress<JobProgress>
    {
        public List<JobProgress> Reports { get; } = [];

        public void Report(JobProgress value)
        {
            Reports.Add(value);
            then(value);
        }
    }
}
