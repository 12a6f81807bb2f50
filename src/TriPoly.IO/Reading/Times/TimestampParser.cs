using System.Globalization;
using System.Text.RegularExpressions;

namespace TriPoly.IO;

/// <summary>
/// Reads timestamps as a date, a clock and a suffix. A long column has few distinct dates and suffixes, so the runtime's
/// parsers read each of them only once.
/// </summary>
internal sealed partial class TimestampParser
{
    private const int Longest = 100;
    private const int FewestDigits = 3;
    private const int FewestDigitsWithClock = 7;

    // The seconds since 1970 from September 2001 to 2096. The same times in any finer unit are far outside this range.
    private const decimal LeastUnixTime = 1e9m, GreatestUnixTime = 4e9m;

    private readonly Dictionary<string, WrittenDate>.AlternateLookup<ReadOnlySpan<char>> _dates =
        new Dictionary<string, WrittenDate>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly Dictionary<string, ClockSuffix>.AlternateLookup<ReadOnlySpan<char>> _suffixes =
        new Dictionary<string, ClockSuffix>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Each spelling of a date that has been read.</summary>
    public IEnumerable<string> Dates => _dates.Dictionary.Keys;

    /// <summary>Whether a text of unknown kind is a timestamp. Most text is ruled out before any parser starts.</summary>
    public static bool Reads(string text) => CountDigits(text) >= FewestDigits && new TimestampParser().TryParse(text, out _);

    /// <summary>Reads a count of seconds, milliseconds, microseconds or nanoseconds since 1970.</summary>
    public static bool TryParseUnixTime(ReadOnlySpan<char> text, out Timestamp time)
    {
        time = default;
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal count))
        {
            return false;
        }

        foreach (decimal perSecond in (ReadOnlySpan<decimal>)[1, 1e3m, 1e6m, 1e9m])
        {
            if (count / perSecond is >= LeastUnixTime and <= GreatestUnixTime and decimal seconds)
            {
                var utc = DateTime.UnixEpoch.AddTicks((long)(seconds * TimeSpan.TicksPerSecond));
                time = new Timestamp(WrittenDate.Of(DateOnly.FromDateTime(utc).DayNumber), utc.TimeOfDay.Ticks, Offset: 0, HasClock: true);
                return true;
            }
        }

        return false;
    }

    public bool TryParse(ReadOnlySpan<char> text, out Timestamp time)
    {
        time = default;
        if (text.Length > Longest)
        {
            return false;
        }

        return TryParseUsual(text, out time)
            || (CountDigits(text) >= FewestDigitsWithClock && TryParseUsual(InUsualForm(text.ToString()), out time));
    }

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int digits = 0;
        foreach (char c in text)
        {
            digits += char.IsAsciiDigit(c) ? 1 : 0;
        }

        return digits;
    }

    private static string InUsualForm(string text)
    {
        text = ClockWithoutColons().Replace(text, "T$1:$2:$3");
        text = ClockWithPoints().Replace(text, clock => clock.Value.Replace('.', ':'));
        text = MorningFirst().Replace(text, "$1 AM");
        text = AfternoonFirst().Replace(text, "$1 PM");
        text = ClockAfterColon().Replace(text, " ");
        return YearAfterClock().Replace(text, "${day} ${year} ${clock}");
    }

    // 20260302T090500Z
    [GeneratedRegex(@"(?<=^\d{8})T(\d\d)(\d\d)(\d\d)")]
    private static partial Regex ClockWithoutColons();

    // 2.3.2026 9.05 in Finland and Denmark, and Oracle's 02-MAR-26 09.05.00
    [GeneratedRegex(@"(?<=\d )\d\d?\.\d\d(\.\d\d)?(?!\d)")]
    private static partial Regex ClockWithPoints();

    // Chinese, Japanese and Korean put their words for AM and PM before the clock.
    [GeneratedRegex(@"(?:\u4E0A\u5348|\u5348\u524D|\uC624\uC804) ?([\d:]+)")]
    private static partial Regex MorningFirst();

    [GeneratedRegex(@"(?:\u4E0B\u5348|\u5348\u5F8C|\uC624\uD6C4) ?([\d:]+)")]
    private static partial Regex AfternoonFirst();

    // A web server's 02/Mar/2026:09:05:00
    [GeneratedRegex(@"(?<=^[^:]*\d{4}):")]
    private static partial Regex ClockAfterColon();

    // Git's and Java's Mon Mar 2 09:05:00 2026
    [GeneratedRegex(@"^(?<day>[^:]+) (?<clock>\d\d?:[\d:]+( [A-Z]+)?) (?<year>\d{4})\b")]
    private static partial Regex YearAfterClock();

    private bool TryParseUsual(ReadOnlySpan<char> text, out Timestamp time)
    {
        time = default;
        int colon = text.IndexOf(':');
        if (colon < 0)
        {
            bool isDate = TryParseDate(text, out var alone);
            time = new Timestamp(alone, TimeOfDay: 0, Offset: null, HasClock: false);
            return isDate;
        }

        int start = text[..colon] is [.., >= '0' and <= '9', _] ? colon - 2 : colon - 1;
        bool followsDate = start > 0 && text[start - 1] is ' ' or 'T' or '_' or '\u00A0';
        if (!followsDate || !WrittenClock.TryParse(text[start..], out var clock) || !TryParseDate(text[..start], out var date))
        {
            return false;
        }

        if (!TryParseSuffix(text[(start + clock.Length)..], out var suffix) || suffix.HourOfDay(clock.Hour) is not { } hour)
        {
            return false;
        }

        time = new Timestamp(date, (hour * TimeSpan.TicksPerHour) + clock.TicksPastHour, suffix.Offset, HasClock: true);
        return time.TimeOfDay <= TimeSpan.TicksPerDay;
    }

    private bool TryParseDate(ReadOnlySpan<char> text, out WrittenDate date) =>
        _dates.TryGetValue(text, out date) || (WrittenDate.Parse(text) is { } parsed && _dates.TryAdd(text, date = parsed));

    private bool TryParseSuffix(ReadOnlySpan<char> text, out ClockSuffix suffix)
    {
        suffix = default;
        return text.IsEmpty
            || _suffixes.TryGetValue(text, out suffix)
            || (ClockSuffix.Parse(text) is { } parsed && _suffixes.TryAdd(text, suffix = parsed));
    }
}
