using System.Text.Json.Nodes;
using TriPoly.IO;
using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

/// <summary>--percentiles and --predictive.</summary>
public class PercentileTests
{
    private static readonly double[] EightValues = [0.1, 0.25, 0.3, 0.4, 0.45, 0.6, 0.75, 0.8];

    [Theory]
    [InlineData("fit - --percentiles 50 80 99.9 --json")]
    [InlineData("fit --json --percentiles 50 80 99.9 -")]
    [InlineData("fit - --percentiles P50,80%,99.9,50 --json")]
    [InlineData("compare - --json --percentiles 50 80 99.9")]
    public void Each_chosen_percentile_stands_beside_the_datas_own(string command)
    {
        JsonArray quantiles = Piping(EightPoints, command).Json["quantiles"]!.AsArray();

        Assert.Equal([0.5, 0.8, 0.999], quantiles.Select(quantile => (double)quantile!["probability"]!));
        Assert.Equal([(0.4 + 0.45) / 2, 0.75, 0.8], quantiles.Select(quantile => (double)quantile!["empirical"]!));
    }

    [Fact]
    public void Percentiles_0_and_100_are_the_bounds_which_an_open_predictive_tail_lacks()
    {
        JsonNode fit = Piping(EightPoints, "fit - --lower 0 --percentiles 0 100 --bootstrap 39 --json").Json;

        Assert.Equal((double)fit["distribution"]!["upper"]!, (double)fit["quantiles"]![1]!["value"]!);
        Assert.Equal([0, null], fit["quantiles"]!.AsArray().Select(quantile => (double?)quantile!["predictive"]));
    }

    [Theory]
    [InlineData("101")]
    [InlineData("-1")]
    [InlineData("median")]
    [InlineData("NaN")]
    public void A_percentile_out_of_range_is_refused(string text) =>
        Piping(EightPoints, $"fit - --percentiles {text}").IsRefusal("--percentiles", text, "0 to 100");

    [Fact]
    public void Shares_in_place_of_percentiles_are_warned_of() =>
        Assert.Contains("For P80, give 80", Piping(EightPoints, "fit - --percentiles 0.5 0.8").Error, StringComparison.Ordinal);

    [Theory]
    [InlineData("", "Plan with the predictive percentiles")]
    [InlineData("--lower 0 --upper 1 --predictive", "Plan with the predictive percentiles")]
    [InlineData("--model pert", "Plan with the predictive percentiles")]
    public void The_summary_and_the_report_say_what_to_plan_with(string flags, string sentence)
    {
        string both = Piping(EightPoints, $"fit - {flags} --report /dev/stdout").Success;

        Assert.Equal(3, both.Split(sentence).Length);
    }

    [Fact]
    public void The_answer_has_the_percentiles_that_were_asked_for_and_takes_them_from_the_predictive()
    {
        double[] values = [0.1, 0.25, 0.3, 0.4, 0.45, 0.6, 0.75, 0.8];
        BoundedDistribution next = Predictive.Of(Estimate.Triangular(values), new Sample(values));

        string answer = Piping(EightPoints, "fit - --percentiles 85 100").Success.Split('\n')[2];

        string expected = FormattableString.Invariant($"P85 = {next.Quantile(0.85):F2}, P100 = unknown, mean = {next.Mean:F2}");
        Assert.Equal($"Plan with   {expected}; these are predictive", answer);
    }

    [Fact]
    public void A_triangle_on_the_log_scale_has_no_predictive_mean_to_plan_with()
    {
        string summary = Piping("x\n12.1\n19.7\n33.4\n61.9\n123.3\n", "fit - --scale log").Success;

        Assert.Matches(@"\nPlan with .*, mean = \d\d \(of the fit\);", summary);
        Assert.Matches(@"\nmean +\d\d +50\n", summary);
    }

    [Fact]
    public void Known_bounds_need_no_predictive_column() =>
        Assert.DoesNotContain("redictive", Piping(EightPoints, "fit - --lower 0 --upper 1").Success, StringComparison.Ordinal);

    [Theory]
    [InlineData(Scale.Linear)]
    [InlineData(Scale.Log)]
    public void A_saved_predictive_distribution_is_the_librarys(Scale scale)
    {
        string saved = Piping(EightPoints, $"fit - --scale {scale} --json").Success;
        BoundedDistribution expected = Predictive.Of(new Estimator(Model.Triangular).WithScale(scale).Fit(EightValues), EightValues);

        Assert.Equal(expected, FitFile.ParseAnalysis(saved).Predictive);
        Assert.Equal([expected.Quantile(0.95)], Piping(saved, "eval - --predictive --quantile 0.95").LastNumbers);
        Assert.Equal(expected.Draw(5, 3), Piping(saved, "sample --predictive - --count 5 --seed 3").LastNumbers);
        Assert.Equal(Export.Of(expected, ExportTarget.R).Expression + "\n", Piping(saved, "export - --predictive --to r").Success);
    }

    [Theory]
    [InlineData("--lower 0 --upper 1", "again with --predictive")]
    [InlineData("--model pert --predictive false", "again with --predictive")]
    public void A_file_without_one_says_how_to_get_it(string flags, string remedy) =>
        Piping(Piping(EightPoints, $"fit - {flags} --json").Success, "eval - --predictive --cdf 0.5").IsRefusal(remedy);

    [Fact]
    public void A_distribution_without_data_has_none() =>
        Piping(Triangle, "eval - --predictive --cdf 0.5").IsRefusal("not fitted");
}
