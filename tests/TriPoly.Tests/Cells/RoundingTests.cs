namespace TriPoly.Tests;

/// <summary>Plain numbers that were rounded: when they are read as cells, and what is said of them.</summary>
public class RoundingTests
{
    private static readonly Rounding Policy = Rounding.WhereItMatters;
    private static readonly TriangularDistribution Days = new(0, 3, 10);
    private static readonly Estimator FromZero = new Estimator(Model.Triangular).WithSupport(Support.KnownLower(0));
    private static readonly Sample WithZeros = new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], [2, 13, 28, 33, 46, 30, 25, 11, 7, 5]);

    [Fact]
    public void The_library_takes_plain_numbers_as_exact_and_its_statistics_are_those_of_that_fit()
    {
        FitResult fit = FromZero.Fit(WithZeros);
        var analysis = Analysis.Of(fit, WithZeros, new AnalysisOptions().WithReplicates(39));
        double greatestMiss = WithZeros.Values.Max(x =>
            Math.Abs(fit.Distribution.Cdf(x + 0.5) - (WithZeros.Weights.Take((int)x + 1).Sum() / 200)));

        Assert.Equal(0, fit.Distribution.Mode);
        Assert.Equal(greatestMiss, analysis.GoodnessOfFit.KolmogorovSmirnov.Statistic, 1e-12);
        Assert.Equal(1 / 40.0, analysis.GoodnessOfFit.KolmogorovSmirnov.PValue);
        Assert.Equal([WarningKind.Edge, WarningKind.Rounding], analysis.WarningDetails.Select(warning => warning.Kind));
    }

    [Fact]
    public void The_rule_turns_to_cells_only_where_they_refute_the_exact_fit()
    {
        var free = new Estimator(Model.Triangular);
        Assert.Equal(1, StepChosen(FromZero, WithZeros));
        Assert.Equal(1, StepChosen(FromZero.WithSupport(new(0, 9)), WithZeros));

        // Coarse, but the exact fit is within 2 of the best.
        Assert.Equal(0, StepChosen(free, new Sample([1, 2, 3, 4, 5, 6, 7], [2, 5, 8, 10, 8, 5, 2])));

        // Fine, and no grid.
        Assert.Equal(0, StepChosen(free, new Sample(Days.Draw(200, 1).Select(x => Math.Round(x, 2)))));
        Assert.Equal(0, StepChosen(FromZero, new Sample([0, .. Days.Draw(200, 1)])));

        // The paper's methods stay as they are asked for.
        Assert.Equal(0, StepChosen(FromZero.WithSupport(new(0, 10)).WithMethod(FitMethod.Oliver), WithZeros));
        Refuses(() => Policy.Fit(FromZero.WithSupport(new(0, 7)), WithZeros, default), "is 8, above the upper bound 7");

        static double StepChosen(Estimator estimator, Sample sample) => Policy.Fit(estimator, sample, default).Sample.Step;
    }

    [Fact]
    public void On_whole_days_the_mode_is_found_and_auto_names_the_triangle()
    {
        int near = Enumerable.Range(0, 100).Count(seed => Math.Abs(Default(FromZero, 200, seed).Distribution.Mode - 3) <= 1.5);
        int named = Enumerable.Range(0, 20).Count(seed => Default(new(Model.Auto), 2000, seed).Model == Model.Triangular);
        Assert.InRange(near, 95, 100);
        Assert.InRange(named, 18, 20);

        static FitResult Default(Estimator estimator, int size, int seed) =>
            Policy.Fit(estimator, new Sample(Days.Draw(size, seed).Select(x => Math.Round(x))), default).Fit;
    }

    [Fact]
    public void A_fit_to_the_cells_of_a_grid_can_be_analysed_with_the_plain_values()
    {
        FitResult fit = FromZero.Fit(WithZeros.RoundedTo(1));
        Assert.Equal(Analysis.Of(fit, WithZeros.RoundedTo(1)), Analysis.Of(fit, WithZeros));
        Refuses(() => Analysis.Of(fit, WithZeros.RoundedTo(2)), "data that was fitted");
    }

    [SeededProperty(MaxTest = 20)]
    public Property Heaps_are_named_and_are_no_peaks() => Check(Cases.Seed, seed =>
    {
        double[] days = Days.Draw(200, seed);
        double[] minutes = new TriangularDistribution(3, 20, 64).Draw(400, seed);
        IsHeaped([2.5, .. days.Select(x => Math.Round(x))], "multiples of 1. ");
        IsHeaped([2.37, .. days.Select(x => Math.Round(x))], "multiples of 1. ");
        IsHeaped([.. minutes.Select((x, i) => i % 10 < 7 ? 5 * Math.Round(x / 5) : Math.Round(x))], "multiples of 5. ");
        IsHeaped([.. minutes.Select((x, i) => i % 10 < 7 ? 5 * Math.Round(x / 5) : x)], "multiples of 5. ");

        static void IsHeaped(double[] values, string words)
        {
            IReadOnlyList<FitWarning> warnings = Analysis.Of(Estimate.Triangular(values), values).WarningDetails;
            Assert.Contains(words, warnings.Single(warning => warning.Kind == WarningKind.Heaping).Message, StringComparison.Ordinal);
            Assert.DoesNotContain(warnings, warning => warning.Kind == WarningKind.TwoPeaks);
        }
    });

    [SeededProperty]
    public Property Evenly_rounded_values_are_not_heaped() =>
        Check(Cases.Seed.Zip(Gen.Elements(0.01, 0.1, 0.5, 1, 2)).Zip(Gen.Elements(20, 200, 5000)), c =>
        {
            var ((seed, step), size) = c;
            Assert.Null(Heaps.Find(new Sample(Days.Draw(size, seed).Select(x => step * Math.Round(x / step))).Sorted));
        });

    [Fact]
    public void Two_peaks_are_still_found_under_heaps()
    {
        double[] values = [.. Days.Draw(400, 1).Select((x, i) => (4 * x) + (i % 2 * 50)).Select((x, i) =>
            i % 10 < 7 ? 5 * Math.Round(x / 5) : Math.Round(x))];
        var kinds = Analysis.Of(Estimate.Triangular(values), values).WarningDetails.Select(warning => warning.Kind).ToHashSet();
        Assert.Superset(new HashSet<WarningKind> { WarningKind.Heaping, WarningKind.TwoPeaks }, kinds);
    }
}
