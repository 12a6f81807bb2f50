namespace TriPoly.IO;

/// <summary>A unit of time, and the words for it.</summary>
internal sealed class TimeUnit
{
    private const int WorkingDaysPerWeek = 5;

    private static readonly TimeUnit Nanoseconds = new("nanoseconds", 1e-6, ["ns", "nsec", "nanosecond"]);
    private static readonly TimeUnit Microseconds =
        new("microseconds", 1e-3, ["us", "\u00B5s", "\u03BCs", "usec", "microsecond"]);

    // Watts, megaseconds, siemens and newtons, which differ from units of time only in case.
    private static readonly string[] OtherSymbols = ["W", "Ms", "mS", "uS", "\u00B5S", "\u03BCS", "nS", "Ns", "mN", "MN"];

    private readonly double _milliseconds;
    private readonly string[] _words;

    private TimeUnit(string name, double milliseconds, string[] words) =>
        (Name, _milliseconds, _words) = (name, milliseconds, words);

    public static TimeUnit Milliseconds { get; } = new("milliseconds", 1, ["ms", "msec", "millisecond"]);

    public static TimeUnit Seconds { get; } =
        new(
            "seconds",
            1e3,
            ["s", "sec", "second", "sek", "sekunde", "sekunden", "seconde", "seg", "segundo", "\u79D2"]);

    public static TimeUnit Minutes { get; } =
        new("minutes", 6e4, ["m", "min", "mn", "minute", "minuten", "minuto", "emin", "\u5206"]);

    public static TimeUnit Hours { get; } =
        new(
            "hours",
            3.6e6,
            ["h", "hr", "hour", "std", "stunde", "stunden", "heure", "hora", "ehr", "\u6642\u9593", "\u5C0F\u65F6"]);

    /// <summary>Days as people write them, which may be working days.</summary>
    public static TimeUnit Days { get; } = new("days", 8.64e7, ["d", "day", "tag", "tage", "jour", "dia", "d\u00EDa"]);

    /// <summary>Weeks as people write them, which may be working weeks.</summary>
    public static TimeUnit Weeks { get; } =
        new("weeks", 6.048e8, ["w", "wk", "week", "woche", "wochen", "semaine", "semana"]);

    /// <summary>Days of 24 hours, as programs write them. Microsoft Project calls them elapsed days.</summary>
    public static TimeUnit CalendarDays { get; } = new("days", 8.64e7, ["eday"]);

    public static TimeUnit CalendarWeeks { get; } = new("weeks", 6.048e8, ["ewk"]);

    private static TimeUnit[] Spoken { get; } =
        [Nanoseconds, Microseconds, Milliseconds, Seconds, Minutes, Hours, Days, Weeks, CalendarDays, CalendarWeeks];

    public string Name { get; }

    /// <summary>Whether the length depends on the working day.</summary>
    public bool IsVague => this == Days || this == Weeks;

    public static TimeUnit Of(DurationUnit unit) => unit switch
    {
        DurationUnit.Seconds => Seconds,
        DurationUnit.Minutes => Minutes,
        DurationUnit.Hours => Hours,
        _ => Days,
    };

    /// <summary>The unit that a word such as "min", "hrs" or "Std." stands for, or null.</summary>
    public static TimeUnit? Named(ReadOnlySpan<char> word)
    {
        word = word.TrimEnd('.');
        if (IsOtherSymbol(word))
        {
            return null;
        }

        bool isPlural = word is [_, _, .., 's' or 'S'];
        foreach (var unit in Spoken)
        {
            if (CellText.IsOneOf(word, unit._words) || (isPlural && CellText.IsOneOf(word[..^1], unit._words)))
            {
                return unit;
            }
        }

        return null;
    }

    /// <summary>Whether a word is the symbol of another quantity, as W is of watts and not of weeks.</summary>
    public static bool IsOtherSymbol(ReadOnlySpan<char> word) => CellText.IsOneOf(word, OtherSymbols, StringComparison.Ordinal);

    public bool IsShorterThan(TimeUnit other) => _milliseconds < other._milliseconds;

    /// <summary>The length in milliseconds. A day has 24 hours unless something else is given.</summary>
    public double Length(double? hoursPerDay)
    {
        if (!IsVague || hoursPerDay is not (< TimeSpan.HoursPerDay and double hours))
        {
            return _milliseconds;
        }

        return (this == Weeks ? WorkingDaysPerWeek : 1) * hours * Hours._milliseconds;
    }
}
