namespace TriPoly.IO;

/// <summary>The column of the cells' left or right ends. An end that is missing or infinite is open.</summary>
/// <param name="layout">The table.</param>
/// <param name="finite">Reads the ends that are not open.</param>
/// <param name="open">What an empty end stands for.</param>
internal sealed class EndField(TableLayout layout, Field finite, double open) : Field(layout, finite.Column)
{
    private double? _infinite;

    public override bool TryParse(IRow row)
    {
        var text = row.Text(Column);
        int sign = CellText.SignOfInfinity(text);
        bool isMissing = CellText.IsMissing(text) && row.NoteOn(Column) != CellNote.UnsavedFormula;
        _infinite = sign != 0 ? sign * double.PositiveInfinity : isMissing ? open : null;
        return _infinite is not null || finite.TryParse(row);
    }

    public override void Keep(IRow row)
    {
        if (_infinite is { } end)
        {
            finite.KeepOpen(end, row);
        }
        else
        {
            finite.Keep(row);
        }
    }

    public override double[] Finish(List<Prose> warnings) => finite.Finish(warnings);

    public override double[]? Provisional() => null;
}
