using MathNet.Numerics.RootFinding;

namespace TriPoly;

/// <summary>Climbs a minorizer from its anchor, at offset 0, to the nearest maximum, and counts the steps.</summary>
internal sealed class SurrogateAscent(Surrogate surrogate, double[] x, double[]? w)
{
    /// <summary>Newton stops when its next step promises less than this, or less than a thousandth of what it has gained.</summary>
    private const double LeastGain = 1e-12;

    public int Steps { get; private set; }

    /// <summary>An offset at which the minorizer is no lower than at the anchor.</summary>
    public double Climb(InnerSolver solver)
    {
        SurrogateSums start = surrogate.SumAtAnchor(x, w);
        return !double.IsFinite(start.Slope) || start.Slope == 0 ? 0 : solver == InnerSolver.Newton ? Newton(start) : Root(start, solver);
    }

    private SurrogateSums At(double t) => surrogate.Sum(t, x, w);

    private double Newton(SurrogateSums start)
    {
        double t = 0;
        for (SurrogateSums here = start; Steps < 100; here = At(t))
        {
            double step = NewtonStep(t, here), promised = step * here.Slope / 2;
            if (Steps > 0 && !(promised > Math.Max(LeastGain, 1e-3 * (here.Value - start.Value))))
            {
                break;
            }

            Steps++;
            (double taken, double value) = Backtrack(t, step, here.Value);
            t += taken;

            // A full step that gains what the parabola promised, to 2%, leaves under a thousandth of that.
            if (taken == 0 || (taken == -here.Slope / here.Curvature && Math.Abs(value - here.Value - promised) <= 0.02 * promised))
            {
                break;
            }
        }

        return t;
    }

    /// <summary>Where the minorizer curves upward Newton would descend, so a plain step uphill takes its place.</summary>
    private static double NewtonStep(double t, SurrogateSums here) =>
        Math.Clamp(here.Curvature < 0 ? -here.Slope / here.Curvature : Math.CopySign(0.5 * (1 + t), here.Slope), -0.9 * (1 + t), 10 * (1 + t));

    private (double Step, double Value) Backtrack(double t, double step, double here)
    {
        // A gain too small to show in the value is taken on the slope's word; the caller checks the likelihood.
        double noise = 1e-15 * (x.Length + Math.Abs(here));
        for (; Math.Abs(step) > 1e-17; step /= 2)
        {
            double there = surrogate.Sum(t + step, x, w, withDerivatives: false).Value;
            if (there >= here - noise)
            {
                return (step, there);
            }
        }

        return (0, here);
    }

    private double Root(SurrogateSums start, InnerSolver solver)
    {
        // Go uphill until the slope turns, backing off wherever the minorizer is −∞.
        double near = 0, far = 0, reach = 2 * NewtonStep(0, start);
        bool bracketed = false;
        for (int tries = 0; tries < 100 && !bracketed && double.IsFinite(reach); tries++)
        {
            far = near + reach;
            double slope = At(far).Slope * Math.Sign(start.Slope);
            bracketed = slope <= 0;
            (near, reach) = slope > 0 ? (far, 2 * reach) : (near, reach / 2);
        }

        double t = near, low = Math.Min(near, far), length = Math.Abs(far - near);
        if (bracketed)
        {
            // Math.NET asks one accuracy of both the root and the value, so both are scaled to order 1.
            double Slope(double share)
            {
                Steps++;
                double slope = At(low + (share * length)).Slope / Math.Abs(start.Slope);
                return double.IsNaN(slope) ? -Math.Sign(start.Slope) : slope;
            }

            _ = solver == InnerSolver.Brent ? Brent.TryFindRoot(Slope, 0, 1, 1e-6, 60, out double root) : Bisection.TryFindRoot(Slope, 0, 1, 1e-6, 60, out root);
            t = root is >= 0 and <= 1 ? low + (root * length) : near;
        }

        return Backtrack(0, t, start.Value).Step;
    }
}
