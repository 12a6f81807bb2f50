namespace TriPoly.Charts;

/// <summary>The charts of a <see cref="FitReport"/>.</summary>
internal static class ReportPlots
{
    /// <summary>A point on a bound's profile is a whole fit, and the curve is smooth. The mode's has a kink at each observation.</summary>
    private const int BoundPoints = 41, ModePoints = 301;

    public static Plot Density(Analysis analysis, Sample sample, string name)
    {
        var plot = Plots.Fit(analysis.Fit, sample).WithTitles("The data and the fitted density", name, "density");
        var band = analysis.DensityBand;
        return band.Count == 0
            ? plot
            : plot.WithBand($"{ReportTables.Percent(analysis.Level)} band", band.Select(point => point.X), band.Select(point => point.Low), band.Select(point => point.High));
    }

    public static Plot Cdf(FitResult fit, List<SampleStep> steps, string name)
    {
        var model = fit.Distribution;
        var (from, to) = fit.RunawayParameters.Count == 0
            ? (model.Lower, model.Upper)
            : (Math.Min(steps[0].Value, model.Quantile(1e-3)), Math.Max(steps[^1].Value, model.Quantile(1 - 1e-3)));
        return new Plot("Cumulative distribution", name, "share at or below")
            .WithCurve("fit", from, to, model.Cdf)
            .WithLine("data", [from, .. steps.Select(step => step.Value), to], [0, .. steps.Select(step => step.Through), 1], Stroke.Stairs);
    }

    public static Plot QuantileQuantile(BoundedDistribution model, List<SampleStep> steps)
    {
        double[] expected = [.. steps.Select(step => model.Quantile(Math.Min(1, (step.Below + step.Through) / 2)))];
        double[] ends = [Math.Min(expected[0], steps[0].Value), Math.Max(expected[^1], steps[^1].Value)];
        return new Plot("Q–Q plot", "quantile of the fit", "quantile of the data")
            .WithLine("perfect fit", ends, ends, Stroke.Dashed)
            .WithPoints("data", expected, steps.Select(step => step.Value));
    }

    public static Plot Profile(ProfileLikelihood profile, BoundedDistribution model)
    {
        double reach = 10 * (model.Upper - model.Lower), drop = profile.Cutoff - profile.Maximum;
        double low = Math.Max(profile.Interval.Low, model.Lower - reach), high = Math.Min(profile.Interval.High, model.Upper + reach);
        var margin = 0.3 * (high > low ? high - low : reach / 100);
        var count = profile.Parameter == "mode" ? ModePoints : BoundPoints;
        double[] x = [.. Enumerable.Range(0, count).Select(i => double.Lerp(low - margin, high + margin, i / (count - 1.0))).Union([low, profile.Estimate, high]).Order()];
        return new Plot($"Profile likelihood of {profile.Parameter}", profile.Parameter, "log-likelihood less its maximum")
            .WithLine("profile", x, x.Select(value => profile.Value(value) - profile.Maximum))
            .WithHorizontalLine("cutoff", drop)
            .WithBand($"{ReportTables.Percent(profile.Interval.Level)} interval", [low, high], [2 * drop, 2 * drop], [0, 0])
            .WithVerticalLine("estimate", profile.Estimate)
            .WithYRange(2 * drop, -0.1 * drop);
    }
}
