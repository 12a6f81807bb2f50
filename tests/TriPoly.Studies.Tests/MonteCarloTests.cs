using MathNet.Numerics.Statistics;

namespace TriPoly.Studies.Tests;

public class MonteCarloTests
{
    [Fact]
    public void A_worked_example()
    {
        double[] values = [1, 2, 3, 10];
        Assert.Equal(4, MonteCarlo.Mean(values).Value);
        Assert.Equal(Math.Sqrt(50.0 / 3) / 2, MonteCarlo.Mean(values).StandardError, 1e-12);
        Assert.Equal(2.5, MonteCarlo.Median(values).Value, 1e-12);
        Assert.Equal(new Statistic(2, 0), MonteCarlo.Ratio([2, 4, 6, 20], values));
    }

    [Fact]
    public void The_band_of_a_noisy_ratio_stays_on_a_logarithmic_axis()
    {
        var noisy = new Statistic(4, 3);
        Assert.Equal(4 * Math.Exp(-1.5), SizePlot.EdgeOfLogarithm(noisy, -2), 1e-12);
        Assert.Equal(4 * Math.Exp(1.5), SizePlot.EdgeOfLogarithm(noisy, 2), 1e-12);
    }

    [Theory]
    [InlineData("mean")]
    [InlineData("median")]
    [InlineData("ratio")]
    public void A_standard_error_is_the_spread_of_its_estimate_over_repeated_experiments(string kind)
    {
        var random = new Random(1);
        double[] Exponentials() => [.. Enumerable.Range(0, 400).Select(_ => -Math.Log(1 - random.NextDouble()))];
        Statistic Experiment(double[] x) => kind switch
        {
            "mean" => MonteCarlo.Mean(x),
            "median" => MonteCarlo.Median(x),
            _ => MonteCarlo.Ratio([.. x.Zip(Exponentials(), (a, b) => (3 * a) + b)], [.. x.Select(a => 2 * a)]),
        };

        Statistic[] results = [.. Enumerable.Range(0, 2000).Select(_ => Experiment(Exponentials()))];
        Assert.InRange(results.Average(s => s.StandardError) / results.Select(s => s.Value).StandardDeviation(), 0.93, 1.07);
    }

    [Fact]
    public void One_replication_has_no_standard_error()
    {
        Statistic[] statistics = [MonteCarlo.Mean([3]), MonteCarlo.Median([3]), MonteCarlo.Ratio([6], [2])];
        Assert.All(statistics, statistic => Assert.Equal(new Statistic(3, double.NaN), statistic));
    }

    [Theory]
    [InlineData(0.017649, 0.00081, "0.0176 ± 8.1e-4")]
    [InlineData(9.996, 0.1, "10.0 ± 0.10")]
    [InlineData(3084.2, 1449, "3080 ± 1400")]
    [InlineData(196000, double.NaN, "1.96e5")]
    [InlineData(0, 0, "0 ± 0")]
    public void A_statistic_is_shown_rounded(double value, double error, string text) =>
        Assert.Equal(text, new Statistic(value, error).ToString());
}
