using MathNet.Numerics.Random;

namespace TriPoly;

/// <summary>Cells that all have one width: values rounded to a step, or even bins.</summary>
internal class RoundedRecording(Sample sample, Grid grid) : Recording(sample)
{
    /// <summary>Drawing a cell's count takes as long as drawing about this many values.</summary>
    private const double ValuesPerCount = 50;

    /// <summary>The most cells that are walked through one by one, occupied or not.</summary>
    private const double MostCells = 1e7;

    public override double Step => grid.Step;

    public override Grid? Lattice => Sample.IsExact ? grid : Grid.Of(Sample.Sorted);

    /// <summary>Null unless every cell has the same finite width.</summary>
    public static RoundedRecording? Of(Sample sample)
    {
        CellTable table = sample.Table;
        if (table.Exact is not null)
        {
            return null;
        }

        CountedCell heaviest = table.Cells.MaxBy(cell => cell.Weight);
        double width = sample.Step > 0 ? sample.Step : heaviest.Right - heaviest.Left;
        bool isEven = Array.TrueForAll(table.Cells, cell => Math.Abs(cell.Right - cell.Left - width) <= Grid.Tolerance * width);
        return isEven ? new(sample, new Grid(heaviest.Left + (width / 2), width)) : null;
    }

    public override double MostSimulated(IContinuousLaw law, double size) =>
        IsCounted(law, size) ? MostCounted : MostValues;

    public override Sample Simulate(IContinuousLaw law, double size, int seed, CancellationToken token = default) =>
        DrawOnGrid(law, size, seed, token).RoundedTo(Step);

    protected Sample DrawOnGrid(IContinuousLaw law, double size, int seed, CancellationToken token) => IsCounted(law, size)
        ? DrawCounts(law, size, new Xoshiro256StarStar(seed, threadSafe: false), token)
        : Sample.Borrow(Array.ConvertAll(SeededDraws.Of(law, (int)size, seed, token), grid.Nearest));

    /// <summary>Whether it is quicker to draw each cell's count than each value.</summary>
    private bool IsCounted(IContinuousLaw law, double size) =>
        (law.Upper - law.Lower) / Step < Math.Min(size / ValuesPerCount, MostCells);

    /// <summary>From left to right, each cell takes a binomial share of the observations that remain.</summary>
    private Sample DrawCounts(IContinuousLaw law, double size, Random random, CancellationToken token)
    {
        List<double> values = [];
        List<double> counts = [];
        double massLeft = 1;
        for (double index = grid.IndexOf(law.Lower); size > 0; index++)
        {
            token.ThrowIfCancellationRequested();
            double massBeyond = law.Survival(grid.At(index + 0.5));
            double count = massBeyond > 0 ? Counts.Binomial(random, size, 1 - (massBeyond / massLeft)) : size;
            values.Add(grid.At(index));
            counts.Add(count);
            size -= count;
            massLeft = massBeyond;
        }

        return new(values, counts);
    }
}
