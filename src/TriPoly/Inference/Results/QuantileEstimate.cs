namespace TriPoly;

/// <summary>A quantile of the fitted distribution, with its bootstrap interval.</summary>
/// <param name="Probability">The share of the distribution that lies below the value.</param>
/// <param name="Value">The estimate.</param>
/// <param name="Low">The least plausible value; NaN without a bootstrap, and for an extrapolation.</param>
/// <param name="High">The greatest plausible value; NaN without a bootstrap, and for an extrapolation.</param>
/// <param name="Caveat">A few words to show beside the numbers, or an empty string.</param>
public sealed record QuantileEstimate(double Probability, double Value, double Low, double High, string Caveat)
{
    /// <summary>The same quantile of <see cref="Analysis.Predictive"/>; NaN if there is none.</summary>
    public double Predictive { get; internal init; } = double.NaN;

    /// <summary>The data's own quantile; NaN if it lies in an open cell.</summary>
    public double Empirical { get; internal init; } = double.NaN;

    /// <summary>Whether it lies beyond the end of censored data, and so rests on the model's shape alone.</summary>
    public bool IsExtrapolated { get; internal init; }
}
