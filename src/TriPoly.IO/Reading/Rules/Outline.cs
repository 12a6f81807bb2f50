namespace TriPoly.IO;

/// <summary>
/// Subtotals that the numbers alone show: the whole table falls into runs, each of which ends or starts with its sum.
/// SQL's ROLLUP, pivot tables and ledgers are written so, under any labels or none.
/// </summary>
/// <param name="Totals">The indices of the sums of all levels, in ascending order.</param>
/// <param name="Odds">Roughly, the odds against such sums in a table that has no subtotals.</param>
internal sealed record Outline(List<int> Totals, double Odds)
{
    private const int MostLevels = 4;

    // Rows such as a tax may follow the last sum. Many more tables fit by chance then, so the odds are cut.
    private const int MostRowsAfter = 3;
    private const double CostOfRowsAfter = 1000;

    // A sum is exact, or else is of the values before they were rounded for display.
    private static readonly double[] Tolerances = [1e-9, 1e-3];

    /// <summary>The reading with the best odds, or null if the values have none.</summary>
    public static Outline? Find(double[] values) => (
        from after in Enumerable.Range(0, MostRowsAfter + 1)
        from tolerance in Tolerances
        from areAbove in (bool[])[false, true]
        from levels in Enumerable.Range(1, MostLevels)
        let outline = new OutlineParser(values, values.Length - after, areAbove, tolerance).Parse(levels)
        where outline is not null
        select after == 0 ? outline : outline with { Odds = outline.Odds / CostOfRowsAfter })
        .MaxBy(outline => (outline.Odds, outline.Totals.Count));
}
