#nullable enable

using MathNet.Numerics;

namespace TriPoly.Tests;

/// <summary>
/// A distribution by its textbook formulas, arranged to keep their digits in narrow cells and far tails. It calls none of
/// the library's mathematics.
/// </summary>
/// <param name="Lower">The lower bound.</param>
/// <param name="Upper">The upper bound.</param>
/// <param name="LogDensity">For a place within the bounds.</param>
/// <param name="LogMass">For two places within the bounds, in order.</param>
public sealed record PlainLaw(double Lower, double Upper, Func<double, double> LogDensity, Func<double, double, double> LogMass)
{
    /// <summary>On the log scale, the bounds to the digits that their logarithms have lost.</summary>
    public Support? BoundsInDataUnits { get; init; }

    /// <summary>A fitted distribution on its own scale, from its parameters alone.</summary>
    public static PlainLaw Of(BoundedDistribution fitted) => fitted switch
    {
        LogScaleDistribution d => Of(d.Logarithm) with { BoundsInDataUnits = new(d.Lower, d.Upper) },
        TriangularDistribution d => Mixture(d.Lower, d.Upper, [(1, d.Mode)]),
        TrapezoidalDistribution d => Trapezoid(d.Lower, d.PlateauStart, d.PlateauEnd, d.Upper),
        PolygonalDistribution d => Mixture(d.Lower, d.Upper, [.. d.Components.Select(part => (part.Weight, part.Mode))]),
        PertDistribution d => Pert(d.Lower, d.Mode, d.Upper),
        TwoSidedPowerDistribution d => Power(d.Lower, d.Mode, d.Upper, d.Power),
        _ => Lines([.. fitted.Knots.Select(knot => knot.X)], [.. fitted.Knots.Select(knot => knot.Density)]),
    };

    public static PlainLaw Trapezoid(double a, double b, double c, double d) => Lines([a, b, c, d], [0, 1, 1, 0]);

    /// <summary>The density through these points, scaled to an area of 1.</summary>
    public static PlainLaw Lines(double[] places, double[] heights) =>
        Sides(places[0], places[^1], [.. places.Skip(1).Select((to, k) => new Side(places[k], to, heights[k], heights[k + 1]))]);

    public static PlainLaw Mixture(double a, double b, (double Weight, double Mode)[] parts)
    {
        double[] places = [a, .. parts.Select(part => part.Mode).Order(), b];
        return Lines(places, Array.ConvertAll(places, x => parts.Sum(part => part.Weight * Tent(a, part.Mode, b, x))));
    }

    public static PlainLaw Power(double a, double m, double b, double p)
    {
        return new(a, b, x => Math.Log(p / (b - a)) + (p == 1 ? 0 : (p - 1) * LogTent(x)), LogMass);

        double LogTent(double x) => x switch
        {
            _ when Tent(a, m, b, x) is < 0.5 and var height => Math.Log(height),
            _ when x == m => 0,
            _ => SpecialFunctions.Log1p((m - x) / ((x < m ? a : b) - m)),
        };

        double LogMass(double from, double to) => from < m && m < to
            ? Math.Log(Math.Exp(OnSide(m, from, a)) + Math.Exp(OnSide(m, to, b)))
            : to <= m ? OnSide(to, from, a) : OnSide(from, to, b);

        double OnSide(double inner, double outer, double bound)
        {
            double logRatio = p * SpecialFunctions.Log1p(-(outer - inner) / (bound - inner));
            double share = logRatio > -1e-5 ? -logRatio * (1 + (logRatio / 2)) : 1 - Math.Exp(logRatio);
            return Math.Log(Math.Abs(m - bound) / (b - a) * (outer == bound ? 1 : share)) + (p * LogTent(inner));
        }
    }

    public static PlainLaw Pert(double a, double m, double b)
    {
        double width = b - a;
        double rise = 4 * (m - a) / width;
        double fall = 4 * (b - m) / width;
        double logBeta = SpecialFunctions.GammaLn(1 + rise) + SpecialFunctions.GammaLn(1 + fall) - Math.Log(120);
        return new(a, b, LogDensity, LogMass);

        double LogDensity(double x) => LogPower((x - a) / width, rise) + LogPower((b - x) / width, fall) - logBeta - Math.Log(width);

        double LogMass(double from, double to)
        {
            if (to - from < 1e-3 * Math.Min(from - a, b - to))
            {
                // Simpson's rule, on shares of the width, since the middle may lie between two doubles.
                double half = (to - from) / 2;
                double sum = At(from - a, b - from) + (4 * At(from - a + half, b - to + half)) + At(to - a, b - to);
                return Math.Log(sum * half / 3 / width) - logBeta;
            }

            double low = Tail((to - a) / width, rise, fall) - Tail((from - a) / width, rise, fall);
            double high = Tail((b - from) / width, fall, rise) - Tail((b - to) / width, fall, rise);
            return Math.Log(low + high) - logBeta;
        }

        double At(double below, double above) => Math.Pow(below / width, rise) * Math.Pow(above / width, fall);
    }

    /// <summary>The cells' log-likelihood. On the log scale this is the law of the logarithm.</summary>
    public double LogLikelihood(AwkwardCase data)
    {
        double sum = 0;
        for (int j = 0; j < data.Cells.Length; j++)
        {
            sum += data.Counts[j] * LogProbability(data.Cells[j], data.Scale == Scale.Log);
        }

        return sum;
    }

    public double LogProbability(Cell cell, bool isLog)
    {
        double left = isLog ? Math.Log(Math.Max(0, cell.Left)) : cell.Left;
        double right = isLog ? Math.Log(cell.Right) : cell.Right;
        if (cell.IsExact)
        {
            return left < Lower || left > Upper ? double.NegativeInfinity : LogDensity(left) - (isLog ? left : 0);
        }

        double from = Math.Max(left, Lower);
        double to = Math.Min(right, Upper);
        double stretch = isLog && to - from < 1e-3 ? LogLength(cell, from > left, to < right) / (to - from) : 1;
        return from < to ? LogMass(from, to) + Math.Log(stretch) : double.NegativeInfinity;
    }

    /// <summary>The length in logarithms of the part of a narrow cell that lies within the bounds.</summary>
    private double LogLength(Cell cell, bool isCutBelow, bool isCutAbove)
    {
        double start = Math.Max(cell.Left, BoundsInDataUnits?.Lower ?? (isCutBelow ? Math.Exp(Lower) : 0));
        double end = Math.Min(cell.Right, BoundsInDataUnits?.Upper ?? (isCutAbove ? Math.Exp(Upper) : cell.Right));
        return SpecialFunctions.Log1p((end - start) / start);
    }

    private static double Tent(double a, double m, double b, double x) => x == m ? 1 : x < m ? (x - a) / (m - a) : (b - x) / (b - m);

    private static double LogPower(double share, double exponent) => exponent == 0 ? 0 : exponent * Math.Log(share);

    /// <summary>∫ t^near (1 − t)^far dt from 0 to z, or to ½ if that is less, by the binomial series.</summary>
    private static double Tail(double z, double near, double far)
    {
        z = Math.Min(z, 0.5);
        double sum = 0;
        double term = 1;
        for (int k = 0; Math.Abs(term) > 1e-16; k++)
        {
            sum += term / (near + k + 1);
            term *= z * (k - far) / (k + 1);
        }

        return sum * Math.Pow(z, near + 1);
    }

    private static PlainLaw Sides(double a, double b, Side[] all)
    {
        Side[] sides = Array.FindAll(all, side => side.To > side.From);
        double total = Area(a, b);
        return new(a, b, x => Math.Log(Height(x) / total), (from, to) => Math.Log(Area(from, to) / total));

        double Height(double x) => Array.Find(sides, side => x <= side.To).At(x);

        double Area(double from, double to)
        {
            double area = 0;
            foreach (Side side in sides)
            {
                double start = Math.Max(from, side.From);
                double end = Math.Min(to, side.To);
                area += start < end ? (end - start) * (side.At(start) + side.At(end)) / 2 : 0;
            }

            return area;
        }
    }

    private readonly record struct Side(double From, double To, double AtFrom, double AtTo)
    {
        public double At(double x) => ((AtFrom * (To - x)) + (AtTo * (x - From))) / (To - From);
    }
}
