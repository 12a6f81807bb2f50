namespace TriPoly.IO;

/// <summary>
/// The unit of the values, which the two ends of cells share: a word that every cell repeats, or a unit of time.
/// </summary>
internal sealed class ColumnUnit(TableLayout layout)
{
    /// <summary>The number of the unit of zero and infinity, which are the same in all.</summary>
    public const byte AnyUnit = byte.MaxValue;

    // Rounding to nanoseconds makes 1.1 h exactly 66 min. Past this many milliseconds there are no such digits to
    // round.
    private const double LongestRounded = 1e9;

    private const int WorkingHours = 8;

    private readonly ColumnReader _settings = layout.Settings;
    private readonly List<(TimeUnit Unit, string FirstCell)> _written = [];
    private string _word = "";
    private TimeUnit? _finest;
    private bool _isAllM = true;
    private char _firstM;
    private string? _otherM;

    /// <summary>What the output calls the unit. A column of "15 m" may be metres, so it keeps its letter.</summary>
    public string Name => _finest is null ? _word : _isAllM && _settings.Unit is null ? $"{_firstM}" : Target.Name;

    public TimeUnit Finest => _finest ?? TimeUnit.Minutes;

    public TimeUnit Target => _settings.Unit is { } asked ? TimeUnit.Of(asked) : Finest;

    /// <summary>Holds a cell to the unit of those above it. An empty word is allowed.</summary>
    public void Require(ReadOnlySpan<char> word, Field field, IRow row)
    {
        if (_word.Length == 0)
        {
            _word = word.ToString();
        }
        else if (!word.IsEmpty && !UnitNames.AreSame(word, _word))
        {
            throw field.Fault(
                row, $"is in another unit than the {UserText.Quote(_word)} above it. Convert the column to one unit.");
        }
    }

    /// <summary>Takes note of a duration, and gives a number for its unit.</summary>
    public byte Note(in WrittenDuration duration, IRow row, int column)
    {
        // Days that may be working ones are no longer than calendar days.
        bool isFiner = _finest is null || duration.Finest.IsShorterThan(_finest)
            || (duration.Finest.IsVague && !_finest.IsShorterThan(duration.Finest));
        _finest = isFiner ? duration.Finest : _finest;
        NoteLetter(duration, row, column);
        int number = 0;
        while (number < _written.Count && _written[number].Unit != duration.Unit)
        {
            number++;
        }

        if (number == _written.Count)
        {
            _written.Add((duration.Unit, layout.Cite(row, column)));
        }

        return (byte)number;
    }

    /// <summary>Refuses "15 m" beside "2 M", unless another cell or a setting shows that these are minutes.</summary>
    public void RequireOneLetter()
    {
        if (_isAllM && _otherM is not null && _settings.Unit is null)
        {
            throw _settings.Ask(
                $"{_otherM} may be in another unit than the \"{_firstM}\" above it. Convert the column to one unit. "
                + $"If both are minutes, use {new Advice(Setting.Unit, TimeUnit.Minutes.Name)}.");
        }
    }

    /// <summary>Refuses to convert days or weeks that may be working ones.</summary>
    public void RequireDayLength()
    {
        bool hasCalendarDays = _written.Exists(written => written.Unit == TimeUnit.CalendarDays || written.Unit == TimeUnit.CalendarWeeks);
        foreach (var (unit, cell) in _written)
        {
            bool meetsOtherUnit = unit != Target || hasCalendarDays;
            if (unit.IsVague && meetsOtherUnit && _settings.HoursPerDay is null)
            {
                throw DayInDoubt(cell);
            }
        }
    }

    public InvalidDataException DayInDoubt(string cell) => _settings.Ask(
        $"{cell} is ambiguous: its days may be working days. Say how long a day is with {Advice.Of(Setting.HoursPerDay)}: "
        + $"24 for calendar days, or such as 8 for working days, five to a week.",
        Advice.Of(Setting.HoursPerDay, TimeSpan.HoursPerDay),
        Advice.Of(Setting.HoursPerDay, WorkingHours));

    public double Convert(double amount, byte unit, TimeUnit target) =>
        unit == AnyUnit ? amount : Convert(amount, _written[unit].Unit, target);

    public double Convert(double amount, TimeUnit unit, TimeUnit target)
    {
        if (unit == target)
        {
            return amount;
        }

        double milliseconds = amount * unit.Length(_settings.HoursPerDay);
        bool isRounded = Math.Abs(milliseconds) is >= 1 and < LongestRounded;
        return (isRounded ? Math.Round(milliseconds, 6) : milliseconds) / target.Length(_settings.HoursPerDay);
    }

    public void Warn(List<Prose> warnings)
    {
        if (_settings.Unit is not null && _finest is null)
        {
            warnings.Add($"The values in {layout.Origin} are not written as durations, so {Advice.Of(Setting.Unit)} did not convert them.");
        }
    }

    private void NoteLetter(in WrittenDuration duration, IRow row, int column)
    {
        _isAllM = _isAllM && duration.Unit == TimeUnit.Minutes && row.Text(column) is [.., 'm' or 'M'];
        if (_isAllM)
        {
            char letter = row.Text(column)[^1];
            _firstM = _firstM == '\0' ? letter : _firstM;
            _otherM ??= letter == _firstM ? null : layout.Cite(row, column);
        }
    }
}
