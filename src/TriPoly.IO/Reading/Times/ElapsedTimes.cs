namespace TriPoly.IO;

/// <summary>Collects each row's start and end, and works out the time between them once all have been seen.</summary>
internal sealed class ElapsedTimes
{
    // The unit is the longest in which the median is at least this.
    private const int LeastMedian = 2;

    // The median is taken from so many rows, spread over the table.
    private const int RowsSampled = 1000;

    private static readonly TimeUnit[] LongUnits = [TimeUnit.CalendarDays, TimeUnit.Hours, TimeUnit.Minutes];

    private readonly TableLayout _layout;
    private readonly ColumnReader _settings;
    private readonly TimeNotation _notation;
    private readonly TimestampField _starts;
    private readonly TimestampField _ends;

    public ElapsedTimes(TableLayout layout)
    {
        _layout = layout;
        _settings = layout.Settings;
        _notation = new TimeNotation(layout);
        _starts = new TimestampField(layout, layout.Choice.Values[0], _notation, isEnd: false);
        _ends = new TimestampField(layout, layout.Choice.Values[1], _notation, isEnd: true);
    }

    public Field[] Fields => [_starts, _ends];

    private int Count => _starts.Times.Count;

    private DateOrder Order => _notation.Order ?? DateOrder.DayFirst;

    /// <summary>Whether a column has dates alone, so that only whole days are known.</summary>
    private bool AreDates => !_starts.HasClocks || _ends.IsAllMidnight;

    /// <param name="lines">The line of each row.</param>
    /// <param name="isMarked">Whether each row is marked as finished, if there is a column that says so.</param>
    /// <param name="warnings">Receives what was assumed.</param>
    public Durations Finish(LineMap lines, bool[]? isMarked, List<Prose> warnings)
    {
        bool[] hasEnd = new bool[Count];
        for (int row = 0; row < hasEnd.Length; row++)
        {
            hasEnd[row] = !_ends.Times[row].IsEmpty;
            if (!hasEnd[row] && isMarked?[row] == true)
            {
                throw Fault(lines[row], "the row is marked as finished, but has no end. Give it one, or delete the row.");
            }
        }

        bool needsAsOf = _settings.OpenRows == OpenRows.Censored && hasEnd.Contains(false);
        CheckNotation(needsAsOf);
        Timestamp? asOf = needsAsOf ? AsOf(warnings) : null;
        double[] values = TicksOfRows(asOf, lines);
        TimeUnit unit = _settings.Unit is { } asked ? TimeUnit.Of(asked) : UnitFor(values, hasEnd);
        double ticksPerUnit = TicksOf(unit);
        for (int row = 0; row < values.Length; row++)
        {
            values[row] /= ticksPerUnit;
        }

        Warn(warnings);
        return new Durations(values, isMarked ?? hasEnd, unit.Name)
        {
            Step = AreDates ? TimeSpan.TicksPerDay / ticksPerUnit : 0,
            AsOf = asOf is { } time ? Shown(time) : null,
        };
    }

    private static double TicksOf(TimeUnit unit) => unit.Length(hoursPerDay: null) * TimeSpan.TicksPerMillisecond;

    private long Ticks(in Timestamp time) => AreDates ? time.TicksOfDate(Order) : time.Ticks(Order);

    private string Shown(Timestamp time) => (AreDates ? time with { HasClock = false, Offset = null } : time).ToString(Order);

    private void CheckNotation(bool needsAsOf)
    {
        _notation.RequireYearLast();
        if (!AreDates)
        {
            _notation.RequireOneKindOfClock();
        }

        if (_notation is { Order: null, HasDateInDoubt: true } && (needsAsOf || Enumerable.Range(0, Count).Any(DependsOnOrder)))
        {
            throw _notation.OrderInDoubt();
        }
    }

    private bool DependsOnOrder(int row)
    {
        (WrittenDate start, WrittenDate end) = (_starts.Times[row].Date, _ends.Times[row].Date);
        return !end.IsPlaceholder && end.DayFirst - start.DayFirst != end.MonthFirst - start.MonthFirst;
    }

    /// <summary>When the open rows were last seen.</summary>
    private Timestamp AsOf(List<Prose> warnings)
    {
        Timestamp latest = Latest();
        if (_settings.AsOf is not { } stated)
        {
            return latest;
        }

        CheckStated(stated);
        stated = stated with { Offset = stated.Offset ?? latest.Offset, HasClock = true };
        if (Ticks(stated) < Ticks(latest))
        {
            warnings.Add($"The table runs to {Shown(latest)}, but {Remedy.AsOf} ends the open rows at {Shown(stated)}.");
        }

        return stated;
    }

    private void CheckStated(Timestamp asOf)
    {
        if (asOf.Date.IsInDoubt && _notation.Order is null)
        {
            throw _notation.OrderInDoubt($"The date of {_settings.Wording(Remedy.AsOf)}");
        }

        if (asOf.Date.OrderShown is { } shown && _notation.Order is { } order && shown != order)
        {
            throw _settings.Ask($"The date of {Remedy.AsOf} has day and month in another order than the table. Write its year first.");
        }

        if (asOf.Offset is not null && !_notation.HasOffsets && !AreDates)
        {
            throw _settings.Ask($"The times in the table have no offset from UTC. Give {Remedy.AsOf} on their clock, without one.");
        }
    }

    private Timestamp Latest()
    {
        Timestamp latest = _starts.Times[0];
        long latestTicks = Ticks(latest);
        for (int row = 0; row < Count; row++)
        {
            ref Timestamp last = ref _ends.Times[row].IsEmpty ? ref _starts.Times[row] : ref _ends.Times[row];
            if (Ticks(last) > latestTicks)
            {
                latest = last;
                latestTicks = Ticks(last);
            }
        }

        return latest;
    }

    private double[] TicksOfRows(Timestamp? asOf, LineMap lines)
    {
        double[] ticks = new double[Count];
        for (int row = 0; row < ticks.Length; row++)
        {
            Timestamp start = _starts.Times[row];
            Timestamp end = _ends.Times[row];
            Timestamp last = end.IsEmpty ? asOf ?? start : end;
            ticks[row] = Ticks(last) - Ticks(start);
            if (ticks[row] < 0)
            {
                throw Fault(lines[row], end.IsEmpty ? StartsTooLate(start, last) : EndsTooEarly(start, end));
            }
        }

        return ticks;
    }

    private string StartsTooLate(Timestamp start, Timestamp asOf) =>
        $"the row starts at {Shown(start)}, after it was last seen at {Shown(asOf)}. "
        + $"Give {_settings.Wording(Remedy.AsOf)} a later time, or delete the row.";

    private string EndsTooEarly(Timestamp start, Timestamp end) =>
        $"the end {Shown(end)} is before the start {Shown(start)}. Correct the row, or exchange the columns.";

    private InvalidDataException Fault(int line, string fault) => new($"{_layout.Dialect.LineWord} {line}, {_layout.Origin}: {fault}");

    private TimeUnit UnitFor(double[] ticks, bool[] hasEnd)
    {
        if (AreDates)
        {
            return TimeUnit.CalendarDays;
        }

        var sampled = new List<double>();
        for (int row = 0; row < ticks.Length; row += 1 + (ticks.Length / RowsSampled))
        {
            if (hasEnd[row] && ticks[row] > 0)
            {
                sampled.Add(ticks[row]);
            }
        }

        sampled.Sort();
        double median = sampled.Count == 0 ? 0 : sampled[sampled.Count / 2];
        return Array.Find(LongUnits, unit => median >= LeastMedian * TicksOf(unit)) ?? TimeUnit.Seconds;
    }

    private void Warn(List<Prose> warnings)
    {
        _notation.Warn(warnings);
        (string starts, string ends) = (_layout.Header.Describe(_starts.Column), _layout.Header.Describe(_ends.Column));
        if (_starts.IsAllMidnight != _ends.IsAllMidnight && AreDates)
        {
            (string dates, string times) = _ends.IsAllMidnight ? (ends, starts) : (starts, ends);
            warnings.Add($"There are dates alone in {dates}, so the times of day in {times} were left out.");
        }
        else if (_starts.IsAllMidnight && !AreDates)
        {
            warnings.Add($"Every time in {starts} is midnight. If these are dates alone, each duration is too long by up to a day.");
        }

        if (_settings.HoursPerDay < TimeSpan.HoursPerDay)
        {
            warnings.Add($"The time between timestamps is calendar time, so {Advice.Of(Setting.HoursPerDay)} did not change it.");
        }
    }
}
