namespace TriPoly;

/// <summary>The data's side of a comparison: its own percentiles, and its distance from a distribution.</summary>
internal sealed class DataSummary(Sample sample)
{
    public Percentiles Percentiles() => TriPoly.Percentiles.Of(new OwnQuantiles(sample).At);

    /// <inheritdoc cref="Contender.Distance"/>
    public double DistanceTo(IContinuousLaw law) => GreatestMiss.Of(sample, law);
}
