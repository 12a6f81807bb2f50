namespace TriPoly;

/// <summary>
/// The distribution of the next value. A fit's own percentiles take its parameters as true, and from a few values the
/// next one passes them too often. These allow for the error of the estimate.
/// </summary>
public static class Predictive
{
    /// <summary>
    /// The predictive distribution of a fit, within its known bounds. For a triangle it is the posterior predictive. For
    /// other families, and for whatever a comparison recommends, it blends the fit with the data's ranks.
    /// </summary>
    /// <param name="fit">Any fit.</param>
    /// <param name="data">The data that was fitted.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// The data is not what was fitted, is too little to say where a triangle's bound lies, or is beyond double precision.
    /// </exception>
    public static BoundedDistribution Of(
        FitResult fit, IEnumerable<double> data, CancellationToken cancellationToken = default) =>
        Of(fit, Sample.Borrow(data), cancellationToken);

    /// <inheritdoc cref="Of(FitResult, IEnumerable{double}, CancellationToken)"/>
    public static BoundedDistribution Of(FitResult fit, Sample sample, CancellationToken cancellationToken = default) =>
        Of(new FittedData(fit, sample, cancellationToken));

    internal static BoundedDistribution Of(FittedData data)
    {
        // A model that won a comparison was chosen by the data, and is no ground for its own tails.
        if (data.Fit.IsFromComparison || FittedData.ModelOf(data.Fit) is not IPredictiveModel model)
        {
            return RankBlend.Of(data);
        }

        if (data.Scale == Scale.Linear)
        {
            return model.Predict(data.AsRead, data.Support, data.Source, data.Token);
        }

        var logarithms = LogScale.OfFitted(data.AsRead, data.Support);
        return logarithms.ToData(model.Predict(logarithms.Sample, logarithms.Support, data.Source.OnItsScale, data.Token));
    }
}
