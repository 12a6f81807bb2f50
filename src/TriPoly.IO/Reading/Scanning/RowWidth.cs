namespace TriPoly.IO;

/// <summary>
/// A cell too many, or too few between spaces, shifts a text file's columns: "A,1,5" must not be read as 1.
/// </summary>
internal static class RowWidth
{
    // More than a message shows.
    private const int CellsQuoted = 40;

    public static bool Fits(IRow row, TableLayout layout)
    {
        int width = layout.Header.Width;
        bool isShort = layout.Dialect.IsWhitespace && row.Count < width && !IsBlank(row);
        return width == 0 || (!isShort && IsBlank(row, width));
    }

    public static bool IsBlank(IRow row, int fromColumn = 0)
    {
        for (int c = fromColumn; c < row.Count; c++)
        {
            if (!row.Text(c).IsEmpty || row.NoteOn(c) == CellNote.UnsavedFormula)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The start of a row as it was written.</summary>
    public static string TextOf(IRow row, Dialect dialect)
    {
        var cells = Enumerable.Range(0, Math.Min(row.Count, CellsQuoted)).Select(c => QuoteFilter.Restore(row.Text(c)));
        return string.Join(dialect.IsText ? dialect.Separator : ' ', cells);
    }

    public static InvalidDataException Fault(IRow row, TableLayout layout) => layout.Settings.Ask(
        $"Line {row.Line}: {UserText.Quote(TextOf(row, layout.Dialect))} has {UserText.Count(row.Count, "cell")}, "
        + $"but the table has {UserText.Count(layout.Header.Width, "column")}. Quote cells that contain the separator, "
        + $"write NA for a missing one, or state the separator with {Remedy.Separator}.");
}
