using System.Buffers;
using System.Text.RegularExpressions;

namespace TriPoly.IO;

/// <summary>
/// Reads the code of a number format. Its sections are for positive numbers, negative ones, zero and text, unless
/// conditions such as <c>[&lt;1]</c> say otherwise.
/// </summary>
internal static partial class FormatCodes
{
    private const int MostSections = 4;

    private static readonly SearchValues<char> PartsOfValue = SearchValues.Create("0#?YMDHSEG");

    /// <summary>If any section that may show a positive number shows a time, then the number counts days.</summary>
    public static NumberFormat KindOf(string code) => SectionsForValues(code).Select(KindOfSection).DefaultIfEmpty().Max();

    /// <summary>The first section, or all under conditions. One that shows only text, such as a dash for zero, is left out.</summary>
    public static IEnumerable<string> SectionsForValues(string code)
    {
        List<string> sections = [.. Section().Matches(code).Take(MostSections).Select(section => section.Value)];
        var showingValues = sections.Where(section => Placeholders(section).AsSpan().ContainsAny(PartsOfValue));
        return sections.Exists(Condition().IsMatch) ? showingValues : showingValues.Take(1);
    }

    private static NumberFormat KindOfSection(string section)
    {
        // The settings of the user's system show these, whatever the rest of the code says.
        if (SystemFormat().Match(section) is { Success: true } system)
        {
            return system.Groups["time"].Success ? NumberFormat.Clock : NumberFormat.Date;
        }

        string shown = Placeholders(section);
        bool Has(string letters) => shown.AsSpan().ContainsAny(letters);
        if (Has("0#?"))
        {
            return NumberFormat.Number;
        }

        bool hasMonths = MonthsOrMinutes().Count(shown) > (Has("HS") ? 1 : 0);
        bool isDate = Has("YEG") || HalfDay().IsMatch(shown) || hasMonths || !Has("HS");
        return Has("[") ? NumberFormat.Elapsed : isDate ? NumberFormat.Date : NumberFormat.Clock;
    }

    private static string Placeholders(string section) => General().Replace(Literal().Replace(section, ""), "0").ToUpperInvariant();

    // A semicolon in quotes, or after a backslash or a sign for padding, is text.
    [GeneratedRegex("""(?:"[^"]*"|[\\_*].|[^;])+""")]
    private static partial Regex Section();

    [GeneratedRegex(@"^(?:\[[^\[\]]*\])*\[[<>=]")]
    private static partial Regex Condition();

    // What shows no part of the value: text, padding, colours, conditions and locales. Fractions of seconds go too.
    [GeneratedRegex("""(?i)"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|(?<=s\]?)[.,]0+""", RegexOptions.CultureInvariant)]
    private static partial Regex Literal();

    // In English, German and East Asian spelling.
    [GeneratedRegex(@"(?i)General|Standard|G/\w+", RegexOptions.CultureInvariant)]
    private static partial Regex General();

    [GeneratedRegex(@"(?i)\[\$-(?:(?<time>F400|x-systime)|F800|x-sysdate)[,\]]", RegexOptions.CultureInvariant)]
    private static partial Regex SystemFormat();

    // In English and Chinese.
    [GeneratedRegex(@"AM/PM|A/P|\u4E0A\u5348/\u4E0B\u5348")]
    private static partial Regex HalfDay();

    [GeneratedRegex("M+")]
    private static partial Regex MonthsOrMinutes();
}
