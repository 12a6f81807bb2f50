namespace TriPoly;

/// <summary>
/// A table's cells, with those that are open on one side set apart if they are many. Such a cell is given by one
/// number, its limit, so they can be sorted and summed by a tree as exact values are.
/// </summary>
internal sealed class CellKinds
{
    /// <summary>Fewer cells are summed as quickly one by one.</summary>
    private const int LeastSetApart = 32;

    public CellKinds(CountedCell[] cells)
    {
        Above = LimitsOf(Array.FindAll(cells, IsAbove), cell => cell.Left);
        AtMost = LimitsOf(Array.FindAll(cells, IsAtMost), cell => cell.Right);
        Others = Array.FindAll(cells, cell => !(Above is not null && IsAbove(cell)) && !(AtMost is not null && IsAtMost(cell)));
    }

    /// <summary>The lower ends of the cells that are open above, or null if they are among the <see cref="Others"/>.</summary>
    public SortedSample? Above { get; }

    /// <summary>The upper ends of the cells that are open below, or null if they are among the <see cref="Others"/>.</summary>
    public SortedSample? AtMost { get; }

    /// <summary>In the table's order.</summary>
    public CountedCell[] Others { get; }

    private static bool IsAbove(CountedCell cell) => double.IsFinite(cell.Left) && double.IsInfinity(cell.Right);

    private static bool IsAtMost(CountedCell cell) => double.IsInfinity(cell.Left) && double.IsFinite(cell.Right);

    private static SortedSample? LimitsOf(CountedCell[] cells, Converter<CountedCell, double> limit) => cells.Length < LeastSetApart
        ? null
        : SortedSample.Of(Array.ConvertAll(cells, limit), Array.ConvertAll(cells, cell => cell.Weight));
}
