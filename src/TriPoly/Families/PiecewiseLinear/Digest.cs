using System.Numerics;

namespace TriPoly;

/// <summary>Where an estimated bound may lie.</summary>
/// <param name="Limit">The innermost place.</param>
/// <param name="Edge">The place of a vertical side that just holds all of the data.</param>
internal sealed record BoundRoom(double Limit, double Edge);

/// <summary>
/// The data gathered into a few hundred cells. Knots are chosen on these, and only the final heights on all of the
/// data.
/// </summary>
internal sealed class Digest
{
    /// <summary>An open cell beyond all other edges first gets this share of their range to lie in.</summary>
    private const double FirstOverhang = 0.25;

    /// <summary>
    /// A bound leaves at least this share of a closed cell inside, if the digest has merged that with others.
    /// </summary>
    private const double LeastShareInside = 0.1;

    /// <summary>The greatest upper end of the cells up to each one.</summary>
    private readonly double[] _reaches;

    private readonly double[] _lefts;

    public Digest(Sample sample)
    {
        Total = sample.TotalWeight;
        var clumps = new Clumps(sample.Sorted);
        var runs = new WeightedCell[clumps.Count];
        List<WeightedCell> cells = sample.IsExact
            ? GatherValues(clumps, runs)
            : GatherCells(sample.Table, clumps, runs);
        Spacing = new(clumps, runs, hasCells: !sample.IsExact);
        cells.AddRange(Array.FindAll(runs, run => run.Weight > 0));
        Cells = [.. cells];
        _lefts = Array.ConvertAll(Cells, cell => cell.Left);
        Array.Sort(_lefts, Cells);
        _reaches = new double[Cells.Length];
        for (int j = 0; j < Cells.Length; j++)
        {
            _reaches[j] = j == 0 ? Cells[j].Right : Math.Max(_reaches[j - 1], Cells[j].Right);
        }

        (Low, High) = sample.IsExact
            ? (new(sample.Range.Min, _lefts[0]), new(sample.Range.Max, _reaches[^1]))
            : RoomAround(sample.Table);
    }

    public double Total { get; }

    /// <summary>In order of their lower ends.</summary>
    public WeightedCell[] Cells { get; }

    public KnotSpacing Spacing { get; }

    public BoundRoom Low { get; }

    public BoundRoom High { get; }

    /// <summary>A run of cells that includes all that touch the stretch.</summary>
    public ReadOnlySpan<WeightedCell> Touching(double from, double to)
    {
        int start = Search.CountBelow(_reaches, from);
        return Cells.AsSpan(start, Math.Max(0, Search.CountAtMost(_lefts, to) - start));
    }

    private static List<WeightedCell> GatherValues(Clumps clumps, WeightedCell[] runs)
    {
        for (int run = 0; run < runs.Length; run++)
        {
            (double from, double to) = clumps.Reach(run);
            runs[run] = new(from, to, clumps.Weight(run));
        }

        return [];
    }

    /// <summary>Puts exact values and short cells into their runs, and returns the other cells.</summary>
    private static List<WeightedCell> GatherCells(CellTable table, Clumps clumps, WeightedCell[] runs)
    {
        List<WeightedCell> others = [];
        foreach (CountedCell cell in table.Cells)
        {
            bool isShort = cell.IsClosed
                && (cell.FirstGap == cell.LastGap || clumps.RunAt(cell.Left) == clumps.RunAt(cell.Right));
            if (isShort)
            {
                Add(cell.Left, cell.Right, cell.Weight);
            }
            else
            {
                others.Add(new(cell.Left, cell.Right, cell.Weight));
            }
        }

        for (int j = 0; j < table.Exact?.Count; j++)
        {
            Add(table.Exact[j], table.Exact[j], table.Exact.Weight(j));
        }

        return others.Count > runs.Length ? Averaged(others, clumps, table.Total) : others;

        void Add(double left, double right, double weight)
        {
            // A cell's centre can miss its own value by a rounding error, so the nearer run takes it.
            double centre = (left / 2) + (right / 2);
            int run = Math.Max(0, clumps.RunAt(centre));
            run += run + 1 < runs.Length && clumps.First(run + 1) - centre < centre - clumps.Last(run) ? 1 : 0;
            (double from, double to) = runs[run].Weight > 0
                ? (runs[run].Left, runs[run].Right)
                : FirstReach(run, left, right);
            runs[run] = new(Math.Min(from, left), Math.Max(to, right), runs[run].Weight + weight);
        }

        // Among censored values, a run's other values may be mere limits, which say nothing of where its own lie.
        (double From, double To) FirstReach(int run, double left, double right) =>
            clumps.First(run) == clumps.Last(run) || table.Exact is null ? clumps.Reach(run) : (left, right);
    }

    /// <summary>
    /// Merges the cells whose ends agree, to a run or to a share of their length, at their mean ends.
    /// </summary>
    private static List<WeightedCell> Averaged(List<WeightedCell> cells, Clumps clumps, double n)
    {
        // Merging costs about n·share⁴ of log-likelihood, which knots would chase. So the share is 1/⁴√n, in binary
        // digits.
        int sharpBits = (int)Math.Max(2, Math.Log2(n) / 4);
        Dictionary<long, int> indices = [];
        List<WeightedCell> merged = [];
        foreach (WeightedCell cell in cells)
        {
            (int from, int to) = (Key(cell.Left), Key(cell.Right));
            int blur = from > 0 && to > from ? Math.Max(0, BitOperations.Log2((uint)(to - from)) - sharpBits) : 0;
            long key = ((long)blur << 48) + ((long)(from >> blur) << 24) + (to >> blur);
            if (indices.TryAdd(key, merged.Count))
            {
                merged.Add(cell);
                continue;
            }

            WeightedCell old = merged[indices[key]];
            double share = cell.Weight / (old.Weight + cell.Weight);
            merged[indices[key]] =
                new(Mean(old.Left, cell.Left, share), Mean(old.Right, cell.Right, share), old.Weight + cell.Weight);
        }

        return merged;

        int Key(double end) => double.IsInfinity(end) ? 0 : clumps.RunAt(end) + 2;

        static double Mean(double old, double added, double share) =>
            old == added ? old : old + (share * (added - old));
    }

    /// <summary>A bound may cut into a closed cell, and must leave an open cell some room.</summary>
    private (BoundRoom Low, BoundRoom High) RoomAround(CellTable table)
    {
        (double lowLimit, double highLimit) = (table.LeastRight, table.GreatestLeft);
        (double lowEdge, double highEdge) = (table.Edges[1], table.Edges[^2]);
        double overhang = FirstOverhang * (highEdge > lowEdge ? highEdge - lowEdge : Math.Max(1, Math.Abs(lowEdge)));
        foreach (CountedCell cell in table.Cells)
        {
            if (cell.IsClosed)
            {
                // In a cell a few last places wide, a share of it rounds to nothing.
                double inside = LeastShareInside * (cell.Right - cell.Left);
                lowLimit = Math.Min(lowLimit, Math.Min(cell.Right - inside, Math.BitDecrement(cell.Right)));
                highLimit = Math.Max(highLimit, Math.Max(cell.Left + inside, Math.BitIncrement(cell.Left)));
            }

            lowEdge = cell.Right == table.Edges[1] ? cell.Right - overhang : lowEdge;
            highEdge = cell.Left == table.Edges[^2] ? cell.Left + overhang : highEdge;
        }

        // Where the digest has kept the cell that confines a bound, its likelihood keeps the bound away by itself.
        lowLimit = Array.Exists(Cells, cell => cell.Right <= table.LeastRight) ? table.LeastRight : lowLimit;
        highLimit = _lefts[^1] >= table.GreatestLeft ? table.GreatestLeft : highLimit;
        return (new(lowLimit, lowEdge), new(highLimit, highEdge));
    }
}
