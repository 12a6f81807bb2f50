using System.Globalization;

namespace TriPoly.IO;

/// <summary>What follows a time of day: AM or PM, and an offset from UTC.</summary>
/// <param name="IsAfternoon">Whether it says PM, or null on a clock of 24 hours.</param>
/// <param name="Offset">The minutes ahead of UTC, or null if it names none.</param>
internal readonly record struct ClockSuffix(bool? IsAfternoon, short? Offset)
{
    private const int HalfDay = 12;
    private const int MostHoursFromUtc = 14;

    private static readonly string[] OffsetForms = [@"h\:mm", "hhmm", "%h"];

    // Where a name has several meanings, as CST has, it has the one that goes with its summer time.
    private static readonly Dictionary<string, int> HoursOfZone = new()
    {
        ["Z"] = 0,
        ["UTC"] = 0,
        ["GMT"] = 0,
        ["WET"] = 0,
        ["WEST"] = 1,
        ["BST"] = 1,
        ["CET"] = 1,
        ["CEST"] = 2,
        ["EET"] = 2,
        ["EEST"] = 3,
        ["JST"] = 9,
        ["AEST"] = 10,
        ["AEDT"] = 11,
        ["EDT"] = -4,
        ["EST"] = -5,
        ["CDT"] = -5,
        ["CST"] = -6,
        ["MDT"] = -6,
        ["MST"] = -7,
        ["PDT"] = -7,
        ["PST"] = -8,
    };

    public static ClockSuffix? Parse(ReadOnlySpan<char> written)
    {
        // A zone's full name in brackets repeats the offset before it.
        int bracket = written.IndexOfAny('[', '(');
        string kept = (bracket < 0 ? written : written[..bracket]).ToString();
        string text = string.Concat(kept.Where(c => c != '.' && !char.IsWhiteSpace(c))).ToUpperInvariant();
        bool? isAfternoon = text is ['A' or 'P', 'M', ..] ? text[0] == 'P' : null;
        string zone = isAfternoon is null ? text : text[2..];
        if (zone.Length == 0)
        {
            return bracket < 0 ? new ClockSuffix(isAfternoon, Offset: null) : null;
        }

        return OffsetOf(zone) is { } offset ? new ClockSuffix(isAfternoon, (short)offset.TotalMinutes) : null;
    }

    /// <summary>An hour on the clock of 24 hours, or null if it cannot stand before this AM or PM.</summary>
    public int? HourOfDay(int hour) => IsAfternoon switch
    {
        null => hour,
        _ when hour > HalfDay => null,
        true => (hour % HalfDay) + HalfDay,
        false => hour % HalfDay,
    };

    // Such as "CET", "+01:00", "GMT+1" and Go's "+0100 CET".
    private static TimeSpan? OffsetOf(string zone)
    {
        int sign = zone.AsSpan().IndexOfAny('+', '-', '\u2212');
        if (sign < 0)
        {
            return HoursOfZone.TryGetValue(zone, out int hours) ? TimeSpan.FromHours(hours) : null;
        }

        var digits = zone.AsSpan(sign + 1);
        digits = digits[..(digits.LastIndexOfAnyInRange('0', '9') + 1)];
        bool isFromUtc = zone[..sign] is "" or "UTC" or "GMT";
        bool isOffset = TimeSpan.TryParseExact(digits, OffsetForms, CultureInfo.InvariantCulture, out var size);
        if (!isFromUtc || !isOffset || size.TotalHours > MostHoursFromUtc)
        {
            return null;
        }

        return zone[sign] == '+' ? size : -size;
    }
}
