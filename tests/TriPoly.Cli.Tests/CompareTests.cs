using TriPoly.IO;

namespace TriPoly.Cli.Tests;

public class CompareTests
{
    private const string WholeDays = "x,w\n1,9\n2,31\n3,52\n4,61\n5,50\n6,41\n7,29\n8,20\n9,8\n";

    [Fact]
    public void The_table_sets_fits_and_yardsticks_beside_the_data()
    {
        string text = Outcome.Of("compare {}", Outcome.NewYork).Success;
        Assert.Matches(@"\nthe data +79\.0 +90\.0 +96\.0\n", text);
        Assert.Matches(@"\ntriangular +3 +1121\.64 +certified +0\.027 +78\.7 +89\.6 +95\.5 +recommended\n", text);
        Assert.Matches(@"\nweibull +2 +1125\.50 +yardstick", text);
        Assert.Contains("Every likelihood takes the values as exact.", text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_json_is_the_winner_as_a_saved_fit()
    {
        Outcome outcome = Outcome.Of("compare {} --json --bootstrap 39", Outcome.NewYork);
        FitResult expected = Comparison.Of(Repository.ReadColumn(Outcome.NewYork)).Recommended;

        Assert.Equal(expected, FitFile.Parse(outcome.Success));
        Assert.Equal(39, FitFile.ParseAnalysis(outcome.Output).Replicates);
        Assert.Equal(2, (int)outcome.Json["formatVersion"]!);
        IEnumerable<string> yardsticks = outcome.Json["yardsticks"]!.AsArray().Select(row => (string)row!["name"]!);
        Assert.Equal(["weibull", "normal", "gamma", "lognormal"], yardsticks);
        Assert.Equal(expected.Candidates.Select(fit => fit.Bic), outcome.Json["ranking"]!.AsArray().Select(row => (double)row!["bic"]!));
        Assert.Equal(expected.Distribution.Median, Outcome.Piping(outcome.Output, "eval - --quantile 0.5").LastNumbers[0]);
    }

    [Theory]
    [InlineData("", "cell of width 1,")]
    [InlineData("--resolution 0", "values as exact")]
    [InlineData("--resolution 2 --criterion aic", "cell of width 2,")]
    public void The_likelihood_is_named(string flags, string words) =>
        Assert.Contains(words, Outcome.Piping(WholeDays, $"compare - --column x --weights w {flags}").Success, StringComparison.Ordinal);

    [Fact]
    public void The_report_holds_the_ranking_and_the_winner()
    {
        string page = Outcome.Piping(WholeDays, "compare - --column x --weights w --report /dev/stdout").Success;
        page = page[page.IndexOf("<html", StringComparison.Ordinal)..];
        Assert.All(["log-pert", "lognormal", "The recommended fit"], words => Assert.Contains(words, page, StringComparison.Ordinal));
    }

    [Fact]
    public void Faults_are_told_by_line_and_flag()
    {
        Outcome.Piping("x\n1\n2\n5\n", "compare - --lower 2").IsRefusal("line 2", "--lower 2");
        Outcome.Piping("x\n4\n4\n", "compare -").IsRefusal("two distinct values");
        Outcome.Piping("x\n1\n2\n", "compare - --model pert").IsRefusal("no flag --model");
    }
}
