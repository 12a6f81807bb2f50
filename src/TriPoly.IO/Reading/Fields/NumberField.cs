namespace TriPoly.IO;

/// <summary>A column of plain numbers, percentages or money.</summary>
internal class NumberField(TableLayout layout, int column) : Field(layout, column)
{
    private readonly bool _isMoney =
        layout.Data.Exists(row => row.TryGetNumber(column, out var number) && number.Unit is not ('\0' or '%'));

    private WrittenNumber _parsed;
    private bool _isDash;
    private LineCount _dashes;

    protected double Value => _parsed.Value;

    public sealed override bool TryParse(IRow row)
    {
        _isDash = false;
        return row.TryGetNumber(Column, out _parsed) || TryParseDash(row);
    }

    public override void Keep(IRow row)
    {
        Numbers.Add(_parsed, row, Column);
        if (_isDash)
        {
            _dashes.Add(row.Line);
        }
    }

    /// <summary>How many of these numbers, from the first on, can be added without a look at their cells.</summary>
    public virtual int CountRoutine(ReadOnlySpan<Spelling> spellings) => Spellings.CountBefore(spellings, ~Numbers.Routine);

    public override double[] Finish(List<Prose> warnings)
    {
        if (_dashes.Count > 0)
        {
            warnings.Add(
                $"Read {_dashes.Describe("dash cell", Layout.Dialect)}, as 0, which is how accounts write it.");
        }

        return base.Finish(warnings);
    }

    public override double Parsed() => Numbers.ValueOf(_parsed);

    // A bare dash is a zero only in accounts.
    private bool TryParseDash(IRow row)
    {
        _parsed = WrittenNumber.Stored(0);
        _isDash = CellText.IsDash(row.Text(Column)) && (_isMoney || row.NoteOn(Column) == CellNote.PaddedDash);
        return _isDash;
    }
}
