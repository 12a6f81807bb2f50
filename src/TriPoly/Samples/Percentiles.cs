namespace TriPoly;

/// <summary>The three percentiles that plans are most often made with.</summary>
/// <param name="P50">The median.</param>
/// <param name="P90">The value that one in ten passes.</param>
/// <param name="P99">The value that one in a hundred passes.</param>
public sealed record Percentiles(double P50, double P90, double P99)
{
    internal static Percentiles Of(Func<double, double> quantile) => new(quantile(0.5), quantile(0.9), quantile(0.99));
}
