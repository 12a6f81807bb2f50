namespace TriPoly.IO;

/// <summary>A column of durations, which may be written in several ways and units.</summary>
internal sealed class DurationField(TableLayout layout, int column, ColumnUnit unit) : Field(layout, column)
{
    /// <summary>Up to this amount, even weeks stay finite in nanoseconds, whichever the decimal mark turns out to be.</summary>
    private const double GreatestAmount = 1e280;

    private readonly ClockFormat? _clock = layout.Settings.Clock ?? ClockShownBy(layout, column);
    private readonly ClockPattern? _pattern = ClockPattern.StatedIn(layout.Caption(column));
    private readonly ChunkList<byte> _units = new();
    private WrittenDuration? _parsed;

    protected override string Expected => Pattern is { } stated
        ? $"a duration in the form {stated.Text} that the header states"
        : "a duration with a unit, such as 1:30:00, 2h 15m or 12.5 min";

    // A workbook's times come as h:mm:ss, however it shows them.
    private ClockPattern? Pattern => _pattern is { HasColons: true } && Layout.Dialect.Sheet.Length > 0 ? null : _pattern;

    public override bool TryParse(IRow row)
    {
        var text = row.Text(Column);
        _parsed = Pattern is { } stated && stated.Governs(text) ? stated.Parse(text)
            : WrittenDuration.TryParse(text, _clock, Layout.Settings.HoursPerDay, out var written) ? written
            : null;
        return _parsed is { } duration ? double.IsFinite(duration.Amount.Value) : IsZero(row);
    }

    public override void Keep(IRow row)
    {
        if (_parsed is not { } duration)
        {
            KeepOpen(0, row);
            return;
        }

        if (Math.Abs(duration.Amount.Value) > GreatestAmount)
        {
            throw Fault(row, $"is too long a duration to convert. Correct the cell, or empty it.");
        }

        if (duration.NeedsClockFormat)
        {
            throw Fault(
                row, $"is ambiguous. Use {Remedy.HoursMinutes} for hours and minutes, or {Remedy.MinutesSeconds} for minutes and seconds.");
        }

        if (duration.NeedsDayLength)
        {
            throw unit.DayInDoubt(Layout.Cite(row, Column));
        }

        _units.Add(unit.Note(duration, row, Column));
        Numbers.Add(duration.Amount, row, Column);
    }

    public override void KeepOpen(double end, IRow row)
    {
        _units.Add(ColumnUnit.AnyUnit);
        base.KeepOpen(end, row);
    }

    public override double[] Finish(List<Prose> warnings)
    {
        unit.RequireOneLetter();
        unit.RequireDayLength();
        if (_pattern is not null && Pattern is null)
        {
            warnings.Add(
                $"The header of {Layout.Header.Describe(Column)} states {_pattern.Text}, but a workbook's times are read as it stores "
                + $"them, and its text as h:mm:ss. If the cells were typed in the header's form, save the sheet as CSV.");
        }

        return Convert(base.Finish(warnings), unit.Target);
    }

    public override double[] Provisional() => Convert([.. Numbers.SoFar()], unit.Finest);

    public override double Parsed() =>
        _parsed is { } duration ? unit.Convert(Numbers.ValueOf(duration.Amount), duration.Unit, unit.Finest) : 0;

    private static ClockFormat? ClockShownBy(TableLayout layout, int column) =>
        DurationClock.FormatStatedIn(layout.Caption(column))
        ?? (layout.Data.Exists(row => DurationClock.ShowsSeconds(row[column])) ? ClockFormat.MinutesSeconds : null);

    private double[] Convert(double[] amounts, TimeUnit target)
    {
        for (int i = 0; i < amounts.Length; i++)
        {
            amounts[i] = unit.Convert(amounts[i], _units[i], target);
        }

        return amounts;
    }
}
