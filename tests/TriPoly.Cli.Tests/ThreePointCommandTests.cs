using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

public class ThreePointCommandTests
{
    [Fact]
    public void The_summary_has_the_parameters_the_mean_and_P80()
    {
        Outcome outcome = Of("three-point 2 4 8");

        // P80 is 8 − √(0.2 · 6 · 4).
        Assert.Matches(@"(?s)lower +2\nmode +4\nupper +8\n.*\n80% +5\.80911\n.*\nmean +4\.66667\n$", outcome.Success);
        Assert.Equal("", outcome.Error);
    }

    [Fact]
    public void The_JSON_has_what_was_asked_and_the_warning_and_claims_no_likelihood()
    {
        Outcome outcome = Of("three-point 3 8 10 --percentiles 10 99.9 --json");
        var json = outcome.Json.AsObject();
        Assert.Equal(
            ["formatVersion", "distribution", "model", "threePoint", "mean", "quantiles", "warnings", "warningKinds", "warningDetails"],
            json.Select(field => field.Key));
        Assert.Equal(1, (int)json["formatVersion"]);
        Assert.Equal(
            """{"low":3,"mode":8,"high":10,"lowProbability":0.1,"highProbability":0.999}""", json["threePoint"].ToJsonString());
        Assert.Equal(3, (double)json["quantiles"].AsArray().Single(row => (double)row["probability"] == 0.1)["value"], 1e-12);

        outcome = Of("three-point 2 5 7 --percentiles 10 90 --model pert --json");
        Assert.Equal((2, "negativeValues"), ((int)outcome.Json["formatVersion"], (string)outcome.Json["warningKinds"][0]));
        Assert.Equal($"warning: {outcome.Json["warnings"][0]}\n", outcome.Error);
    }

    [Theory]
    [InlineData("three-point -5 -1e0 -.5 --percentiles 0 100 --json")]
    [InlineData("three-point --percentiles 0 100 -5 -1 \u22120.5 --json")]
    [InlineData("three-point --json -- -5 -1 -0.5")]
    public void Negative_numbers_are_values(string words) =>
        Assert.Equal("TRIA(-5,-1,-0.5)\n", Piping(Of(words).Success, "export - --to arena").Success);

    [Fact]
    public void The_result_saves_samples_evaluates_and_reports_like_a_fit()
    {
        using var scratch = new Processes();
        (string saved, string report) = (scratch.PathOf("task.json"), scratch.PathOf("task.html"));
        string json = Of("three-point 6.5 7 10.5 --percentiles 10 90 --json --save {} --report {}", saved, report).Success;

        Assert.Equal(json, File.ReadAllText(saved));
        Assert.Equal([0.1, 0.9], Of("eval {} --cdf 6.5 10.5", saved).LastNumbers, (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(
            new ThreePoint(6.5, 7, 10.5).WithProbabilities(0.1, 0.9).Distribution.Draw(5, seed: 3),
            Of("sample {} --count 5 --seed 3", saved).LastNumbers);
        Assert.Contains(Of("export {} --to atrisk", saved).Success.TrimEnd(), File.ReadAllText(report), StringComparison.Ordinal);
    }

    [Fact]
    public void Probabilities_given_as_percentiles_draw_a_warning() =>
        Assert.Contains("give 10 90", Of("three-point 20 21 28 --percentiles 0.1 0.9").Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("5 4 8", "low is 5")]
    [InlineData("2 8 4", "high is 4")]
    [InlineData("2 4", "HIGH is missing")]
    [InlineData("2 4 8 9", "'9'")]
    [InlineData("2 4,5 8", "MODE is \"4,5\"")]
    [InlineData("2 4 8 --percentiles 90 10", "--percentiles is \"90 10\"")]
    [InlineData("2 4 8 --percentiles 10", "two percentiles")]
    [InlineData("2 4 8 --percentiles -1 90", "from 0 to 100")]
    [InlineData("2 4 8 --percentiles 10 101", "from 0 to 100")]
    [InlineData("2 4 8 --percentile 10 90", "Did you mean --percentiles?")]
    [InlineData("2 4 8 --model trapezoidal", "triangular or pert")]
    [InlineData("2 4 8 --save same --report same", "is also the file of --save")]
    public void Bad_input_is_refused_by_name(string words, string cause) => Of($"three-point {words}").IsRefusal(cause);
}
