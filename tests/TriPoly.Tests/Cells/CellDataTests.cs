using static TriPoly.Tests.CellFitTests;

namespace TriPoly.Tests;

/// <summary>Cells as data: their errors, what they leave undetermined, and what they say without a model.</summary>
public class CellDataTests
{
    private static readonly TriangularDistribution Days = new(0, 3, 10);

    [Fact]
    public void Each_kind_of_cell_adds_its_own_term()
    {
        var triangle = new TriangularDistribution(0, 2, 4);
        var data = Sample.OfCells([Cell.AtMost(1), Cell.Between(1, 3), Cell.Above(3.5), Cell.Exactly(1)], [1, 2, 3, 4]);
        Close(
            Math.Log(1 / 8.0) + (2 * Math.Log(3 / 4.0)) + (3 * Math.Log(1 / 32.0)) + (4 * Math.Log(1 / 4.0)),
            triangle.LogLikelihood(data),
            1e-15);
        Assert.Equal([1, 2, 3.5, 1], data.Values);
    }

    [Fact]
    public void Rounding_widens_exact_values_only_and_can_be_undone()
    {
        var data = Sample.OfCells([Cell.Exactly(2), Cell.Above(5)]);
        Assert.Equal([Cell.Between(1.5, 2.5), Cell.Above(5)], data.RoundedTo(1).Cells);
        Assert.Equal(data, data.RoundedTo(1).RoundedTo(0));
        Assert.Equal(new Sample([2, 3]), Sample.OfCells([Cell.Exactly(2), Cell.Between(3, 3)]));
        Assert.NotEqual(new Sample([2, 3]), new Sample([2, 3]).RoundedTo(1));
    }

    [Fact]
    public void Edges_that_differ_by_rounding_are_one_edge()
    {
        var data = new Sample(Enumerable.Range(1, 99).Select(i => i * 0.1)).RoundedTo(0.1);
        Assert.Equal(102, data.Table.Edges.Length);
        Assert.False(data.Table.HasOverlaps);
    }

    [Fact]
    public void A_very_narrow_cell_and_a_very_thin_tail_keep_their_digits()
    {
        double width = Math.ScaleB(1, -40);
        Close(Math.Log(width / 5), Days.LogLikelihood(Sample.OfCells([Cell.Between(3 - (width / 2), 3 + (width / 2))])), 1e-13);
        Close(Math.Log(width * width / 70), Days.LogLikelihood(Sample.OfCells([Cell.Above(10 - width)])), 1e-13);
    }

    [Fact]
    public void Bad_cells_are_refused_by_name()
    {
        var bins = Sample.OfCells(Bins(0, 4));
        Refuses(() => Cell.Between(5, 3), "left is 5 and right is 3");
        Refuses(() => Cell.Between(double.NegativeInfinity, double.PositiveInfinity), "finite end");
        Refuses(() => Cell.Between(double.NaN, 1), "NaN");
        Refuses(() => Sample.OfCells([]), "no data");
        Refuses(() => bins.RoundedTo(-1), "step is -1");
        Refuses(() => new Sample([1e9, 2e9]).RoundedTo(1e-12), "beyond double precision");
        Refuses(() => Estimate.Triangular(bins, Support.KnownLower(1)), "Observation 1", "(0, 1]", "below the lower bound 1");
        Refuses(() => Estimate.Auto(bins, new(0, 3)), "Observation 4", "above the upper bound 3");
        Refuses(() => Estimate.Triangular(Sample.OfCells([Cell.Above(1), Cell.Above(2)]), new(0, 5)), "censored on one side", "above");
        Refuses(() => Estimate.Concave(Sample.OfCells([Cell.AtMost(1), Cell.AtMost(2)])), "censored on one side", "at most");
        Refuses(() => Estimate.Triangular(Sample.OfCells([Cell.Between(0, 3), Cell.Between(2, 5)])), "holds or touches 3", "both bounds");
        Refuses(() => new TriangularMM(bins, new(0, 4)), "takes exact values");
        Refuses(() => Estimate.Triangular(Sample.OfCells([Cell.Exactly(0), Cell.Exactly(4), Cell.Above(1)]), new(0, 4)), "on both bounds");
    }

    [Fact]
    public void Tasks_that_are_cut_off_before_the_peak_leave_the_mode_and_the_upper_bound_open()
    {
        // The CDF is x²/64 up to 4, so only mode × upper = 64 is known.
        var data = Sample.OfCells([.. Bins(0, 4), Cell.Above(4)], [1, 3, 5, 7, 48]);
        var fit = Estimate.Triangular(data, Support.KnownLower(0));
        Assert.Equal(64, fit.Distribution.Mode * fit.Distribution.Upper, 1e-3);
        Assert.Equal(["mode", "upper"], fit.UndeterminedParameters);
        Assert.Equal((StopReason.Certified, WarningKind.Undetermined), (fit.StopReason, Assert.Single(fit.WarningDetails).Kind));

        var analysis = Analysis.Of(fit, data, new AnalysisOptions().WithReplicates(39).WithProbabilities([0.1, 0.9]));
        Assert.Equal([false, true], analysis.Quantiles.Select(q => q.IsExtrapolated));
        Assert.DoesNotContain(analysis.Intervals, interval => interval.Method == IntervalMethod.Bootstrap);
        Assert.True(analysis.Intervals[0].Low <= 4 && analysis.Intervals[1].High >= 16);
    }

    [Fact]
    public void Other_ridges_are_named_and_a_determined_fit_is_not()
    {
        var falling = Sample.OfCells(Bins(0, 6), [8, 9, 7, 5, 3, 1]);
        var mirrored = Sample.OfCells(Bins(0, 6), [1, 3, 5, 7, 9, 8]);
        Assert.Equal(["lower", "mode"], Estimate.Triangular(falling).UndeterminedParameters);
        Assert.Equal(["mode", "upper"], Estimate.Triangular(mirrored).UndeterminedParameters);
        Assert.Equal(["plateauStart", "plateauEnd"], Estimate.Trapezoidal(falling, new(0, 6)).UndeterminedParameters);
        Assert.Equal(3, Estimate.Triangular(Sample.OfCells(Bins(0, 3), [2, 9, 3])).UndeterminedParameters.Count);
        Assert.Empty(Estimate.Triangular(falling, new(0, 6)).UndeterminedParameters);
        Assert.Empty(Estimate.Triangular(Sample.OfCells(Bins(0, 6), [1, 3, 5, 5, 3, 1])).UndeterminedParameters);
    }

    [Fact]
    public void Turnbull_is_Kaplan_Meier_for_unfinished_tasks()
    {
        // Of 6 at risk one ends at 1; of 4, one at 3; of 2, one at 5. The rest lies beyond 6.
        var data = Sample.OfCells([Cell.Exactly(1), Cell.Above(2), Cell.Exactly(3), Cell.Above(3), Cell.Exactly(5), Cell.Above(6)]);
        Lump[] lumps = data.Table.Turnbull.Lumps;
        Assert.Equal([(1, 1), (3, 3), (5, 5), (6, double.PositiveInfinity)], lumps.Select(lump => (lump.Left, lump.Right)));
        Assert.Equal([1 / 6.0, 5 / 24.0, 5 / 16.0, 5 / 16.0], lumps.Select(lump => lump.Mass), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void Turnbull_pools_inspections_that_are_out_of_order()
    {
        // The shares found finished at times 1, 2 and 3 are 3/10, 1/10 and 8/10, so the first two pool to 2/10.
        Cell[] cells = [Cell.AtMost(1), Cell.Above(1), Cell.AtMost(2), Cell.Above(2), Cell.AtMost(3), Cell.Above(3)];
        Turnbull estimate = Sample.OfCells(cells, [3, 7, 1, 9, 8, 2]).Table.Turnbull;
        Assert.Equal([0.2, 0.8, 0.2, 0.8, 0.8, 0.2], cells.Select(MassOf), (a, b) => Math.Abs(a - b) < 1e-9);
        Close((6 * Math.Log(0.2)) + (24 * Math.Log(0.8)), estimate.Bound, 1e-10);

        double MassOf(Cell cell) => estimate.Lumps.Where(lump => lump.Left >= cell.Left && lump.Right <= cell.Right).Sum(lump => lump.Mass);
    }

    [Fact]
    public void Simulated_tasks_are_cut_off_as_the_data_was()
    {
        // A third of the tasks is watched until 2, a third until 5, and a third to the end.
        double[] limits = [2, 5, 99];
        var data = Sample.OfCells(Days.Draw(30_000, 1).Select((x, i) => x > limits[i % 3] ? Cell.Above(limits[i % 3]) : Cell.Exactly(x)));
        var longer = new TriangularDistribution(0, 8, 10);
        Sample drawn = Recording.Of(data, Days, Support.Unknown).Simulate(longer, 30_000, 2);
        Assert.All([2.0, 5], limit => Assert.Equal(longer.Survival(limit) / 3, Share(cell => cell == Cell.Above(limit)), 0.012));
        Assert.Equal(longer.Survival(5) / 3, Share(cell => cell.IsExact && cell.Left > 5), 0.012);

        double Share(Func<Cell, bool> test) => drawn.Cells.Zip(drawn.Weights).Sum(row => test(row.First) ? row.Second : 0) / 30_000;
    }

    [Fact]
    public void Simulated_bins_keep_their_edges_go_on_past_the_last_and_cost_nothing_for_a_trillion()
    {
        var data = Sample.OfCells([Cell.Between(0, 1), Cell.Between(1, 3), Cell.Between(4, 6)], [5, 20, 9]);
        Sample drawn = Recording.Of(data, Days, Support.Unknown).Simulate(Days, 1e12, 3);
        CountedCell[] bins = drawn.Table.Cells;
        Assert.Equal([1, 3, 4, 6, 8, 10], bins.Select(bin => bin.Right));
        Assert.All(bins, bin => Relative(Days.Cdf(bin.Right) - Days.Cdf(bin.Left), bin.Weight / 1e12, 1e-4));
    }

    [Fact]
    public void A_true_model_for_censored_data_has_uniform_p_values_and_a_wrong_one_is_rejected()
    {
        double[] p = [.. Enumerable.Range(0, 80).Select(seed => PValue(Days.Draw(60, seed), seed, 9))];

        // Uniform on 0.1, 0.2 … 1: the mean is 0.55, with a standard error of 0.032.
        Assert.InRange(p.Average(), 0.45, 0.65);
        Assert.Equal(1 / 40.0, PValue(new TwoSidedPowerDistribution(0, 3, 10, 5).Draw(200, 1), 1, 39));

        static double PValue(double[] times, int seed, int replicates)
        {
            var data = Sample.OfCells(times.Select((x, i) => x > 2 + (i % 8) ? Cell.Above(2 + (i % 8)) : Cell.Exactly(x)));
            var options = new AnalysisOptions().WithReplicates(replicates).WithSeed(seed);
            return Analysis.Of(Estimate.Triangular(data, new(0, 10)), data, options).GoodnessOfFit.AndersonDarling.PValue;
        }
    }
}
