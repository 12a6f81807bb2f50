using System.Globalization;
using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>What a cell's text means when it is no number.</summary>
internal static class CellText
{
    private static readonly string[] MissingMarks =
        ["NA", "N/A", "#N/A", "#NA", "N.A.", "<NA>", "NULL", "NaN", "-NaN", "NaT", "None", ".", "\\N"];

    private static readonly string[] Infinities = ["Inf", "Infinity", "\u221E"];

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

    /// <summary>A text file's cell without its padding and its outer quotes.</summary>
    public static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> raw)
    {
        var text = Trim(raw);
        return text is ['"', .. var inner, '"'] ? Trim(inner) : text;
    }

    public static bool IsMissing(ReadOnlySpan<char> text) => text.IsEmpty || IsOneOf(text, MissingMarks);

    /// <summary>1 for infinity, −1 for minus infinity, and 0 for all else.</summary>
    public static int SignOfInfinity(ReadOnlySpan<char> text) =>
        !IsOneOf(text.TrimStart("+-\u2212"), Infinities) ? 0 : text[0] is '-' or '\u2212' ? -1 : 1;

    public static bool IsDash(ReadOnlySpan<char> text) => text is ['-' or '\u2013' or '\u2014' or '\u2212'];

    /// <summary>What the padding of a text file's cell shows.</summary>
    public static CellNote NoteOn(ReadOnlySpan<char> raw) =>
        raw.Trim('"') is [' ', .., ' ', ' '] padded && IsDash(padded.Trim()) ? CellNote.PaddedDash : CellNote.None;

    /// <summary>The currency sign beside an accountant's dash for zero, as in <c>$ -</c>, or 0.</summary>
    public static char CurrencyOfDash(ReadOnlySpan<char> text) =>
        text is [char first, .. var after] && IsCurrency(first) && IsDash(after.Trim()) ? first
        : text is [.. var before, char last] && IsCurrency(last) && IsDash(before.Trim()) ? last
        : '\0';

    /// <summary>Whether a cell holds a spreadsheet's error, such as <c>#DIV/0!</c>.</summary>
    public static bool IsError(ReadOnlySpan<char> text) =>
        text is ['#', not ' ', .., '!' or '?'] or ['E', 'r', 'r', ':', ..];

    /// <summary>
    /// Whether text is more likely a number gone wrong (<c>1.2.3</c>, <c>&lt;5</c>, <c>#DIV/0!</c>) than a name.
    /// </summary>
    public static bool LooksLikeValue(ReadOnlySpan<char> text)
    {
        int digits = 0;
        foreach (char c in text)
        {
            digits += char.IsAsciiDigit(c) ? 1 : 0;
        }

        bool isMostlyDigits = digits > 0 && 2 * digits >= text.TrimStart("<>=\u2264\u2265 ").Length && !char.IsLetter(text[0]);
        return isMostlyDigits || IsDash(text) || IsError(text) || SignOfInfinity(text) != 0;
    }

    /// <summary>Whether text equals one of some words, by default in any case.</summary>
    public static bool IsOneOf(ReadOnlySpan<char> text, string[] words, StringComparison comparison = StringComparison.OrdinalIgnoreCase)
    {
        foreach (string word in words)
        {
            if (text.Equals(word, comparison))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether one of the words of a name, such as <c>order_id</c> or <c>OrderID</c>, is among some words.
    /// </summary>
    public static bool HasWord(string name, string[] words)
    {
        for (int start = 0, end; start < name.Length; start = Math.Max(end, start + 1))
        {
            end = start;
            while (end < name.Length && char.IsLetter(name[end]) && (end == start || !IsHump(name, end)))
            {
                end++;
            }

            if (IsOneOf(name.AsSpan(start..end), words))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsHump(string name, int at) => char.IsUpper(name[at]) && char.IsLower(name[at - 1]);

    private static bool IsCurrency(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPadding(char c) => c is <= ' ' or > '~' && IsInvisible(c);

    private static bool IsInvisible(char c) =>
        char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' or '\u200E' or '\u200F' or '\u001A';
}
