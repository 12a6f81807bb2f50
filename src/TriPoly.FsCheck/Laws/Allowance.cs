namespace TriPoly;

/// <summary>
/// Compares numbers, allowing for rounding. A difference of large terms carries more rounding than its size suggests, so
/// before a comparison fails, the rounding is measured.
/// </summary>
internal sealed class Allowance<T>(DrawnPoints<T> points, double tolerance)
{
    /// <summary>As a share of 1 + |target|. A function that is rougher than this is not taken to be merely rounded.</summary>
    private const double MostNoise = 1e-3;

    /// <summary>
    /// The cheaper come first. Each looks in a direction of its own, since along one the errors can happen to fall on a line.
    /// </summary>
    private static readonly Func<Func<double, double>, double>[] Gauges =
        [Roughness.Fine, Roughness.Fine, Roughness.Fine, Roughness.Fine, Roughness.Jump, Roughness.Jump, Roughness.Jump];

    /// <summary>The most rounding that has been measured so far.</summary>
    public double Noise { get; private set; }

    /// <summary>What is allowed so far in a number of this size.</summary>
    public double For(double size) => (tolerance * (1 + Math.Abs(size))) + Noise;

    /// <summary>Whether one value of the minorizer or its target, read near the point, is at most another.</summary>
    public bool IsAtMost(double value, double limit, Minorizer<T> minorizer, T point)
    {
        double excess = value - limit;
        if (!double.IsFinite(excess))
        {
            return value <= limit;
        }

        bool couldBeRounding = excess <= For(limit) + (MostNoise * (1 + Math.Abs(limit)));
        for (int gauge = 0; couldBeRounding && excess > For(limit) && gauge < Gauges.Length; gauge++)
        {
            Measure(minorizer, point, gauge);
        }

        return excess <= For(limit);
    }

    public bool AreEqual(double first, double second, Minorizer<T> minorizer, T point) =>
        IsAtMost(first, second, minorizer, point) && IsAtMost(second, first, minorizer, point);

    /// <summary>Raises <see cref="Noise"/> to the rounding in both sides near a point.</summary>
    public void Measure(Minorizer<T> minorizer, T point)
    {
        for (int gauge = 0; gauge < Gauges.Length; gauge++)
        {
            Measure(minorizer, point, gauge);
        }
    }

    private void Measure(Minorizer<T> minorizer, T point, int gauge)
    {
        T toward = points.All[gauge % points.All.Count];
        double Of(Func<T, double> side) => Gauges[gauge](share => side(points.Domain.Between(point, toward, share)));
        double noise = Of(minorizer.Target) + Of(minorizer.Value);
        if (noise <= MostNoise * (1 + Math.Abs(minorizer.Target(point))))
        {
            Noise = Math.Max(Noise, noise);
        }
    }
}
