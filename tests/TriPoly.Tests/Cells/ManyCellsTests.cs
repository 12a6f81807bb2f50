using MathNet.Numerics.LinearAlgebra;

namespace TriPoly.Tests;

/// <summary>What keeps a fit to thousands of cells, or with thousands of knots, in proportion.</summary>
public class ManyCellsTests
{
    [SeededProperty]
    public Property A_banded_model_with_tied_heights_takes_the_step_of_a_dense_solve() => Check(Cases.Seed, seed =>
    {
        const int Count = 14;
        var random = new Random(seed);
        var model = new BandedModel(Count);
        var slopes = Matrix<double>.Build.Dense(3 * Count, Count);
        for (int term = 0; term < slopes.RowCount; term++)
        {
            int first = term % Count;
            int length = term < Count ? 1 : Math.Min(Count - first, 1 + random.Next(1 + (seed % 9)));
            double[] row = [.. Enumerable.Range(0, length).Select(_ => 0.5 + random.NextDouble())];
            model.AddLogTerm(row, first, weight: 1);
            slopes.SetRow(term, first, length, Vector<double>.Build.Dense(row));
        }

        List<int> free = [.. Enumerable.Range(0, Count)];
        for (int ties = seed % 11; ties > 0; ties--)
        {
            int k = 1 + random.Next(free.Count - 2);
            double share = random.NextDouble();
            model.Tie(free[k], free[k - 1], free[k + 1], share);
            slopes.SetColumn(k - 1, slopes.Column(k - 1) + ((1 - share) * slopes.Column(k)));
            slopes.SetColumn(k + 1, slopes.Column(k + 1) + (share * slopes.Column(k)));
            slopes = slopes.RemoveColumn(k);
            free.RemoveAt(k);
        }

        double[] step = new double[Count];
        model.Solve(free, step);
        Vector<double> expected = slopes.TransposeThisAndMultiply(slopes).Solve(slopes.ColumnSums());
        Assert.Equal(expected, free.Select(height => step[height]), (a, b) => Math.Abs(a - b) < 1e-10);
    });

    [Fact]
    public void A_model_of_many_heights_takes_room_in_proportion()
    {
        const int Count = 5000;
        long before = GC.GetAllocatedBytesForCurrentThread();
        new BandedModel(Count).AddLogTerm([1, 1, 1], first: 0, weight: 1);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100 * Count);
    }

    [Fact]
    public void A_thinned_table_is_small_and_confines_the_bounds_as_the_whole_does()
    {
        var random = new Random(1);
        Cell[] cells = [.. Case1.Draw(6000, 1).Select((x, i) => (i % 3) switch
        {
            0 => Cell.Exactly(x),
            1 => Cell.Above(x * random.NextDouble()),
            _ => new Cell(x - (0.05 * random.NextDouble()), x + (0.05 * random.NextDouble())),
        })];
        CellTable whole = Sample.OfCells(cells).Table;
        CellTable thinned = whole.Thinned(rows: 100);

        Assert.InRange(thinned.Cells.Length + thinned.Exact!.Count, 300, 600);
        Assert.Equal((whole.LeastRight, whole.GreatestLeft), (thinned.LeastRight, thinned.GreatestLeft));
        Assert.Equal(whole.Total, thinned.Total, 2.0);
        Assert.Same(thinned, thinned.Thinned(rows: 600));
    }

    [Theory]
    [InlineData(Model.TwoSidedPower)]
    [InlineData(Model.Concave)]
    public void A_fit_to_many_cells_reaches_the_law_whose_probabilities_they_hold(Model model)
    {
        const int Bins = 2000;
        BoundedDistribution truth = model == Model.Concave
            ? new TrapezoidalDistribution(0.0102, 0.3, 0.7, 0.9901)
            : new TwoSidedPowerDistribution(0.0102, 0.3, 0.9901, 2.7);
        Cell[] cells = [.. Enumerable.Range(0, Bins).Select(i => new Cell((double)i / Bins, (i + 1.0) / Bins))];
        var sample = Sample.OfCells(cells, cells.Select(cell => 1e5 * (truth.Cdf(cell.Right) - truth.Cdf(cell.Left))));
        Assert.Equal(truth.LogLikelihood(sample), new Estimator(model).Fit(sample).LogLikelihood, 1e-3);
    }

    [Fact]
    public void Turnbulls_estimate_stops_when_only_rounding_is_left()
    {
        var random = new Random(1);
        CellTable table = Sample.OfCells(Case1.Draw(20_000, 1)
            .Select(x => 1.5 * random.NextDouble() is var limit && limit < x ? Cell.Above(limit) : Cell.Exactly(x))).Table;
        SortedSample values = table.Exact!;
        PlaceRun[] runs =
        [
            .. Enumerable.Range(0, values.Count).Select(place => new PlaceRun(place, place + 1, 1)),
            .. table.Cells.Select(cell => new PlaceRun(values.CountAtMost(cell.Left), values.Count, 1)),
        ];
        var solver = new TurnbullSolver(runs, values.Count, runs.Length);
        solver.Solve(CancellationToken.None);

        // The table's own estimate is the product limit, in closed form.
        Assert.All(table.Turnbull.Lumps, (lump, place) => Relative(lump.Mass, solver.Mass(place, place + 1), 1e-6));
        Assert.InRange(solver.Rounds, 1, 100);
    }

    [Fact]
    public void A_table_and_its_ceiling_heed_the_token()
    {
        var stopped = new CancellationToken(canceled: true);
        (Cell Cell, double Weight)[] rows = [(new(0, 2), 1), (new(1, 3), 1)];
        Assert.Throws<OperationCanceledException>(() => CellTable.Of(rows, 2, token: stopped));
        Assert.Throws<OperationCanceledException>(() => CellTable.Of(rows, 2).FindCeiling(stopped));
    }
}
