namespace TriPoly.Charts;

/// <summary>The points that draw a density.</summary>
internal static class Outline
{
    public static (double[] X, double[] Y) Of(BoundedDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        var corners = distribution.Knots.Select(knot => knot.X);

        // Quantiles put points where the mass is, however far away the bounds are.
        double[] x = distribution is PiecewiseLinearDistribution
            ? [.. corners]
            : [.. corners.Union(Plot.Grid(distribution.Lower, distribution.Upper)).Union(Plot.Grid(1e-4, 1 - 1e-4).Select(distribution.Quantile)).Order()];
        return ([distribution.Lower, .. x, distribution.Upper], [0, .. x.Select(distribution.Density), 0]);
    }
}
