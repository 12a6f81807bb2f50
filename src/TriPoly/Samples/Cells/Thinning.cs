namespace TriPoly;

/// <summary>
/// Makes a small table with about the same likelihood as a large one, for a search to find its way on.
/// </summary>
internal static class Thinning
{
    /// <summary>A log-density changes fastest in the tails, by about this much over such a share of one.</summary>
    private const double ShareOfTail = 0.1;

    /// <summary>
    /// The table itself if it has no more cells, and no more exact values, than <paramref name="rows"/>. Otherwise runs of
    /// like rows give their weight to the one in their middle, which leaves a few times that many at most.
    /// </summary>
    public static CellTable Thinned(this CellTable table, int rows)
    {
        SortedSample? exact = table.Exact;
        if (table.Cells.Length <= rows && !(exact?.Count > rows))
        {
            return table;
        }

        List<(Cell Cell, double Weight)> kept = [];
        if (exact is not null)
        {
            foreach ((int middle, double weight) in Runs(exact.Count, exact.Weight, rows))
            {
                kept.Add((Cell.Exactly(exact[middle]), weight));
            }
        }

        // An open cell cannot stand for a closed one.
        foreach (CountedCell[] alike in table.Cells.GroupBy(KindOf).Select(kind => kind.ToArray()))
        {
            // An open cell says little, so such cells get only their share of the rows.
            double share = alike[0].IsClosed ? 1 : alike.Sum(cell => cell.Weight) / table.Total;
            foreach ((int middle, double weight) in Runs(alike.Length, j => alike[j].Weight, share * rows))
            {
                kept.Add((new(alike[middle].Left, alike[middle].Right), weight));
            }
        }

        // Among cells that overlap, those that confine the bounds need not be the first and the last.
        IEnumerable<CountedCell> lowest = table.Cells.Where(cell => cell.Right == table.LeastRight).Take(1);
        IEnumerable<CountedCell> highest = table.Cells.Where(cell => cell.Left == table.GreatestLeft).Take(1);
        foreach (CountedCell cell in lowest.Union(highest))
        {
            var confining = new Cell(cell.Left, cell.Right);
            kept.Add((confining, kept.Exists(row => row.Cell == confining) ? 0 : cell.Weight));
        }

        return CellTable.Of(kept, kept.Sum(row => row.Weight));

        static (bool, bool) KindOf(CountedCell cell) => (double.IsFinite(cell.Left), double.IsFinite(cell.Right));
    }

    /// <summary>
    /// A run ends once it has its share of the weight, or a tenth of what lies beyond it on one side. So the tails keep
    /// their detail, and the outermost rows, which confine the bounds, stand alone.
    /// </summary>
    private static IEnumerable<(int Middle, double Weight)> Runs(int count, Func<int, double> weightOf, double rows)
    {
        double total = Enumerable.Range(0, count).Sum(weightOf);
        double before = 0;
        for (int first = 0, end = 0; first < count; first = end)
        {
            double room = Math.Min(total / rows, ShareOfTail * Math.Min(before, total - before));
            double weight = weightOf(end++);
            double moment = 0;
            for (; end < count - 1 && weight + weightOf(end) <= room; end++)
            {
                weight += weightOf(end);
                moment += weightOf(end) * (end - first);
            }

            before += weight;
            yield return (first + (int)Math.Round(moment / weight), weight);
        }
    }
}
