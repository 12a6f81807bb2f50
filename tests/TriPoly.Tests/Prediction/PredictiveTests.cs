namespace TriPoly.Tests;

public class PredictiveTests
{
    private static readonly double[] Hours = [12.31, 14.07, 15.22, 15.9, 16.44, 17.13, 18.01, 18.76, 19.35, 21.6, 23.12, 27.49];
    private static readonly double[] Shares = [0.01, 0.05, 0.25, 0.5, 0.8, 0.95, 0.99];

    private static readonly Sample Censored = Sample.OfCells(
        [.. Hours[..9].Select(Cell.Exactly), Cell.Above(20), Cell.Above(17), Cell.AtMost(13), Cell.Between(14, 22)]);

    private static readonly Dictionary<string, (Sample Sample, Support Support, (double, double) Inner)> Problems = new()
    {
        ["free"] = (new(Hours), Support.Unknown, (12.31, 27.49)),
        ["five values"] = (new(Hours[3..8]), Support.Unknown, (15.9, 18.76)),
        ["known lower"] = (new(Hours), Support.KnownLower(10), (12.31, 27.49)),
        ["known upper"] = (new(Hours), Support.KnownUpper(40), (12.31, 27.49)),
        ["known"] = (new(Hours), new(10, 30), (12.31, 27.49)),
        ["weighted"] = (new(Hours, [1, 2, 9, 8, 7.5, 7, 6, 6, 5, 4, 3, 1]), Support.Unknown, (12.31, 27.49)),
        ["rounded"] = (new Sample([2, 3, 3, 4, 4, 4, 5, 5, 6, 8]).RoundedTo(1), Support.Unknown, (2.5, 7.5)),
        ["censored"] = (Censored, Support.Unknown, (12.31, 20)),
        ["censored, known lower"] = (Censored, Support.KnownLower(0), (12.31, 20)),
    };

    public static TheoryData<string> Names => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_percentiles_are_those_of_an_independent_quadrature(string name)
    {
        var (sample, support, inner) = Problems[name];
        BoundedDistribution predictive = Of(sample, support);

        double[] reached = PredictiveOracle.Cdf(sample, support, inner, [.. Shares.Select(predictive.Quantile)]);

        // At P99 this allows 0.05 points, a tenth of what the method itself may be off by.
        Assert.All(Shares, (share, i) => AtMost(Math.Abs(reached[i] - share), 0.005 * Math.Sqrt(share * (1 - share))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    [InlineData(0.5)]
    public void From_ten_values_the_next_passes_P95_and_P99_about_as_often_as_they_say(double mode)
    {
        var truth = new TriangularDistribution(0, mode, 1);
        Sample[] samples = [.. Enumerable.Range(0, 500).Select(seed => new Sample(truth.Draw(10, seed)))];
        BoundedDistribution[] predictive = [.. samples.Select(sample => Of(sample, Support.Unknown))];

        // The manual's rates, give or take three standard errors of 500 samples.
        Assert.InRange(predictive.Average(law => truth.Survival(law.Quantile(0.95))), 0.048, 0.073);
        Assert.InRange(predictive.Average(law => truth.Survival(law.Quantile(0.99))), 0.007, 0.022);
        Assert.InRange(samples.Average(sample => truth.Survival(Estimate.Triangular(sample).Distribution.Quantile(0.99))), 0.05, 0.09);
    }

    [Fact]
    public void It_moves_with_the_units_and_the_direction()
    {
        BoundedDistribution plain = Of(new(Hours), Support.Unknown);
        BoundedDistribution moved = Of(new(Hours.Select(x => 1e6 - (60 * x))), Support.Unknown);

        Assert.All(Shares, share => Close(plain.Quantile(share), (1e6 - moved.Quantile(1 - share)) / 60, 1e-6));
    }

    [Fact]
    public void On_the_log_scale_it_is_that_of_the_logarithms()
    {
        FitResult fit = new Estimator(Model.Triangular).WithScale(Scale.Log).WithSupport(Support.KnownLower(10)).Fit(Hours);
        BoundedDistribution predictive = Predictive.Of(fit, Hours);
        BoundedDistribution ofLogarithms = Of(new(Hours.Select(x => Math.Log(x))), Support.KnownLower(Math.Log(10)));

        Assert.Equal(10, predictive.Lower);
        Assert.All(Shares, share => Relative(Math.Exp(ofLogarithms.Quantile(share)), predictive.Quantile(share), 1e-6));
    }

    [Fact]
    public void A_value_on_a_known_bound_leaves_one_right_triangle()
    {
        double[] values = [0, 0.1234567, 0.3712, 0.58113];
        BoundedDistribution predictive = Of(new(values), Unit);

        Assert.All(Shares, share => Close(1 - Math.Sqrt(1 - share), predictive.Quantile(share), 1e-12));
    }

    [Theory]
    [InlineData(0, 1e5)]
    [InlineData(0.3, 1e5)]
    [InlineData(0.3, 1e12)]
    [InlineData(1, 1e12)]
    public void With_much_data_it_is_the_fit(double mode, double n)
    {
        var truth = new TriangularDistribution(0, mode, 1);
        Cell[] bins = [.. Enumerable.Range(0, 20).Select(i => Cell.Between(i / 20.0, (i + 1) / 20.0))];
        Sample sample = n > 1e5
            ? Sample.OfCells(bins, bins.Select(bin => n * (truth.Cdf(bin.Right) - truth.Cdf(bin.Left))))
            : new(truth.Draw((int)n, 1));
        FitResult fit = Estimate.Triangular(sample);
        BoundedDistribution predictive = Predictive.Of(fit, sample);

        // The estimate's own error is about 1/√n.
        double limit = 1e-6 + (0.3 / Math.Sqrt(n));
        Assert.All(Shares, share => AtMost(Math.Abs(fit.Distribution.Cdf(predictive.Quantile(share)) - share), limit));
    }

    [SeededProperty(MaxTest = 150)]
    public Property Any_values_give_a_distribution_within_the_known_bounds() => Check(
        from problem in Cases.SpreadProblems(12).Where(problem => !problem.TouchesBoth && problem.Counts.Sum() > 2)
        from knowsLower in Cases.Flag
        from knowsUpper in Cases.Flag
        select (problem.Sample, Support: problem.Knowing(knowsLower, knowsUpper)),
        given => AssertRespects(given.Sample, given.Support));

    [SeededProperty(MaxTest = 100)]
    public Property Any_cells_give_a_distribution_within_the_known_bounds() => Check(
        Cases.Seed.Select(CellCase.Of).Where(given => given.Counts[0] + given.Counts[1] > 2),
        given => AssertRespects(given.Sample, given.Support));

    [Fact]
    public void What_has_none_is_refused_by_name()
    {
        Refuses(() => Predictive.Of(Estimate.Triangular(Hours), Hours[1..]), "Give the data that was fitted");
        Refuses(() => Of(new([1.234, 2.718]), Support.Unknown), "needs 3 observations", "there are 2");
    }

    [Theory]
    [InlineData(100, false, null, true)]
    [InlineData(101, false, null, false)]
    [InlineData(101, false, true, true)]
    [InlineData(12, true, null, false)]
    [InlineData(12, true, true, true)]
    [InlineData(12, false, false, false)]
    public void An_analysis_has_it_by_default_for_a_small_sample_with_an_estimated_bound(int n, bool isKnown, bool? wanted, bool has)
    {
        double[] values = new TriangularDistribution(0, 0.3, 1).Draw(n, 1);
        FitResult fit = Estimate.Triangular(values, isKnown ? Unit : Support.Unknown);
        AnalysisOptions options = wanted is null ? new() : new AnalysisOptions().WithPredictive(wanted.Value);

        Analysis analysis = Analysis.Of(fit, values, options.WithProbabilities([0.8]));

        Assert.Equal(has, analysis.HasPredictive);
        Assert.Equal(has ? Predictive.Of(fit, values).Quantile(0.8) : double.NaN, analysis.Quantiles[0].Predictive);
    }

    [Fact]
    public void An_analysis_says_why_it_has_none_and_keeps_the_rest()
    {
        double[] two = [1.234, 2.718];
        Analysis analysis = Analysis.Of(Estimate.Triangular(two), two, new AnalysisOptions().WithPredictive(true));

        Assert.Contains(analysis.WarningDetails, warning => warning.Kind == WarningKind.NoPredictive);
        Assert.Throws<InvalidOperationException>(() => analysis.Predictive);
    }

    [Fact]
    public void The_data_has_percentiles_of_its_own()
    {
        AnalysisOptions options = new AnalysisOptions().WithProbabilities([0.5, 0.8]);
        Sample bins = Sample.OfCells([Cell.Between(0, 2), Cell.Between(2, 6), Cell.Above(6)], [10, 60, 30]);

        Assert.Equal([(17.13 + 18.01) / 2, 21.6], OwnOf(new(Hours)));
        Assert.Equal([2 + (4 * 40 / 60.0), double.NaN], OwnOf(bins), (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-9);

        double[] OwnOf(Sample sample) =>
            [.. Analysis.Of(Estimate.Triangular(sample), sample, options).Quantiles.Select(quantile => quantile.Empirical)];
    }

    private static BoundedDistribution Of(Sample sample, Support support) =>
        Predictive.Of(Estimate.Triangular(sample, support), sample);

    private static void AssertRespects(Sample sample, Support support)
    {
        BoundedDistribution predictive = Of(sample, support);

        Assert.True(!support.HasLower || predictive.Lower == support.Lower);
        Assert.True(!support.HasUpper || predictive.Upper == support.Upper);
        Assert.All(sample.Cells, cell => Assert.True(cell.Right >= predictive.Lower && cell.Left <= predictive.Upper, $"{cell}"));
    }
}
