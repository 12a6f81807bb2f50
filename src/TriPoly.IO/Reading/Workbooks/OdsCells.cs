using System.Globalization;
using System.Xml;

namespace TriPoly.IO;

/// <summary>What a cell of an OpenDocument sheet holds, from its type, its stored value and the text that it shows.</summary>
internal static class OdsCells
{
    // Days, hours, minutes and seconds.
    private const int MostParts = 4;

    // The days from which sheets count: the usual one, and that of workbooks from a Mac.
    private static readonly DateTime UsualDayZero = new(1899, 12, 30);
    private static readonly DateTime MacDayZero = new(1904, 1, 1);

    public static SheetCell Interpret(string? type, string value, string shown)
    {
        bool isTimeOfDay = shown.EndsWith("AM", StringComparison.Ordinal)
            || shown.EndsWith("PM", StringComparison.Ordinal);
        return type switch
        {
            "float" or "percentage" or "currency" => Number(XmlConvert.ToDouble(value), shown),
            "time" when isTimeOfDay => SheetCell.Of(shown),
            "time" => NumberFormats.Cell(XmlConvert.ToTimeSpan(value).TotalDays, NumberFormat.Elapsed),
            "boolean" => SheetCell.Of(value) with { Shown = value.ToUpperInvariant() },
            "date" when !isTimeOfDay && DaysOf(value, shown) is { } days => NumberFormats.Cell(days, NumberFormat.Elapsed),
            "date" => SheetCell.Of(value) with { Shown = NumberFormats.ShownDate(value) },
            _ => SheetCell.Of(value),
        };
    }

    // A duration is stored as a number if its format's last section is for numbers.
    private static SheetCell Number(double value, string shown) =>
        value != 0 && shown.Contains(':', StringComparison.Ordinal) && ShowsAsClock(shown, value)
            ? NumberFormats.Cell(value, NumberFormat.Elapsed)
            : SheetCell.Of(value) with { Unit = FormatUnits.OfShown(shown, value) };

    private static bool ShowsAsClock(string shown, double days)
    {
        bool Agrees(ClockFormat clock) =>
            WrittenDuration.TryParse(shown, clock, hoursPerDay: null, out var duration)
            && Math.Abs(duration.Amount.Value - (days * TimeSpan.MillisecondsPerDay)) <= TimeSpan.MillisecondsPerMinute;

        return Agrees(ClockFormat.HoursMinutes) || Agrees(ClockFormat.MinutesSeconds);
    }

    // A duration whose format has days is stored as a date soon after day zero. It shows its day, and then its hour
    // where a date would show a month.
    private static double? DaysOf(string value, string shown)
    {
        if (!DateTime.TryParse(value, CultureInfo.InvariantCulture, out var date))
        {
            return null;
        }

        double days = (date - (date < MacDayZero ? UsualDayZero : MacDayZero)).TotalDays;
        return days is >= 0 and < NumberFormats.LongestOnClock && ShowsDayAndHour(shown, date) ? days : null;
    }

    private static bool ShowsDayAndHour(string shown, DateTime date)
    {
        string digits = string.Concat(shown.Select(c => char.IsAsciiDigit(c) ? c : ' '));
        return digits.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var day, var hour, ..] and { Length: <= MostParts }
            && Is(day, date.Day)
            && Is(hour, date.Hour);
    }

    private static bool Is(string digits, int number) => int.TryParse(digits, CultureInfo.InvariantCulture, out int read) && read == number;
}
