using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>What a row's label says of its value.</summary>
/// <param name="Statistic">The statistic that the label names.</param>
/// <param name="IsPlain">
/// Whether it can hardly be the name of a task or a person, as "Max" and "Stock count" can.
/// </param>
/// <param name="IsWhole">Whether the statistic's name is the whole label.</param>
/// <param name="IsFirstWord">Whether other words follow that name.</param>
internal readonly record struct SummaryLabel(Statistic Statistic, bool IsPlain = false, bool IsWhole = false, bool IsFirstWord = false)
{
    private const int LongestLabel = 80;
    private const string Decoration = " :.*=()_-";

    private static readonly string[] CommonNames = ["min", "max", "n", "all", "media", "result"];

    // Names that are also codes of states, products and levels. They make a summary only in a footer of other
    // statistics.
    private static readonly string[] Codes =
        ["sd", "cv", "sem", "var", "mode", "range", .. StatisticWords.Percentiles];

    /// <summary>Reads a label such as "Total", "A Total", "Average hours" or "Std dev:".</summary>
    public static SummaryLabel Of(ReadOnlySpan<char> text)
    {
        text = text.Length > LongestLabel || !StatisticWords.MayBeIn(text) ? default : Undecorated(text);
        if (StatisticWords.Find(text) is not Statistic.None and var whole)
        {
            return new SummaryLabel(
                whole, IsPlain: !CellText.IsOneOf(text, CommonNames) && !CellText.IsOneOf(text, Codes), IsWhole: true);
        }

        int firstEnd = 0;
        while (firstEnd < text.Length && !char.IsWhiteSpace(text[firstEnd]))
        {
            firstEnd++;
        }

        return firstEnd == text.Length ? default : OfOuterWords(text, firstEnd);
    }

    private static SummaryLabel OfOuterWords(ReadOnlySpan<char> text, int firstEnd)
    {
        int lastStart = text.Length;
        while (!char.IsWhiteSpace(text[lastStart - 1]))
        {
            lastStart--;
        }

        var last = OfWord(text[lastStart..]);
        return last == Statistic.None ? new SummaryLabel(OfWord(text[..firstEnd]), IsFirstWord: true) : new SummaryLabel(last);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Statistic OfWord(ReadOnlySpan<char> word) =>
        word.Length > 1 ? StatisticWords.Find(Undecorated(word)) : Statistic.None;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> Undecorated(ReadOnlySpan<char> text) =>
        text is [>= 'A' and not '_', .., (>= 'A' and not '_') or (>= '0' and <= '9')] ? text : text.Trim(Decoration);
}
