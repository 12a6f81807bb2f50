namespace TriPoly.IO;

/// <summary>
/// Tells a table of bins and their counts from a table in which such cells are labels: age groups, scores or seasons.
/// </summary>
internal static class FrequencyTable
{
    // The gap between 0-4 and 5-9.
    private const int WidestGap = 1;

    private static readonly string[] CountWords =
        ["count", "counts", "frequency", "frequencies", "freq", "n", "f", "number", "tally", "anzahl", "h\u00E4ufigkeit", "effectif"];

    // "Cumulative count" and "relative frequency" are no counts.
    private static readonly string[] DerivedWords = ["cumulative", "cum", "relative", "rel", "density"];

    /// <summary>Whether a column lists bins once each in a group, most of which adjoin the next.</summary>
    public static bool ListsBins(TableLayout layout, int column) =>
        AreDistinct(layout, column) && BinsOfGroups(layout, column).Append(Bins(layout.Data, column)).Any(Adjoin);

    /// <summary>Whether a column's bins and single values adjoin, with numbers beside them that may be their counts.</summary>
    public static bool CountsSinglesAndBins(List<PreviewRow> rows, int column)
    {
        var listed = rows.FindAll(row => !row.IsComment && BinIn(row, column) is not null);
        return listed.Exists(row => row.NumberCount > 0) && Adjoin(Bins(listed, column));
    }

    /// <summary>A cell as a bin, which a single value with a unit may be too.</summary>
    public static WrittenBin? BinIn(PreviewRow row, int column) => row.KindOf(column) switch
    {
        CellKind.Bin => WrittenBin.Parse(row[column]),
        CellKind.Duration or CellKind.Quantity => WrittenBin.ParseSingle(row[column]),
        _ => null,
    };

    /// <summary>Whether a column is called a count, and holds nothing negative.</summary>
    public static bool IsCounts(TableLayout layout, int column)
    {
        string name = layout.Header.NameOf(column);
        return CellText.HasWord(name, CountWords) && !CellText.HasWord(name, DerivedWords)
            && layout.Data.TrueForAll(
                row => !row.TryGetNumber(column, out var count) || count is { Value: >= 0, Unit: '\0' });
    }

    /// <summary>The column that counts a column of bins, or null if each row is one observation.</summary>
    public static int? CountsOf(int bins, TableLayout layout, List<Prose> warnings)
    {
        string place = layout.Header.Describe(bins);
        var others = layout.ValueColumns.FindAll(column => layout.Table.KindOf(column) == CellKind.Number);
        if (others.FindAll(column => IsCounts(layout, column)) is [int counts] && AreDistinct(layout, bins))
        {
            string source = layout.Header.Describe(counts);
            warnings.Add($"The bins in {place} were counted by {source}. Choose other counts with {Remedy.Weights}.");
            return counts;
        }

        return others.Count == 0 || !ListsBins(layout, bins) ? null : throw layout.Settings.Ask(
            $"The bins in {place} may be counted by another column: {layout.Header.Labels(others)}. "
            + $"Give it to {Remedy.Weights}, or to {Remedy.Column} if it holds the values.",
            [.. layout.Header.Choices(Setting.Weights, others), .. layout.Header.Choices(Setting.Column, others)]);
    }

    private static bool Adjoin(List<WrittenBin> listed)
    {
        var bins = listed.Distinct().OrderBy(bin => bin.Left.Value).ToList();
        var gaps = bins.Zip(bins.Skip(1), (lower, upper) => upper.Left.Value - lower.Right.Value).ToList();
        bool areSeasons = bins.TrueForAll(bin => Years.Include(bin.Left.Value) && Years.Include(bin.Right.Value));
        bool adjoin = gaps.TrueForAll(gap => gap >= 0) && 2 * gaps.Count(gap => gap <= WidestGap) > gaps.Count;
        return (adjoin && !areSeasons) || HasRangesInSeveralUnits(bins);
    }

    // Their ends cannot be compared. They are refused when they are read, so that their counts are not read instead.
    private static bool HasRangesInSeveralUnits(List<WrittenBin> bins)
    {
        var units = bins.ConvertAll(bin => bin.Unit).FindAll(unit => UnitsRow.IsKnown(unit));
        return bins.Exists(bin => !bin.IsOpen && bin.Left != bin.Right) && units.Exists(unit => !UnitNames.AreSame(unit, units[0]));
    }

    // A bin that is the wrong way round is refused when it is read.
    private static List<WrittenBin> Bins(IEnumerable<PreviewRow> rows, int column) =>
        [.. rows.Select(row => BinIn(row, column)).OfType<WrittenBin>()];

    private static IEnumerable<List<WrittenBin>> BinsOfGroups(TableLayout layout, int column) => layout.Data
        .GroupBy(row => layout.GroupColumn is { } groups ? row[groups] : "")
        .Select(rows => Bins(rows, column));

    private static bool AreDistinct(TableLayout layout, int column) =>
        BinsOfGroups(layout, column).All(bins => bins.Distinct().Count() == bins.Count);
}
