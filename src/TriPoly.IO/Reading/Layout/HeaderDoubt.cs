namespace TriPoly.IO;

/// <summary>Warns when the first value of a table without a header may be one: a year, or the 0 that pandas writes.</summary>
internal static class HeaderDoubt
{
    // Few tables are headed by another year, and each year more is a false alarm among whole numbers.
    private const int FirstLikely = 1990;
    private const int LastLikely = 2040;

    public static void Check(TableLayout layout, List<Prose> warnings)
    {
        bool hasHeader = layout.Settings.HeaderLine is not null || layout.Header.HasNames;
        if (hasHeader || layout.Choice.IsEnds || layout.Data is not [var top, _, ..] || top.Line != layout.FirstLine)
        {
            return;
        }

        var columns = layout.Choice.Values.FindAll(top.IsValue);
        string? doubt = columns.Count == 0 ? null
            : columns.TrueForAll(column => MayBeYear(layout, column)) ? $"{top[columns[0]]} may be a year"
            : IsPandasHeader(layout, top) ? "it may be the number with which pandas heads a column"
            : null;
        if (doubt is not null)
        {
            warnings.Add(
                $"{layout.Dialect.LineWord} {layout.FirstLine} was read as a value, but {doubt}. "
                + $"If it is the header, say so with {Remedy.HeaderLine}.");
        }
    }

    private static bool MayBeYear(TableLayout layout, int column)
    {
        int year = ColumnReader.PositionOf(layout.Data[0][column]);
        if (!Years.Include(year))
        {
            return false;
        }

        var below = Below(layout, column);
        bool mayBeNear = below.Exists(value => Years.IsNear(value, year))
            || (layout.Table.IsCutShort && below.Exists(value => value < year) && below.Exists(value => value > year));
        bool standsOut = !mayBeNear || 2 * below.Count(double.IsInteger) < below.Count;
        return !below.TrueForAll(Years.Include) && (standsOut || year is >= FirstLikely and <= LastLikely);
    }

    // The first row is 0, 1, 2 and so on. A 0 that recurs in its column is an ordinary value.
    private static bool IsPandasHeader(TableLayout layout, PreviewRow top)
    {
        int skipped = top[0].Length == 0 ? 1 : 0;
        return top[0] is "0" or ""
            && Enumerable.Range(skipped, top.Count - skipped).All(c => top.TryGetNumber(c, out var number) && number.Value == c - skipped)
            && (top.Count > 1 || !Below(layout, 0).Contains(0));
    }

    private static List<double> Below(TableLayout layout, int column)
    {
        var below = new List<double>();
        foreach (var row in layout.Data.Skip(1))
        {
            if (row.TryGetNumber(column, out var number))
            {
                below.Add(number.ValueWith(number.IsAmbiguous ? WrittenNumber.OtherMark(number.Mark) : number.Mark));
            }
        }

        return below;
    }
}
