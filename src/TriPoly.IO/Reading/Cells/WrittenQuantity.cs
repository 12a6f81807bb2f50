namespace TriPoly.IO;

/// <summary>A number with a unit in letters, such as <c>12.5 kg</c> or <c>USD 300</c>.</summary>
internal static class WrittenQuantity
{
    private const int LongestUnit = 20;

    // A code before a number is more often part of a label, as in "BUG 101", so only these count.
    private static readonly string[] Currencies =
        ["USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "CAD", "AUD", "NZD", "SEK", "NOK", "DKK", "PLN", "BRL", "MXN", "ZAR"];

    // These make a date, a time of day or a rank.
    private static readonly string[] NoUnits =
    [
        "Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "January", "February", "March", "April", "June",
        "July", "August", "September", "October", "November", "December", "am", "pm", "a.m.", "p.m.", "st", "nd", "rd", "th",
    ];

    public static bool TryParse(ReadOnlySpan<char> text, out WrittenNumber amount, out ReadOnlySpan<char> unit)
    {
        ReadOnlySpan<char> digits;
        if (text.Length > 3 && !char.IsLetter(text[3]) && IsCurrency(text[..3]))
        {
            unit = text[..3];
            digits = text[3..].TrimStart();
        }
        else
        {
            digits = WithoutUnit(text, out unit);
        }

        amount = default;
        return !unit.IsEmpty && WrittenNumber.TryParseFinite(digits, out amount) && amount.Unit == '\0';
    }

    public static bool IsCurrency(ReadOnlySpan<char> code) => CellText.IsOneOf(code, Currencies);

    /// <summary>Takes the unit off the end of a text, if it has one after a digit.</summary>
    public static ReadOnlySpan<char> WithoutUnit(ReadOnlySpan<char> text, out ReadOnlySpan<char> unit)
    {
        int end = text.Length;
        while (end > 0 && !char.IsAsciiDigit(text[end - 1]))
        {
            end--;
        }

        unit = text[end..].TrimStart();
        if (end > 0 && IsUnit(unit))
        {
            return text[..end];
        }

        unit = default;
        return text;
    }

    public static bool IsUnit(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > LongestUnit || !(char.IsLetter(text[0]) || text[0] == '\u00B0') || CellText.IsOneOf(text, NoUnits))
        {
            return false;
        }

        foreach (char c in text[1..])
        {
            if (!char.IsLetter(c) && c is not (' ' or '/' or '.' or '\u00B2' or '\u00B3'))
            {
                return false;
            }
        }

        // A lone e is an exponent that was cut off.
        return text is not ['e' or 'E'];
    }
}
