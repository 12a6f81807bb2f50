namespace TriPoly.Tests;

/// <summary>
/// Fits to cells against an independent search, against published optima, and against their own symmetries.
/// </summary>
public class CellFitTests
{
    private static readonly Gen<CellCase> Any = Cases.Seed.Select(CellCase.Of);

    [SeededProperty(MaxTest = 40)]
    public Property No_search_beats_the_bound_of_a_triangle_a_trapezoid_or_a_pert() => Check(Any, data =>
        Assert.All([Model.Triangular, Model.Trapezoidal, Model.Pert], model =>
            IsProved(data, Fit(data, model), CellOracle.Best(data, model))));

    [SeededProperty(MaxTest = 25)]
    public Property No_search_beats_the_bound_of_a_mixture_on_known_bounds() => Check(Any.Select(data => data.OnKnownBounds()), data =>
    {
        double ofThree = CellOracle.Best(data, Model.Polygonal, 3);
        IsProved(data, Fit(data, Model.Polygonal, 2), CellOracle.Best(data, Model.Polygonal, 2));
        IsProved(data, Fit(data, Model.Polygonal, 3), ofThree);
        IsProved(data, Fit(data, Model.Concave), ofThree);
    });

    [SeededProperty(MaxTest = 40)]
    public Property No_model_falls_below_one_that_it_contains() => Check(Any, data =>
    {
        double triangle = Fit(data, Model.Triangular).LogLikelihood;
        double[] nested =
        [
            triangle,
            Fit(data, Model.Trapezoidal).LogLikelihood,
            Fit(data, Model.Polygonal, 2).LogLikelihood,
            Fit(data, Model.Polygonal, 3).LogLikelihood,
            Fit(data, Model.Concave).LogLikelihood,
        ];
        Assert.All(nested.Zip(nested.Skip(1)), pair => AtMost(pair.First, pair.Second, 1e-6));
        AtMost(triangle, Fit(data, Model.TwoSidedPower).LogLikelihood, 1e-6);
    });

    [Fact]
    public void A_local_search_claims_no_proof()
    {
        var data = Sample.OfCells(Bins(1, 8), [3, 15, 36, 40, 31, 20, 22, 4]);
        Assert.All<FitResult>(
            [Estimate.TwoSidedPower(data), Estimate.Polygonal(data, 2), Estimate.Concave(data)],
            fit => Assert.Equal((StopReason.Converged, double.PositiveInfinity), (fit.StopReason, fit.UpperBound)));
    }

    [SeededProperty(MaxTest = 40)]
    public Property Narrow_cells_tend_to_the_exact_fit() => Check(Cases.Seed.Zip(Cases.Flag.Two()), c =>
    {
        const double Step = 1e-9;
        var (seed, (knowsLower, knowsUpper)) = c;
        var values = new Sample(Case1.Draw(seed % 2 == 0 ? 12 : 40, seed));
        var support = Support.Of(knowsLower ? 0 : double.NegativeInfinity, knowsUpper ? 1 : double.PositiveInfinity);
        Model[] models = [Model.Triangular, Model.Trapezoidal, Model.Pert, .. support.IsKnown ? new[] { Model.Concave } : []];
        foreach (Estimator estimator in models.Select(model => new Estimator(model).WithSupport(support)))
        {
            Sample cells = values.RoundedTo(Step);
            double logWidths = cells.Cells.Sum(cell => Math.Log(cell.Right - cell.Left));
            FitResult fit = estimator.Fit(cells);
            Assert.Equal(StopReason.Certified, fit.StopReason);
            Assert.Equal(estimator.Fit(values).LogLikelihood, fit.LogLikelihood - logWidths, 1e-5);
        }
    });

    [SeededProperty(MaxTest = 25)]
    public Property On_narrow_cells_the_local_searches_reach_the_exact_fit() => Check(Cases.Seed.Zip(Cases.Flag.Two()), c =>
    {
        var (seed, (knowsLower, knowsUpper)) = c;
        var values = new Sample(Case1.Draw(seed % 2 == 0 ? 12 : 40, seed));
        var support = Support.Of(knowsLower ? 0 : double.NegativeInfinity, knowsUpper ? 1 : double.PositiveInfinity);
        Sample cells = values.RoundedTo(1e-9);
        double logWidths = cells.Cells.Sum(cell => Math.Log(cell.Right - cell.Left));
        Estimator mixture = new(Model.Polygonal);
        Estimator[] recipes = [new(Model.TwoSidedPower), new(Model.Concave), mixture.WithComponents(2), mixture.WithComponents(3)];
        Assert.All(recipes.Select(recipe => recipe.WithSupport(support)), recipe =>
            Assert.Equal(recipe.Fit(values).LogLikelihood, recipe.Fit(cells).LogLikelihood - logWidths, 1e-5));
    });

    [SeededProperty(MaxTest = 60)]
    public Property Cells_of_any_width_are_certified_among_censored_ones() => Check(Cases.Seed.Zip(Gen.Choose(1, 9)), c =>
    {
        var (seed, digits) = c;
        double step = Math.Pow(10, -digits);
        Cell[] rounded = [.. Case1.Draw(25, seed).Select(x => Cell.Between(x, x + step))];
        var sample = Sample.OfCells([.. rounded, Cell.Between(0.2, 0.7), Cell.Above(0.6), Cell.Between(0.5 - step, 0.5 + step)]);
        Assert.All([Model.Triangular, Model.Trapezoidal, Model.Pert], model =>
            Assert.Equal(StopReason.Certified, new Estimator(model).Fit(sample).StopReason));
    });

    [SeededProperty(MaxTest = 10)]
    public Property Counts_equal_repeats() => Check(Any.Where(data => data.Counts.Sum() < 500), data =>
    {
        var repeats = Sample.OfCells(data.Cells.Zip(data.Counts, Enumerable.Repeat).SelectMany(cells => cells).Reverse());
        Assert.All(Enum.GetValues<Model>(), model =>
            Assert.Equal(Fit(data, model), new Estimator(model).WithSupport(data.Support).Fit(repeats)));
    });

    [SeededProperty(MaxTest = 40)]
    public Property A_shift_a_scale_or_a_reflection_changes_only_the_units() =>
        Check(Any.Zip(Gen.Elements((1.0, 1e4), (1e-100, 0), (1e100, 0), (-1, 0), (-3.7, 100))), c =>
        {
            var (data, (scale, shift)) = c;
            double Map(double x) => (scale * x) + shift;
            (double, double) Ordered(double a, double b) => scale > 0 ? (Map(a), Map(b)) : (Map(b), Map(a));
            var moved = Sample.OfCells(
                data.Cells.Select(cell => Ordered(cell.Left, cell.Right)).Select(ends => Cell.Between(ends.Item1, ends.Item2)),
                data.Sample.Weights);
            var (lower, upper) = Ordered(data.Support.Lower, data.Support.Upper);
            double exactWeight = data.Cells.Zip(data.Counts).Sum(row => row.First.IsExact ? row.Second : 0);
            Assert.All([Model.Triangular, Model.Trapezoidal, Model.Pert], model => Assert.Equal(
                Fit(data, model).LogLikelihood - (exactWeight * Math.Log(Math.Abs(scale))),
                new Estimator(model).WithSupport(Support.Of(lower, upper)).Fit(moved).LogLikelihood,
                1e-6));
        });

    [Fact]
    public void A_mode_need_not_be_an_edge()
    {
        var fit = Estimate.Triangular(Sample.OfCells(Bins(0, 4), [2, 5, 4, 1]), new(0, 4));
        Assert.Equal(0.39132, fit.Distribution.Theta, 1e-5);
        Assert.Equal(-14.879877, fit.LogLikelihood, 1e-6);
        Assert.Empty(fit.UndeterminedParameters);
    }

    [Fact]
    public void One_of_two_equal_maxima_is_found()
    {
        double theta = Estimate.Triangular(Sample.OfCells(Bins(0, 4), [5, 1, 1, 5]), new(0, 4)).Distribution.Theta;
        Assert.Equal(1 / 28.0, Math.Min(theta, 1 - theta), 1e-6);
    }

    [Fact]
    public void Many_exact_values_among_censored_ones_give_the_independent_optimum()
    {
        // Enough distinct values for the block summaries.
        double[] times = new TriangularDistribution(1, 4, 11).Draw(3000, 1);
        Cell[] cells = [.. times.Select((time, i) => time > 4 + (i % 9) ? Cell.Above(4 + (i % 9)) : Cell.Exactly(time))];
        var counted = cells.CountBy(cell => cell).ToArray();
        var data = new CellCase([.. counted.Select(row => row.Key)], [.. counted.Select(row => row.Value)], false, false);
        FitResult fit = Fit(data, Model.Triangular);
        double found = CellOracle.Best(data, Model.Triangular);
        IsProved(data, fit, found);
        Assert.Equal(found, fit.LogLikelihood, 0.02);
    }

    [Fact]
    public void A_spent_budget_gives_a_bound_that_holds_and_no_less_than_the_triangle()
    {
        var data = Sample.OfCells(Bins(0, 10), [4, 15, 30, 33, 35, 36, 33, 25, 12, 5]);
        foreach (Estimator full in new[] { new(Model.Trapezoidal), new Estimator(Model.Polygonal).WithComponents(2) })
        {
            FitResult best = full.WithSupport(new(0, 10)).Fit(data);
            FitResult cut = full.WithSupport(new(0, 10)).WithSearchBudget(1).Fit(data);
            Assert.Equal((StopReason.SearchLimit, WarningKind.BudgetSpent), (cut.StopReason, cut.WarningDetails[0].Kind));
            Assert.InRange(best.LogLikelihood, cut.LogLikelihood - 1e-6, cut.UpperBound);
            AtMost(Estimate.Triangular(data, new(0, 10)).LogLikelihood, cut.LogLikelihood, 1e-9);
        }
    }

    [Fact]
    public void Every_model_heeds_cancellation_in_the_middle_of_its_work()
    {
        var token = new CancellationToken(canceled: true);
        var data = Sample.OfCells(Bins(0, 6), [4, 15, 30, 21, 12, 5]);
        Assert.All(Catalogue.Models, model => Assert.All([new(0, 6), Support.Unknown], support =>
            Assert.ThrowsAny<OperationCanceledException>(() =>
                Catalogue.Describe(model).Fit(new FitProblem(data, support, 1000, token) { Components = 2 }))));
    }

    [Theory]
    [ReferenceSets]
    public void The_reference_floors_are_reached(string set) => Assert.All(ReferenceRows(set, "cells/expected.csv"), row =>
    {
        var support = Support.Of(End(row[2], -1), End(row[3], 1));
        var data = AwkwardCase.Read(ReferencePath(set, $"cells/{row[0]}"), support);
        Model model = Catalogue.Models.Single(model => Catalogue.NameOf(model) == row[1]);
        FitResult fit = (model == Model.Polygonal ? data.Recipe(model).WithComponents(2) : data.Recipe(model)).Fit(data.Sample);
        AtMost(Number(row[4]), fit.LogLikelihood, 2e-5);
        Close(PlainLaw.Of(fit.Distribution).LogLikelihood(data), fit.LogLikelihood, 1e-10);

        bool isLocal = model is Model.TwoSidedPower or Model.Polygonal && !support.IsKnown;
        Assert.True(isLocal || fit.StopReason == StopReason.Certified, $"{fit}");

        static double End(string text, int side) => text == "" ? side * double.PositiveInfinity : Number(text);
    });

    internal static IEnumerable<Cell> Bins(int first, int count) => Enumerable.Range(first, count).Select(i => Cell.Between(i, i + 1));

    private static FitResult Fit(CellCase data, Model model, int components = 0)
    {
        Estimator estimator = new Estimator(model).WithSupport(data.Support);
        return (components > 0 ? estimator.WithComponents(components) : estimator).Fit(data.Sample);
    }

    private static void IsProved(CellCase data, FitResult fit, double foundElsewhere)
    {
        Assert.Equal(StopReason.Certified, fit.StopReason);
        AtMost(foundElsewhere, fit.UpperBound);
        Close(CellOracle.LogLikelihood(data, fit.Distribution), fit.LogLikelihood, 1e-10);
    }
}
