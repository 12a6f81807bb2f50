namespace TriPoly;

/// <summary>The members of a family near a given one.</summary>
internal static class Neighbours
{
    /// <summary>Moves the unknown bounds and then the shape, by shares of the width. Null if the bounds are no longer valid.</summary>
    public static BoundedDistribution? Of(BoundedDistribution start, Support support, double[] moves)
    {
        int used = 0;
        double lower = start.Lower + (support.HasLower ? 0 : start.Width * moves[used++]), upper = start.Upper + (support.HasUpper ? 0 : start.Width * moves[used++]);
        if (upper - lower is not (> 1e-300 and < double.PositiveInfinity))
        {
            return null;
        }

        return start switch
        {
            TriangularDistribution d => new TriangularDistribution(lower, Place(d.Mode), upper),
            TrapezoidalDistribution d => Trapezoid(Place(d.PlateauStart), Place(d.PlateauEnd)),
            TwoSidedPowerDistribution d => new TwoSidedPowerDistribution(lower, Place(d.Mode), upper, Math.Clamp(Size(d.Power), 1, Math.Max(d.Power, TwoSidedPowerFit.GreatestPower))),
            PolygonalDistribution d => Polygon([.. d.Components.Select(c => new Component(Size(c.Weight), Place(c.Mode)))]),
            _ => null,
        };

        double Place(double x) => Math.Clamp(x + (start.Width * moves[used++]), lower, upper);

        double Size(double x) => x * Math.Exp(Math.Clamp(2 * moves[used++], -20, 20));

        TrapezoidalDistribution Trapezoid(double c, double d) => new(lower, Math.Min(c, d), Math.Max(c, d), upper);

        PolygonalDistribution Polygon(Component[] parts)
        {
            double total = parts.Sum(c => c.Weight);
            return new(new(lower, upper), parts.Select(c => new Component(c.Weight / total, c.Mode)));
        }
    }
}
