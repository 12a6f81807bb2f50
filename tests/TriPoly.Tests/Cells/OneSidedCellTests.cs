namespace TriPoly.Tests;

/// <summary>The fast sums over many one-sided cells, against plain sums over the rows.</summary>
[Trait("Category", "Kernels")]
public class OneSidedCellTests
{
    /// <summary>The error allowed for each observation: what a published bound includes.</summary>
    private static readonly double Noise = Certificate.Noise(1);

    [SeededProperty(MaxTest = 150)]
    public Property A_trapezoids_lines_sum_to_its_areas() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample sample = Censored(random, rows: seed % 3 == 0 ? 12_000 : 400, offset: 0);
        var likelihood = new CornerLikelihood(sample.Table, Support.Unknown);
        (Margins margins, Sides sides) = Shape(random);
        Corners corners = likelihood.CornersAt(margins, sides);
        var trapezoid = new TrapezoidalDistribution(corners.Lower, corners.Start, corners.End, corners.Upper);

        Assert.NotEqual(sample.Table.Cells.Length, sample.Table.Kinds.Others.Length);
        Assert.Equal(Plain(sample, trapezoid), likelihood.At(margins, sides).Value, Noise * sample.TotalWeight);
    });

    [SeededProperty(MaxTest = 150)]
    public Property A_trapezoids_lines_have_the_slopes_of_single_cells() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample sample = Censored(random, rows: seed % 5 == 0 ? 12_000 : 400, offset: seed % 2 * 1e9);
        CellTable whole = sample.Table;
        var support = new Support(whole.LeastRight, whole.GreatestLeft);
        (Margins margins, Sides sides) = Shape(random);
        AssertAddsUp(sample, rowsInAPart: 16, table =>
        {
            CornerSums sums = new CornerLikelihood(table, support).At(margins, sides);
            return [sums.Value, sums.LowSlope, sums.HighSlope, sums.LeftSlope, sums.RightSlope];
        });
    });

    [SeededProperty(MaxTest = 60)]
    public Property Nodes_sum_to_the_likelihood_of_the_rows() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample sample = Censored(random, rows: 15_000, offset: seed % 2 * 1e6);
        Corners corners = new CornerLikelihood(sample.Table, Support.Unknown).CornersAt(Shape(random).Margins, Shape(random).Sides);
        (double lower, double start, double end, double upper) = corners;
        BoundedDistribution[] laws =
        [
            new PertDistribution(lower, start, upper),
            new TwoSidedPowerDistribution(lower, end, upper, 1 + (20 * random.NextDouble())),
            new TrapezoidalDistribution(lower, start, end, upper),
            LinearSplineDistribution.Through(
                [lower, double.Lerp(lower, upper, 0.3), double.Lerp(lower, upper, 0.6), upper], [0, 1, 1e-6 + random.NextDouble(), 2]),
        ];

        Assert.InRange(sample.Table.CellsFor([lower, upper]).Length, 1, sample.Table.Cells.Length / 2);
        Assert.All(laws, law => Assert.Equal(Plain(sample, law), sample.Table.LogLikelihood(law), Noise * sample.TotalWeight));
    });

    [SeededProperty(MaxTest = 60)]
    public Property Nodes_sum_a_logarithm_up_to_its_pole_on_any_values() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Func<double>[] spreads =
        [
            random.NextDouble,
            () => Math.Exp(-200 * random.NextDouble()),
            () => 1 + random.Next(5) + (1e-12 * random.NextDouble()),
            () => 1e9 + random.NextDouble(),
        ];
        double[] x = [.. Enumerable.Range(0, 6000).Select(_ => spreads[seed % spreads.Length]())];
        var values = SortedSample.Of(x, Array.ConvertAll(x, _ => Math.Exp(10 * random.NextDouble())));
        double pole = Math.BitDecrement(values[0]);
        List<double> nodes = [];
        List<double> weights = [];
        values.Rules!.AddRule([pole, double.PositiveInfinity], nodes, weights);

        Close(MeanLog(values.X.ToArray(), values.W.ToArray()), MeanLog(nodes, weights), 1e-14);

        double MeanLog(IEnumerable<double> places, IEnumerable<double> counts) =>
            Total(places.Zip(counts, (place, count) => count * Math.Log(place - pole))) / values.Total;
    });

    /// <summary>The proofs for PERT and for fixed knots rest on slopes at the nodes.</summary>
    [SeededProperty(MaxTest = 20)]
    public Property Nodes_give_the_slopes_of_the_rows() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample sample = Censored(random, rows: 9000, offset: 0);
        var anchors = Anchors.Of(sample.Table, Support.Unknown);
        Margins margins = Shape(random).Margins;
        double theta = Math.Clamp((1.4 * random.NextDouble()) - 0.2, 0, 1);
        AssertAddsUp(sample, rowsInAPart: 1000, table =>
        {
            MarginSums sums = new PertLikelihood(new(table.Exact, table, anchors, table.Total), theta).At(margins);
            return [sums.Value, sums.Low, sums.High];
        });

        double[] places = [-0.1, 0.2, 0.2 + (0.5 * random.NextDouble()), 0.8, 1.05];
        double[] masses = [.. places.Select(_ => 1e-3 + random.NextDouble())];
        AssertAddsUp(sample, rowsInAPart: 1000, table =>
        {
            var model = new BandedModel(places.Length);
            WeightedCell[] cells = [.. table.CellsFor(places).Select(cell => new WeightedCell(cell.Left, cell.Right, cell.Weight))];
            return [HatLikelihood.Of(places, cells, table.Exact).Evaluate(masses, model), .. model.Gradient];
        });
    });

    /// <summary>Each cell's slopes in the hats' masses are its probabilities under them, from the textbook triangle.</summary>
    [SeededProperty]
    public Property Open_cells_take_the_newton_step_of_their_own_terms() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        double[] places = [.. Enumerable.Range(0, 8).Select(knot => knot + (0.8 * random.NextDouble()))];
        double[] heights = [.. places.Select(_ => 0.1 + random.NextDouble())];
        double[] masses = [.. heights.Select((height, knot) => height * HatLikelihood.Footprint(places, knot))];
        int first = random.Next(7);
        int last = random.Next(first, 8);
        WeightedCell[] cells = [.. Enumerable.Range(-5, 75).Select(j => new WeightedCell(j / 10.0, double.PositiveInfinity, 1 + (j & 3)))];
        var expected = new BandedModel(last - first + 1);
        double logs = 0;
        foreach (WeightedCell cell in cells)
        {
            double[] shares = [.. places.Select((mode, knot) =>
                new TriangularDistribution(places[Math.Max(knot - 1, 0)], mode, places[Math.Min(knot + 1, 7)]).Survival(cell.Left))];
            double probability = shares.Zip(masses, (share, mass) => share * mass).Sum();
            logs += cell.Weight * Math.Log(probability);
            expected.AddLogTerm([.. shares[first..(last + 1)].Select(share => share / probability)], 0, cell.Weight);
        }

        var likelihood = new HatLikelihood();
        var model = new BandedModel(expected.Count);
        likelihood.Load(cells, places, heights, first, last);
        Close(logs, likelihood.Evaluate(masses.AsSpan(first, model.Count), model), 1e-13);
        Assert.Equal(Step(expected), Step(model), (a, b) => Math.Abs(a - b) < 1e-7 * (1 + Math.Abs(a)));

        static double[] Step(BandedModel model)
        {
            double[] step = new double[model.Count];
            model.Solve([.. Enumerable.Range(0, model.Count)], step);
            return step;
        }
    });

    [SeededProperty(MaxTest = 20)]
    public Property A_mixtures_gradient_is_the_sum_of_its_ratios() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample sample = Censored(random, rows: seed % 2 == 0 ? 9000 : 90, offset: 0);
        var law = new PolygonalDistribution(Unit, [new(0.1, 0), new(0.5, 0.1 + (0.8 * random.NextDouble())), new(0.4, 0.95)]);
        var mixture = CellMixture.Of(new(sample.Table, 0, 1), law.Components.Select(part => new Atom(part.Mode, part.Weight)));
        double greatest = new CellGradient(mixture, [mixture.Domain.Whole]).Greatest;
        foreach (double mode in (double[])[0, random.NextDouble(), sample.Table.Exact![7], 0.95, 1])
        {
            var triangle = new TriangularDistribution(0, mode, 1);
            double plain = Total(sample.Rows().Select(row => row.Weight * Chance(row.Cell, triangle) / Chance(row.Cell, law)));
            Relative(Math.Max(plain, sample.TotalWeight), new CellGradient(mixture, [new(mode, mode)]).Greatest, 1e-12);
            AtMost(plain, greatest, 1e-12 * greatest);
        }
    });

    [Fact]
    public void A_yardstick_on_many_rows_reports_their_likelihood()
    {
        Sample sample = Censored(new Random(1), rows: 9000, offset: 0.5);
        YardstickFit[] fits = [.. Yardstick.FitEach(Yardstick.All, sample, CancellationToken.None)];
        Assert.Equal(Yardstick.All.Length, fits.Length);
        Assert.All(fits, fit => Assert.Equal(sample.LogLikelihood(fit.Law), fit.LogLikelihood, Noise * sample.TotalWeight));
    }

    [Fact]
    public void A_law_that_rules_out_many_rows_is_impossible()
    {
        CellTable table = Censored(new Random(1), rows: 15_000, offset: 0).Table;
        Assert.Equal(double.NegativeInfinity, table.LogLikelihood(new PertDistribution(-1, 0, 0.5)));
        Assert.Equal(double.NegativeInfinity, new CornerLikelihood(table, new(-1, 0.5)).At(new Corners(-1, 0, 0, 0.5)));
    }

    [SeededProperty]
    public Property The_greatest_miss_is_that_of_a_walk_over_every_edge() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Sample censored = Censored(random, rows: 5 + random.Next(300), offset: 0);
        var sample = Sample.OfCells([.. censored.Cells, new(0.2, 0.4), new(0.3, 0.9)], [.. censored.Weights, 1, 2]);
        var law = new PertDistribution(0.3 * (random.NextDouble() - 0.5), 0.5, 0.7 + (0.6 * random.NextDouble()));
        Assert.Equal(Distances.Of(sample, law, CancellationToken.None).KolmogorovSmirnov, GreatestMiss.Of(sample, law), 1e-9);
    });

    /// <summary>By Jensen's inequality, an estimate is the best of any form if no place pulls harder than the sample's size.</summary>
    [SeededProperty]
    public Property The_product_limit_is_the_most_likely_distribution() => Check(Cases.Seed, seed =>
    {
        var random = new Random(seed);
        Func<double, Cell> open = seed % 2 == 0 ? Cell.Above : Cell.AtMost;
        Cell[] cells = [.. Enumerable.Range(0, 2 + random.Next(30)).Select(i => (i % 2 == 0 ? Cell.Exactly : open)(random.Next(12)))];
        var sample = Sample.OfCells(cells, cells.Select(_ => 0.1 + random.NextDouble()));
        Turnbull estimate = sample.Table.Turnbull;

        Assert.Equal(1, estimate.Lumps.Sum(lump => lump.Mass), 1e-14);
        Assert.Equal(estimate.Lumps.OrderBy(lump => lump.Right + lump.Left), estimate.Lumps);
        Assert.All(sample.Table.Cells, (cell, j) => Assert.Equal(Mass(new(cell.Left, cell.Right)), estimate.CellMasses[j], 1e-14));
        Assert.All(Enumerable.Range(-2, 28), half => AtMost(Pull(half / 2.0), sample.TotalWeight, 1e-12));

        double Pull(double place) => cells.Zip(sample.Weights, (cell, weight) => Holds(cell, place) ? weight / Mass(cell) : 0).Sum();

        double Mass(Cell cell) => estimate.Lumps.Where(lump => Holds(cell, PlaceIn(lump))).Sum(lump => lump.Mass);

        static double PlaceIn(Lump lump) => Math.Clamp((lump.Left + lump.Right) / 2, -1, 13);

        static bool Holds(Cell cell, double place) => place == cell.Right || (cell.Left < place && place < cell.Right);
    });

    /// <summary>Values from 0 to 1 beyond the offset. Most are censored, on either side, at limits that may lie outside.</summary>
    private static Sample Censored(Random random, int rows, double offset)
    {
        bool isWeighted = random.Next(2) == 0;
        Cell[] cells = [.. Case2.Draw(rows, random.Next()).Select((x, row) => Recorded(offset + x, row))];
        return Sample.OfCells(cells, cells.Select(_ => isWeighted ? Math.Exp(3 * random.NextDouble()) : 1));

        Cell Recorded(double x, int row) => (row % 3) switch
        {
            0 => Cell.Exactly(x),
            1 => Cell.Above(x - (0.5 * random.NextDouble())),
            _ => Cell.AtMost(x + (0.5 * random.NextDouble())),
        };
    }

    /// <summary>Triangles and trapezoids, among them those with sheer and vertical sides.</summary>
    private static (Margins Margins, Sides Sides) Shape(Random random)
    {
        double[] shares = [0, 1e-9, 1, random.NextDouble(), random.NextDouble(), random.NextDouble()];
        double left = shares[random.Next(shares.Length)];
        double right = (1 - left) * shares[random.Next(shares.Length)];
        return (new(Margin(), Margin()), new(left, right));

        double Margin() => 0.4 * Math.Exp(-5 * random.NextDouble());
    }

    /// <summary>A table's sums must be those of its parts, which are small enough to be summed row by row.</summary>
    private static void AssertAddsUp(Sample sample, int rowsInAPart, Func<CellTable, double[]> sumsOf)
    {
        double[][] parts = [.. sample.Rows().Chunk(rowsInAPart).Select(rows => sumsOf(CellTable.Of(rows, rows.Sum(row => row.Weight))))];
        Assert.All(sumsOf(sample.Table), (sum, i) => Assert.Equal(
            Total(parts.Select(part => part[i])), sum, 1e-12 * (parts.Sum(part => Math.Abs(part[i])) + sample.TotalWeight)));
    }

    private static double Plain(Sample sample, BoundedDistribution law) =>
        Total(sample.Rows().Select(row => row.Weight * Math.Log(Chance(row.Cell, law))));

    private static double Chance(Cell cell, BoundedDistribution law) => cell switch
    {
        { IsExact: true } => law.Density(cell.Left),
        { Right: double.PositiveInfinity } => law.Survival(cell.Left),
        _ => law.Cdf(cell.Right),
    };

    private static double Total(IEnumerable<double> terms)
    {
        CompensatedSum sum = default;
        foreach (double term in terms)
        {
            sum.Add(term);
        }

        return sum.Total;
    }
}
