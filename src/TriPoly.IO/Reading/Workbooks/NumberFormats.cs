using System.Globalization;

namespace TriPoly.IO;

/// <summary>
/// Excel stores dates and durations as numbers of days. Only a cell's format tells them from other numbers.
/// </summary>
internal static class NumberFormats
{
    /// <summary>A clock that shows more days than this holds a date.</summary>
    public const double LongestOnClock = 366;

    // The year 9999 ends here, and so do Excel's dates and durations.
    private const double LastDay = 2_958_465;
    private const int DaysBefore1904 = 1462;

    // Excel counts a 29 February 1900 that never was.
    private const int FalseLeapDay = 60;

    private const string Midnight = "T00:00:00";

    private static readonly DateTime DayZero = new(1899, 12, 31);

    /// <summary>
    /// The formats that have a number and no code, with those of East Asia and Thailand (ECMA-376, part 1, 18.8.30).
    /// </summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        46 or 79 => NumberFormat.Elapsed,
        20 or 21 or 32 or 33 or 45 or 47 or 75 or 76 or 78 or 80 => NumberFormat.Clock,
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => NumberFormat.Date,
        _ => NumberFormat.Number,
    };

    public static SheetCell Cell(double days, NumberFormat format, bool countsFrom1904 = false)
    {
        if (format == NumberFormat.Number)
        {
            return SheetCell.Of(days);
        }

        if (format != NumberFormat.Date && Math.Abs(days) < (format == NumberFormat.Clock ? LongestOnClock : LastDay))
        {
            return SheetCell.Of(DurationClock.Write(days));
        }

        double serial = days + (countsFrom1904 ? DaysBefore1904 : 0);
        return serial is >= 0 and <= LastDay ? Date(DateTime.FromOADate(serial)) : SheetCell.Of("a date out of range");
    }

    /// <summary>The cell for a number that has already been turned into a date.</summary>
    public static SheetCell Cell(DateTime date, NumberFormat format)
    {
        if (format is NumberFormat.Number or NumberFormat.Date)
        {
            return Date(date);
        }

        double days = (date - DayZero).TotalDays;
        days += days is < 0 or >= FalseLeapDay ? 1 : 0;
        return Cell(date.Year == 1904 ? days - DaysBefore1904 : days, format);
    }

    /// <summary>A date of ISO 8601 as people write it: with a space before its time, and no time at midnight.</summary>
    public static string ShownDate(string date) =>
        (date.EndsWith(Midnight, StringComparison.Ordinal) ? date[..^Midnight.Length] : date).Replace('T', ' ');

    private static SheetCell Date(DateTime date)
    {
        string text = date.ToString("yyyy-MM-ddTHH:mm:ss.FFF", CultureInfo.InvariantCulture);
        return SheetCell.Of(text) with { Shown = ShownDate(text) };
    }
}
