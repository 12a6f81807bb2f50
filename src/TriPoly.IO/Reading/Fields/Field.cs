namespace TriPoly.IO;

/// <summary>
/// Collects the cells of one column. A cell is first parsed, and is kept only if the rest of its row parses too.
/// </summary>
internal abstract class Field(TableLayout layout, int column)
{
    /// <summary>The column that is read next. In a grid it moves along each row.</summary>
    public int Column { get; set; } = column;

    public NumberColumn Numbers { get; } = new(layout, column);

    /// <summary>What a cell should be, as in "is not a number".</summary>
    protected virtual string Expected => "a number";

    protected TableLayout Layout => layout;

    /// <summary>The field that suits the values in a column's first rows.</summary>
    public static Field For(TableLayout layout, int column, CellKind kind, ColumnUnit unit) => kind switch
    {
        CellKind.Duration => new DurationField(layout, column, unit),
        CellKind.Number when ClockPattern.StatedIn(layout.Caption(column)) is not null => new DurationField(layout, column, unit),
        CellKind.Quantity => new QuantityField(layout, column, unit),
        _ => new NumberField(layout, column),
    };

    public abstract bool TryParse(IRow row);

    /// <summary>Whether a cell that does not parse is missing, so that its row may be skipped.</summary>
    public virtual bool IsMissing(IRow row) => CellText.IsMissing(row.Text(Column));

    /// <summary>Adds the cell that was parsed last.</summary>
    public abstract void Keep(IRow row);

    /// <summary>Adds an infinite value, which is a cell's open end.</summary>
    public virtual void KeepOpen(double end, IRow row) => Numbers.Add(WrittenNumber.Stored(end), row, Column);

    public virtual double[] Finish(List<Prose> warnings) => Numbers.Finish(warnings);

    /// <summary>The values so far, in a unit that no setting changes, or null if a summary of them means nothing.</summary>
    public virtual double[]? Provisional() => Numbers.SoFar();

    /// <summary>The cell that was parsed last, on the scale of <see cref="Provisional"/>.</summary>
    public virtual double Parsed() => double.NaN;

    /// <summary>The refusal of a cell that does not parse.</summary>
    public virtual InvalidDataException Unparsed(IRow row, bool mayBeHeader)
    {
        const string Correct = "Correct the cell, or empty it to have it skipped.";
        var text = row.Text(Column);
        if (CellText.SignOfInfinity(text) != 0 || (WrittenNumber.TryParse(text, out var number) && !double.IsFinite(number.Value)))
        {
            return Fault(row, $"is not a finite number. {Correct}");
        }

        if (Censoring.RefusalOf(this, row, layout, Expected) is { } bound)
        {
            return bound;
        }

        if (!layout.Choice.IsTimestamps && TimestampParser.Reads(text.ToString()))
        {
            var timestamps = new TimestampColumns(layout);
            Prose remedy = timestamps.HasAny ? timestamps.Suggestion : (Prose)$"{Correct}";
            return layout.Settings.Ask($"{layout.Cite(row, Column)} is not {Expected}, but a date. {remedy}", timestamps.Choices);
        }

        Prose hint = Prose.If(mayBeHeader, $" If this is the header, say so with {Remedy.HeaderLine}.");
        return CellText.IsDash(text)
            ? Fault(row, $"is not {Expected}. A dash may stand for zero or for a missing value: write 0 or NA.")
            : Fault(row, $"is not {Expected}. {Correct}{hint}");
    }

    public InvalidDataException Fault(IRow row, Prose fault) => layout.Settings.Ask($"{layout.Cite(row, Column)} {fault}");

    /// <summary>Whether a cell is a bare 0, which needs no unit.</summary>
    protected bool IsZero(IRow row) => row.TryGetNumber(Column, out var number) && number is { Value: 0, Unit: '\0' };
}
