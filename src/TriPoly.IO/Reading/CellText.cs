using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>What a cell's text means when it is no number.</summary>
internal static class CellText
{
    private static readonly string[] MissingMarks = ["NA", "N/A", "#N/A", "#NA", "N.A.", "<NA>", "NULL"];
    private static readonly string[] NotFinite = ["NaN", "Inf", "Infinity", "\u221E"];
    private static readonly string[] TotalLabels = ["Total", "Totals", "Subtotal", "Grand total", "Sum", "Average", "Mean"];

    /// <summary>Removes white space, invisible marks and the end-of-file character of DOS.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        while (text is [char first, ..] && IsPadding(first))
        {
            text = text[1..];
        }

        while (text is [.., char last] && IsPadding(last))
        {
            text = text[..^1];
        }

        return text;
    }

    public static bool IsMissing(ReadOnlySpan<char> text) => text.IsEmpty || IsOneOf(text, MissingMarks);

    public static bool IsNotFinite(ReadOnlySpan<char> text) => IsOneOf(text.TrimStart("+-\u2212"), NotFinite);

    // Asked of every row, so the last letter rules most of them out first.
    public static bool IsTotalLabel(ReadOnlySpan<char> text) =>
        text.Length is >= 3 and <= 12 && (text[^1] | 0x20) is 'l' or 's' or 'm' or 'e' or 'n' or ':' && IsOneOf(text.TrimEnd(':'), TotalLabels);

    public static bool IsComment(ReadOnlySpan<char> firstCell) => firstCell is ['#'] or ['#', ' ', ..];

    /// <summary>Whether text is more likely a number gone wrong (<c>1.2.3</c>, <c>&lt;5</c>, <c>#DIV/0!</c>) than a column's name.</summary>
    public static bool LooksLikeValue(ReadOnlySpan<char> text)
    {
        int digits = 0;
        foreach (char c in text)
        {
            digits += char.IsAsciiDigit(c) ? 1 : 0;
        }

        return IsNotFinite(text) || text is ['#', .., '!' or '?'] || (digits > 0 && 2 * digits >= text.Length && !char.IsLetter(text[0]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPadding(char c) => c is <= ' ' or > '~' && IsInvisible(c);

    private static bool IsInvisible(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A';

    private static bool IsOneOf(ReadOnlySpan<char> text, string[] words)
    {
        foreach (string word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
