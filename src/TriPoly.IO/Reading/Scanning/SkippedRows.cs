namespace TriPoly.IO;

/// <summary>
/// Decides which rows without values may be skipped, and counts them so that none is lost in silence.
/// </summary>
internal sealed class SkippedRows(TableLayout layout, RowLabels labels, Collector collector)
{
    // A bad cell further down is hardly the header.
    private const int RowsNearTop = 20;

    private readonly Dialect _dialect = layout.Dialect;
    private LineCount _missing;
    private LineCount _formulas;
    private LineCount _comments;
    private LineCount _headers;
    private LineCount _summaries;
    private LineCount _notes;
    private int _noteLine;

    // In a single column an empty cell is a blank line. Those between values count as missing; those around them do
    // not.
    private LineCount _blanks;

    // The first footnote's refusal, which stands if values follow it.
    private InvalidDataException? _noteFault;

    /// <summary>Whether a blank line has come since the last row with values.</summary>
    public bool IsAfterBlank => _blanks.Count > 0;

    /// <summary>Whether blank lines or notes have come since the last row with values.</summary>
    public bool IsInGap => IsAfterBlank || _noteFault is not null;

    public void NoteBlanks(int line, int count) => _blanks.Add(line, collector.Count > 0 ? count : 0);

    public void NoteHeld() => _blanks = default;

    public void NoteValues(IRow row)
    {
        if (IsInGap)
        {
            EndGap(row);
        }
    }

    public void NoteComment(IRow row)
    {
        bool hasValue = false;
        for (int c = 0; c < row.Count && !hasValue; c++)
        {
            hasValue = WrittenNumber.TryParse(row.Text(c).TrimStart("#/ "), out _);
        }

        _comments.Add(row.Line, hasValue || collector.TryParse(row) ? 1 : 0);
    }

    /// <summary>
    /// Skips a blank row among cells. Where the ends are the only columns, "," is a row that has no ends.
    /// </summary>
    public bool SkipsAsBlank(IRow row)
    {
        bool isBlank = RowWidth.IsBlank(row) && !(row.Count == 2 && layout.Header.Width == 2 && _dialect.IsText);
        NoteBlanks(row.Line, isBlank ? 1 : 0);
        return isBlank;
    }

    /// <summary>Deals with a row that does not parse, or does not fit the table's width.</summary>
    public void SkipOrRefuse(IRow row, bool fits)
    {
        if (RowWidth.IsBlank(row))
        {
            NoteBlanks(row.Line, 1);
        }
        else if (labels.IsComment(row, isInOrder: row.Count == layout.Header.Width && collector.FirstBadField(row) is null))
        {
            NoteComment(row);
        }
        else if (!fits)
        {
            SkipOrRefuse(row, RowWidth.TextOf(row, _dialect), () => RowWidth.Fault(row, layout));
        }
        else if (collector.FirstBadField(row) is { } field)
        {
            SkipOrRefuse(row, field);
        }
        else
        {
            NoteMissing(row, collector.HasUnsavedFormula(row));
        }
    }

    /// <summary>Deals with a row whose cell is neither a value nor missing.</summary>
    public void SkipOrRefuse(IRow row, Field field)
    {
        string cell = QuoteFilter.Restore(row.Text(field.Column));
        if (collector.Count > 0 && cell == layout.Header.NameOf(field.Column))
        {
            _headers.Add(row.Line);
        }
        else if (collector.Count > 0 && (IsLabelBesideItsValue(row, field, cell) || IsLabelledAsSummary(row)))
        {
            _summaries.Add(row.Line);
        }
        else
        {
            bool mayBeHeader = collector.Count < RowsNearTop && layout.Settings.HeaderLine is null;
            SkipOrRefuse(row, cell, () => field.Unparsed(row, mayBeHeader));
        }
    }

    public void NoteMissing(IRow row, bool isFormula)
    {
        _formulas.Add(row.Line, isFormula ? 1 : 0);
        _missing.Add(row.Line, isFormula ? 0 : 1);
        if (collector.Groups is { } groups)
        {
            bool isLoneText = _dialect.IsText && row.Count == 1;
            bool isEmpty = row.Text(collector.Fields[0].Column).IsEmpty;
            groups.NoteMissing(row, mayBeNote: isLoneText || (isEmpty && Footnotes.MayStart(row, cell: "", IsAfterBlank)));
        }
    }

    public void Warn(List<Prose> warnings)
    {
        const string Recalculate = "Open the workbook in a spreadsheet program and save it again.";
        string formulas = $"{UserText.Count(_formulas.Count, "formula")} without a saved value in {layout.Origin}";
        if (_formulas.Count > 0 && collector.Count == 0)
        {
            throw new InvalidDataException($"There is no data, but {formulas}. {Recalculate}");
        }

        string place = layout.Choice.Weights is null ? layout.Origin : $"{layout.Origin} or its weights";
        string missing = layout.Choice.IsTimestamps
            ? $"{UserText.Count(_missing.Count, "row")} with no start{(layout.Choice.Weights is null ? "" : " or no weight")}"
            : $"{UserText.Count(_missing.Count, "empty or NA cell")} in {place}";
        Warn(warnings, _missing, $"Skipped {missing}");
        Warn(warnings, _formulas, $"Skipped {formulas}", $" {Recalculate}");
        Warn(warnings, _comments, $"Left out {UserText.Count(_comments.Count, "commented row")} with numbers");
        Warn(warnings, _headers, $"Left out {UserText.Count(_headers.Count, "repeat")} of the header");
        Warn(
            warnings,
            _summaries,
            $"Left out {UserText.Count(_summaries.Count, "row")} labelled as a total or a statistic");
        Warn(warnings, _notes, $"Left out {UserText.Count(_notes.Count, "row")} of notes below the table");
    }

    // "Total,58" below bins. A label that stands alone may have its value in the next row, which must not be read.
    private bool IsLabelBesideItsValue(IRow row, Field field, string cell) =>
        SummaryLabel.Of(cell).IsPlain && layout.Header.Width > 1 && !RowWidth.IsBlank(row, field.Column + 1);

    // Such as "Count,12" below durations, or "Std dev,#DIV/0!". "Average" is also a rating, so it must be no usual
    // label.
    private bool IsLabelledAsSummary(IRow row)
    {
        var label = labels.Read(row, out _);
        string text = row.Text(label.Column).ToString();
        bool isUsual = layout.Data.Exists(other => other.Line < row.Line && other[label.Column] == text);
        return label.Meaning.IsPlain && !isUsual;
    }

    private void Warn(List<Prose> warnings, LineCount rows, string what, string remedy = "")
    {
        if (rows.Count > 0)
        {
            warnings.Add($"{what}, {rows.Where(_dialect)}.{remedy}");
        }
    }

    private void SkipOrRefuse(IRow row, string cell, Func<InvalidDataException> fault)
    {
        if (_noteFault is null)
        {
            _noteFault = collector.Count > 0 && Footnotes.MayStart(row, cell, IsAfterBlank) ? fault() : throw fault();
            _noteLine = row.Line;
        }

        _notes.Add(row.Line);
    }

    private void EndGap(IRow row)
    {
        if (_noteFault is not null && row.Line > _noteLine)
        {
            throw _noteFault;
        }

        _missing.Add(layout.Header.Width == 1 && !layout.Choice.IsGrid ? _blanks : default);
        _blanks = default;
    }
}
