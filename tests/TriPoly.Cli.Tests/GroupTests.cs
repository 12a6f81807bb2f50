using System.Text.Json.Nodes;
using TriPoly.IO;
using static System.FormattableString;
using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

/// <summary>--by, and --group for what it saves.</summary>
public class GroupTests
{
    private static readonly string[] Names = ["build", "007", "=SUM(A1)", "<b>tag</b>", "", "Übergabe"];

    /// <summary>The groups' rows in turn, then a group of one value and one of none.</summary>
    private static readonly string Log = "task,hours\n"
        + string.Concat(Enumerable.Range(0, 15).SelectMany(row => Names.Select(name => Invariant($"{name},{ValuesOf(name)[row]}\n"))))
        + "single,4\nempty,\n";

    [Theory]
    [InlineData("fit -")]
    [InlineData("fit - --model auto --lower 0 --bootstrap 39 --seed 4")]
    [InlineData("compare - --percentiles 80")]
    public void Each_group_gets_what_it_would_get_alone(string command)
    {
        JsonArray groups = Piping(Log, $"{command} --by task --json").Json.AsArray();

        Assert.Equal([.. Names, "single", "empty"], groups.Select(group => (string?)group!["group"]));
        foreach ((string name, JsonNode? group) in Names.Zip(groups))
        {
            string rows = string.Concat(ValuesOf(name).Select(value => Invariant($"x,{value}\n")));
            JsonNode alone = Piping($"task,hours\n{rows}", $"{command} --json").Json;
            Assert.All(
                alone.AsObject().Where(field => field.Key is not ("warnings" or "warningKinds" or "warningDetails")),
                field => Assert.True(JsonNode.DeepEquals(field.Value, group![field.Key]), $"{name}: {field.Key}"));
        }
    }

    [Fact]
    public void A_group_that_cannot_be_fitted_is_reported_and_stops_no_other()
    {
        Outcome outcome = Piping(Log, "fit - --by task");
        JsonNode saved = Piping(Log, "fit - --by task --json").Json;

        Assert.Matches(@"(?m)^single +1 +not fitted +Every value .* is 4,", outcome.Success);
        Assert.Matches(@"(?m)^empty +not fitted +There is no data", outcome.Output);
        Assert.Matches(@"(?m)^\(no name\) +15 .* certified", outcome.Output);
        Assert.Contains("Group \"single\" was not fitted.", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("two distinct values", (string?)saved[Names.Length]!["error"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_outside_the_bounds_is_named_by_its_line_in_the_whole_file() => Assert.Matches(
        @"(?m)^b +2 +not fitted +The value 11 in line 5",
        Piping("g,x\na,1.5\nb,2.5\na,3.1\nb,11\n", "fit - --by g --lower 0 --upper 10").Success);

    [Fact]
    public void The_table_has_the_chosen_percentiles_beside_the_datas_own()
    {
        string[] lines = Piping(Log, "fit - --by task --percentiles 80").Success.Split('\n');
        double[] sorted = [.. ValuesOf("build").Order()];
        string[] row = lines[4].Split("   ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

        Assert.Matches("^Group +n +lower +mode +upper +P80 +P80 predictive +P80 data +Maximum", lines[3]);
        Assert.Equal(Invariant($"{Estimate.Triangular(sorted).Distribution.Quantile(0.8):F1}"), row[5]);
        Assert.Equal(Invariant($"{(sorted[11] + sorted[12]) / 2:F1}"), row[7]);
    }

    [Fact]
    public void Without_any_fit_the_command_fails() =>
        Piping("g,x\na,1\nb,2\n", "fit - --by g --column x").IsRefusal("No group can be fitted", "\"a\"");

    [Fact]
    public void Names_stay_text_in_the_report()
    {
        string page = Piping(Log, "fit - --by task --report /dev/stdout").Success.Split("<!DOCTYPE")[1];

        Assert.Contains("<td>&lt;b&gt;tag&lt;/b&gt;</td>", page, StringComparison.Ordinal);
        Assert.Contains("<td>007</td>", page, StringComparison.Ordinal);
        Assert.Contains("Group &quot;single&quot; was not fitted. Every value", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>tag", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Many_groups_show_only_the_first_warnings()
    {
        string log = "g,x\n" + string.Concat(Enumerable.Range(0, 30).Select(i => $"t{i},1.5\n")) + "t0,2.7\nt0,2.2\n";
        string[] warnings = Piping(log, "fit - --by g").Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.Equal(21, warnings.Length);
        Assert.Contains("more warnings", warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_saved_group_is_chosen_by_its_name()
    {
        string saved = Piping(Log, "fit - --by task --json").Success;
        string path = Path.GetTempFileName();
        File.WriteAllText(path, saved);
        Analysis loaded = FitFile.LoadGroup(path, "007");
        File.Delete(path);

        Assert.Equal(Estimate.Triangular(ValuesOf("007")).Distribution, loaded.Fit.Distribution);
        Assert.Equal([loaded.Predictive.Cdf(5)], Piping(saved, "eval --group 007 - --predictive --cdf 5").LastNumbers);
        Assert.Equal(
            Estimate.Triangular(ValuesOf("")).Distribution.Draw(3, 1),
            Piping(saved, "sample - --group {} --count 3 --seed 1", "").LastNumbers);
        Piping(saved, "eval - --cdf 5").IsRefusal("--group NAME", "\"build\", \"007\"");
        Piping(saved, "eval - --group 7 --cdf 5").IsRefusal("no group \"7\"");
        Piping(saved, "eval - --group single --cdf 5").IsRefusal("was not fitted", "two distinct values");
        Piping(Triangle, "eval - --group build --cdf 5").IsRefusal("no groups");
    }

    private static double[] ValuesOf(string name) => new TriangularDistribution(2, 4, 11).Draw(15, Array.IndexOf(Names, name));
}
