using System.Globalization;

namespace TriPoly.IO;

/// <summary>A date under both orders of day and month. Most ways to write one make the two the same.</summary>
/// <param name="DayFirst">Its <see cref="DateOnly.DayNumber"/> if the day comes first, or −1 if it cannot.</param>
/// <param name="MonthFirst">The same if the month comes first.</param>
internal readonly record struct WrittenDate(int DayFirst, int MonthFirst)
{
    private const int Impossible = -1;

    private static readonly string[] YearFirstForms = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd"];
    private static readonly string[] DayFirstForms = ["d/M/yyyy", "d.M.yyyy", "d-M-yyyy", "d/M/yy", "d.M.yy", "d-M-yy"];
    private static readonly string[] MonthFirstForms = ["M/d/yyyy", "M.d.yyyy", "M-d-yyyy", "M/d/yy", "M.d.yy", "M-d-yy"];
    private static readonly string[] NamedForms = ["d MMM yyyy", "MMM d yyyy", "yyyy MMM d", "d MMM yy", "MMM d yy"];

    /// <summary>Whether it is one of the dates that programs write for none: the first and the last that they can hold.</summary>
    public bool IsPlaceholder => DayFirst == MonthFirst && (DayFirst == 0 || DayFirst == DateOnly.MaxValue.DayNumber);

    /// <summary>Whether the two orders give two dates.</summary>
    public bool IsInDoubt => DayFirst != MonthFirst && OrderShown is null;

    /// <summary>The order, if only one gives a date.</summary>
    public DateOrder? OrderShown =>
        MonthFirst == Impossible ? DateOrder.DayFirst
        : DayFirst == Impossible ? DateOrder.MonthFirst
        : null;

    public static WrittenDate Of(int dayNumber) => new(dayNumber, dayNumber);

    /// <summary>Reads a date, after which may come what joins it to a time.</summary>
    public static WrittenDate? Parse(ReadOnlySpan<char> written)
    {
        string numeric = InUsualMarks(written.TrimEnd("T_:, \u00A0").ToString());
        if (numeric == "0000-00-00")
        {
            return Of(0);
        }

        bool hasWords = numeric.Any(char.IsLetter);
        int day = hasWords ? DayNumber(DateWords.InEnglish(written), NamedForms) : DayNumber(numeric, YearFirstForms);
        if (day != Impossible)
        {
            return Of(day);
        }

        var date = new WrittenDate(DayNumber(numeric, DayFirstForms), DayNumber(numeric, MonthFirstForms));
        return date == Of(Impossible) ? null : date;
    }

    public int In(DateOrder order) => order == DateOrder.DayFirst ? DayFirst : MonthFirst;

    // Such as "2. 3. 2026", "2026. 03. 02." and the East Asian form, which has a sign after each of year, month and day.
    private static string InUsualMarks(string date) =>
        date.Replace(". ", ".", StringComparison.Ordinal).Replace('\u5E74', '-').Replace('\u6708', '-').TrimEnd('.', '\u65E5');

    private static int DayNumber(string text, string[] forms) =>
        DateOnly.TryParseExact(text, forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date.DayNumber : Impossible;
}
