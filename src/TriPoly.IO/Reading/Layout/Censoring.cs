namespace TriPoly.IO;

/// <summary>A few values such as <c>&lt;1</c> or <c>12+</c> among plain numbers, which make their column one of cells.</summary>
internal static class Censoring
{
    /// <summary>Whether a cell has one end, in no unit.</summary>
    public static bool Marks(ReadOnlySpan<char> text) => WrittenBin.Parse(text) is { IsOpen: true, Unit: "" };

    /// <summary>Whether the first rows have such a value. Beside weights it is the last bin of a table of counts.</summary>
    public static bool IsInPreview(TableLayout layout)
    {
        bool HasCensored(PreviewRow row) =>
            layout.Choice.Values.Exists(column => row.KindOf(column) == CellKind.Bin && Marks(row[column]));
        return IsAllowed(layout)
            && layout.Choice.Weights is null
            && layout.Table.Rows.Exists(row => row.Line >= layout.FirstLine && !row.IsComment && HasCensored(row));
    }

    /// <summary>The refusal of a cell that gives a bound or a range, where exact values were expected.</summary>
    public static InvalidDataException? RefusalOf(Field field, IRow row, TableLayout layout, string expected)
    {
        var text = row.Text(field.Column);
        if (layout.Choice.IsEnds || field is WeightField or TimestampField || !IsBound(text))
        {
            return null;
        }

        bool canBeRead = IsAllowed(layout) && Marks(text);
        string give = canBeRead ? "Move its row to the top of the data to have it read as censored, or give" : "Give";
        var refusal = field.Fault(
            row,
            $"is not {expected}. If it is a bound or a range, leaving it out would bias the fit. "
            + $"{give} each row's two ends to {Remedy.Ends}, with an open end empty.");
        refusal.Data[nameof(Censoring)] = canBeRead;
        return refusal;
    }

    /// <summary>Scans a table, and does so again if a censored value turns up below its first rows.</summary>
    /// <param name="layout">The table.</param>
    /// <param name="warnings">The warnings so far.</param>
    /// <param name="tryRewind">Goes back to the table's start, if that is possible.</param>
    /// <param name="scan">Scans the table, and adds to some warnings.</param>
    public static ScannedTable Scan(
        TableLayout layout, List<Prose> warnings, Func<bool> tryRewind, Func<List<Prose>, ScannedTable> scan)
    {
        try
        {
            return scan([.. warnings]);
        }
        catch (InvalidDataException refusal) when (refusal.Data[nameof(Censoring)] is true)
        {
            if (!tryRewind())
            {
                throw;
            }
        }

        layout.ReadAsCensored();
        return scan(warnings);
    }

    private static bool IsAllowed(TableLayout layout) =>
        !layout.Choice.IsEnds && layout.StatusColumn is null && layout.Table.KindOf(layout.Choice.Values[0]) == CellKind.Number;

    // "2024-03" is no range. The last form is such as ">2h 30m" or "1:30:00+".
    private static bool IsBound(ReadOnlySpan<char> text) =>
        (WrittenBin.Parse(text) is { } bin && bin.Left.Value <= bin.Right.Value)
        || RangeLabels.HasLink(text.ToString())
        || (text is ['<' or '>' or '\u2264' or '\u2265', ..] or [.., '+']
            && WrittenDuration.TryParse(text.Trim("<>=\u2264\u2265+ "), clock: null, hoursPerDay: null, out _));
}
