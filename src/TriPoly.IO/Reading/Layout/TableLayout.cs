namespace TriPoly.IO;

/// <summary>Where a table's data start, what its columns are called, and which of them are wanted.</summary>
internal sealed class TableLayout
{
    // A column with many bad cells still counts, or a column of row numbers beside it would be read in its place.
    private const int TextsPerValue = 9;

    private PreviewRow? _units;

    private TableLayout(
        PreviewTable table,
        int header,
        List<string>? names,
        Dialect dialect,
        ColumnReader settings,
        List<Prose> warnings)
    {
        (Table, Dialect, Settings) = (table, dialect, settings);
        var rows = table.Rows;
        FirstLine = header < 0 ? rows[0].Line : rows[header].Line + 1;
        Data = rows[(header + 1)..].FindAll(row => row.ValueCount > 0);
        Header = names is null
            ? Header.Read(header < 0 ? null : rows[header], this, warnings)
            : new Header(names, names.Count);
        GroupColumn = settings.By is null ? null : Header.Resolve(settings.By, Remedy.Groups, settings);
        StatusColumn = settings.Finished is null ? null : Header.Resolve(settings.Finished, Remedy.Finished, settings);
        ValueColumns = table.ValueColumns(header + 1, TextsPerValue).FindAll(MayBeMeasured);
        if (header >= 0 && header + 1 < rows.Count && UnitsRow.Is(rows[header + 1], ValueColumns))
        {
            SkipUnits(rows[header + 1], warnings);
        }

        Choice = ColumnChoice.Of(this, warnings);
        if (Choice.IsTimestamps)
        {
            return;
        }

        UnitsColumn.Check(this, warnings);
        HeaderDoubt.Check(this, warnings);
        SplitNumbers.Check(this, warnings);
        AlignedColumns.Check(this, warnings);
        if (Censoring.IsInPreview(this))
        {
            ReadAsCensored();
        }
    }

    public PreviewTable Table { get; }

    public Dialect Dialect { get; }

    public ColumnReader Settings { get; }

    public int FirstLine { get; private set; }

    public Header Header { get; }

    /// <summary>The first rows below the header that hold values.</summary>
    public List<PreviewRow> Data { get; }

    /// <summary>The most cells in one of the first rows of data.</summary>
    public int DataWidth => Data.Count == 0 ? 0 : Data.Max(row => row.Count);

    /// <summary>The column that names each row's group, if groups were asked for.</summary>
    public int? GroupColumn { get; }

    /// <summary>The column that marks the finished rows, if one was chosen.</summary>
    public int? StatusColumn { get; }

    /// <summary>The columns that hold values of some kind. The names of groups, a status and timestamps are no values.</summary>
    public List<int> ValueColumns { get; }

    public ColumnChoice Choice { get; }

    /// <summary>Whether the values are plain numbers, among which some are censored.</summary>
    public bool IsCensored { get; private set; }

    /// <summary>The name of the values, if they are in one column.</summary>
    public string Name => Choice.Values is [int only] ? Header.NameOf(only) : "";

    /// <summary>The <see cref="Name"/>, or the names of two ends.</summary>
    public string Label => (Choice.IsEnds || Choice.IsTimestamps) && Choice.Values.All(end => Header.NameOf(end).Length > 0)
        ? string.Join(" to ", Choice.Values.Select(Header.NameOf))
        : Name;

    /// <summary>Where the values are, as the middle of a sentence.</summary>
    public string Origin =>
        Choice.Values is [int only] ? Header.Describe(only)
        : Choice.IsEnds ? $"{Header.Describe(Choice.Values[0])} and {Header.Describe(Choice.Values[1])}"
        : Choice.IsTimestamps ? $"{Header.Describe(Choice.Values[0])} to {Header.Describe(Choice.Values[1])}"
        : UserText.Count(Choice.Values.Count, "column");

    /// <summary>Finds the header among a table's first rows.</summary>
    public static TableLayout Find(PreviewTable table, Dialect dialect, ColumnReader settings, List<Prose> warnings)
    {
        RequireRows(table, settings);
        int header = new HeaderFinder(table.CountTimestamps(settings), dialect, settings, warnings).Find();
        return new TableLayout(table, header, names: null, dialect, settings, warnings);
    }

    /// <summary>Lays out a table whose format gives the names apart from the rows.</summary>
    public static TableLayout Named(
        List<string> names, PreviewTable table, Dialect dialect, ColumnReader settings, List<Prose> warnings)
    {
        RequireRows(table, settings);
        return new TableLayout(table.CountTimestamps(settings), header: -1, names, dialect, settings, warnings);
    }

    /// <summary>Whether a column is the nameless row numbers that R and pandas put before the named columns.</summary>
    public bool IsAddedIndex(int column) =>
        column == 0
            && Header.NameOf(0) is "" or "Unnamed: 0"
            && Header.NameOf(1).Length > 0
            && RowNumbers.AreFirst(Data);

    public void ReadAsCensored()
    {
        IsCensored = true;
        Table.CountAsBins(Choice.Values[0]);
    }

    /// <summary>A column's name and what the row of units says of it.</summary>
    public string Caption(int column) => $"{Header.NameOf(column)} {_units?[column]}";

    /// <summary>A cell's place and text, as the start of a sentence.</summary>
    public string Cite(IRow row, int column) =>
        $"{Dialect.LineWord} {row.Line}, {Header.Describe(column)}: {UserText.Quote(QuoteFilter.Restore(row.Text(column)))}";

    private static void RequireRows(PreviewTable table, ColumnReader settings)
    {
        if (table.Rows.Count == 0)
        {
            throw settings.HeaderLine > 0
                ? settings.Ask($"There is no data at or soon after line {settings.HeaderLine}. Correct {Remedy.HeaderLine}.")
                : new InvalidDataException("There is no data: the input is empty. Give a column of numbers, one on each line.");
        }
    }

    private bool MayBeMeasured(int column) =>
        column < Header.Width && column != GroupColumn && column != StatusColumn && Table.KindOf(column) != CellKind.Timestamp;

    private void SkipUnits(PreviewRow units, List<Prose> warnings)
    {
        _units = units;
        FirstLine = units.Line + 1;
        string example = units[ValueColumns.Find(units.IsText)];
        warnings.Add($"{Dialect.LineWord} {units.Line} holds units or a rule, such as {UserText.Quote(example)}, and was left out.");
    }
}
