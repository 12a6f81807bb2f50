namespace TriPoly;

/// <summary>How hard <see cref="MinorizerLaws"/> tries. The same settings draw the same cases.</summary>
public sealed record LawSettings
{
    /// <summary>How many cases to draw; 500 by default. Each is probed at 16 points, and the searches grow in proportion.</summary>
    public int Cases { get; private init; } = 500;

    /// <summary>The seed of the draws; 0 by default.</summary>
    public int Seed { get; private init; }

    /// <summary>
    /// The allowance for rounding, as a share of 1 + |target|; 1e-9 by default. Rounding that the check measures is
    /// allowed besides.
    /// </summary>
    public double Tolerance { get; private init; } = 1e-9;

    /// <summary>The share of the cases that must be finite near the anchor; a half by default.</summary>
    public double LeastFiniteShare { get; private init; } = 0.5;

    /// <summary>Sets <see cref="Cases"/>.</summary>
    public LawSettings WithCases(int cases)
    {
        Invalid.UnlessAtLeast(cases, 1, nameof(cases));
        return this with { Cases = cases };
    }

    /// <summary>Sets <see cref="Seed"/>.</summary>
    public LawSettings WithSeed(int seed) => this with { Seed = seed };

    /// <summary>Sets <see cref="Tolerance"/>.</summary>
    public LawSettings WithTolerance(double tolerance)
    {
        Invalid.UnlessPositive(tolerance, nameof(tolerance));
        return this with { Tolerance = tolerance };
    }

    /// <summary>Sets <see cref="LeastFiniteShare"/>.</summary>
    public LawSettings WithLeastFiniteShare(double share)
    {
        Invalid.UnlessWithin(share, 0, 1, nameof(share));
        return this with { LeastFiniteShare = share };
    }
}
