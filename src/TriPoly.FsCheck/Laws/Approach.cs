using static System.FormattableString;

namespace TriPoly;

/// <summary>One case: a minorizer and its target, read at points that close in on the anchor from a far one.</summary>
internal sealed class Approach<T>(Minorizer<T> minorizer, DrawnPoints<T> points, T far, Allowance<T> allowance)
{
    /// <summary>
    /// Nearer than this share of the way, almost any function that touches is within rounding of its target.
    /// </summary>
    private const double LeastTellingShare = 1e-3;

    /// <summary>
    /// A tenth of the distance leaves a hundredth of the gap if the slopes are equal, and a tenth if they differ.
    /// </summary>
    private const double LinearFall = 12;

    /// <summary>
    /// The gap must fall linearly between this many neighbouring probes, so that noise cannot pass for a slope.
    /// </summary>
    private const int SlopeProbes = 4;

    /// <summary>A gap tells of a slope only if two more decades of it stand above the measured rounding.</summary>
    private const double NoiseMargin = 100;

    private static readonly double[] Quarters = [1, 0.75, 0.5, 0.25];

    /// <summary>0.1, 0.01, … 1e-12, where a point keeps four digits of its distance from the anchor.</summary>
    private static readonly double[] Decades = [.. Enumerable.Range(1, 12).Select(exponent => Math.Pow(10, -exponent))];

    /// <param name="asked">The point at which the minorizer was asked for.</param>
    public Finding Examine(T asked)
    {
        Probe anchor = At(0, minorizer.Anchor);
        if (!StandsFor(anchor, asked))
        {
            return new(LawVerdict.WrongAnchor, $"the minorizer's anchor: {Points.Show(anchor.Point)}");
        }

        if (!allowance.AreEqual(anchor.Value, anchor.Target, minorizer, anchor.Point))
        {
            return new(LawVerdict.NotTouching, anchor.Show());
        }

        Probe[] probes =
            [.. Quarters.Concat(Decades).Select(share => At(share, points.Domain.Between(anchor.Point, far, share)))];
        if (Array.Find(probes, IsAbove) is { } above)
        {
            return new(LawVerdict.AboveTarget, $"point: {Points.Show(above.Point)}\n{above.Show()}");
        }

        Probe[] decades = probes[Quarters.Length..];
        if (Steeper(anchor, decades) is not null)
        {
            allowance.Measure(minorizer, anchor.Point);
        }

        if (Steeper(anchor, decades) is { } steeper)
        {
            return new(LawVerdict.UnequalSlope, Slopes(anchor, steeper));
        }

        bool isTelling = anchor.IsFinite && !Points.AreEqual(anchor.Point, far);
        return new(LawVerdict.Holds)
        {
            IsFiniteNear = isTelling && probes.Any(probe => probe.IsFinite && probe.Share >= LeastTellingShare),
            IsFiniteFar = isTelling && probes[0].IsFinite,
        };
    }

    private Probe At(double share, T point) => new(share, point, minorizer.Target(point), minorizer.Value(point));

    /// <summary>
    /// MM needs only that the target is as high at the anchor as at the point asked for. So an anchor may be rounded, or
    /// rescaled where the target ignores the scale.
    /// </summary>
    private bool StandsFor(Probe anchor, T asked) =>
        Points.AreEqual(anchor.Point, asked) || allowance.AreEqual(minorizer.Target(asked), anchor.Target, minorizer, asked);

    private bool IsAbove(Probe probe) => !allowance.IsAtMost(probe.Value, probe.Target, minorizer, probe.Point);

    /// <summary>
    /// A probe that shows unequal slopes, or null. Finite differences would need a step to suit each curvature; this
    /// reads the order in which the gap vanishes, at the nearest probes where it still stands clear of rounding.
    /// </summary>
    private Probe? Steeper(Probe anchor, Probe[] decades)
    {
        double[] gaps = [.. decades.Select(probe => probe.Gap - anchor.Gap)];
        double rounding = allowance.For(anchor.Target) + (NoiseMargin * allowance.Noise);
        int nearestClear = Array.FindLastIndex(gaps, gap => double.IsFinite(gap) && gap > rounding);
        if (nearestClear < 0)
        {
            return null;
        }

        int first = Math.Clamp(nearestClear - 1, 0, gaps.Length - SlopeProbes);
        bool fallsLinearly = Enumerable.Range(first, SlopeProbes - 1)
            .All(i => gaps[i] > 0 && gaps[i] < LinearFall * gaps[i + 1]);
        return fallsLinearly ? decades[nearestClear] : null;
    }

    private string Slopes(Probe anchor, Probe near) => string.Join(
        '\n',
        $"toward: {Points.Show(far)}",
        Invariant($"target's slope: {(near.Target - anchor.Target) / near.Share:G4} over that distance"),
        Invariant($"minorizer's slope: {(near.Value - anchor.Value) / near.Share:G4} over that distance"));

    private sealed record Probe(double Share, T Point, double Target, double Value)
    {
        public bool IsFinite => double.IsFinite(Target) && double.IsFinite(Value);

        public double Gap => Target - Value;

        public string Show() => Invariant($"target: {Target}\nminorizer: {Value}");
    }
}
