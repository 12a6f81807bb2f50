namespace TriPoly.IO;

/// <summary>Tells a table's header from the titles above it and the data below it.</summary>
internal sealed class HeaderFinder(PreviewTable table, Dialect dialect, ColumnReader settings, List<Prose> warnings)
{
    private const int None = -1;
    private const int MostTitleRows = 20;

    private readonly List<PreviewRow> _rows = table.Rows;
    private readonly List<int> _numeric = GuidingColumns(table, settings);

    /// <summary>The header's index among the rows, or −1 when the first row is data.</summary>
    public int Find()
    {
        if (settings.HeaderLine is { } line)
        {
            return Stated(line);
        }

        int data = _rows.FindIndex(row => _numeric.Exists(row.IsValue));
        int named = None;
        foreach (string name in settings.Selectors)
        {
            named = Math.Max(named, RowNaming(name));
        }

        if (named != None && (data == None || named <= data || _rows[named].ValueCount == 0))
        {
            NoteNumbersAbove(named, data);
            return named;
        }

        return data == None ? 0 : IsNumberedByPandas() ? 0 : Above(data);
    }

    // Where there are plain numbers they lead, since a name such as "24h" could pass for a duration.
    private static List<int> GuidingColumns(PreviewTable table, ColumnReader settings)
    {
        var columns = table.ValueColumns(0, textsPerValue: 1);
        columns.Remove(ColumnReader.PositionOf(settings.By ?? "") - 1);
        var plain = columns.FindAll(column => table.KindOf(column) == CellKind.Number);
        return plain.Count == 0 || (plain is [0] && IsNamelessIndex(table.Rows, columns)) ? columns : plain;
    }

    // R and pandas leave the header's first cell empty, so the row numbers below it do not show where the header is.
    private static bool IsNamelessIndex(List<PreviewRow> rows, List<int> columns)
    {
        int data = rows.FindIndex(row => row.IsValue(0));
        return data > 0 && rows[data - 1][0].Length == 0 && columns.Exists(rows[data - 1].IsName);
    }

    private int Stated(int line) =>
        line == 0 ? None
        : _rows[0].Line == line ? 0
        : throw settings.Ask(
            $"{dialect.LineWord} {line} is blank, so it is no header. Correct {Remedy.HeaderLine}.");

    private int Above(int data)
    {
        int header = NamesAbove(data);
        if (HeaderBelowNumbers(header, data) is > 0 and int lower)
        {
            NoteNumbersAbove(lower, data);
            return lower;
        }

        if (header != None)
        {
            return UpperOrLower(header);
        }

        // Text beside the numbers, as in "id,2023,2024", is a header or a bad cell.
        if (_numeric.Exists(_rows[data].IsName))
        {
            string row = $"{dialect.LineWord} {_rows[data].Line}";
            throw Unclear($"{row} has both text and numbers above columns of numbers, so it may be a header or data.");
        }

        return LastTitle(data);
    }

    // The nearest row with a name above a column of values. A comment yields to a full row of names above it.
    private int NamesAbove(int data)
    {
        bool HasName(PreviewRow row) => _numeric.Exists(row.IsName);
        int nearest = _rows.FindLastIndex(data, row => row != _rows[data] && HasName(row));
        if (nearest == None || !_rows[nearest].IsComment)
        {
            return nearest;
        }

        int plain =
            _rows.FindLastIndex(nearest, row => !row.IsComment && HasName(row) && row.Count == _rows[data].Count);
        return plain == None ? nearest : plain;
    }

    // pandas heads columns that have no names with 0, 1, 2 and so on, after an empty cell if it writes its index.
    private bool IsNumberedByPandas()
    {
        var top = _rows[0];
        int skipped = top[0].Length == 0 && top.Count > 1 ? 1 : 0;
        for (int c = skipped; c < top.Count; c++)
        {
            if (ColumnReader.PositionOf(top[c]) != c - skipped || !WrittenNumber.IsDigits(top[c]) || top[c].Length == 0)
            {
                return false;
            }
        }

        return skipped == 1 && RowNumbers.AreFirst(_rows[1..]);
    }

    // Rows that hold one piece of text, above a table of several columns.
    private int LastTitle(int data)
    {
        int title = None;
        while (title + 1 < data && _rows[title + 1].FilledCount == 1 && _rows[title + 1].IsName(0))
        {
            title++;
        }

        return title;
    }

    // The first row with a cell of this name. A title that repeats the name yields to the header just below it.
    private int RowNaming(string name)
    {
        int position = ColumnReader.PositionOf(name);
        if (position > 0 && position <= table.Width)
        {
            return None;
        }

        // "All" further down is a label, and a number there is a value.
        bool mustBeOnTop = position > 0 || (settings.AsksForAll && name == settings.Values);
        int found = None;
        for (int r = 0; r < _rows.Count && (found == None || _rows[r].ValueCount == 0); r++)
        {
            for (int c = 0; c < _rows[r].Count; c++)
            {
                found = UserText.SameName(_rows[r][c], name) ? r : found;
            }

            if (mustBeOnTop && _rows[r].ValueCount > 0)
            {
                break;
            }
        }

        return found;
    }

    // Titles can hold numbers, as "Year,2024" does. A full row of names below them is the header if it is wider or set
    // apart.
    private int HeaderBelowNumbers(int above, int data)
    {
        int lower = _rows.FindIndex(
            data, row => row.NumberCount == 0 && row.FilledCount > 1 && _numeric.TrueForAll(row.IsName));
        if (lower is None or > MostTitleRows || lower == _rows.Count - 1 || _rows[lower + 1].ValueCount == 0)
        {
            return None;
        }

        int width = _rows[lower].FilledCount;
        bool hasRivalAbove = above != None && _rows[above].FilledCount >= width;
        bool isWider = _rows.GetRange(0, lower).TrueForAll(row => row.FilledCount < width);
        bool isSetApart = _rows[lower].Line > _rows[lower - 1].Line + 1;
        return !hasRivalAbove && (isWider || isSetApart) ? lower : None;
    }

    private void NoteNumbersAbove(int header, int data)
    {
        if (data != None && data < header)
        {
            string row = $"{dialect.LineWord} {_rows[header].Line}";
            warnings.Add($"{row} was read as the header, so the numbers above it were left out as part of the title.");
        }
    }

    // Two rows of names in a row are a title and a header, a header and its units, or a header and a bad cell.
    private int UpperOrLower(int header)
    {
        if (header == 0)
        {
            return header;
        }

        var (upper, lower) = (_rows[header - 1], _rows[header]);
        int column = _numeric.Find(lower.IsName);
        bool isAdjacent = upper.Line == lower.Line - 1;
        if (!isAdjacent || upper.FilledCount < lower.FilledCount || upper.IsComment || !upper.IsName(column))
        {
            return header;
        }

        string cell = $"{dialect.LineWord} {lower.Line}, column {column + 1}: {UserText.Quote(lower[column])}";
        string above = UserText.Quote(upper[column]);
        bool readsAsTitle = dialect.IsWhitespace
            ? upper.Count != lower.Count
            : upper.FilledCount == 1 && upper[column].Contains(' ', StringComparison.Ordinal);
        if (readsAsTitle)
        {
            warnings.Add($"{cell} was read as the header, below the title {above}.");
            return header;
        }

        return UnitsRow.Is(lower, _numeric)
            ? header - 1
            : throw Unclear(
                $"{cell} is not a number. It may be a bad cell below the header {above}, or the header below a title.");
    }

    private InvalidDataException Unclear(string cause) =>
        settings.Ask($"{cause} Correct the cell, or give the header's line with {Remedy.HeaderLine} (0 for none).");
}
