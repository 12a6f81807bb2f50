using MathNet.Numerics.Distributions;

namespace TriPoly.Tests;

public class DiagnosticTests
{
    private static readonly TriangularDistribution Skewed = new(0, 0.34, 1);

    [Fact]
    public void The_statistics_are_the_textbook_ones()
    {
        // From scipy 1.10: kstest, cramervonmises, and A² by quadrature of its definition.
        double[] data = [0.11, 0.253, 0.3071, 0.42, 0.4537, 0.6, 0.759, 0.83];
        GoodnessOfFit tests = Analysis.Of(Estimate.Triangular(data, Unit), data).GoodnessOfFit;
        Close(0.16617693750901996, tests.KolmogorovSmirnov.Statistic, 1e-12);
        Close(0.03523068114360887, tests.CramerVonMises.Statistic, 1e-12);
        Close(0.28100809314999065, tests.AndersonDarling.Statistic, 1e-9);
        Assert.Equal(double.NaN, tests.AndersonDarling.PValue);
    }

    [Fact]
    public void A_weight_counts_as_that_many_values_in_the_statistics()
    {
        var sample = new Sample([0.2, 0.41, 0.77], [3, 1, 2]);
        double[] u = [.. new[] { 0.2, 0.2, 0.2, 0.41, 0.77, 0.77 }.Select(Skewed.Cdf)];
        var distances = Distances.OfValues(sample.Sorted, Skewed);
        Close(u.Select((p, i) => Math.Max(p - (i / 6.0), ((i + 1) / 6.0) - p)).Max(), distances.KolmogorovSmirnov, 1e-14);
        Close((1 / 72.0) + u.Select((p, i) => Math.Pow(p - (((2 * i) + 1) / 12.0), 2)).Sum(), distances.CramerVonMises, 1e-14);
        Close(-6 - (u.Select((p, i) => ((2 * i) + 1) * Math.Log(p * (1 - u[5 - i]))).Sum() / 6), distances.AndersonDarling, 1e-14);
    }

    [Fact]
    public void Counts_in_cells_are_as_far_from_the_model_as_values_spread_over_those_cells()
    {
        double[] centres = [0.125, 0.375, 0.625, 0.875], counts = [3000, 3000, 3500, 500];
        IEnumerable<double> spread = centres.SelectMany((x, j) =>
            Enumerable.Range(0, (int)counts[j]).Select(k =>
                Skewed.Quantile(double.Lerp(Skewed.Cdf(x - 0.125), Skewed.Cdf(x + 0.125), (k + 0.5) / counts[j]))));
        Distances cells = Distances.Of(new Sample(centres, counts).RoundedTo(0.25), Skewed, CancellationToken.None);
        Distances values = Distances.OfValues(new Sample(spread).Sorted, Skewed);
        Relative(values.KolmogorovSmirnov, cells.KolmogorovSmirnov, 1e-3);
        Relative(values.CramerVonMises, cells.CramerVonMises, 1e-5);
        Relative(values.AndersonDarling, cells.AndersonDarling, 1e-3);
    }

    [Theory]
    [InlineData(0.1, 0, 200)]
    [InlineData(0.25, 1e9, 200)]
    [InlineData(5, -37, 30)]
    [InlineData(1.0 / 60, 0, 200)]
    [InlineData(1e-7, 0, 12)]
    public void The_rounding_step_is_found(double step, double offset, int size)
    {
        double[] data = [.. Skewed.Draw(size, 5).Select(x => offset + (step * Math.Round(x * 300)))];
        Relative(step, Analysis.Of(Estimate.Triangular(data), data).Resolution, 1e-9);
    }

    [Fact]
    public void The_noise_of_a_subtraction_does_not_hide_the_rounding()
    {
        double[] clean = [.. Skewed.Draw(2000, 5).Select(x => Math.Round(x, 1))], noisy = [.. clean.Select((x, i) => x + i - i)];
        Assert.True(noisy.Distinct().Count() > 3 * clean.Distinct().Count());
        Analysis expected = Analysis.Of(Estimate.Triangular(clean), clean), actual = Analysis.Of(Estimate.Triangular(noisy), noisy);
        Assert.Equal(0.1, actual.Resolution);
        Relative(expected.GoodnessOfFit.AndersonDarling.Statistic, actual.GoodnessOfFit.AndersonDarling.Statistic, 0.01);
    }

    [Fact]
    public void Every_family_is_recovered_from_the_expected_counts_of_its_cells()
    {
        double[] centres = [.. Enumerable.Range(0, 21).Select(i => i / 20.0)];
        (BoundedDistribution Truth, Estimator Estimator)[] families =
        [
            (Skewed, new(Model.Triangular)),
            (new TrapezoidalDistribution(0.01, 0.22, 0.63, 0.99), new(Model.Trapezoidal)),
            (new TwoSidedPowerDistribution(0.01, 0.42, 0.99, 2.5), new(Model.TwoSidedPower)),
            (new PolygonalDistribution(Unit, [new(0.4, 0.22), new(0.6, 0.73)]), new Estimator(Model.Polygonal).WithComponents(2)),
        ];
        foreach ((BoundedDistribution truth, Estimator estimator) in families)
        {
            var sample = new Sample(centres, centres.Select(x => 1e6 * (truth.Cdf(x + 0.025) - truth.Cdf(x - 0.025))));
            Assert.All(
                truth.Parameters.Zip(new FittedData(estimator.Fit(sample), sample, default).Source.Parameters),
                pair => Close(pair.First.Value, pair.Second.Value, 1e-3));
        }
    }

    [Fact]
    public void The_last_digit_of_a_double_is_no_grid() =>
        Assert.Null(Grid.Of(new Sample(Skewed.Draw(100, 1).Select(x => 1e15 + x)).Sorted));

    [SeededProperty]
    public Property Unrounded_values_lie_on_no_grid() =>
        Check(Gen.Choose(2, 300).Zip(Cases.Seed), t => Assert.Null(Grid.Of(new Sample(Skewed.Draw(t.Item1, t.Item2)).Sorted)));

    [Theory]
    [InlineData(Model.Triangular)]
    [InlineData(Model.Trapezoidal)]
    [InlineData(Model.TwoSidedPower)]
    [InlineData(Model.Auto)]
    public void Two_peaks_and_a_long_tail_are_named(Model model)
    {
        double[] uniform = new TrapezoidalDistribution(0, 0, 1, 1).Draw(400, 6);
        Assert.Contains("two peaks", Warnings(model, uniform.Select((u, i) => Normal.InvCDF(i % 2 * 5, 1, u))), StringComparison.Ordinal);
        Assert.Contains(
            "long tail of large values",
            Warnings(model, uniform.Select(u => Math.Exp(Normal.InvCDF(0, 1.5, u)))),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_pile_on_one_value_is_named_where_it_explains_the_misfit()
    {
        double[] durations = new TriangularDistribution(0, 1, 10).Draw(150, 1);
        string piled = Warnings(Model.Triangular, durations.Concat(Enumerable.Repeat(0.0, 50)));
        Assert.Contains("25% of the values are 0, a pile", piled, StringComparison.Ordinal);

        // Six ties are no reason for a miss of more than a half.
        IEnumerable<double> longTail = durations.Select(Math.Exp).Concat(Enumerable.Repeat(2.0, 6));
        Assert.Contains("long tail of large values", Warnings(Model.Triangular, longTail), StringComparison.Ordinal);
    }

    [Fact]
    public void Probability_below_a_rounded_zero_is_named_and_below_a_bin_around_zero_is_not()
    {
        double[] counts = [12, 30, 25, 14, 5];
        Sample rounded = new Sample([0, 1, 2, 3, 4], counts).RoundedTo(1);
        Assert.True(NamesNegatives(rounded));
        Assert.False(NamesNegatives(Sample.OfCells(rounded.Cells, counts)));

        static bool NamesNegatives(Sample sample) =>
            Analysis.Of(Estimate.Triangular(sample), sample).WarningDetails.Any(warning => warning.Kind == WarningKind.NegativeValues);
    }

    [Fact]
    public void A_vertical_side_is_a_note_beside_its_bound()
    {
        FitWarning note = Assert.Single(Analysis.Of(Estimate.Triangular(EightPoints), EightPoints).WarningDetails, IsEdge);
        Assert.True(note.IsNote);
        Assert.Equal(["upper"], note.Parameters);

        // A value on a known bound forces the edge, and the reader can do something about that.
        double[] onBound = [0, .. EightPoints];
        Assert.False(Assert.Single(Analysis.Of(Estimate.Triangular(onBound, Unit), onBound).WarningDetails, IsEdge).IsNote);

        static bool IsEdge(FitWarning warning) => warning.Kind == WarningKind.Edge;
    }

    [Fact]
    public void A_recommendation_that_is_far_from_the_data_says_so()
    {
        const string Far = "Even so, it is further from the data";
        double[] values = Skewed.Draw(100, 1);
        Assert.Contains(Far, Comparison.Of([.. values, .. Enumerable.Repeat(0.5, 100)]).Reason, StringComparison.Ordinal);
        Assert.DoesNotContain(Far, Comparison.Of(values).Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_peaks_are_found_on_a_seven_point_scale()
    {
        var sample = new Sample([1, 2, 3, 4, 5, 6, 7], [10, 40, 15, 4, 15, 40, 10]);
        Assert.Contains(
            Analysis.Of(Estimate.Triangular(sample), sample).Warnings,
            warning => warning.Contains("trough near 4.", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(30, 3.5, "3.5")]
    [InlineData(5000, -0.25, "-0.25")]
    public void An_outlier_that_sets_a_bound_is_named(int size, double outlier, string expected) =>
        Assert.Contains(
            $"One outlier, {expected}, lies",
            Warnings(Model.Triangular, Skewed.Draw(size, 7).Append(outlier)),
            StringComparison.Ordinal);

    [Fact]
    public void A_right_triangle_is_named() =>
        Assert.Contains(
            "right triangle, with its mode on the upper bound",
            Warnings(Model.Triangular, EightPoints),
            StringComparison.Ordinal);

    [Fact]
    public void A_value_rounded_onto_a_known_bound_is_shown_to_distort_the_fit_but_does_not_reject_the_model()
    {
        double[] data = [.. Skewed.Draw(500, 8).Select(x => Math.Min(0.95, Math.Round(x * 20) / 20)), 0];
        var analysis = Analysis.Of(Estimate.Triangular(data, Unit), data);
        Assert.Equal(0, analysis.Fit.Distribution.Mode);
        Assert.Collection(
            analysis.Warnings,
            edge => Assert.Contains("forces this", edge, StringComparison.Ordinal),
            rounding => Assert.Contains("give a resolution of 0.05", rounding, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(15)]
    [InlineData(1)]
    public void A_true_model_is_seldom_blamed(int decimals)
    {
        IEnumerable<string> warnings = Enumerable.Range(9000, 150).Select(
            seed => Warnings(Model.Triangular, Skewed.Draw(300, seed).Select(x => Math.Round(x, decimals))));
        Assert.InRange(warnings.Count(text =>
            text.Contains("does not fit", StringComparison.Ordinal) || text.Contains("outlier", StringComparison.Ordinal)), 0, 4);
    }

    [Fact]
    public void Fractional_weights_are_pointed_out()
    {
        var sample = new Sample(EightPoints, EightPoints);
        Assert.Contains(
            Analysis.Of(Estimate.Triangular(sample), sample).Warnings,
            warning => warning.Contains("n = 3.65", StringComparison.Ordinal));
    }

    private static string Warnings(Model model, IEnumerable<double> data) =>
        string.Join('\n', Analysis.Of(new Estimator(model).Fit(data), data).Warnings);
}
