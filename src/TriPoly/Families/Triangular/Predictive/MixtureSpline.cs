namespace TriPoly;

/// <summary>
/// Puts a mixture of thousands of triangles into a few dozen knots, so that it can be saved and exported.
/// </summary>
internal static class MixtureSpline
{
    /// <summary>A place that adds less probability than this is left out. It would only carry rounding errors.</summary>
    private const double LeastMass = 1e-9;

    /// <summary>Null if doubles cannot tell the places apart.</summary>
    /// <param name="triangles">The mixture.</param>
    /// <param name="places">In ascending order, from below every triangle to above it.</param>
    /// <param name="support">The known bounds, which stay the bounds.</param>
    /// <param name="cutTail">An unknown bound is the innermost place with less than this probability beyond it.</param>
    public static LinearSplineDistribution? Of(
        WeightedTriangle[] triangles, double[] places, Support support, double cutTail)
    {
        List<CdfPoint> points = Trimmed(Points(triangles, places, support), support, cutTail);
        bool hasSpread = points.Count > 1 && points[^1].Below > points[0].Below;
        return hasSpread && Support.IsValid(points[0].X, points[^1].X) ? CdfSpline.Through(points) : null;
    }

    private static List<CdfPoint> Points(WeightedTriangle[] triangles, double[] places, Support support)
    {
        List<CdfPoint> points = [];
        foreach (double x in places)
        {
            if (!double.IsFinite(x) || (points.Count > 0 && x == points[^1].X))
            {
                continue;
            }

            CdfPoint point = PointAt(triangles, x);
            bool addsNothing = points.Count > 0 && point.Below - points[^1].Below < LeastMass;
            bool followsEmptyTail = addsNothing && points.Count == 1 && !support.HasLower;
            if (followsEmptyTail)
            {
                points[0] = point;
            }
            else if (!addsNothing || x == support.Upper)
            {
                points.Add(point);
            }
        }

        return points;
    }

    private static List<CdfPoint> Trimmed(List<CdfPoint> points, Support support, double cutTail)
    {
        int first = support.HasLower ? 0 : Math.Max(0, points.FindLastIndex(point => point.Below < cutTail));
        int cut = support.HasUpper ? -1 : points.FindIndex(point => point.Below > 1 - cutTail);
        int last = cut < 0 ? points.Count - 1 : cut;
        return points.GetRange(first, last - first + 1);
    }

    private static CdfPoint PointAt(WeightedTriangle[] triangles, double x)
    {
        double below = 0;
        double density = 0;
        foreach (((double lower, double mode, double upper), double weight) in triangles)
        {
            if (x > upper)
            {
                below += weight;
            }
            else if (x >= lower)
            {
                // The part between x and the nearer bound is a triangle itself.
                bool isRising = x < mode || mode == upper;
                double run = isRising ? x - lower : upper - x;
                double height = 2 * weight * (run / (isRising ? mode - lower : upper - mode)) / (upper - lower);
                density += height;
                below += isRising ? run * height / 2 : weight - (run * height / 2);
            }
        }

        return new(x, below, density);
    }
}
