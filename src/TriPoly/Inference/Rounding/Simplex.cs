namespace TriPoly;

/// <summary>
/// The Nelder–Mead search. Math.NET's throws away its result at the iteration limit, has no absolute tolerance,
/// and takes longer to load than a whole analysis takes to run.
/// </summary>
internal static class Simplex
{
    private const int StepsPerDimension = 150;

    /// <summary>The greatest value found from the origin. The function may be −∞, and must not keep its argument.</summary>
    public static double Maximize(int dimensions, double firstMove, double tolerance, Func<double[], double> function)
    {
        var corners = new Corner[dimensions + 1];
        for (int i = 0; i <= dimensions; i++)
        {
            double[] place = new double[dimensions];
            if (i > 0)
            {
                place[i - 1] = firstMove;
            }

            corners[i] = new(place, function(place));
        }

        for (int step = 0; ; step++)
        {
            Array.Sort(corners, (a, b) => b.Value.CompareTo(a.Value));
            (Corner best, Corner worst) = (corners[0], corners[^1]);
            if (step >= StepsPerDimension * dimensions || !(best.Value - worst.Value > tolerance))
            {
                return best.Value;
            }

            double[] centre = Centre(corners);
            Corner next = Between(centre, worst, -1);
            if (next.Value > best.Value)
            {
                Corner further = Between(centre, worst, -2);
                next = further.Value > next.Value ? further : next;
            }
            else if (next.Value <= corners[^2].Value)
            {
                next = Between(centre, worst, next.Value > worst.Value ? -0.5 : 0.5);
            }

            if (next.Value > worst.Value)
            {
                corners[^1] = next;
                continue;
            }

            for (int i = 1; i <= dimensions; i++)
            {
                corners[i] = Between(best.Place, corners[i], 0.5);
            }
        }

        Corner Between(double[] from, Corner to, double share)
        {
            double[] place = new double[dimensions];
            for (int k = 0; k < dimensions; k++)
            {
                place[k] = from[k] + (share * (to.Place[k] - from[k]));
            }

            return new(place, function(place));
        }
    }

    /// <summary>The mean of all corners but the last.</summary>
    private static double[] Centre(Corner[] corners)
    {
        double[] centre = new double[corners.Length - 1];
        for (int i = 0; i < centre.Length; i++)
        {
            for (int k = 0; k < centre.Length; k++)
            {
                centre[k] += corners[i].Place[k] / centre.Length;
            }
        }

        return centre;
    }

    private sealed record Corner(double[] Place, double Value);
}
