using MathNet.Numerics.Distributions;

namespace TriPoly.Tests;

/// <summary>Made-up cells that have misled a search or its proof.</summary>
public class HardCellTests
{
    [Fact]
    public void A_far_end_typed_for_an_open_one_merges_no_edges()
    {
        var fit = (TriangularDistribution)Proved(Read("far-end", Support.KnownLower(0)), Model.Triangular, -14.84435).Distribution;
        Assert.Equal((0, 3), (fit.Lower, fit.Mode));
        Assert.Equal(17.737, fit.Upper, 1e-3);
    }

    [Theory]
    [InlineData(1e10)]
    [InlineData(1e300)]
    public void Far_ends_on_both_sides_fit_as_open_ones(double far) => Assert.All(Catalogue.Models, model =>
    {
        Sample Ending(double end) => Sample.OfCells(
            [.. new[] { 2.0, 3, 4.5, 5, 6 }.Select(Cell.Exactly), Cell.Between(-end, 2.5), Cell.Between(3, end), Cell.Between(7, end)]);

        var recipe = new Estimator(model);
        Assert.Equal(recipe.Fit(Ending(double.PositiveInfinity)).LogLikelihood, recipe.Fit(Ending(far)).LogLikelihood, 1e-5);
    });

    [Fact]
    public void Tiny_limits_stay_apart_on_the_log_scale() =>
        Proved(Read("log-limits", Support.Unknown) with { Scale = Scale.Log }, Model.Triangular, 33.94528);

    [Fact]
    public void Limits_below_the_support_make_no_room_for_a_spike()
    {
        AwkwardCase data = Read("censored-spike", Support.Unknown);
        Assert.All(
            [data.Recipe(Model.PiecewiseLinear).Fit(data.Sample), Comparison.Of(data.Sample).Recommended],
            fit => AtMost(fit.Distribution.Density(fit.Distribution.Mode), 2));
    }

    [SeededProperty(MaxTest = 60)]
    public Property Knots_for_unfinished_tasks_make_no_spike_and_survive_reflection() => Check(Cases.Seed.Zip(Gen.Elements(15, 150)), c =>
    {
        var (seed, n) = c;
        var random = new Random(seed);
        Cell[] cells = [Cell.Exactly(2), Cell.Exactly(7), .. Enumerable.Range(0, n).Select(_ => Task())];
        var fit = Estimate.PiecewiseLinear(Sample.OfCells(cells)).Distribution;
        var mirror = Estimate.PiecewiseLinear(Sample.OfCells(cells.Select(cell => Cell.Between(20 - cell.Right, 20 - cell.Left))));

        // The true density is below 0.21, but a few values can lie close by chance.
        AtMost(fit.Density(fit.Mode), 1000);
        Assert.Equal(
            fit.Knots.Select(knot => knot.X),
            mirror.Distribution.Knots.Reverse().Select(knot => 20 - knot.X),
            (one, other) => Math.Abs(one - other) < 1e-6);

        Cell Task() => (LogNormal.Sample(random, 1.5, 0.5), 12 * random.NextDouble()) is var (time, limit) && time > limit
            ? Cell.Above(limit)
            : Cell.Exactly(time);
    });

    [Fact]
    public void Pert_on_limits_that_show_no_spread_is_proved_at_once()
    {
        // The best that any width does is to give each row an even chance.
        FitResult fit = Proved(Read("pert-hang", Support.Unknown), Model.Pert, 600 * Math.Log(0.5));
        AtMost(fit.Iterations, 10);
    }

    [Fact]
    public void Pert_stops_at_its_budget_where_every_mode_is_nearly_as_good()
    {
        AwkwardCase data = Read("pert-hang", Support.Unknown);
        data = data with { Cells = [.. data.Cells[..^1], Cell.Above(4.99999)] };
        FitResult fit = data.Recipe(Model.Pert).Fit(data.Sample);
        Assert.Equal((StopReason.SearchLimit, WarningKind.BudgetSpent), (fit.StopReason, fit.WarningDetails[0].Kind));
        Assert.InRange(new PlainSearch(data).Best(Model.Pert, 0), fit.LogLikelihood - 1, fit.UpperBound);
    }

    [Theory]
    [InlineData("power-at-upper", 0, double.PositiveInfinity, 824.479)]
    [InlineData("power-uniform", 0, 1, -1213659.51)]
    [InlineData("power-underflow", -190, 55, -271.41)]
    public void The_two_sided_power_reaches_its_floor_and_reports_it_truly(string file, double lower, double upper, double floor)
    {
        AwkwardCase data = Read(file, Support.Of(lower, upper));
        FitResult fit = data.Recipe(Model.TwoSidedPower).Fit(data.Sample);
        AtMost(floor, fit.LogLikelihood);
        Assert.Empty(fit.RunawayParameters);
        Close(PlainLaw.Of(fit.Distribution).LogLikelihood(data), fit.LogLikelihood, 1e-10);
    }

    [Fact]
    public void Cells_one_last_place_wide_have_a_fit_on_any_knots()
    {
        AwkwardCase data = Read("piecewise-nan", Support.Unknown);
        Assert.All(Enumerable.Range(1, 40), k =>
        {
            FitResult fit = data.Recipe(Model.PiecewiseLinear).WithKnots([1e9 + (k / 50.0), 1e9 + 0.85]).Fit(data.Sample);
            Assert.Equal(StopReason.Certified, fit.StopReason);
            Close(PlainLaw.Of(fit.Distribution).LogLikelihood(data), fit.LogLikelihood, 1e-10);
        });
    }

    private static AwkwardCase Read(string file, Support support) =>
        AwkwardCase.Read(Path.Combine(Repository.Root, "tests", "TriPoly.Tests", "Cells", "Data", $"{file}.csv"), support);

    private static FitResult Proved(AwkwardCase data, Model model, double maximum)
    {
        FitResult fit = data.Recipe(model).Fit(data.Sample);
        Assert.Equal(StopReason.Certified, fit.StopReason);
        Assert.Equal(maximum, fit.LogLikelihood, 1e-5);
        Close(PlainLaw.Of(fit.Distribution).LogLikelihood(data), fit.LogLikelihood, 1e-10);
        return fit;
    }
}
