using MathNet.Numerics;

namespace TriPoly.Tests;

public class ThreePointTests
{
    // The second, third and last rows agree with the digits that equinor/probabilit prints.
    [Theory]
    [InlineData(6.5, 7, 10.5, 0.1, 0.9, Model.Triangular, 5.46397052458, 12.4518382128)]
    [InlineData(3, 8, 10, 0.1, 0.9, Model.Triangular, -0.207986097917, 12.3300161375)]
    [InlineData(3, 8, 10, 0.4, 0.6, Model.Triangular, -27.630133666, 38.1993336882)]
    [InlineData(0, 0, 1, 0.1, 0.9, Model.Triangular, -1.0 / 6, 1.5)]
    [InlineData(2, 5, 7, 0.1, 0.9, Model.Pert, -1.2947425551, 8.7470591784)]
    public void The_bounds_are_the_reference_values(
        double low, double mode, double high, double p, double r, Model model, double lower, double upper)
    {
        var found = new ThreePoint(low, mode, high).WithProbabilities(p, r).WithModel(model).Distribution;
        Assert.Equal(lower, found.Lower, 1e-10 * Math.Abs(lower));
        Assert.Equal(upper, found.Upper, 1e-10 * upper);
        Assert.Equal(mode, found.Mode);
    }

    [Theory]
    [InlineData(-0.3, 0.1, 0.7)]
    [InlineData(0.1, 0.1, 0.7)]
    [InlineData(0.1, 0.7, 0.7)]
    [InlineData(1e-300, 2e-300, 7e-300)]
    public void Values_that_are_bounds_keep_every_digit(double low, double mode, double high)
    {
        var estimate = new ThreePoint(low, mode, high);
        Assert.Equal(new TriangularDistribution(low, mode, high), estimate.Distribution);
        Assert.Equal(new PertDistribution(low, mode, high), estimate.WithModel(Model.Pert).Distribution);
        Assert.Equal(low, estimate.WithProbabilities(0, 0.9).Distribution.Lower);
        Assert.Equal(high, estimate.WithModel(Model.Pert).WithProbabilities(0.1, 1).Distribution.Upper);
    }

    [SeededProperty(MaxTest = 500)]
    public void A_distribution_is_recovered_from_its_mode_and_two_quantiles(DoNotSize<int> seed, bool isPert)
    {
        var random = new Random(seed.Item);
        double width = Math.Pow(10, (12 * random.NextDouble()) - 6);
        double lower = width * ((20 * random.NextDouble()) - 10);
        double mode = lower + (width * Share());
        BoundedDistribution truth = isPert
            ? new PertDistribution(lower, mode, lower + width)
            : new TriangularDistribution(lower, mode, lower + width);

        // Each quantile lies anywhere from its bound to the mode, but the two are kept a little apart.
        double atMode = truth.Cdf(mode);
        double p = Math.Max(0, Math.Min(atMode * Share(), atMode - (0.01 * random.Next(2))));
        double r = Math.Min(1, Math.Max(double.Lerp(atMode, 1, Share()), p + 0.01));
        p = Math.Min(p, r - 0.01);
        var found = new ThreePoint(Math.Min(truth.Quantile(p), mode), mode, Math.Max(truth.Quantile(r), mode))
            .WithModel(isPert ? Model.Pert : Model.Triangular)
            .WithProbabilities(p, r)
            .Distribution;
        Assert.Equal(truth.Lower, found.Lower, 1e-9 * width);
        Assert.Equal(truth.Upper, found.Upper, 1e-9 * width);

        double Share() => Math.Clamp((1.4 * random.NextDouble()) - 0.2, 0, 1);
    }

    [Fact]
    public void No_two_PERT_modes_divide_their_quantiles_alike()
    {
        double[] probabilities = [0, 0.001, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.95, 0.999, 1];
        double[] modes = Generate.LinearSpaced(201, 0, 1);
        double[][] quantiles = [.. probabilities.Select(p => modes.Select(m => new PertDistribution(0, m, 1).Quantile(p)).ToArray())];
        foreach (var (i, low) in quantiles.Index())
        {
            Assert.All(quantiles.Skip(i + 1), high =>
            {
                double[] shares = [.. modes.Select((m, j) => Math.Clamp((m - low[j]) / (high[j] - low[j]), 0, 1))];
                Assert.Equal((0, 1), (shares[0], shares[^1]));
                Assert.All(shares.Zip(shares.Skip(1)), pair => Assert.True(pair.First < pair.Second || pair is (0, 0) or (1, 1)));
            });
        }
    }

    [Fact]
    public void A_negative_bound_from_positive_values_is_warned_of_and_the_remedy_works()
    {
        var estimate = new ThreePoint(3, 8, 10).WithProbabilities(0.1, 0.9);
        var warning = Assert.Single(estimate.WarningDetails);
        Assert.Equal(WarningKind.NegativeValues, warning.Kind);
        Assert.Matches(@"-0\.208.*with the percentiles 0 and 90\.$", warning.Message);
        Assert.Equal([new(Setting.Percentiles, "0 90")], warning.Advice);
        Assert.Empty(new ThreePoint(0, 8, 10).WithProbabilities(0, 0.9).Warnings);
        Assert.Empty(new ThreePoint(-1, 8, 10).WithProbabilities(0.1, 0.9).Warnings);
        Assert.Equal(estimate, new ThreePoint(3, 8, 10).WithProbabilities(0.1, 0.9));
    }

    [Theory]
    [InlineData(5, 4, 8, 0, 1, "low is 5, which is above the mode, 4")]
    [InlineData(2, 9, 8, 0, 1, "high is 8, which is below the mode, 9")]
    [InlineData(4, 4, 4, 0, 1, "low and high are both 4")]
    [InlineData(2, double.NaN, 8, 0, 1, "mode is NaN")]
    [InlineData(2, 4, 8, 0.9, 0.1, "lowProbability is 0.9")]
    [InlineData(2, 4, 8, 0.5, 0.5, "lowProbability is 0.5")]
    [InlineData(2, 4, 8, 0.1, 90, "highProbability is 90")]
    [InlineData(-1e308, 0, 1e308, 0, 1, "beyond double precision")]
    [InlineData(0, 1e307, 2e307, 0.49, 0.51, "beyond double precision")]
    public void Bad_input_is_refused_by_name(double low, double mode, double high, double p, double r, string cause)
    {
        var error = Assert.Throws<ArgumentException>(() => new ThreePoint(low, mode, high).WithProbabilities(p, r));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_models_are_refused() =>
        Assert.Equal("model", Assert.Throws<ArgumentException>(() => new ThreePoint(1, 2, 3).WithModel(Model.Auto)).ParamName);
}
