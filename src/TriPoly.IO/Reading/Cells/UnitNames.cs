using System.Text.RegularExpressions;

namespace TriPoly.IO;

/// <summary>Tells whether two spellings name one unit. Case means nothing in a word, and much in a symbol such as mW.</summary>
internal static partial class UnitNames
{
    public static bool AreSame(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.SequenceEqual(right) || Canonical(left.ToString()) == Canonical(right.ToString());

    private static string Canonical(string unit) => Word().Replace(unit.TrimEnd('.'), word => CanonicalWord(word.Value));

    // A lone m may be metres, and so is not "min".
    private static string CanonicalWord(string word)
    {
        if (word is not ("m" or "M") && TimeUnit.Named(word) is { } time)
        {
            return time.Name;
        }

        // Litres are written l or L, and micro as either of two Greek letters.
        string singular = word is [_, _, .., 's' or 'S'] ? word[..^1] : word;
        string? symbol = Array.Find([word, singular], Symbol().IsMatch);
        return symbol?.Replace('L', 'l').Replace('\u03BC', '\u00B5') ?? singular.ToUpperInvariant();
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    // A letter, a prefix with a symbol, or bits and bytes. No other prefix is a k, so "KG" and "kg" are left as words.
    [GeneratedRegex(
        @"(?i)^(?:.|[pnu\u00B5\u03BCmgt](?:[abcfghjklmnstvw\u03A9]|wh|ws|ah|va|pa|hz|ev|sv|gy|bq|bar|mol|ohm|bit|cal)|[kmgt]?i?b(?:ps)?)$",
        RegexOptions.CultureInvariant)]
    private static partial Regex Symbol();
}
