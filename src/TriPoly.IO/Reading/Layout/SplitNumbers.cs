namespace TriPoly.IO;

/// <summary>
/// Notices a number such as 1,250 without quotes between commas. Where rows may leave out their last cells, it does not
/// make its row too long.
/// </summary>
internal static class SplitNumbers
{
    private const int GroupLength = 3;

    public static void Check(TableLayout layout, List<Prose> warnings)
    {
        if (layout.Dialect.Separator != ',' || layout.Choice.IsGrid || layout.Data.TrueForAll(row => row.Count == layout.Data[0].Count))
        {
            return;
        }

        foreach (int column in layout.Choice.Values)
        {
            var split = layout.Data.FindAll(row => row.IsValue(column + 1));
            if (split.Count > 0 && split.TrueForAll(row => MayBeSplit(row, column)) && StandOut(split, layout, column))
            {
                warnings.Add(
                    $"{layout.Cite(split[0], column)} may be the start of the number {split[0][column]},{split[0][column + 1]}, "
                    + $"but was read alone. Put numbers that hold a comma in quotes.");
            }
        }
    }

    private static bool MayBeSplit(PreviewRow row, int column) =>
        row[column].Length > 0 && WrittenNumber.TryParse($"{row[column]},{row[column + 1]}", out _);

    // The next column holds text in the other rows, or else these are thousands, and less than every whole value.
    private static bool StandOut(List<PreviewRow> split, TableLayout layout, int column)
    {
        double Size(PreviewRow row) => row.TryGetNumber(column, out var number) ? Math.Abs(number.Value) : 0;
        var others = layout.Data.Except(split).Where(row => row.IsValue(column)).ToList();
        bool areThousands = split.TrueForAll(row => row[column + 1].Split('.')[0].Length == GroupLength);
        return others.Exists(row => row.IsName(column + 1))
            || (areThousands && others.Count > 0 && split.Max(Size) < others.Min(Size));
    }
}
