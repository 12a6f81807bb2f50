namespace TriPoly.IO;

/// <summary>
/// Holds back the rows that may be summaries until <see cref="RowRules"/> has judged them, so that a summary sways
/// neither the column's decimal mark nor its unit.
/// </summary>
internal sealed class HeldRows(TableLayout layout, Collector collector, RowLabels labels)
{
    // Bounds the memory where a label such as "Total" is in every other row. Later rows are read as values.
    private const int MostCells = 2_000_000;

    // A footer may go on with labels that the reader does not know.
    private const int LongestFooter = 20;

    private readonly bool _hasFormulas = !layout.Dialect.IsText;
    private readonly bool _isDoubleSpaced =
        layout.Data is [var top, _, .., var end] && end.Line - top.Line >= 2 * (layout.Data.Count - 1);

    // No total has a start and an end.
    private readonly bool _keepsAll = layout.Settings.KeepsAllRows || layout.Choice.IsTimestamps;

    private readonly List<HeldRow> _held = [];
    private int _cells;
    private int _footerRowsLeft;
    private LineCount _unjudged;

    public bool IsInFooter => _footerRowsLeft > 0;

    public bool TryHold(IRow row, RowLabel label, bool isAfterBlank)
    {
        bool isAggregate = _hasFormulas && HasAggregate(row);
        bool isOrdinary = label.Meaning.Statistic == Statistic.None && !isAggregate && (_footerRowsLeft == 0 || isAfterBlank);
        if (isOrdinary || _keepsAll)
        {
            _footerRowsLeft = 0;
            return false;
        }

        if (_cells > MostCells)
        {
            _unjudged.Add(row.Line, label.Meaning.IsPlain ? 1 : 0);
            return false;
        }

        _cells += row.Count;
        _footerRowsLeft = isAfterBlank && label.Meaning.IsWhole ? LongestFooter : Math.Max(_footerRowsLeft - 1, 0);
        var copy = new PreviewRow(row) { GroupName = layout.GroupColumn is { } groups ? row.Name(groups).ToString() : null };
        _held.Add(new HeldRow(copy, label.Meaning, copy[label.Column])
        {
            Index = collector.Count,
            IsSetApart = isAfterBlank && !_isDoubleSpaced,
            IsAggregate = isAggregate,
            IsAmongNames = labels.AreNames(label.Column),
        });
        return true;
    }

    /// <summary>Judges all rows, hands on the held ones that are data, and gives the lines of the others to be left out.</summary>
    public HashSet<int> Judge(Action<IRow> keep, List<Prose> warnings)
    {
        if (_keepsAll)
        {
            return [];
        }

        List<Ruling> all = [.. new RowTables(layout, collector, _held).All().SelectMany(RowRules.Judge)];
        if (all.Count == 0 && _held.Count == 0)
        {
            return [];
        }

        List<Ruling> rulings = [.. all.OrderBy(ruling => ruling.Fate != Fate.Drop).DistinctBy(ruling => ruling.Line)];
        RowWarnings.Add(rulings, _held, layout, warnings);
        var dropped = rulings.Where(ruling => ruling.Fate == Fate.Drop).Select(ruling => ruling.Line).ToHashSet();
        if (_unjudged.Count > 0 && dropped.Count > 0)
        {
            warnings.Add($"Read {_unjudged.Describe("more labelled row", layout.Dialect)}, as values without checking them.");
        }

        foreach (var held in _held)
        {
            if (!dropped.Remove(held.Row.Line))
            {
                keep(held.Row);
            }
        }

        return dropped;
    }

    private bool HasAggregate(IRow row)
    {
        foreach (int column in layout.Choice.Values)
        {
            if (row.NoteOn(column) == CellNote.Aggregate)
            {
                return true;
            }
        }

        return false;
    }
}
