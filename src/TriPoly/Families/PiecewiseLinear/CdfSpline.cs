namespace TriPoly;

/// <summary>
/// Gives any distribution a form that can be saved and exported. The spline has the given probability between each two
/// points, thanks to a knot half way between them.
/// </summary>
internal static class CdfSpline
{
    /// <param name="points">At least two, in ascending order.</param>
    public static LinearSplineDistribution Through(IReadOnlyList<CdfPoint> points)
    {
        List<Knot> knots = [];
        for (int i = 0; i < points.Count; i++)
        {
            var end = new Knot(points[i].X, Height(points, i));
            if (i > 0 && MiddleKnot(knots[^1], end, MeanDensity(points, i - 1)) is { } middle)
            {
                knots.Add(middle);
            }

            knots.Add(end);
        }

        return new(knots);
    }

    /// <summary>The point's density, but no more than leaves the middle knots beside it a height.</summary>
    private static double Height(IReadOnlyList<CdfPoint> points, int i)
    {
        double before = i > 0 ? MeanDensity(points, i - 1) : double.PositiveInfinity;
        double after = i < points.Count - 1 ? MeanDensity(points, i) : double.PositiveInfinity;
        return Math.Min(points[i].Density, 2 * Math.Min(before, after));
    }

    private static double MeanDensity(IReadOnlyList<CdfPoint> points, int i) =>
        Math.Max(0, points[i + 1].Below - points[i].Below) / (points[i + 1].X - points[i].X);

    private static Knot? MiddleKnot(Knot start, Knot end, double meanDensity)
    {
        double x = start.X + ((end.X - start.X) / 2);
        double density = Math.Max(0, (2 * meanDensity) - ((start.Density + end.Density) / 2));
        return x > start.X && x < end.X ? new(x, density) : null;
    }
}
