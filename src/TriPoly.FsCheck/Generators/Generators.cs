namespace TriPoly;

/// <summary>
/// FsCheck arbitraries for numbers, samples and distributions. They favour ties and include the ends of their ranges,
/// and they shrink to fewer observations and rounder numbers.
/// </summary>
public static class Generators
{
    /// <summary>
    /// Modes stay this far from the bounds. Nearer in, equation 9 as printed loses its digits to cancellation.
    /// </summary>
    private const double LeastTheta = 0.01;

    /// <summary>
    /// Weights are drawn from here to 1 and then scaled. At a weight of 0, Fact 4 has no equal slope.
    /// </summary>
    private const double LeastWeight = 0.05;

    /// <summary>At this power the density is already a spike a fortieth of the support wide.</summary>
    private const double GreatestPower = 40;

    /// <summary>The paper's β = 2/θ, for θ from 0.01 to 0.99.</summary>
    public static Domain<double> Betas { get; } = new(
        Arb.From(
            Draws.Closed(LeastTheta, 1 - LeastTheta).Select(Parametrization.ToBeta),
            beta => Shrinks.Number(beta, 2 / (1 - LeastTheta), 2 / LeastTheta)),
        Draws.Between);

    /// <summary>Numbers from <paramref name="low"/> to <paramref name="high"/>.</summary>
    /// <exception cref="ArgumentException">Unless both are finite, and low is less than high.</exception>
    public static Domain<double> Between(double low, double high)
    {
        Invalid.UnlessPositive(high - low, "high − low");
        return new(Arb.From(Draws.Closed(low, high), x => Shrinks.Number(x, low, high)), Draws.Between);
    }

    /// <summary>
    /// Arrays of one length, with each coordinate from <paramref name="low"/> to <paramref name="high"/>.
    /// </summary>
    public static Domain<double[]> Box(int dimensions, double low, double high)
    {
        Invalid.UnlessAtLeast(dimensions, 1, nameof(dimensions));
        Domain<double> coordinate = Between(low, high);
        return Arrays(coordinate.Generator.ArrayOf(dimensions), _ => coordinate);
    }

    /// <summary>Arrays in which coordinate i runs from <paramref name="low"/>[i] to <paramref name="high"/>[i].</summary>
    /// <exception cref="ArgumentException">
    /// Unless there are as many lows as highs, all finite, and each low is less than its high.
    /// </exception>
    public static Domain<double[]> Box(IEnumerable<double> low, IEnumerable<double> high)
    {
        ArgumentNullException.ThrowIfNull(low);
        ArgumentNullException.ThrowIfNull(high);
        double[] lows = [.. low];
        double[] highs = [.. high];
        if (lows.Length == 0 || lows.Length != highs.Length)
        {
            throw Invalid.Argument(
                nameof(high), $"low has {lows.Length} entries and high has {highs.Length}. Give one of each for every coordinate.");
        }

        Domain<double>[] coordinates = [.. lows.Zip(highs, Between)];
        return Arrays(Gen.CollectToArray(coordinates, coordinate => coordinate.Generator), i => coordinates[i]);
    }

    /// <summary>
    /// Samples of 1 to <paramref name="most"/> values, a quarter of them with whole-number weights. No value is on a
    /// bound, so every distribution on the support gives them a finite likelihood.
    /// </summary>
    public static Arbitrary<Sample> Samples(Support support, int most = 20)
    {
        CheckKnown(support);
        Invalid.UnlessAtLeast(most, 1, nameof(most));
        Gen<Sample> samples =
            from count in Gen.Choose(1, most)
            from values in Draws.Open(support.Lower, support.Upper).ArrayOf(count)
            from heaviest in Gen.Elements(1, 1, 1, 5)
            from weights in Gen.Choose(1, heaviest).ArrayOf(count)
            select new Sample(values, weights.Select(weight => (double)weight));
        return Arb.From(samples, sample => Shrinks.Sample(sample, support));
    }

    /// <summary>Triangles on known bounds.</summary>
    public static Domain<TriangularDistribution> Triangles(Support support) => Through(
        Places(1, support),
        mode => new TriangularDistribution(support.Lower, mode[0], support.Upper),
        triangle => [triangle.Mode]);

    /// <summary>Trapezoids on known bounds.</summary>
    public static Domain<TrapezoidalDistribution> Trapezoids(Support support) => Through(
        Places(2, support),
        ends => new TrapezoidalDistribution(support.Lower, ends.Min(), ends.Max(), support.Upper),
        trapezoid => [trapezoid.PlateauStart, trapezoid.PlateauEnd]);

    /// <summary>Two-sided power distributions on known bounds, with powers from 1 to 40.</summary>
    public static Domain<TwoSidedPowerDistribution> TwoSidedPowers(Support support)
    {
        CheckKnown(support);
        var pairs = new Domain<(double Mode, double Power)>(
            Between(support.Lower, support.Upper).Zip(Between(1, GreatestPower)),
            (from, to, share) =>
                (Draws.Between(from.Mode, to.Mode, share), Draws.Between(from.Power, to.Power, share)));
        return Through(
            pairs,
            pair => new TwoSidedPowerDistribution(support.Lower, pair.Mode, support.Upper, pair.Power),
            distribution => (distribution.Mode, distribution.Power));
    }

    /// <summary>
    /// Mixtures of exactly <paramref name="components"/> triangles on known bounds, each with a positive weight.
    /// </summary>
    public static Domain<PolygonalDistribution> Mixtures(Support support, int components)
    {
        Invalid.UnlessAtLeast(components, 1, nameof(components));
        Gen<double[]> places = Places(components, support).Generator;
        Gen<PolygonalDistribution> mixtures =
            from weights in Draws.Closed(LeastWeight, 1).ArrayOf(components)
            from modes in places
            select Normalized(support, [.. weights.Zip(modes, (weight, mode) => new Component(weight, mode))]);
        return new(
            Arb.From(mixtures, Shrinks.Mixture),
            (from, to, share) => new(support, from.Components.Zip(to.Components, (a, b) => Blend(a, b, share))));

        static Component Blend(Component from, Component to, double share) =>
            new(Draws.Between(from.Weight, to.Weight, share), Draws.Between(from.Mode, to.Mode, share));
    }

    internal static PolygonalDistribution Normalized(Support support, Component[] parts)
    {
        double total = parts.Sum(part => part.Weight);
        return new(support, parts.Select(part => part with { Weight = part.Weight / total }));
    }

    private static Domain<double[]> Arrays(Gen<double[]> draws, Func<int, Domain<double>> coordinate) => new(
        Arb.From(draws, point => Shrinks.Each(point, (x, i) => coordinate(i).Shrinker(x))),
        (from, to, share) => [.. from.Zip(to, (a, b) => Draws.Between(a, b, share))])
    {
        AlongAxis = (from, to, axis) => [.. from.Select((x, i) => i == axis % from.Length ? to[i] : x)],
    };

    private static Domain<double[]> Places(int count, Support support)
    {
        CheckKnown(support);
        return Box(count, support.Lower, support.Upper);
    }

    /// <summary>The domain of the values that are built from another's points, and can be read back.</summary>
    private static Domain<T> Through<TPoint, T>(Domain<TPoint> points, Func<TPoint, T> build, Func<T, TPoint> read) =>
        new(points.Convert(build, read), (from, to, share) => build(points.Between(read(from), read(to), share)));

    private static void CheckKnown(Support support) => Support.Known(support, "A generator");
}
