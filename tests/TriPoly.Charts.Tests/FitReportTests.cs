using System.Text;

namespace TriPoly.Charts.Tests;

public class FitReportTests
{
    private static readonly Sample Temperatures =
        new(Repository.ReadColumn(Repository.SamplePath("new-york-temperature.csv")));

    private static readonly AnalysisOptions ShortBootstrap = new AnalysisOptions().WithReplicates(5);

    public static TheoryData<Model> Models => [.. Enum.GetValues<Model>()];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_model_has_a_report_with_its_parameters_and_warnings(Model model)
    {
        var analysis = Analysis.Of(new Estimator(model).Fit(Temperatures), Temperatures, ShortBootstrap);
        var report = FitReport.Of(analysis, Temperatures);
        var html = System.Net.WebUtility.HtmlDecode(report.ToHtml());
        Assert.All(
            analysis.Fit.Distribution.Parameters,
            parameter => Assert.Contains($"<td>{parameter.Name}</td>", html, StringComparison.Ordinal));
        Assert.All(
            analysis.Warnings.Concat(analysis.Fit.Warnings),
            warning => Assert.Contains(warning, html, StringComparison.Ordinal));
        var caveat = Assert.Single(report.Quantiles.ToString().Split('\n'), line => line.Contains("too narrow", StringComparison.Ordinal));
        Assert.Equal("Each interval is too narrow: needs at least 39 replicates.", caveat);
        Assert.Equal(analysis.Fit.Candidates.Count > 0, html.Contains(">chosen<", StringComparison.Ordinal));
        var hasProfiles = analysis.Fit.Model is Model.Triangular or Model.Trapezoidal or Model.TwoSidedPower or Model.Pert;
        Assert.Equal(hasProfiles ? analysis.Fit.ParameterCount : 0, report.Profiles.Count);
    }

    [Fact]
    public void The_charts_hold_the_weighted_sample_against_the_fit()
    {
        var sample = new Sample([0.31, 9, 0.1, 0.31, 0.8], [1, 0, 1, 1, 1]);
        var report = FitReport.Of(Analysis.Of(Estimate.Triangular(sample, new Support(0, 1)), sample), sample);
        Assert.Equal([0, 0.1, 0.31, 0.8, 1], new Figure(report.Cdf).Values("data", "x"));
        Assert.Equal([0, 0.25, 0.75, 1, 1], new Figure(report.Cdf).Values("data", "y"));

        // The best mode is 0.1, and the middles of the three steps are at 1/8, 1/2 and 7/8.
        double[] quantiles = [1 - Math.Sqrt(0.875 * 0.9), 1 - Math.Sqrt(0.5 * 0.9), 1 - Math.Sqrt(0.125 * 0.9)];
        Assert.Equal(quantiles, new Figure(report.QuantileQuantile).Values("data", "x"), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(0, new Figure(Assert.Single(report.Profiles)).Values("profile", "y").Max(), 1e-9);
    }

    [Fact]
    public void A_million_values_stay_under_three_megabytes_and_keep_their_extremes()
    {
        var sample = new Sample(new TriangularDistribution(2, 3, 7).Draw(1_000_000, 1));
        var report = FitReport.Of(Analysis.Of(Estimate.Triangular(sample), sample), sample);
        Assert.InRange(Encoding.UTF8.GetByteCount(report.ToHtml()), 1_000_000, 3_000_000);
        var shown = new Figure(report.QuantileQuantile).Values("data", "y");
        Assert.Equal((sample.Values.Min(), sample.Values.Max()), (shown[0], shown[^1]));
    }

    [Fact]
    public void A_large_offset_does_not_hide_the_differences()
    {
        var sample = new Sample(Temperatures.Values.Select(value => value + 1e9));
        var report = FitReport.Of(Analysis.Of(Estimate.Triangular(sample), sample), sample);
        Assert.Contains("1000000082", report.Parameters.ToString(), StringComparison.Ordinal);
    }

    [BrowserFact]
    public void Every_chart_draws_offline_and_a_hostile_name_stays_text()
    {
        const string Name = "</script><b>";
        var analysis = Analysis.Of(Estimate.Auto(Temperatures), Temperatures, ShortBootstrap);
        var view = Browser.OpenHtml(FitReport.Of(analysis, Temperatures, Name).ToHtml(), "document.querySelectorAll('b').length");
        view.AssertChartsAreDrawn();
        Assert.Equal(7, view.Charts.Count);
        Assert.Equal(Name, view.Charts[0].XTitle);
        Assert.Contains("95% band", view.Charts[0].Legend);
        Assert.StartsWith(Name, view.Text, StringComparison.Ordinal);
        Assert.Equal("0", view.Probe);
    }

    [Fact]
    public void The_report_shows_what_export_writes_for_every_tool()
    {
        var fit = Estimate.Trapezoidal(Temperatures);
        var html = FitReport.Of(Analysis.Of(fit, Temperatures), Temperatures).ToHtml();
        Assert.All(Enum.GetValues<ExportTarget>().Select(target => Export.Of(fit.Distribution, target)), export =>
        {
            Assert.Contains($">{System.Net.WebUtility.HtmlEncode(export.Expression)}</pre>", html, StringComparison.Ordinal);
            Assert.Contains(HtmlText.Of(export.Note), html, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_small_sample_gets_the_advice_and_the_predictive_expressions_and_the_band_its_caveat()
    {
        var sample = new Sample(new TriangularDistribution(2, 4, 8).Draw(12, seed: 1));
        var analysis = Analysis.Of(Estimate.Triangular(sample), sample, ShortBootstrap) with { DensityBandCaveat = "too narrow" };
        var html = System.Net.WebUtility.HtmlDecode(FitReport.Of(analysis, sample).ToHtml());
        Assert.Contains("95% band (too narrow) is pointwise.", html, StringComparison.Ordinal);
        Assert.Contains("Plan with the predictive percentiles", html, StringComparison.Ordinal);
        Assert.Contains(Export.Of(analysis.Predictive, ExportTarget.Excel).Expression, html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tool_that_cannot_hold_the_distribution_is_named_and_the_others_are_shown()
    {
        var jagged = new LinearSplineDistribution(Enumerable.Range(1, 2000).Select(i => new Knot(Math.Sqrt(i), 2 + Math.Sin(i))));
        var html = new HtmlPage("").WithExports(jagged).ToHtml();
        Assert.Contains("A formula for Excel holds 8192 characters", html, StringComparison.Ordinal);
        Assert.Contains("CONT(0,1,", html, StringComparison.Ordinal);
    }
}
