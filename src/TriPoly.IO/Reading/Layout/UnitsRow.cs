namespace TriPoly.IO;

/// <summary>Tells a row of units between a header and its data.</summary>
internal static class UnitsRow
{
    private const int LongestUnit = 20;
    private const string Signs = "/%\u00B0\u00B2\u00B3\u00B5$\u20AC\u00A3\u00A5";

    private static readonly string[] Units =
    [
        "mm", "cm", "km", "in", "ft", "mi", "mg", "g", "kg", "t", "lb", "lbs", "oz", "ml", "l", "m2", "m3", "C", "F", "K", "degC", "degF",
        "Pa", "kPa", "MPa", "bar", "psi", "N", "kN", "J", "kJ", "kW", "kWh", "MW", "MWh", "V", "mV", "A", "mA", "Hz", "rpm", "mph", "ppm",
        "dB", "MB", "GB", "pcs", "USD", "EUR", "GBP", "CHF", "JPY", "percent", "months", "years", "yr", "yrs", "points",
    ];

    /// <summary>Whether a row has a unit above some column of values, and nothing but units above the others.</summary>
    public static bool Is(PreviewRow row, List<int> valueColumns)
    {
        var filled = valueColumns.FindAll(column => row[column].Length > 0 && !CellText.IsDash(row[column]));
        bool hasUnits = filled.Count > 0 && filled.TrueForAll(column => IsUnit(row[column]));
        return row.ValueCount == 0 && (hasUnits || (valueColumns.Exists(row.IsText) && IsAllDashes(row, valueColumns)));
    }

    /// <summary>Whether a word is a common unit.</summary>
    public static bool IsKnown(ReadOnlySpan<char> word) =>
        TimeUnit.Named(word) is not null || TimeUnit.IsOtherSymbol(word) || CellText.IsOneOf(word, Units);

    // A rule under the header, or the dash of a quantity without a unit. A dash without an empty label beside it is a
    // bad cell.
    private static bool IsAllDashes(PreviewRow row, List<int> valueColumns) =>
        Enumerable.Range(0, row.Count).All(column => row[column].AsSpan().Trim("-=:+ ").IsEmpty)
        && (row.Count > valueColumns.Count || valueColumns.Exists(column => row[column].Length > 1));

    private static bool IsUnit(string text)
    {
        if (text.Length > LongestUnit || CellText.IsMissing(text) || CellText.LooksLikeValue(text))
        {
            return false;
        }

        var word = text.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? text.AsSpan(3) : text;
        bool isBracketed = text is ['(', .., ')'] or ['[', .., ']'];
        bool hasSign = text.Any(Signs.Contains);
        bool isClock = DurationClock.FormatStatedIn(text) is not null
            || ClockPattern.StatedIn(text)?.Text == text
            || text.EndsWith("mm:ss", StringComparison.OrdinalIgnoreCase);
        return isBracketed || hasSign || isClock || IsKnown(word);
    }
}
