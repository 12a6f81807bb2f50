namespace TriPoly.IO;

/// <summary>A column of numbers that all have one unit, such as kg.</summary>
internal sealed class QuantityField(TableLayout layout, int column, ColumnUnit unit) : Field(layout, column)
{
    private WrittenNumber _parsed;

    protected override string Expected => "a number with a unit, like the cells around it";

    public override bool TryParse(IRow row) =>
        WrittenQuantity.TryParse(row.Text(Column), out _parsed, out _) || IsZero(row);

    public override void Keep(IRow row)
    {
        _ = WrittenQuantity.TryParse(row.Text(Column), out _, out var word);
        unit.Require(word, this, row);
        Numbers.Add(_parsed, row, Column);
    }

    public override double Parsed() => Numbers.ValueOf(_parsed);
}
