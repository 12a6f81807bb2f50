namespace TriPoly.IO;

/// <summary>Collects the rows that are data, with their lines and groups.</summary>
internal sealed class Collector
{
    private readonly TableLayout _layout;
    private readonly ColumnUnit _unit;
    private readonly ShownUnits? _shownUnits;
    private readonly ElapsedTimes? _elapsed;
    private readonly StatusField? _status;
    private readonly ChunkList<int> _groupOfRow = new();
    private LineCount _hidden;
    private int _lastHiddenLine;

    public Collector(TableLayout layout)
    {
        _layout = layout;
        _unit = new ColumnUnit(layout);
        _shownUnits = layout.Dialect.IsText ? null : new ShownUnits(layout);
        _elapsed = layout.Choice.IsTimestamps ? new ElapsedTimes(layout) : null;
        _status = layout.StatusColumn is { } status ? new StatusField(layout, status) : null;
        Field[] values = _elapsed?.Fields ?? ValueFields(layout, _unit);
        values = _status is null ? values : [.. values, _status];
        Fields = layout.Choice.Weights is { } weights ? [.. values, new WeightField(layout, weights)] : values;
        Groups = layout.GroupColumn is { } groups ? new GroupNames(groups, layout.Dialect) : null;
    }

    public GroupNames? Groups { get; }

    /// <summary>The fields of the values or ends, then that of the status, and last that of the weights.</summary>
    public Field[] Fields { get; }

    public LineMap Lines { get; } = new();

    public int Count => Lines.Count;

    public int LastLine => Lines[Count - 1];

    /// <summary>Whether a table's one column of values is read by a <see cref="NumberField"/>, with no status.</summary>
    public static bool HoldsNumbers(TableLayout layout) =>
        layout.StatusColumn is null && ValueFields(layout, new ColumnUnit(layout)) is [NumberField];

    public bool TryParse(IRow row)
    {
        foreach (var field in Fields)
        {
            if (!field.TryParse(row))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The first field whose cell is neither a value nor missing.</summary>
    public Field? FirstBadField(IRow row) =>
        Array.Find(Fields, field => !field.TryParse(row) && !field.IsMissing(row));

    public bool HasUnsavedFormula(IRow row) =>
        Array.Exists(Fields, field => row.NoteOn(field.Column) == CellNote.UnsavedFormula);

    /// <summary>Adds the row that was parsed last.</summary>
    public void Keep(IRow row)
    {
        KeepCells(row);
        KeepPlace(row);
    }

    /// <summary>Adds the line and the group of a row whose cells have been added.</summary>
    public void KeepPlace(IRow row)
    {
        Lines.Add(row.Line);
        if (Groups is not null)
        {
            _groupOfRow.Add(Groups.NumberOf(row));
        }
    }

    /// <summary>Adds the group of a row whose cells and line have been added.</summary>
    public void KeepGroup(ReadOnlySpan<char> name) => _groupOfRow.Add(Groups!.NumberOf(name));

    /// <param name="dropped">The lines of rows that were kept, but turned out to be summaries.</param>
    /// <param name="warnings">Receives what was skipped or assumed.</param>
    public ScannedTable Finish(HashSet<int> dropped, List<Prose> warnings)
    {
        if (Count == 0)
        {
            throw NoData();
        }

        if (_hidden.Count > 0)
        {
            warnings.Add($"Read {_hidden.Describe("hidden or filtered row", _layout.Dialect)}. Delete those that are not to be fitted.");
        }

        int[] groupOfRow = _groupOfRow.ToArray();
        var durations = FinishDurations(warnings);
        var rows = FinishFields(durations, groupOfRow, warnings);
        int skipped = durations is null ? 0 : SkipOpenRows(durations, groupOfRow, dropped, warnings);
        if (_elapsed is null)
        {
            _unit.Warn(warnings);
            _shownUnits?.Warn(warnings);
        }

        if (!Lines.IsInOrder || dropped.Count > 0)
        {
            int[] lines = Lines.ToArray();
            int[] order = InOrder(lines, dropped);
            rows = rows.Select(order, lines);
            groupOfRow = Groups is null ? groupOfRow : Array.ConvertAll(order, row => groupOfRow[row]);
        }

        var source = new ColumnSource(_layout, durations?.Unit ?? _unit.Name)
        {
            Step = durations?.Step ?? 0,
            Open = durations is null ? null : new OpenRowNote(durations.AsOf, skipped),
        };
        var worded = FitWarning.Worded(warnings.Select(warning => new FitWarning(WarningKind.Reading, warning)), _layout.Settings.Wording);
        return new ScannedTable(_layout, rows, source, worded) { Groups = Groups, GroupOfRow = groupOfRow };
    }

    private static Field[] ValueFields(TableLayout layout, ColumnUnit unit)
    {
        var columns = layout.Choice.Values;
        var kind = layout.Table.KindOf(columns[0]);
        if (layout.Choice.IsEnds)
        {
            kind = kind == CellKind.Number ? layout.Table.KindOf(columns[1]) : kind;
            return
            [
                new EndField(layout, Field.For(layout, columns[0], kind, unit), double.NegativeInfinity),
                new EndField(layout, Field.For(layout, columns[1], kind, unit), double.PositiveInfinity),
            ];
        }

        // A table of counts may list single values, and close with such as "5+".
        bool hasCountedBin = layout.Choice.Weights is not null
            && layout.StatusColumn is null
            && layout.Data.Exists(row => row.KindOf(columns[0]) == CellKind.Bin);
        return [kind == CellKind.Bin || hasCountedBin ? new BinField(layout, columns[0], unit) : Field.For(layout, columns[0], kind, unit)];
    }

    private static double[] EveryOther(double[] ends, int first) => [.. ends.Where((_, i) => i % 2 == first)];

    // The rows that were held back come last, and are in order among themselves.
    private static int[] InOrder(int[] lines, HashSet<int> dropped)
    {
        int firstLate = 1;
        while (firstLate < lines.Length && lines[firstLate - 1] <= lines[firstLate])
        {
            firstLate++;
        }

        var order = new List<int>(lines.Length);
        for (int early = 0, late = firstLate; early < firstLate || late < lines.Length;)
        {
            bool isEarly = late == lines.Length || (early < firstLate && lines[early] < lines[late]);
            int row = isEarly ? early++ : late++;
            if (!dropped.Contains(lines[row]))
            {
                order.Add(row);
            }
        }

        return [.. order];
    }

    private InvalidDataException NoData() => _layout.Settings.Ask(_elapsed is null
        ? (Prose)$"There is no data: {_layout.Origin} holds no numbers. Fill it, or choose another with {Remedy.Column}."
        : $"There is no data: no row has a start in {_layout.Header.Describe(Fields[0].Column)}. Choose another with {Remedy.StartTime}.");

    /// <summary>Null unless rows may be open.</summary>
    private Durations? FinishDurations(List<Prose> warnings)
    {
        bool[]? isMarked = _status?.Marks(warnings);
        if (_elapsed is not null)
        {
            return _elapsed.Finish(Lines, isMarked, warnings);
        }

        return isMarked is null ? null : new Durations(Fields[0].Finish(warnings), isMarked, _unit.Name);
    }

    /// <summary>Adds the lines of the open rows to those that are dropped, if that was asked for, and counts them.</summary>
    private int SkipOpenRows(Durations durations, int[] groupOfRow, HashSet<int> dropped, List<Prose> warnings)
    {
        int[] open = OpenRowFilter.Skipped(durations, _layout, Lines, warnings);
        foreach (int row in open)
        {
            dropped.Add(Lines[row]);
            Groups?[groupOfRow[row]].FirstMissingLine ??= Lines[row];
        }

        return open.Length;
    }

    private Series FinishFields(Durations? durations, int[] groupOfRow, List<Prose> warnings)
    {
        double[] values = durations?.SoFar ?? Fields[0].Finish(warnings);
        double[]? rights = _layout.Choice.IsEnds ? Fields[1].Finish(warnings)
            : _layout.Settings.OpenRows == OpenRows.Censored ? durations?.RightEnds()
            : null;
        if (Fields[0] is BinField bins)
        {
            bins.CloseGaps(values, Groups is null ? null : new Partition(groupOfRow, Groups.Count), warnings);
            (values, rights) = (EveryOther(values, first: 0), EveryOther(values, first: 1));
        }

        double[]? weights = _layout.Choice.Weights is null ? null : Fields[^1].Finish(warnings);
        return new Series(values, rights, weights, Lines);
    }

    private void KeepCells(IRow row)
    {
        foreach (var field in Fields)
        {
            field.Keep(row);
            if (field is not (WeightField or StatusField))
            {
                _shownUnits?.Note(row, field.Column);
            }
        }

        if (row.IsHidden && row.Line != _lastHiddenLine)
        {
            _hidden.Add(_lastHiddenLine = row.Line);
        }
    }
}
