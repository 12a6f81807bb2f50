namespace TriPoly.IO;

/// <summary>Durations that are a row of terms, from the largest unit to the smallest.</summary>
internal static class DurationTerms
{
    private const string And = "and ";

    /// <summary>Reads such as <c>2h 15m</c>, <c>1 hour and 5 minutes</c> or <c>1h30</c>.</summary>
    public static WrittenDuration? ParseWords(ReadOnlySpan<char> text, double? hoursPerDay)
    {
        var sum = new Terms(hoursPerDay);
        while (!text.IsEmpty)
        {
            bool isTwoDigits = text.Length == 2 && text[0] < '6';
            if (!WrittenDuration.TryTakeNumber(ref text, out double amount))
            {
                return null;
            }

            bool isBareMinutes = isTwoDigits && text.IsEmpty && sum.Last == TimeUnit.Hours;
            if (!sum.TryAdd(amount, isBareMinutes ? TimeUnit.Minutes : TakeUnit(ref text)))
            {
                return null;
            }

            text = text.StartsWith(And, StringComparison.OrdinalIgnoreCase) ? text[And.Length..] : text;
        }

        return sum.Total();
    }

    /// <summary>
    /// Reads ISO 8601 after its P, such as <c>1DT2H30M</c>. Years and months have no fixed length, and must be zero.
    /// </summary>
    public static WrittenDuration? ParseIso(ReadOnlySpan<char> text)
    {
        var sum = new Terms(hoursPerDay: null);
        bool isTime = false;
        while (!text.IsEmpty)
        {
            if (text[0] == 'T' && !isTime)
            {
                isTime = true;
                text = text[1..];
            }

            if (!WrittenDuration.TryTakeNumber(ref text, out double amount) || text.IsEmpty)
            {
                return null;
            }

            bool isNoYearOrMonth = amount == 0 && !isTime && text[0] is 'Y' or 'M';
            if (!isNoYearOrMonth && !sum.TryAdd(amount, IsoUnit(text[0], isTime)))
            {
                return null;
            }

            text = text[1..];
        }

        return sum.Total();
    }

    // The W in "1W 2D" is no watt.
    private static TimeUnit? TakeUnit(ref ReadOnlySpan<char> text)
    {
        var word = WrittenDuration.TakeWord(ref text);
        return word is "W" && !text.IsEmpty ? TimeUnit.Weeks : TimeUnit.Named(word);
    }

    private static TimeUnit? IsoUnit(char letter, bool isTime) => (letter, isTime) switch
    {
        ('W', false) => TimeUnit.CalendarWeeks,
        ('D', false) => TimeUnit.CalendarDays,
        ('H', true) => TimeUnit.Hours,
        ('M', true) => TimeUnit.Minutes,
        ('S', true) => TimeUnit.Seconds,
        _ => null,
    };

    private struct Terms(double? hoursPerDay)
    {
        private double _milliseconds;
        private bool _isVague;

        public TimeUnit? Last { get; private set; }

        public bool TryAdd(double amount, TimeUnit? unit)
        {
            if (unit is null || (Last is not null && !unit.IsShorterThan(Last)))
            {
                return false;
            }

            _milliseconds += amount * unit.Length(hoursPerDay);
            _isVague |= unit.IsVague && amount > 0;
            Last = unit;
            return true;
        }

        public readonly WrittenDuration? Total() =>
            Last is null
                ? null
                : WrittenDuration.Sum(_milliseconds, Last) with { NeedsDayLength = _isVague && hoursPerDay is null };
    }
}
