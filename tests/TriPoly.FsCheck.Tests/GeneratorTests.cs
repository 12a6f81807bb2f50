namespace TriPoly.Checking.Tests;

public class GeneratorTests
{
    private static readonly Support Unit = new(0, 1);

    [FsCheck.Xunit.Property(Arbitrary = [typeof(Arbitraries)], Replay = "2016,214749", QuietOnSuccess = true)]
    public void FsCheck_makes_our_types_and_they_go_together(
        Sample sample, Support support, BoundedDistribution any, TriangularDistribution triangle, PolygonalDistribution mixture)
    {
        double best = Estimate.Triangular(sample, Unit).LogLikelihood;
        Assert.True(triangle.LogLikelihood(sample) <= best + 1e-9);
        Assert.True(double.IsFinite(any.LogLikelihood(sample) + mixture.LogLikelihood(sample)));
        Assert.True(double.IsFinite(Estimate.Triangular(sample, support).LogLikelihood));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(-3, 5)]
    [InlineData(1e9, 1e9 + 64)]
    [InlineData(0, 1e-200)]
    [InlineData(-1e150, 1e150)]
    public void Draws_and_their_shrinks_stay_on_the_support(double lower, double upper)
    {
        var support = new Support(lower, upper);
        AllShrink(Generators.Between(lower, upper), x => x >= lower && x <= upper);
        AllShrink(Generators.Box(3, lower, upper), point => point.Count(x => x >= lower && x <= upper) == 3);
        AllShrink(Generators.Box([lower, 7], [upper, 8]), point => point is [var x, >= 7 and <= 8] && x >= lower && x <= upper);
        AllShrink(Generators.Samples(support, 6), sample => sample.Values.Count <= 6 && sample.Values.All(x => x > lower && x < upper));
        AllShrink(Generators.Triangles(support), OnSupport);
        AllShrink(Generators.Trapezoids(support), OnSupport);
        AllShrink(Generators.TwoSidedPowers(support), OnSupport);
        AllShrink(Generators.Mixtures(support, 3), mixture => OnSupport(mixture) && mixture.Components.Count(c => c.Weight > 0) == 3);

        bool OnSupport(BoundedDistribution distribution) => (distribution.Lower, distribution.Upper) == (lower, upper);
    }

    [Fact]
    public void A_condition_holds_for_draws_and_shrinks()
    {
        AllShrink(Generators.Betas, beta => beta is > 2 and <= 200);
        AllShrink(Generators.Box(2, 0, 1).Where(point => point[0] < point[1]), point => point[0] < point[1]);
        AllShrink(Arbitraries.Distributions(), distribution => (distribution.Lower, distribution.Upper) == (0, 1));
        AllShrink(Arbitraries.Supports(), support => support is { Lower: <= 0, Upper: >= 1 });
    }

    [Fact]
    public void The_hard_places_are_drawn()
    {
        Sample[] samples = Draw(Arbitraries.Samples(), 300);
        Assert.Contains(samples, sample => sample.Values.Count == 1);
        Assert.Contains(samples, sample => sample.Values.Distinct().Count() < sample.Values.Count);
        Assert.Contains(samples, sample => sample.TotalWeight > sample.Values.Count);
        Assert.Superset(new HashSet<double> { 0, 0.5, 1 }, Draw(Arbitraries.Triangles(), 300).Select(d => d.Mode).ToHashSet());
        Assert.Equal(4, Draw(Arbitraries.Distributions(), 100).DistinctBy(distribution => distribution.Family).Count());
    }

    [Fact]
    public void A_failure_shrinks_to_the_least_that_shows_it()
    {
        Assert.Equal(3, Simplest(Generators.Between(0, 10), x => x is > 2.5 and < 3.5));
        Assert.Equal(new Sample([0.7]), Simplest(Arbitraries.Samples(), sample => sample.Values.Any(x => x is > 0.65 and < 0.75)));
        Assert.Equal(
            new PolygonalDistribution(Unit, [new(0.5, 0), new(0.5, 0)]),
            Simplest(Arbitraries.Mixtures(), mixture => mixture.Components.Count > 1));
    }

    [Fact]
    public void Bad_ranges_are_refused_at_once()
    {
        Assert.Throws<ArgumentException>(() => Generators.Between(1, 1));
        Assert.Throws<ArgumentException>(() => Generators.Between(0, double.PositiveInfinity));
        Assert.Throws<ArgumentException>(() => Generators.Box(0, 0, 1));
        Assert.Throws<ArgumentException>(() => Generators.Box([0, 0], [1]));
        Assert.Throws<ArgumentException>(() => Generators.Box([0, 2], [1, 1]));
        Assert.Throws<ArgumentException>(() => Generators.Samples(Unit, 0));
        Assert.Throws<ArgumentException>(() => Generators.Mixtures(Unit, 0));
        Assert.Contains("known bounds", Assert.Throws<ArgumentException>(() => Generators.Triangles(Support.Unknown)).Message);
    }

    private static T[] Draw<T>(Arbitrary<T> arbitrary, int count) => arbitrary.Generator.Sample(count, new Rnd(2016), 10);

    /// <summary>Every shrink is valid, and a walk that always takes the last and least simple one comes to an end.</summary>
    private static void AllShrink<T>(Arbitrary<T> arbitrary, Func<T, bool> isValid) => Assert.All(Draw(arbitrary, 10), drawn =>
    {
        T[] candidates = [drawn];
        for (int step = 0; candidates.Length > 0; step++)
        {
            Assert.True(step < 200 && candidates.All(isValid));
            candidates = [.. arbitrary.Shrinker(candidates[^1])];
        }
    });

    /// <summary>Shrinks as FsCheck does: to the first simpler value that still fails.</summary>
    private static T Simplest<T>(Arbitrary<T> arbitrary, Func<T, bool> fails)
    {
        T value = Draw(arbitrary, 100).First(fails);
        while (arbitrary.Shrinker(value).Where(fails).Take(1).ToArray() is [var simpler])
        {
            value = simpler;
        }

        return value;
    }
}
