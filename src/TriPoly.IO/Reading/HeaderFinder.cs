namespace TriPoly.IO;

/// <summary>Tells a table's header from the titles above it and the data below it.</summary>
internal sealed class HeaderFinder(List<PreviewRow> rows, Dialect dialect, ColumnReader settings)
{
    /// <summary>The columns with at most so many text cells for each number, among the rows with numbers from a given row on.</summary>
    public static List<int> NumericColumns(List<PreviewRow> rows, int from, int textsPerNumber)
    {
        int[] numbers = [], texts = [];
        for (int r = from; r < rows.Count; r++)
        {
            var row = rows[r];
            if (row.Count > numbers.Length)
            {
                Array.Resize(ref numbers, row.Count);
                Array.Resize(ref texts, row.Count);
            }

            for (int c = 0; c < row.Count && row.NumberCount > 0; c++)
            {
                numbers[c] += row.IsNumber(c) ? 1 : 0;
                texts[c] += row.IsText(c) ? 1 : 0;
            }
        }

        var columns = new List<int>();
        for (int c = 0; c < numbers.Length; c++)
        {
            if (numbers[c] > 0 && textsPerNumber * numbers[c] >= texts[c])
            {
                columns.Add(c);
            }
        }

        return columns;
    }

    /// <summary>The header's index among the rows, or −1 when the first row is data.</summary>
    public int Find(List<string> warnings)
    {
        if (settings.HeaderLine is { } line)
        {
            return line == 0 ? -1
                : rows[0].Line == line ? 0
                : throw new InvalidDataException($"{dialect.LineWord} {line} is blank, so it is no header. Correct {settings.Names.HeaderLine}.");
        }

        int named = Math.Max(RowNaming(settings.Values), RowNaming(settings.Weights));
        var numeric = NumericColumns(rows, 0, textsPerNumber: 1);
        int data = rows.FindIndex(row => Count(numeric, row.IsNumber) > 0);
        if (named >= 0 && (data < 0 || named <= data || rows[named].NumberCount == 0))
        {
            NoteNumbersAbove(named, data, warnings);
            return named;
        }

        if (data < 0)
        {
            return 0;
        }

        int header = data - 1;
        while (header >= 0 && Count(numeric, rows[header].IsName) == 0)
        {
            header--;
        }

        if (HeaderBelowNumbers(numeric, header, data) is > 0 and int lower)
        {
            NoteNumbersAbove(lower, data, warnings);
            return lower;
        }

        if (header < 0)
        {
            // Text beside the numbers, as in "id,2023,2024", is a header or a bad cell.
            return Count(numeric, rows[data].IsName) > 0
                ? throw Unclear($"{dialect.LineWord} {rows[data].Line} has both text and numbers above columns of numbers, so it may be a header or data.")
                : LastTitle(data);
        }

        CheckRowAbove(header, numeric, warnings);
        return header;
    }

    // Rows that hold one piece of text, above a table of several columns.
    private int LastTitle(int data)
    {
        int title = -1;
        while (title + 1 < data && rows[title + 1].FilledCount == 1 && rows[title + 1].IsName(0))
        {
            title++;
        }

        return title;
    }

    private static int Count(List<int> columns, Func<int, bool> test)
    {
        int count = 0;
        foreach (int column in columns)
        {
            count += test(column) ? 1 : 0;
        }

        return count;
    }

    // The first row with a cell of this name. A title that repeats the name yields to the header just below it.
    private int RowNaming(string? name)
    {
        if (name is null)
        {
            return -1;
        }

        int position = ColumnReader.PositionOf(name), found = -1;
        if (position > 0 && rows.Exists(row => row.Count >= position))
        {
            return -1;
        }

        for (int r = 0; r < rows.Count && (found < 0 || rows[r].NumberCount == 0); r++)
        {
            for (int c = 0; c < rows[r].Count; c++)
            {
                found = UserText.SameName(rows[r][c], name) ? r : found;
            }

            if (position > 0 && rows[r].NumberCount > 0)
            {
                break;
            }
        }

        return found;
    }

    // Titles can hold numbers, as "Year,2024" does. A full row of names below them is the header if it is wider or set apart.
    private int HeaderBelowNumbers(List<int> numeric, int above, int data)
    {
        int lower = rows.FindIndex(data, row => row.NumberCount == 0 && row.FilledCount > 1 && !CellText.IsComment(row[0]) && Count(numeric, row.IsName) == numeric.Count);
        if (lower < 0 || lower > 20 || lower == rows.Count - 1 || rows[lower + 1].NumberCount == 0 || (above >= 0 && rows[above].FilledCount >= rows[lower].FilledCount))
        {
            return -1;
        }

        bool isWider = rows.GetRange(0, lower).TrueForAll(row => row.FilledCount < rows[lower].FilledCount);
        return isWider || rows[lower].Line > rows[lower - 1].Line + 1 ? lower : -1;
    }

    private void NoteNumbersAbove(int header, int data, List<string> warnings)
    {
        if (data >= 0 && data < header)
        {
            warnings.Add($"{dialect.LineWord} {rows[header].Line} was read as the header, so the numbers above it were left out as part of the title.");
        }
    }

    // Two rows of names in a row are a title and a header, or a header and a bad cell.
    private void CheckRowAbove(int header, List<int> numeric, List<string> warnings)
    {
        if (header == 0 || rows[header - 1] is var above && (above.Line < rows[header].Line - 1 || above.FilledCount < rows[header].FilledCount || CellText.IsComment(above[0])))
        {
            return;
        }

        int column = numeric.Find(rows[header].IsName);
        string cell = $"{dialect.LineWord} {rows[header].Line}, column {column + 1}: {UserText.Quote(rows[header][column])}";
        if (!above.IsName(column))
        {
            return;
        }

        bool readsAsTitle = dialect.IsWhitespace ? above.Count != rows[header].Count : above.FilledCount == 1 && above[column].Contains(' ', StringComparison.Ordinal);
        if (!readsAsTitle)
        {
            throw Unclear($"{cell} is not a number. It may be a bad cell below the header {UserText.Quote(above[column])}, or the header below a title.");
        }

        warnings.Add($"{cell} was read as the header, below the title {UserText.Quote(above[column])}.");
    }

    private InvalidDataException Unclear(string cause) =>
        new($"{cause} Correct the cell, or give the header's line with {settings.Names.HeaderLine} (0 for none).");
}
