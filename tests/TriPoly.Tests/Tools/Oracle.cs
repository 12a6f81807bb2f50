namespace TriPoly.Tests;

/// <summary>Slow, plain maximum likelihood by enumeration and one-dimensional search. It calls nothing in the library.</summary>
public static class Oracle
{
    public static double Trapezoid(double x, double a, double c, double d, double b) =>
        2 / (b - a + (d - c)) * (x < a || x > b ? 0 : x < c ? (x - a) / (c - a) : x > d ? (b - x) / (b - d) : 1);

    public static double Triangle(double x, double a, double c, double b) => Trapezoid(x, a, c, c, b);

    public static double LogLikelihood(Problem p, Func<double, double> density)
    {
        double sum = 0;
        for (int j = 0; j < p.Values.Length; j++)
        {
            sum += p.Counts[j] * Math.Log(density(p.Values[j]));
        }

        return sum;
    }

    /// <summary>The best triangle or trapezoid. Corners off the observations are tried too, since the theory that rules them out is under test.</summary>
    public static double BestShape(Problem p, bool triangle, bool knowLower = true, bool knowUpper = true)
    {
        double min = p.Values.Min(), max = p.Values.Max();
        double[] corners = [.. p.Values.Concat([min + ((max - min) * 0.37)]).Concat(knowLower ? [p.Lower] : []).Concat(knowUpper ? [p.Upper] : []).Distinct()];
        return corners.Max(c => corners.Where(d => triangle ? d == c : d >= c).Max(d =>
            OverBounds(p, knowLower, knowUpper, 45, (a, b) => LogLikelihood(p, x => Trapezoid(x, a, c, d, b)))));
    }

    /// <summary>The best mixture of at most three triangles on known bounds. The likelihood is concave in the weights.</summary>
    public static double BestMixture(Problem p, int components) => Subsets([.. p.Values.Distinct()], components).Max(modes => BestWeights(p, modes, p.Lower, p.Upper, 45));

    /// <summary>The best mixture of two triangles, with the bounds searched as well.</summary>
    public static double BestPair(Problem p, bool knowLower, bool knowUpper) =>
        Subsets([.. p.Values.Distinct()], 2).Max(modes => OverBounds(p, knowLower, knowUpper, 24, (a, b) => BestWeights(p, modes, a, b, 24)));

    public static double BestTwoSidedPower(Problem p, bool knowLower = true, bool knowUpper = true, double greatestPower = 1e6) =>
        p.Values.Distinct().Max(c => Peak(0, Math.Log(greatestPower), knowLower && knowUpper ? 60 : 24, logPower => OverBounds(p, knowLower, knowUpper, 24, (a, b) =>
            (p.Counts.Sum() * (logPower - Math.Log(b - a))) + (logPower == 0 ? 0 : (Math.Exp(logPower) - 1) * LogLikelihood(p, x => Triangle(x, a, c, b) * (b - a) / 2)))));

    /// <summary>The maximum of a unimodal function, ends included.</summary>
    public static double Peak(double low, double high, int steps, Func<double, double> f)
    {
        double golden = (Math.Sqrt(5) - 1) / 2, ends = Math.Max(f(low), f(high));
        double x = high - (golden * (high - low)), y = low + (golden * (high - low)), fx = f(x), fy = f(y);
        for (int i = 0; i < steps; i++)
        {
            if (fx > fy)
            {
                (high, y, fy, x) = (y, x, fx, y - (golden * (y - low)));
                fx = f(x);
            }
            else
            {
                (low, x, fx, y) = (x, y, fy, x + (golden * (high - x)));
                fy = f(y);
            }
        }

        return Math.Max(ends, Math.Max(fx, fy));
    }

    private static double OverBounds(Problem p, bool knowLower, bool knowUpper, int steps, Func<double, double, double> f)
    {
        double min = p.Values.Min(), max = p.Values.Max(), range = (knowUpper ? p.Upper : max) - (knowLower ? p.Lower : min);
        double OverUpper(double a) => knowUpper ? f(a, p.Upper) : Peak(0, 2, steps, t => f(a, max + (t * t * range)));
        return knowLower ? OverUpper(p.Lower) : Peak(0, 2, steps, t => OverUpper(min - (t * t * range)));
    }

    private static double BestWeights(Problem p, double[] modes, double a, double b, int steps)
    {
        double Mix(double s, double t) => LogLikelihood(p, x =>
            (s * Triangle(x, a, modes[0], b)) + ((1 - s) * ((t * Triangle(x, a, modes[modes.Length / 2], b)) + ((1 - t) * Triangle(x, a, modes[^1], b)))));
        return modes.Length == 1 ? Mix(1, 1) : Peak(0, 1, steps, s => modes.Length == 2 ? Mix(s, 1) : Peak(0, 1, steps, t => Mix(s, t)));
    }

    private static IEnumerable<double[]> Subsets(double[] items, int size) =>
        size == 0 ? [[]] : size >= items.Length ? [items] : Subsets(items[1..], size - 1).Select(rest => (double[])[items[0], .. rest]).Concat(Subsets(items[1..], size));
}
