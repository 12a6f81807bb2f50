using MathNet.Numerics.Distributions;

namespace TriPoly.Tests;

/// <summary>The predictive distribution of fits other than a chosen triangle.</summary>
public class RankBlendTests
{
    private static readonly double[] Hours = [3.1, 4.73, 5.2, 6.9, 7.45, 8.8, 10.35, 13.6, 21.07];

    private static readonly double[] Shares = [0.01, 0.1, 0.5, 0.9, 0.99];

    [Fact]
    public void The_outermost_ranks_and_the_tails_are_those_of_the_formula()
    {
        FitResult fit = Estimate.Pert(Hours);
        double[] z = [.. Hours.Select((x, i) => (x + Math.Clamp(fit.Distribution.Quantile((i + 0.5) / 9), Hours[0], Hours[^1])) / 2)];
        double upperExcess = z[^3..].Average() - z[^4];
        double lowerExcess = Math.Log(z[3]) - z[..3].Average(Math.Log);

        BoundedDistribution next = Predictive.Of(fit, Hours);

        Close(z[0], next.Quantile(0.1), 1e-9);
        Close(z[^1], next.Quantile(0.9), 1e-9);
        Relative(z[^1] + (6 * upperExcess * (Math.Pow(10, 1.0 / 6) - 1)), next.Quantile(0.99), 0.01);
        Relative(z[0] * Math.Exp(-6 * lowerExcess * (Math.Pow(10, 1.0 / 6) - 1)), next.Quantile(0.01), 0.05);
        Assert.All(z.Index(), rank => Assert.Equal((rank.Index + 1) / 10.0, next.Cdf(rank.Item), 0.04));
    }

    [Fact]
    public void The_next_value_passes_a_percentile_about_as_often_as_it_says()
    {
        Func<double, double> past = RatesOnLognormal(sigma: 0.3);

        Assert.InRange(past(0.95), 0.04, 0.065);
        Assert.InRange(past(0.99), 0.005, 0.02);
    }

    [Theory]
    [InlineData("rounded")]
    [InlineData("binned")]
    [InlineData("zeros")]
    [InlineData("bounded")]
    public void The_percentiles_of_a_comparison_hold_however_the_data_was_recorded(string kind)
    {
        Func<double, double> past = RatesOfComparison(kind);

        Assert.InRange(past(0.8), 0.16, 0.24);
        Assert.InRange(past(0.95), 0.03, 0.07);
        AtMost(past(0.99), 0.025);
    }

    /// <summary>Each of these misses one of the limits above. The manual gives the two figures as limits of the method.</summary>
    [Fact]
    public void A_long_tail_and_censoring_leave_the_upper_tail_as_short_as_the_manual_says()
    {
        Func<double, double> longTail = RatesOnLognormal(sigma: 1);
        Func<double, double> censored = RatesOfComparison("censored");

        Assert.InRange(longTail(0.95), 0.04, 0.065);
        Assert.Equal(0.028, longTail(0.99), 0.001);
        Assert.InRange(censored(0.8), 0.16, 0.24);
        Assert.Equal(0.071, censored(0.95), 0.001);
        AtMost(censored(0.99), 0.025);
    }

    [Fact]
    public void A_weight_counts_as_that_many_values()
    {
        int[] counts = [2, 1, 4, 3, 1, 1, 2, 1, 1];
        var weighted = new Sample(Hours, counts.Select(count => (double)count));
        var repeated = new Sample(Hours.Zip(counts, Enumerable.Repeat).SelectMany(values => values));

        Assert.All(Shares, share => Close(Of(repeated).Quantile(share), Of(weighted).Quantile(share), 1e-5));

        static BoundedDistribution Of(Sample sample) => Predictive.Of(Estimate.Pert(sample), sample);
    }

    [Fact]
    public void From_very_many_counts_it_is_the_true_law_in_few_knots()
    {
        var truth = new PertDistribution(0, 3, 12);
        Cell[] bins = [.. Enumerable.Range(0, 12).Select(k => Cell.Between(k, k + 1))];
        var sample = Sample.OfCells(bins, bins.Select(bin => Math.Round(1e6 * (truth.Cdf(bin.Right) - truth.Cdf(bin.Left)))));

        BoundedDistribution next = Predictive.Of(Estimate.Pert(sample), sample);

        Assert.All(Shares, share => Assert.Equal(share, truth.Cdf(next.Quantile(share)), 1e-3));
        Assert.NotEmpty(Export.Of(next, ExportTarget.Excel).Expression);
    }

    [Fact]
    public void A_far_known_bound_is_kept_and_moves_nothing()
    {
        FitResult fit = Estimate.Trapezoidal(Hours);
        FitResult bounded = fit with { Estimator = fit.Estimator.WithSupport(Support.KnownUpper(1e12)) };

        BoundedDistribution next = Predictive.Of(bounded, Hours);

        Assert.Equal(1e12, next.Upper);
        Relative(Predictive.Of(fit, Hours).Mean, next.Mean, 1e-3);
    }

    [Fact]
    public void A_comparison_blends_even_a_triangle()
    {
        double[] values = new TriangularDistribution(10, 12, 20).Draw(40, 1);
        FitResult recommended = Comparison.Of(values).Recommended;
        FitResult alone = Estimate.Triangular(values);

        Assert.Equal(alone.Distribution, recommended.Distribution);
        Assert.NotEqual(Predictive.Of(alone, values), Analysis.Of(recommended, values).Predictive);
    }

    [SeededProperty(MaxTest = 150)]
    public Property Any_values_give_a_distribution_within_the_known_bounds() => Check(
        from problem in Cases.SpreadProblems(12)
        from knowsLower in Cases.Flag
        from knowsUpper in Cases.Flag
        select (problem.Sample, Support: problem.Knowing(knowsLower, knowsUpper)),
        given => AssertRespects(given.Sample, given.Support));

    [SeededProperty(MaxTest = 60)]
    public Property Any_cells_give_a_distribution_within_the_known_bounds() =>
        Check(Cases.Seed.Select(CellCase.Of), given => AssertRespects(given.Sample, given.Support));

    private static void AssertRespects(Sample sample, Support support)
    {
        BoundedDistribution next = Predictive.Of(Estimate.Trapezoidal(sample, support), sample);

        Assert.True(!support.HasLower || next.Lower == support.Lower);
        Assert.True(!support.HasUpper || next.Upper == support.Upper);
        Assert.True(support.HasLower || next.Lower >= 0 || sample.Cells.Any(cell => cell.Left < 0));
    }

    /// <summary>How often the next value passes each percentile that 15 lognormal values give.</summary>
    private static Func<double, double> RatesOnLognormal(double sigma)
    {
        var truth = new LogNormal(0, sigma);
        BoundedDistribution[] laws =
        [
            .. Enumerable.Range(0, 300)
                .Select(seed => new LogNormal(0, sigma, new Random(seed)).Samples().Take(15).ToArray())
                .Select(values => Predictive.Of(new Estimator(Model.Trapezoidal).WithScale(Scale.Log).Fit(values), values)),
        ];
        return level => laws.Average(law => 1 - truth.CumulativeDistribution(law.Quantile(level)));
    }

    /// <summary>The same for a comparison of 25 gamma values, recorded in one of several ways.</summary>
    private static Func<double, double> RatesOfComparison(string kind)
    {
        var truth = new Gamma(4, 0.5);
        double share = kind == "zeros" ? 0.6 : 1;
        ComparisonOptions options = new ComparisonOptions().WithSupport(kind == "bounded" ? new(0, 60) : Support.Unknown);
        BoundedDistribution[] laws = [.. Enumerable.Range(0, 60).Select(seed => Plan(new Random(seed)))];
        return level => laws.Average(law => share * (1 - truth.CumulativeDistribution(law.Quantile(level))));

        BoundedDistribution Plan(Random random)
        {
            var comparison = Comparison.Of(Sample.OfCells([.. Enumerable.Range(0, 25).Select(_ => Record(random))]), options);
            return Predictive.Of(comparison.Recommended, comparison.Sample);
        }

        Cell Record(Random random) => (kind, Gamma.Sample(random, 4, 0.5), random.NextDouble()) switch
        {
            ("rounded", var x, _) => Cell.Exactly(Math.Round(x)),
            ("binned", var x, _) => Cell.Between(4 * Math.Floor(x / 4), 4 * Math.Ceiling(x / 4)),
            ("censored", var x, var u) when x > 30 * u => Cell.Above(30 * u),
            (_, var x, var u) => Cell.Exactly(u < share ? x : 0),
        };
    }
}
