using static TriPoly.Charts.NumberText;

namespace TriPoly.Charts;

/// <summary>The cells of one percentile, or of the mean, as every table and the answer show them.</summary>
/// <param name="Estimate">The fit's value, with its caveat if there is no interval to carry that.</param>
/// <param name="Interval">Its bootstrap interval.</param>
/// <param name="Predictive">The value for the next observation.</param>
/// <param name="Data">The data's own.</param>
internal sealed record PercentileRow(string Estimate, string Interval, string Predictive, string Data)
{
    public static PercentileRow Of(FitResult fit, QuantileEstimate quantile, IntervalText intervals)
    {
        var digits = SupportedDigits.OfQuantile(fit, quantile.Probability);
        return new(
            WithNote(digits.Write(quantile.Value), double.IsNaN(quantile.Low) ? quantile.Caveat : ""),
            intervals.Write(quantile.Low, quantile.High, quantile.Caveat, digits.Write),
            digits.Write(quantile.Predictive),
            digits.Write(quantile.Empirical));
    }

    public static PercentileRow OfMean(Analysis analysis, Sample sample, double dataMean)
    {
        FitResult fit = analysis.Fit;
        var digits = SupportedDigits.OfMean(fit);
        string note = fit.UndeterminedParameters.Count > 0 && sample.IsCensored ? "not determined by the data" : "";
        return new(
            WithNote(digits.Write(fit.Distribution.Mean), note),
            "",
            analysis.HasPredictive ? digits.Write(analysis.Predictive.Mean) : "",
            digits.Write(dataMean));
    }
}
