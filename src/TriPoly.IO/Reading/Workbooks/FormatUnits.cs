using System.Text.RegularExpressions;

namespace TriPoly.IO;

/// <summary>
/// Finds the currency or unit that a format shows beside a number. A format that scales the number, as to thousands
/// with a "k", says nothing of the unit in which it is stored.
/// </summary>
internal static partial class FormatUnits
{
    // The longest format that Excel takes.
    private const int Longest = 255;

    /// <summary>The unit in a code such as <c>0.0" hrs"</c> or <c>[$€-407]#,##0</c>, or null. Its sections must agree.</summary>
    public static string? OfCode(string code) =>
        code.Length <= Longest && FormatCodes.SectionsForValues(code).Select(OfSection).Distinct().ToList() is [var only] ? only : null;

    /// <summary>The unit in a number's text as the sheet shows it, or null.</summary>
    public static string? OfShown(string shown, double value)
    {
        int start = shown.AsSpan().IndexOfAnyInRange('0', '9');
        int end = shown.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        if (start < 0 || value <= 0 || end - start == shown.Length || shown.Length > Longest)
        {
            return null;
        }

        bool isUnscaled = WrittenNumber.TryParse(shown.AsSpan(start..end), out var number)
            && (Math.Abs(number.ValueWith('.') - value) < 1 || Math.Abs(number.ValueWith(',') - value) < 1);
        return isUnscaled ? UnitIn(shown.Remove(start, end - start)) : null;
    }

    private static string? OfSection(string section) =>
        Scale().IsMatch(section) ? null : UnitIn(string.Concat(Token().Matches(section).Select(token => token.Groups["shown"].Value)));

    private static string? UnitIn(string text) => Unit().Match(text) is { Success: true } unit ? unit.Value : null;

    [GeneratedRegex(@"[0#?],+(?![0#?,])")]
    private static partial Regex Scale();

    // Text, an escaped character, a currency with its locale; what shows nothing; and bare letters and signs.
    [GeneratedRegex(
        """(?i)"(?<shown>[^"]*)"|\\(?<shown>.)|\[\$(?<shown>[^\]-]*)[^\]]*\]"""
        + """|\[[^\]]*\]|[_*].|General|Standard|G/\w+|E[+-]|(?<shown>[\p{L}\p{Sc} ])""",
        RegexOptions.CultureInvariant)]
    private static partial Regex Token();

    // From the first letter or sign to the last, which leaves out padding and brackets.
    [GeneratedRegex(@"[\p{L}\p{Sc}\u00B0](?:.*[\p{L}\p{Sc}\u00B2\u00B3])?")]
    private static partial Regex Unit();
}
