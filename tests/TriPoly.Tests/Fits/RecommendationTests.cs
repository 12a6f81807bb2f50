using System.Text.RegularExpressions;
using MathNet.Numerics.Distributions;

namespace TriPoly.Tests;

/// <summary>A comparison's answer is sane, on made-up data of the kinds that mislead a likelihood.</summary>
public class RecommendationTests
{
    private static readonly ComparisonOptions FromZero = new ComparisonOptions().WithSupport(Support.KnownLower(0));

    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(150)]
    public void Long_tails_get_a_mean_near_their_own_and_no_negative_value(int n) => Assert.All(Enumerable.Range(0, 15), seed =>
    {
        // The logarithms have Laplace's tails, where the two-sided power runs away.
        double[] values = [.. new Laplace(1, 0.9, new Random(seed)).Samples().Take(n).Select(Math.Exp)];
        Analysis analysis = Answer(new(values));

        Assert.InRange(analysis.Plan.Mean / values.Average(), 0.5, 2);
        Assert.Empty(analysis.Fit.RunawayParameters);
        AtMost(0, Math.Min(analysis.Plan.Lower, analysis.Fit.Distribution.Lower));
    });

    [Fact]
    public void A_triangle_that_reaches_below_zero_is_held_there_and_can_be_fitted_again()
    {
        double[] values = [.. Enumerable.Range(0, 200).Select(i => new TriangularDistribution(-0.3, 4, 10).Quantile((i + 1.1) / 201))];
        AtMost(Estimate.Triangular(values).Distribution.Lower, -0.01);

        var comparison = Comparison.Of(values);

        Assert.Equal(Estimate.Triangular(values, Support.KnownLower(0)).Distribution, comparison.Recommended.Distribution);
        Assert.Contains("held at 0", comparison.Reason, StringComparison.Ordinal);
        Assert.Equal(comparison.Recommended.Candidates.Select(fit => fit.Bic), comparison.Ranking.Select(row => row.Score));
    }

    [Theory]
    [InlineData(60, 0, false)]
    [InlineData(60, 0, true)]
    [InlineData(60, 13, false)]
    [InlineData(300, 2, false)]
    public void Zeros_are_a_pile_beside_a_long_tail(int zeros, int decimals, bool isBoundGiven)
    {
        double[] positive = [.. LogNormals(zeros * 2 / 3, 6, 1.4).Select(x => Math.Round(x, decimals))];
        double[] values = [.. new double[zeros], .. positive];
        var comparison = Comparison.Of(values, isBoundGiven ? FromZero : null);
        FitResult fit = comparison.Recommended;

        // The plain values serve as well as the comparison's own sample.
        var analysis = Analysis.Of(fit, values);

        Assert.Equal(fit.Distribution, fit.Estimator.Fit(new Sample(values).RoundedTo(comparison.Sample.Step)).Distribution);
        Assert.All([fit.Distribution, analysis.Plan], law =>
        {
            AtMost(0, law.Lower);
            Assert.Equal(0.6, law.Cdf(positive[0] / 2), 0.03);
            AtMost(law.Median, 0.5);
            Relative(positive[positive.Length * 3 / 4], law.Quantile(0.9), 0.3);
        });
    }

    [Theory]
    [InlineData(5e6, 1)]
    [InlineData(999_999, 2)]
    public void Outliers_are_named_by_their_rows(double outlier, int count)
    {
        double[] days = [.. LogNormals(98, 0.5, 0.6).Select(day => Math.Ceiling(day))];
        double[] values = [.. days[..40], .. Enumerable.Repeat(outlier, count), .. days[40..]];
        Analysis analysis = Answer(new(values));

        FitWarning warning = Assert.Single(analysis.WarningDetails, warning => warning.Kind == WarningKind.Outlier);
        Assert.Equal(Enumerable.Range(40, count), warning.Rows);
        Assert.False(warning.IsNote);
        Assert.InRange(analysis.Plan.Mean / values.Average(), 0.5, 2);
    }

    [Fact]
    public void A_long_tail_is_seldom_taken_for_an_outlier()
    {
        int blamed = Enumerable.Range(0, 200)
            .Select(seed => new LogNormal(0, 2, new Random(seed)).Samples().Take(60).ToArray())
            .Select(values => Analysis.Of(new Estimator(Model.Pert).WithScale(Scale.Log).Fit(values), values))
            .Count(analysis => analysis.WarningDetails.Any(warning => warning.Kind == WarningKind.Outlier));
        AtMost(blamed, 4);
    }

    [Fact]
    public void A_gap_among_ten_values_is_no_hole_and_among_hundreds_it_is()
    {
        Analysis few = Answer(new([52, 70, 81, 109, 140, 520, 548, 577, 601, 622]));
        Assert.All([few.Fit.Distribution, few.Plan], law => AtMost(1 / 11.0, law.Cdf(500) - law.Cdf(160)));

        BoundedDistribution many = Answer(new([.. LogNormals(150, 4.5, 0.2), .. LogNormals(150, 6.3, 0.05)])).Plan;
        AtMost(many.Cdf(400) - many.Cdf(200), 0.01);
    }

    [Fact]
    public void A_chance_cluster_gets_no_needle()
    {
        double[] values = [120, 210, 270, 295, 317, 321, 324, 328, 331, 334, 400, 440, 470, 530, 610, 720, 860, 915, 1010, 1480];
        var comparison = Comparison.Of(values);

        AtMost(LeastInnerGap(Estimate.PiecewiseLinear(values)), 5);
        AtMost(20, LeastInnerGap(comparison.Recommended));

        static double LeastInnerGap(FitResult fit) =>
            fit.Distribution.Knots.Zip(fit.Distribution.Knots.Skip(1), (left, right) => right.X - left.X).Min();
    }

    [Fact]
    public void A_misfit_quotes_the_distance_of_the_table_and_brings_a_predictive_distribution()
    {
        double[] values = [.. new TriangularDistribution(0, 0.34, 1).Draw(150, 1), .. Enumerable.Repeat(0.5, 150)];
        var comparison = Comparison.Of(values);
        var analysis = Analysis.Of(comparison.Recommended, comparison.Sample);

        double distance = comparison.Rows().Single(row => comparison.IsRecommended(row.Fit)).Contender.Distance;
        FitWarning misfit = Assert.Single(analysis.WarningDetails, warning => warning.Kind == WarningKind.Misfit);
        Assert.Contains(FormattableString.Invariant($"off by up to {distance:0.00}."), misfit.Message, StringComparison.Ordinal);
        Assert.True(analysis.HasPredictive);
    }

    [Fact]
    public void What_lies_beyond_the_last_observed_time_is_marked_and_has_no_interval()
    {
        var sample = Sample.OfCells(LogNormals(80, 4, 1).Select(day => day < 52 ? Cell.Exactly(day) : Cell.Above(52)));
        AnalysisOptions options = new AnalysisOptions().WithReplicates(39).WithProbabilities([0.25, 0.9]);

        var analysis = Analysis.Of(Estimate.Triangular(sample), sample, options);

        Assert.Equal([false, true], analysis.Quantiles.Select(quantile => quantile.IsExtrapolated));
        Assert.Equal([false, true], analysis.Quantiles.Select(quantile => double.IsNaN(quantile.Low) && double.IsNaN(quantile.High)));
        Assert.Equal((double.NegativeInfinity, 52, true), (analysis.ObservedFrom, analysis.ObservedTo, analysis.IsMeanExtrapolated));
    }

    [Fact]
    public void Early_censoring_leaves_the_mean_and_the_percentiles_within_the_data()
    {
        var sample = Sample.OfCells([.. LogNormals(200, 4, 0.3).Select(Cell.Exactly), Cell.Above(30), Cell.Above(45)]);
        Analysis analysis = Answer(sample);

        Assert.False(analysis.IsMeanExtrapolated);
        Assert.DoesNotContain(analysis.Quantiles, quantile => quantile.IsExtrapolated);
    }

    [Fact]
    public void No_interval_of_a_percentile_passes_that_of_a_bound()
    {
        double[] values = [.. LogNormals(24, 1.6, 0.3).Where(day => day < 9), .. LogNormals(16, Math.Log(9), 2e-4)];
        FitResult fit = new Estimator(Model.PiecewiseLinear).WithScale(Scale.Log).Fit(values);

        var analysis = Analysis.Of(fit, values, new AnalysisOptions().WithReplicates(39));

        double greatest = analysis.Intervals.Single(interval => interval.Parameter == "upper").High;
        Assert.All(analysis.Quantiles, quantile => Assert.InRange(quantile.High, quantile.Value, greatest));
    }

    private static double[] LogNormals(int n, double mu, double sigma) =>
        [.. Enumerable.Range(0, n).Select(i => LogNormal.InvCDF(mu, sigma, (i + 0.5) / n))];

    /// <summary>Compares and analyses, and checks that each warning is at most two sentences.</summary>
    private static Analysis Answer(Sample sample)
    {
        var comparison = Comparison.Of(sample);
        var analysis = Analysis.Of(comparison.Recommended, comparison.Sample);
        Assert.All(analysis.Fit.Warnings.Concat(analysis.Warnings), message => AtMost(Regex.Count(message, @"\.( |$)"), 2));
        return analysis;
    }
}
