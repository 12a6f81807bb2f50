using MathNet.Numerics.Distributions;

namespace TriPoly;

/// <summary>
/// How far below its maximum a profile is cut. Twice the drop at the true value tends to χ² with one degree of freedom.
/// But a side with an unknown bound and few observations is often fitted as vertical, and the drop is then nearer χ²
/// with two. The cut moves from one rule to the other, by constants that were set by simulation.
/// </summary>
internal static class Cutoffs
{
    public static double Drop(Subject subject, TriangularDistribution best, Corner corner, double level)
    {
        double n = subject.Sorted.Total, left = n * best.Theta, right = n - left;
        double thinLeft = subject.Support.HasLower ? 0 : Thinness(left), thinRight = subject.Support.HasUpper ? 0 : Thinness(right);
        double share = corner == Corner.Lower ? thinLeft : corner == Corner.Upper ? thinRight : 0.15 + (0.75 * (thinLeft + thinRight));
        double one = level == AnalysisOptions.DefaultLevel ? 1.920729410347062 : HalfChiSquare(level), two = -Math.Log(1 - level);
        return one + (share * (two - one));
    }

    /// <summary>1 for a side with no observations, which the likelihood cannot tell from a vertical one; near 0 from 100.</summary>
    private static double Thinness(double observations) => 1 / (1 + Math.Pow(observations / 35, 3));

    /// <summary>Apart, so that the default level does not load Math.NET.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static double HalfChiSquare(double level) => Math.Pow(Normal.InvCDF(0, 1, (1 + level) / 2), 2) / 2;
}
