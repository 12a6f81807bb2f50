namespace TriPoly;

/// <summary>
/// Makes one edge of cells' ends that differ only by arithmetic, as 0.1 + 0.05 and 0.2 − 0.05 do. A move must be tiny
/// beside every length that a likelihood could turn on, so that no far end or wide cell can make real differences vanish.
/// </summary>
internal static class SharedEnds
{
    /// <summary>An end may move by this share of the narrowest cell, of the data's spread, or of itself, whichever is least.</summary>
    private const double NegligibleShare = 1e-9;

    /// <summary>Far from zero, an end that is computed from a step may be rounded by this share of its cell.</summary>
    private const double ComputedShare = 1e-3;

    /// <summary>Two units in the last place, as a share of a number.</summary>
    private const double LastPlaces = 4.5e-16;

    /// <summary>
    /// The distinct ends and both infinities, with the least of each group standing for all. The shift is the greatest
    /// move, as a share of the narrowest cell.
    /// </summary>
    public static (double[] Ends, double Shift) Of(IReadOnlyCollection<Cell> cells, SortedSample? exact, bool areComputed)
    {
        double narrowest = double.PositiveInfinity;
        double leastRight = exact?.X[0] ?? double.PositiveInfinity;
        double greatestLeft = exact?.X[^1] ?? double.NegativeInfinity;
        foreach (Cell cell in cells)
        {
            narrowest = Math.Min(narrowest, cell.Right - cell.Left);
            leastRight = Math.Min(leastRight, cell.Right);
            greatestLeft = Math.Max(greatestLeft, cell.Left);
        }

        double[] ends = FiniteEnds(cells);
        double width = double.IsFinite(narrowest) ? narrowest : 0;
        double shortestLength = Math.Min(width, Math.Abs(greatestLeft - leastRight));
        double mostRounding = (areComputed ? ComputedShare : NegligibleShare) * width;

        // Among ends of both signs, one near zero is a difference of larger numbers, and has their rounding.
        double cancelled = ends.Length == 0 ? 0 : Math.Min(-ends[0], ends[^1]);
        List<double> distinct = new(ends.Length + 2) { double.NegativeInfinity };
        double greatestMove = 0;
        foreach (double end in ends)
        {
            double negligible = NegligibleShare * Math.Min(shortestLength, Math.Max(Math.Abs(end), cancelled));
            double rounding = Math.Min(LastPlaces * Math.Abs(end), mostRounding);
            double move = end - distinct[^1];
            if (move > Math.Max(negligible, rounding))
            {
                distinct.Add(end);
            }
            else
            {
                greatestMove = Math.Max(greatestMove, move);
            }
        }

        return ([.. distinct, double.PositiveInfinity], greatestMove / narrowest);
    }

    private static double[] FiniteEnds(IReadOnlyCollection<Cell> cells)
    {
        double[] ends = [.. cells.Select(cell => cell.Left).Concat(cells.Select(cell => cell.Right)).Where(double.IsFinite)];
        return ends.Length == 0 ? ends : BucketSort.Sorted(ends, Reductions.Extent(ends)!);
    }
}
