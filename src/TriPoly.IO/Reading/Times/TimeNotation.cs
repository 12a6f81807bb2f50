namespace TriPoly.IO;

/// <summary>What the starts and ends together show of how they are written: the order of day and month, and their offsets.</summary>
internal sealed class TimeNotation(TableLayout layout)
{
    private readonly ColumnReader _settings = layout.Settings;

    // The first cell of each kind, as messages cite it.
    private string? _showsOrder;
    private string? _inDoubt;
    private string? _withOffset;
    private string? _withoutOffset;
    private string? _unixTime;

    public TimestampParser Parser { get; } = new();

    /// <summary>The order that was stated or that a cell has shown, if any.</summary>
    public DateOrder? Order { get; private set; } = layout.Settings.DateOrder;

    public bool HasDateInDoubt => _inDoubt is not null;

    public bool HasOffsets => _withOffset is not null;

    public void Note(in Timestamp time, bool isUnixTime, IRow row, int column)
    {
        if (time.Date.OrderShown is { } shown && shown != Order)
        {
            Settle(shown, layout.Cite(row, column));
        }

        if (time.Date.IsInDoubt)
        {
            _inDoubt ??= layout.Cite(row, column);
        }

        if (isUnixTime)
        {
            _unixTime ??= layout.Cite(row, column);
        }

        ref string? ofItsKind = ref time.Offset is null ? ref _withoutOffset : ref _withOffset;
        ofItsKind ??= layout.Cite(row, column);
    }

    /// <param name="date">The date in doubt, if it is not the first such cell.</param>
    public InvalidDataException OrderInDoubt(string? date = null) => _settings.Ask(
        $"{date ?? _inDoubt} is ambiguous, and no date in the table shows whether the day or the month comes first. "
        + $"Use {Remedy.DayFirst} for the day, or {Remedy.MonthFirst} for the month.");

    /// <summary>Refuses times of which only some say where they were read.</summary>
    public void RequireOneKindOfClock()
    {
        if (_withOffset is not null && _withoutOffset is not null)
        {
            throw new InvalidDataException(
                $"{_withOffset} has an offset from UTC. {_withoutOffset} has none, so the two cannot be compared. "
                + "Give every time an offset, or none.");
        }
    }

    /// <summary>Refuses dates such as 26-03-02 if their years would vary more than their days.</summary>
    public void RequireYearLast()
    {
        if (_showsOrder is null || Order != DateOrder.DayFirst)
        {
            return;
        }

        List<string> dates = [.. Parser.Dates.Select(date => date.TrimEnd('T', ' ')).Where(IsThreePairs)];
        int days = dates.DistinctBy(date => date[..2]).Count();
        int years = dates.DistinctBy(date => date[^2..]).Count();
        if (years > days)
        {
            throw _settings.Ask(
                $"{_showsOrder} may start with its year. If so, write the years with four digits. "
                + $"If it starts with its day, use {Remedy.DayFirst}.");
        }

        static bool IsThreePairs(string date) => date is [_, _, '-' or '/' or '.', <= '1', _, _, _, _];
    }

    public void Warn(List<Prose> warnings)
    {
        if (_unixTime is not null)
        {
            warnings.Add($"{_unixTime} and the numbers like it were read as Unix times, which count from the start of 1970.");
        }
    }

    private void Settle(DateOrder shown, string cell)
    {
        string part = shown == DateOrder.DayFirst ? "day" : "month";
        if (_settings.DateOrder is not null)
        {
            throw _settings.Ask($"{cell} has its {part} first. Correct the cell, or use {Remedy.Of(shown)}.");
        }

        if (_showsOrder is not null)
        {
            throw new InvalidDataException($"{cell} has its {part} first. {_showsOrder} does not. Write all dates in one order.");
        }

        Order = shown;
        _showsOrder = cell;
    }
}
