using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>The words with which spreadsheets, programs and people label statistics.</summary>
internal static class StatisticWords
{
    private const int EdgeLength = 3;
    private const int BitsPerLetter = 5;
    private const byte Start = 1;
    private const byte End = 2;
    private const byte Whole = 4;

    /// <summary>The short names of the usual percentiles.</summary>
    public static readonly string[] Percentiles =
        ["25%", "50%", "75%", "p10", "p20", "p25", "p50", "p70", "p75", "p80", "p85", "p90", "p95", "p99"];

    private static readonly string[] Sums =
    [
        "total", "totals", "subtotal", "sub-total", "sub total", "grand total", "sum", "overall", "all", "result", "gesamt", "summe",
        "gesamtsumme", "zwischensumme", "ergebnis", "gesamtergebnis", "insgesamt", "somme", "sous-total", "suma", "soma", "totale",
        "totaal", "razem", "summa", "\u0438\u0442\u043E\u0433\u043E", "\u0432\u0441\u0435\u0433\u043E",
        "\u5408\u8A08", "\u5408\u8BA1", "\u5C0F\u8A08", "\u5C0F\u8BA1", "\u603B\u8BA1", "\u7DCF\u8A08",
    ];

    private static readonly string[] Means =
    [
        "mean", "average", "avg", "mittelwert", "durchschnitt", "moyenne", "promedio", "media", "m\u00E9dia", "\u5E73\u5747",
        "\u00D8", "\u2300", "gemiddelde", "medelv\u00E4rde", "gennemsnit", "gjennomsnitt", "keskiarvo",
        "\u0441\u0440\u0435\u0434\u043D\u0435\u0435",
    ];

    private static readonly string[] Counts =
    [
        "count", "n", "sample size", "observations", "anzahl", "aantal", "record count", "row count", "number of records",
        "number of rows", "number of values", "number of observations",
    ];

    private static readonly string[] Minima = ["min", "minimum", "lowest", "smallest"];
    private static readonly string[] Maxima = ["max", "maximum", "highest", "largest"];

    private static readonly string[] Medians = ["median", "mediaan", "mediana", "m\u00E9diane"];

    private static readonly string[] Deviations =
    [
        "sd", "s.d", "std", "stdev", "stddev", "std dev", "std. dev", "st dev", "st. dev", "std.dev", "stdev.s", "std deviation",
        "std. deviation", "standard deviation", "standardabweichung", "\u00E9cart-type",
    ];

    private static readonly string[] Others =
    [
        "sample variance", "var", "standard error", "std error", "std. error", "sem", "cv", "iqr", "skewness", "skew", "kurtosis",
        "1st qu", "3rd qu", "lower quartile", "upper quartile", "percentile", "mode", "range", "stdev.p", "variance", .. Percentiles,
    ];

    // For any three letters, whether a word starts or ends with them; and for any hash, whether a word has it.
    private static readonly byte[] Marks = TabulateMarks();

    /// <summary>
    /// False if a label's first and last letters show that it neither starts nor ends with one of the words.
    /// Every row's label is asked about, and this rules nearly all of them out without a loop.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeIn(ReadOnlySpan<char> label)
    {
        if (label is not [char first, _, .., char last] || !char.IsAsciiLetterOrDigit(first) || !char.IsAsciiLetterOrDigit(last))
        {
            return !label.IsEmpty;
        }

        return IsMarked(Code(label), Code(label[^EdgeLength..]));
    }

    /// <summary>The same for a label that has not been decoded. It is true of an empty one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeIn(ReadOnlySpan<byte> label) =>
        label is not [byte first, _, .., byte last]
        || !char.IsAsciiLetterOrDigit((char)first)
        || !char.IsAsciiLetterOrDigit((char)last)
        || !char.IsAscii((char)(label[1] | label[2] | label[^3] | label[^2]))
        || IsMarked(Code(first, label[1], label[2]), Code(label[^3], label[^2], last));

    public static Statistic Find(ReadOnlySpan<char> text) =>
        text.IsEmpty || (Marks[Hash(text)] & Whole) == 0 ? Statistic.None
        : CellText.IsOneOf(text, Sums) ? Statistic.Sum
        : CellText.IsOneOf(text, Means) ? Statistic.Mean
        : CellText.IsOneOf(text, Counts) ? Statistic.Count
        : CellText.IsOneOf(text, Minima) ? Statistic.Min
        : CellText.IsOneOf(text, Maxima) ? Statistic.Max
        : CellText.IsOneOf(text, Medians) ? Statistic.Median
        : CellText.IsOneOf(text, Deviations) ? Statistic.Deviation
        : CellText.IsOneOf(text, Others) ? Statistic.Other
        : Statistic.None;

    private static byte[] TabulateMarks()
    {
        byte[] marks = new byte[1 << (EdgeLength * BitsPerLetter)];
        foreach (string[] words in new[] { Sums, Means, Counts, Minima, Maxima, Medians, Deviations, Others })
        {
            foreach (string word in words)
            {
                marks[Hash(word)] |= Whole;
                MarkEdges(word, marks);
            }
        }

        return marks;
    }

    private static void MarkEdges(string word, byte[] marks)
    {
        if (word.Length >= EdgeLength)
        {
            // A name of several words counts only as a whole label, which its end alone shows.
            marks[Code(word)] |= word.Contains(' ', StringComparison.Ordinal) ? default : Start;
            marks[Code(word.AsSpan(^EdgeLength))] |= End;
        }

        for (int any = 0; word.Length == EdgeLength - 1 && any < 1 << BitsPerLetter; any++)
        {
            marks[Code(word[0], word[1], any)] |= Start;
            marks[Code(any, word[0], word[1])] |= End;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsMarked(int start, int end) => ((Marks[start] & Start) | (Marks[end] & End)) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Code(ReadOnlySpan<char> text) => Code(text[0], text[1], text[2]);

    // Both cases of each letter in these words have the same low five bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Code(int first, int second, int third) =>
        ((first & 0x1F) << (2 * BitsPerLetter)) | ((second & 0x1F) << BitsPerLetter) | (third & 0x1F);

    private static int Hash(ReadOnlySpan<char> word) => Code(word[0], word[word.Length / 2] + word.Length, word[^1]);
}
