namespace TriPoly.IO;

/// <summary>Reads the rows of a grid, in which each cell is a value and rows may differ in length.</summary>
internal sealed class GridRows(TableLayout layout, Collector collector, SkippedRows skipped, RowLabels labels, HeldRows held)
{
    private readonly Field _field = collector.Fields[0];
    private readonly HashSet<int> _leftOut = [.. Enumerable.Range(0, layout.DataWidth).Except(layout.Choice.Values)];

    public void Read(IRow row)
    {
        if (RowWidth.IsBlank(row))
        {
            skipped.NoteBlanks(row.Line, 1);
        }
        else if (labels.IsComment(row, isInOrder: layout.GroupColumn == 0 && StartsInOrder(row)))
        {
            skipped.NoteComment(row);
        }
        else if (held.TryHold(row, new RowLabel(_leftOut.Contains(0) ? SummaryLabel.Of(row.Text(0)) : default, 0), skipped.IsAfterBlank))
        {
            skipped.NoteHeld();
        }
        else
        {
            ReadCells(row);
        }
    }

    public void ReadCells(IRow row)
    {
        for (int column = 0; column < row.Count; column++)
        {
            bool isFormula = row.NoteOn(column) == CellNote.UnsavedFormula;
            if (_leftOut.Contains(column) || (row.Text(column).IsEmpty && !isFormula))
            {
                continue;
            }

            _field.Column = column;
            if (_field.TryParse(row))
            {
                Keep(row);
            }
            else if (CellText.IsMissing(row.Text(column)))
            {
                skipped.NoteMissing(row, isFormula);
            }
            else
            {
                SkipOrRefuse(row);
                return;
            }
        }
    }

    private bool StartsInOrder(IRow row)
    {
        _field.Column = layout.Choice.Values[0];
        return row.Count > 1 && collector.FirstBadField(row) is null;
    }

    private void Keep(IRow row)
    {
        if (collector.Count == layout.Settings.LineLimit)
        {
            throw Limits.TooManyValues(layout.Settings.LineLimit);
        }

        skipped.NoteValues(row);
        collector.Keep(row);
    }

    // A row that has given values is no note.
    private void SkipOrRefuse(IRow row)
    {
        if (collector.Count > 0 && collector.LastLine == row.Line)
        {
            throw _field.Unparsed(row, mayBeHeader: false);
        }

        skipped.SkipOrRefuse(row, _field);
    }
}
