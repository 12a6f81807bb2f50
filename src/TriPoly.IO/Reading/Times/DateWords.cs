using System.Globalization;

namespace TriPoly.IO;

/// <summary>The words in dates. The runtime knows other languages only where the machine does, so they are listed here.</summary>
internal static class DateWords
{
    private const int ShortestName = 3;

    // English, German, French, Spanish, Portuguese, Italian and Dutch.
    private static readonly string[][] Months =
    [
        ["january", "januar", "j\u00E4nner", "janvier", "enero", "janeiro", "gennaio", "januari"],
        ["february", "februar", "f\u00E9vrier", "febrero", "fevereiro", "febbraio", "februari"],
        ["march", "m\u00E4rz", "mrz", "mars", "marzo", "mar\u00E7o", "maart", "mrt"],
        ["april", "avril", "abril", "aprile"],
        ["may", "mai", "mayo", "maio", "maggio", "mei"],
        ["june", "juni", "juin", "junio", "junho", "giugno"],
        ["july", "juli", "juillet", "julio", "julho", "luglio"],
        ["august", "ao\u00FBt", "agosto", "augustus"],
        ["september", "septembre", "septiembre", "setembro", "settembre"],
        ["october", "oktober", "octobre", "octubre", "outubro", "ottobre"],
        ["november", "novembre", "noviembre", "novembro"],
        ["december", "dezember", "d\u00E9cembre", "diciembre", "dezembro", "dicembre"],
    ];

    private static readonly string[] Weekdays = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
    private static readonly string[] Fillers = ["st", "nd", "rd", "th", "er", "of", "de", "at", "um", "\u00E0", "T"];

    /// <summary>A date's numbers and its month's short English name, with single spaces between them.</summary>
    public static string InEnglish(ReadOnlySpan<char> date)
    {
        var parts = Parts(date).Where(part => !CellText.IsOneOf(part, Fillers) && !Shortens(part, Weekdays));
        return string.Join(' ', parts.Select(part => MonthNamed(part) ?? part));
    }

    private static string? MonthNamed(string word)
    {
        int month = Array.FindIndex(Months, names => Shortens(word, names));
        bool isOneMonth = month >= 0 && month == Array.FindLastIndex(Months, names => Shortens(word, names));
        return isOneMonth ? DateTimeFormatInfo.InvariantInfo.GetAbbreviatedMonthName(month + 1) : null;
    }

    private static bool Shortens(string word, string[] names) =>
        word.Length >= ShortestName && Array.Exists(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The runs of digits and the runs of letters.</summary>
    private static List<string> Parts(ReadOnlySpan<char> text)
    {
        var parts = new List<string>();
        for (int start = 0, end; start < text.Length; start = Math.Max(end, start + 1))
        {
            Func<char, bool> belongs = char.IsDigit(text[start]) ? char.IsDigit : char.IsLetter;
            end = start;
            while (end < text.Length && belongs(text[end]))
            {
                end++;
            }

            if (end > start)
            {
                parts.Add(text[start..end].ToString());
            }
        }

        return parts;
    }
}
