using static TriPoly.Charts.NumberText;

namespace TriPoly.Charts;

/// <summary>The cells of one percentile, or of the mean, as every table and the answer show them.</summary>
/// <param name="Estimate">The fit's value, with its caveat if there is no interval to carry that.</param>
/// <param name="Interval">Its bootstrap interval.</param>
/// <param name="Predictive">The value for the next observation.</param>
/// <param name="Data">The data's own.</param>
/// <param name="Planned">The value to plan with: the predictive one, if the analysis has those.</param>
internal sealed record PercentileRow(string Estimate, string Interval, string Predictive, string Data, string Planned)
{
    private const string Extrapolated = "extrapolated";

    /// <summary>Such as "P90", or "mean".</summary>
    public string Name { get; private init; } = "mean";

    /// <summary>Such as "90%", or "mean".</summary>
    public string Share { get; private init; } = "mean";

    public static PercentileRow Of(Analysis analysis, QuantileEstimate quantile, IntervalText intervals)
    {
        var digits = SupportedDigits.OfQuantile(analysis.Fit, analysis.Resolution, quantile.Probability);
        string caveat = quantile switch
        {
            { IsExtrapolated: true } => Extrapolated,
            { Low: double.NaN } => quantile.Caveat,
            _ => "",
        };
        double planned = analysis.HasPredictive ? quantile.Predictive : quantile.Value;
        return new(
            WithNote(digits.Write(quantile.Value), caveat),
            intervals.Write(quantile.Low, quantile.High, quantile.Caveat, digits.Write),
            digits.Write(quantile.Predictive),
            digits.Write(quantile.Empirical),
            double.IsNaN(planned) ? "unknown" : WithNote(digits.Write(planned), caveat))
        {
            Name = PercentileName(quantile.Probability),
            Share = Percent(quantile.Probability),
        };
    }

    public static PercentileRow OfMean(Analysis analysis, Sample sample, double dataMean)
    {
        FitResult fit = analysis.Fit;
        var digits = SupportedDigits.OfMean(fit, analysis.Resolution);
        string caveat = analysis switch
        {
            { IsMeanExtrapolated: true } => Extrapolated,
            _ when fit.UndeterminedParameters.Count > 0 && sample.IsCensored => "not determined by the data",
            _ => "",
        };
        string fitted = WithNote(digits.Write(fit.Distribution.Mean), caveat);
        var row = new PercentileRow(fitted, "", "", digits.Write(dataMean), fitted);
        if (!analysis.HasPredictive)
        {
            return row;
        }

        // The mean of a predictive distribution on the log scale shows only where its endless tail was cut.
        string predictive = digits.Write(analysis.Predictive.Mean);
        return analysis.Predictive.Scale == Scale.Log
            ? row with { Planned = WithNote(fitted, "of the fit") }
            : row with { Predictive = predictive, Planned = WithNote(predictive, caveat) };
    }

    /// <summary>What "extrapolated" means, for under a table of these quantiles. Empty if nothing is.</summary>
    public static string ExtrapolationNote(IEnumerable<Analysis> analyses) =>
        analyses.Any(analysis => analysis.IsMeanExtrapolated || analysis.Quantiles.Any(quantile => quantile.IsExtrapolated))
            ? "An extrapolated value lies beyond the data, and rests on the model's shape alone."
            : "";
}
