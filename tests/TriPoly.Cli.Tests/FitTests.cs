using System.Globalization;
using System.Text.Json.Nodes;
using TriPoly.IO;
using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

public class FitTests
{
    private static readonly string Case2 = Repository.SamplePath("case2-1000.csv");

    [Fact]
    public void The_summary_gives_the_column_the_estimates_their_intervals_and_the_proof()
    {
        string summary = Of("fit {}", NewYork).Success;

        Assert.Contains("153 values from column 1 (\"temperature\")", summary, StringComparison.Ordinal);
        Assert.Matches(@"lower +53\.2223 +[\d.]+ to [\d.]+", summary);
        Assert.Matches(@"\nmode +82 +[\d.]+ to [\d.]+.*\nupper +98\.1637 +[\d.]+ to ", summary);
        Assert.Matches(@"Log-likelihood +-553\.27312 .*\nMaximum +certified", summary);

        // 98.1637 - sqrt(0.1 * 44.9414 * 16.1637) is 89.6406, and its standard error is about 1.
        Assert.Matches(@"\n90% +89\.6 ", summary);
        Assert.Matches(@"^Data .*\nModel +triangular\nPlan with +P50 = 78\.7, P90 = 89\.6, P99 = 95\.5, mean = 77\.8\n\n", summary);
        Assert.Contains("Anderson-Darling", summary, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--lower 0 --upper 1", 0, 0.3, 1)]
    [InlineData("--lower 0 --upper 1 --method oliver", 0, 0.3, 1)]
    [InlineData("--lower=0 --upper=1 --method enumeration", 0, 0.3, 1)]
    [InlineData("", -0.103663, 0.8, 0.8)]
    [InlineData("--upper 0.8", -0.103663, 0.8, 0.8)]
    public void Standard_input_is_fitted(string flags, double lower, double mode, double upper)
    {
        JsonNode triangle = Piping(EightPoints, $"fit - --json {flags}").Json["distribution"]!;
        Assert.Equal(lower, (double)triangle["lower"]!, 1e-6);
        Assert.Equal((mode, upper), ((double)triangle["mode"]!, (double)triangle["upper"]!));
    }

    // The maxima come from enumeration and branch and bound in independent code.
    [Theory]
    [InlineData("triangular", "triangular", -0.1941756)]
    [InlineData("trapezoidal", "trapezoidal", 59.5467975)]
    [InlineData("two-sided-power", "two-sided-power", 59.5741798)]
    [InlineData("concave", "polygonal", 67.0653178)]
    [InlineData("polygonal --components 3", "polygonal", 65.4871769)]
    public void Every_model_reaches_its_maximum_and_prints_a_saved_fit(string model, string family, double maximum)
    {
        Outcome outcome = Of($"fit {{}} --lower 0 --upper 1 --json --model {model}", Case2);
        JsonNode json = outcome.Json;

        Assert.Equal(1, (int)json["formatVersion"]!);
        Assert.Equal(model.Split(' ')[0], (string?)json["model"]);
        Assert.Equal("global", (string?)json["method"]);
        Assert.Equal(1000, (int)json["n"]!);
        Assert.Equal(family, (string?)json["distribution"]!["family"]);
        Assert.Equal("certified", (string?)json["stopReason"]);
        Assert.Equal(maximum, (double)json["logLikelihood"]!, 1e-5);
        BoundedDistribution loaded = FitFile.ParseAnalysis(outcome.Output).Fit.Distribution;
        Assert.Equal(maximum, loaded.LogLikelihood(Repository.ReadColumn(Case2)), 1e-5);
    }

    [Theory]
    [InlineData("mm")]
    [InlineData("em")]
    public void A_local_method_is_told_its_gap(string method)
    {
        string command = $"fit {{}} --lower 0 --upper 1 --model polygonal --components 3 --method {method} --tolerance 0.1";
        JsonNode json = Of($"{command} --json", Case2).Json;
        double gap = 65.4871769 - (double)json["logLikelihood"]!;

        Assert.Null(json["upperBound"]);
        Assert.Equal(gap, (double)json["optimalityGap"]!, 1e-5);
        string shown = FormattableString.Invariant($"{gap:G3} below the global maximum");
        Assert.Contains(shown, Of(command, Case2).Success, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--model polygonal", @"at most 2 components +3 +61\.38493 .*chosen")]
    [InlineData("--model polygonal --components auto --criterion aic", @"at most 3 components +5 +65\.48718 .*chosen")]
    [InlineData("--model auto", @"BIC +Maximum\ntwo-sided-power +2 +59\.57418 .*chosen\ntrapezoidal +2 +59\.54680 ")]
    public void A_choice_shows_its_table(string flags, string pattern) =>
        Assert.Matches(pattern, Of($"fit {{}} --lower 0 --upper 1 {flags}", Case2).Success);

    [Fact]
    public void A_search_that_runs_out_of_budget_says_so()
    {
        Outcome outcome = Of("fit {} --lower 0 --upper 1 --model polygonal --components 3 --search-budget 0", Case2);
        Assert.Matches(@"not proved: the search reached its limit, at most [\d.]+ below", outcome.Success);
        Assert.Contains("budget", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Bounds_that_run_away_are_not_printed_as_estimates()
    {
        // Both tails are heavier than exponential.
        var cauchy = Enumerable.Range(1, 199).Select(i => Math.Tan(Math.PI * ((i / 200.0) - 0.5)));
        string data = string.Join('\n', cauchy.Select(value => value.ToString("R", CultureInfo.InvariantCulture)));
        Assert.Matches(
            @"lower +no finite estimate +-infinity .*\nmode .*\nupper +no finite estimate .* to infinity.*\npower +no finite estimate ",
            Piping(data, "fit - --model two-sided-power").Success);

        string saved = Piping(data, "fit - --model two-sided-power --json").Success;
        Assert.Contains("no finite estimate", Piping(saved, "eval - --quantile 0.5").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Values_far_from_zero_keep_their_digits()
    {
        string data = EightPoints.Replace("0.", "1000000000.", StringComparison.Ordinal);
        Assert.Matches(@"mode +1000000000\.3\b", Piping(data, "fit - --lower 1e9 --upper 1000000001").Success);
    }

    [Fact]
    public void Weights_count_as_repeats()
    {
        JsonNode weighted = Piping("@x;w\n1,5;2\n2,5;3\n4,0;1\n", "fit - --json --column @x --weights w --lower -1").Json;
        JsonNode repeated = Piping("1.5\n1.5\n2.5\n2.5\n2.5\n4\n", "fit - --json --lower -1").Json;
        Assert.Equal(6, (int)weighted["n"]!);
        Assert.Equal((double)repeated["logLikelihood"]!, (double)weighted["logLikelihood"]!, 1e-9);
    }

    [Fact]
    public void Skipped_cells_are_reported_on_standard_error_and_in_the_saved_fit()
    {
        Outcome outcome = Piping(EightPoints + "NA\n", "fit - --json");
        Assert.StartsWith("warning: Skipped 1 empty or NA cell", outcome.Error, StringComparison.Ordinal);
        Assert.StartsWith("Skipped 1 ", (string?)outcome.Json["warnings"]![0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_bootstrap_adds_intervals_and_p_values_and_follows_its_seed()
    {
        Outcome Run(string more) => Of($"fit {{}} --bootstrap 99 --level 0.9 {more}", NewYork);
        Outcome first = Run("--json --seed 1");

        Assert.InRange((double)first.Json["goodnessOfFit"]!["kolmogorovSmirnov"]!["pValue"]!, 0.01, 1);
        Assert.Contains(
            first.Json["intervals"]!.AsArray(),
            interval => (string?)interval!["method"] == "bootstrap" && (double)interval["level"]! == 0.9);
        Assert.Equal(first.Output, Run("--json --seed 1").Output);
        Assert.NotEqual(first.Json["quantiles"]!.ToJsonString(), Run("--json --seed 2").Json["quantiles"]!.ToJsonString());
        Assert.Matches(@"90% bootstrap interval +Data\n5% +[\d.]+ +[\d.]+ to [\d.]+", Run("").Success);
    }

    [Fact]
    public void A_name_cannot_send_commands_to_the_terminal()
    {
        string data = $"\"a\u001B[2J\u202E\nb\"{EightPoints[1..]}NA\n";
        Outcome[] outcomes =
        [
            Piping(data, "fit -"),
            Piping(data, "fit - --json"),
            Piping(data, "fit - --column {}", "\u001B[1m"),
        ];
        Assert.All(outcomes, outcome =>
        {
            Assert.DoesNotContain('\u001B', outcome.Output + outcome.Error);
            Assert.DoesNotContain('\u202E', outcome.Output + outcome.Error);
            Assert.Contains(@"a\u001B[2J", outcome.Error, StringComparison.Ordinal);
        });
    }

    [Theory]
    [InlineData("fit -")]
    [InlineData("compare -")]
    [InlineData("fit - --by team")]
    public void A_name_cannot_control_or_reorder_a_report(string command)
    {
        const string Controls = "\u001B\u0085\u061C\u200F\u202E\u2067";
        double[] values = [3.1, 4.7, 5.2, 5.9, 6.4, 7.3, 8.8, 11.6];
        string data = $"team,a{Controls}b\n" + string.Concat(values.Select(x => FormattableString.Invariant($"c{Controls}d,{x}\n")));
        string page = Piping(data, $"{command} --report /dev/stdout").Success.Split("<!DOCTYPE")[1];
        string shown = page[..page.IndexOf("</main>", StringComparison.Ordinal)];

        Assert.Contains(@"<title>a\u001B\u0085\u061C\u200F\u202E\u2067b", shown, StringComparison.Ordinal);
        Assert.All(Controls, control => Assert.DoesNotContain(control, shown));

        // A chart's script would turn this spelling back into the character.
        Assert.DoesNotContain(@"a\u001b", shown, StringComparison.Ordinal);
    }
}
