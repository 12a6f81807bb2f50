namespace TriPoly.Charts;

/// <summary>A three-point estimate as one self-contained page.</summary>
public static class ThreePointReport
{
    /// <summary>The estimate's charts, tables and expressions, as HTML that needs no network. Save it as UTF-8.</summary>
    public static string ToHtml(ThreePoint estimate) =>
        ToHtml(estimate ?? throw new ArgumentNullException(nameof(estimate)), estimate.WarningDetails);

    /// <summary>With the estimate's warnings in a front end's words.</summary>
    internal static string ToHtml(ThreePoint estimate, IReadOnlyList<FitWarning> warnings)
    {
        var distribution = estimate.Distribution;
        var page = new HtmlPage($"Three-point estimate: {distribution.Family}")
            .WithParagraph($"Given: {estimate}. No data was fitted, so the percentiles are as good as these three values.");
        return warnings.Aggregate(page, (above, warning) => above.WithWarning(warning.Message))
            .WithPlot(Density(estimate))
            .WithTable(ThreePointTables.Parameters(distribution))
            .WithTable(ThreePointTables.Percentiles(distribution))
            .WithPlot(Cdf(distribution))
            .WithHeading("Use this estimate")
            .WithExports(distribution)
            .ToHtml();
    }

    private static Plot Density(ThreePoint estimate)
    {
        double[] given = [estimate.Low, estimate.Mode, estimate.High];
        return Plots.Density(estimate.Distribution).WithPoints("given", given, given.Select(estimate.Distribution.Density));
    }

    private static Plot Cdf(BoundedDistribution distribution) =>
        new Plot("Cumulative distribution", "value", "share at or below")
            .WithCurve("estimate", distribution.Lower, distribution.Upper, distribution.Cdf)
            .WithVerticalLine("P80", distribution.Quantile(0.8));
}
