namespace TriPoly.IO;

/// <summary>
/// Streams a table's rows into a column: each is kept, skipped, held to be judged at the end, or refused.
/// </summary>
internal sealed class Scanner
{
    private readonly TableLayout _layout;
    private readonly Collector _collector;
    private readonly SkippedRows _skipped;
    private readonly RowLabels _labels;
    private readonly HeldRows _held;
    private readonly GridRows? _grid;
    private readonly int _width;
    private readonly bool _isText;
    private int _lastLine;

    private Scanner(TableLayout layout)
    {
        _layout = layout;
        _collector = new Collector(layout);
        _labels = new RowLabels(layout);
        _skipped = new SkippedRows(layout, _labels, _collector);
        _held = new HeldRows(layout, _collector, _labels);
        _grid = layout.Choice.IsGrid ? new GridRows(layout, _collector, _skipped, _labels, _held) : null;
        _width = layout.Header.Width;
        _isText = layout.Dialect.IsText;
    }

    /// <summary>Whether a plain row would be kept, with no effect on how the rows around it are judged.</summary>
    private bool TakesPlainRows => !_skipped.IsInGap && !_held.IsInFooter;

    public static ScannedTable Scan(IRows rows, TableLayout layout, List<Prose> warnings)
    {
        var scanner = new Scanner(layout);
        scanner.Read(rows);
        return scanner.Finish(warnings);
    }

    public static ScannedTable Scan(BlockRows blocks, TableLayout layout, List<Prose> warnings)
    {
        var scanner = new Scanner(layout);
        scanner.Read(blocks);
        using var rest = blocks.Rest();
        if (rest is not null)
        {
            scanner.Read(rest);
        }

        return scanner.Finish(warnings);
    }

    private void Read(BlockRows blocks)
    {
        foreach (var field in _collector.Fields)
        {
            field.Numbers.Foresee(blocks.ForeseenRows);
        }

        while (blocks.Next() is { } row)
        {
            if (row.Line >= _layout.FirstLine)
            {
                ReadRow(row);
                if (TakesPlainRows)
                {
                    blocks.KeepPlainRows(_collector);
                }
            }
        }
    }

    private void Read(IRows rows)
    {
        int firstLine = _layout.FirstLine;
        var plain = PlainRows.Of(rows, _layout, _collector, _labels);
        while (rows.MoveNext())
        {
            _layout.Settings.Cancellation.ThrowIfCancellationRequested();
            if (rows.Line < firstLine)
            {
                continue;
            }

            if (!_isText)
            {
                NoteRowsLeftOut(rows.Line);
            }

            if (_grid is not null)
            {
                _grid.Read(rows);
            }
            else if (plain is null || !TakesPlainRows || plain.ReadUpToOtherRow())
            {
                ReadRow(rows);
            }
            else
            {
                break;
            }
        }
    }

    private ScannedTable Finish(List<Prose> warnings)
    {
        var dropped = _held.Judge(_grid is null ? KeepLate : _grid.ReadCells, warnings);
        _skipped.Warn(warnings);
        return _collector.Finish(dropped, warnings);
    }

    private void KeepLate(IRow row)
    {
        _collector.TryParse(row);
        _skipped.NoteValues(row);
        _collector.Keep(row);
    }

    // A sheet does not list its blank rows.
    private void NoteRowsLeftOut(int line)
    {
        if (_lastLine > 0 && line > _lastLine + 1)
        {
            _skipped.NoteBlanks(_lastLine + 1, line - _lastLine - 1);
        }

        _lastLine = line;
    }

    private void ReadRow(IRow row)
    {
        bool fits = row.Count == _width || !_isText || RowWidth.Fits(row, _layout);
        if (!fits || !_collector.TryParse(row))
        {
            _skipped.SkipOrRefuse(row, fits);
        }
        else if (!SetsAside(row))
        {
            _skipped.NoteValues(row);
            _collector.Keep(row);
        }
    }

    private bool SetsAside(IRow row)
    {
        if (_layout.Choice.IsTimestamps && row.Text(0) is not ['#' or '/', ..])
        {
            return false;
        }

        var label = _labels.Read(row, out bool isComment);
        if (isComment)
        {
            _skipped.NoteComment(row);
            return true;
        }

        if (_layout.Choice.IsEnds && _skipped.SkipsAsBlank(row))
        {
            return true;
        }

        bool isHeld = _held.TryHold(row, label, _skipped.IsAfterBlank);
        if (isHeld)
        {
            _skipped.NoteHeld();
        }

        return isHeld;
    }
}
