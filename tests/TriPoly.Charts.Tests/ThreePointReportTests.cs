namespace TriPoly.Charts.Tests;

public class ThreePointReportTests
{
    [Fact]
    public void The_page_has_the_values_the_warning_and_the_expressions_and_claims_no_likelihood()
    {
        var estimate = new ThreePoint(0, 0, 1).WithProbabilities(0.1, 0.9);
        var html = ThreePointReport.ToHtml(estimate);
        string[] expected =
        [
            "low 0 (P10), most likely 0, high 1 (P90)",
            HtmlText.Of(Assert.Single(estimate.Warnings)),
            "<td>lower</td><td class=\"number\">-0.166667</td>",
            "80%</td><td class=\"number\">0.792893</td>",
            Export.Of(estimate.Distribution, ExportTarget.Arena).Expression,
        ];
        Assert.All(expected, text => Assert.Contains(text, html, StringComparison.Ordinal));
        Assert.DoesNotContain("likelihood", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_large_offset_does_not_hide_the_differences() => Assert.Contains(
        ">1000000001.5<", ThreePointReport.ToHtml(new ThreePoint(1e9, 1e9 + 1.5, 1e9 + 4)), StringComparison.Ordinal);

    [BrowserFact]
    public void Both_charts_draw_offline()
    {
        var view = Browser.OpenHtml(ThreePointReport.ToHtml(new ThreePoint(2, 5, 7).WithModel(Model.Pert)));
        view.AssertChartsAreDrawn();
        Assert.Equal(2, view.Charts.Count);
        Assert.Contains("given", view.Charts[0].Legend);
    }
}
