namespace TriPoly;

/// <summary>The data's own percentiles, and its distance from a distribution.</summary>
internal sealed class DataSummary(Sample sample)
{
    /// <summary>Cumulative probabilities closer than this are good enough for any use, however large the sample.</summary>
    public const double HarmlessDistance = 0.02;

    /// <summary>The 95% point of √n times Kolmogorov's distance.</summary>
    private const double GreatestScaledDistance = 1.36;

    /// <summary>The distance that a true model passes in at most one sample of twenty.</summary>
    public static double ChanceDistance(double n) => GreatestScaledDistance / Math.Sqrt(n);

    public Percentiles Percentiles() => TriPoly.Percentiles.Of(new OwnQuantiles(sample).At);

    /// <inheritdoc cref="GreatestMiss"/>
    public double DistanceTo(IContinuousLaw law) => GreatestMiss.Of(sample, law);
}
