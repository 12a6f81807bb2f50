namespace TriPoly.IO;

/// <summary>The digits of a time of day, such as 9:05 or 09:05:30.25.</summary>
/// <param name="Hour">The hour as it is written.</param>
/// <param name="TicksPastHour">The minutes, the seconds and their fraction.</param>
/// <param name="Length">How many characters it takes.</param>
internal readonly record struct WrittenClock(int Hour, long TicksPastHour, int Length)
{
    private const int LastMinute = 59;
    private const int LeapSecond = 60;

    /// <summary>Reads the clock at the start of a text.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out WrittenClock clock)
    {
        clock = default;
        int length = text is [_, ':', ..] ? 1 : 2;
        int hour = length == 1 ? Digit(text[0]) : TwoDigits(text);
        int minute = AfterColon(text, ref length);
        if (hour < 0 || minute is < 0 or > LastMinute)
        {
            return false;
        }

        long ticks = minute * TimeSpan.TicksPerMinute;
        int second = AfterColon(text, ref length);
        if (second >= 0)
        {
            ticks += (second * TimeSpan.TicksPerSecond) + Fraction(text, ref length);
        }

        clock = new WrittenClock(hour, ticks, length);
        return second <= LeapSecond;
    }

    private static int Digit(char c) => char.IsAsciiDigit(c) ? c - '0' : -1;

    private static int TwoDigits(ReadOnlySpan<char> text) =>
        text is [char tens, char ones, ..] && char.IsAsciiDigit(tens) && char.IsAsciiDigit(ones) ? (10 * (tens - '0')) + ones - '0' : -1;

    private static int AfterColon(ReadOnlySpan<char> text, ref int at)
    {
        int number = at < text.Length && text[at] == ':' ? TwoDigits(text[(at + 1)..]) : -1;
        at += number < 0 ? 0 : ":00".Length;
        return number;
    }

    // Digits past the seventh are less than a tick.
    private static long Fraction(ReadOnlySpan<char> text, ref int at)
    {
        if (text[at..] is not ['.' or ',', >= '0' and <= '9', ..])
        {
            return 0;
        }

        long ticks = 0;
        long worth = TimeSpan.TicksPerSecond;
        for (at++; at < text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            worth /= 10;
            ticks += worth * Digit(text[at]);
        }

        return ticks;
    }
}
