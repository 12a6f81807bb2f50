namespace TriPoly.IO;

/// <summary>Where a table's data start, what its columns are called, and which of them are wanted.</summary>
internal sealed class TableLayout
{
    private readonly List<string> _names = [];
    private readonly ColumnReader _settings;

    private TableLayout(List<PreviewRow> rows, int header, Dialect dialect, ColumnReader settings)
    {
        _settings = settings;
        FirstLine = header < 0 ? rows[0].Line : rows[header].Line + 1;
        int dataWidth = UsualWidth(rows, header + 1);
        if (header >= 0)
        {
            ReadNames(rows[header], dataWidth, dialect);
        }

        Width = _names.Count > 0 ? _names.Count : dataWidth;
        Weights = settings.Weights is null ? -1 : Resolve(settings.Weights, settings.Names.Weights);

        // A column with many bad cells still counts, or a column of row numbers beside it would be read in its place.
        Values = settings.Values is null
            ? OnlyNumeric(HeaderFinder.NumericColumns(rows, header + 1, textsPerNumber: 9), dialect, isOneRow: rows.Count == header + 2)
            : Resolve(settings.Values, settings.Names.Column);
        if (Values == Weights)
        {
            throw new InvalidDataException($"The values and the weights are both {Describe(Values)}. Change {settings.Names.Column} or {settings.Names.Weights}.");
        }
    }

    public int FirstLine { get; }

    /// <summary>The number of columns.</summary>
    public int Width { get; }

    public int Values { get; }

    public int Weights { get; }

    public bool HasWeights => Weights >= 0;

    public static TableLayout Find(List<PreviewRow> rows, Dialect dialect, ColumnReader settings, List<string> warnings) => rows.Count == 0
        ? throw new InvalidDataException(settings.HeaderLine > 0
            ? $"There is no data at or soon after line {settings.HeaderLine}. Correct {settings.Names.HeaderLine}."
            : "There is no data: the input is empty. Give a column of numbers, one on each line.")
        : new TableLayout(rows, new HeaderFinder(rows, dialect, settings).Find(warnings), dialect, settings);

    public string NameOf(int column) => column < _names.Count ? _names[column] : "";

    public string Describe(int column) => $"column {Label(column)}";

    private static int UsualWidth(List<PreviewRow> rows, int from)
    {
        // The majority vote of Boyer and Moore.
        int width = 0, lead = 0;
        for (int r = from; r < rows.Count; r++)
        {
            if (rows[r].NumberCount > 0)
            {
                width = lead == 0 ? rows[r].Count : width;
                lead += rows[r].Count == width ? 1 : -1;
            }
        }

        return width;
    }

    private string Label(int column) => NameOf(column).Length > 0 ? $"{column + 1} ({UserText.Quote(NameOf(column))})" : $"{column + 1}";

    private void ReadNames(PreviewRow header, int dataWidth, Dialect dialect)
    {
        // NumPy writes its header as a comment.
        for (int c = dialect.IsWhitespace && header[0] == "#" ? 1 : 0; c < header.Count; c++)
        {
            _names.Add(c == 0 && CellText.IsComment(header[0]) && header[0].Length > 1 ? header[0][2..] : header[c]);
        }

        if (dialect.Separator is ' ' or '\t' && _names.Count == dataWidth - 1 && (_names.Count > 1 || _settings.Values is not null && UserText.SameName(_names[0], _settings.Values)))
        {
            // R leaves the column of row names out of the header.
            _names.Insert(0, "");
        }
        else if (dataWidth > 0 && _names.Count != dataWidth && (dialect.IsWhitespace || _names.Count == 1))
        {
            // This is a title, or names with spaces in them, which cannot be matched to the columns.
            _names.Clear();
        }
    }

    private int Resolve(string selector, string setting)
    {
        int position = ColumnReader.PositionOf(selector);
        if (position >= 1 && position <= Width)
        {
            return position - 1;
        }

        int first = _names.FindIndex(name => UserText.SameName(name, selector));
        int last = _names.FindLastIndex(name => UserText.SameName(name, selector));
        if (first < 0)
        {
            throw new InvalidDataException(
                $"There is no column {UserText.Quote(selector)}{(_names.Count == 0 ? ": no header was found" : "")}. Give {setting} a name or number from these: {Labels(Enumerable.Range(0, Math.Max(Width, 1)))}.");
        }

        return first == last ? first
            : _names.IndexOf(selector) is >= 0 and int exact && exact == _names.LastIndexOf(selector) ? exact
            : throw new InvalidDataException($"Columns {Label(first)} and {Label(last)} have the same name. Give {setting} the column's number.");
    }

    private int OnlyNumeric(List<int> numeric, Dialect dialect, bool isOneRow)
    {
        numeric.Remove(Weights);
        numeric.RemoveAll(column => column >= Width);
        if (numeric.Count > 1)
        {
            string otherReading = isOneRow ? " If the values are in a row, put each on a line of its own."
                : dialect.AsOneColumn is { } setting ? $" If each line is one number, use {setting}."
                : "";
            throw new InvalidDataException($"There are several numeric columns: {Labels(numeric)}. Choose one with {_settings.Names.Column}.{otherReading}");
        }

        return numeric.Count == 1 ? numeric[0]
            : Width <= 1 && !HasWeights ? 0
            : throw new InvalidDataException(
                $"There is no data: no column{(HasWeights ? " but the weights" : "")} starts with numbers. Choose one with {_settings.Names.Column} to see which cell is at fault.");
    }

    private string Labels(IEnumerable<int> columns) => UserText.List([.. columns.Select(Label)]);
}
