using System.Text.RegularExpressions;

namespace TriPoly.IO;

/// <summary>
/// Notices bins in a notation that the reader does not know, such as <c>10k-20k</c> or <c>0:30-1:00</c>. They pass for
/// labels, and their counts would be fitted in their place.
/// </summary>
internal static partial class RangeLabels
{
    // A longer label is prose.
    private const int LongestRange = 80;

    /// <param name="layout">The table.</param>
    /// <param name="numbers">The column that would be read.</param>
    /// <param name="warnings">Receives the doubt, if the numbers are unlike counts.</param>
    public static void Check(TableLayout layout, int numbers, List<Prose> warnings)
    {
        var labels = Enumerable.Range(0, layout.Header.Width)
            .Where(column => !layout.ValueColumns.Contains(column) || layout.Table.KindOf(column) == CellKind.Bin);
        foreach (int column in labels.Where(column => column != layout.GroupColumn && ListsRanges(layout, column)).Take(1))
        {
            var header = layout.Header;
            string example = layout.Data.Select(row => row[column]).First(IsUnreadRange);
            string doubt = $"The labels in {header.Describe(column)} look like bins, but {UserText.Quote(example)} cannot be read as one";
            Prose remedy = $"Write them in plain numbers, such as 10000-20000, or give their ends to {Remedy.Ends}.";
            if (FrequencyTable.IsCounts(layout, numbers) || RowNumbers.WholeNumbers(layout.Data, numbers) is not null)
            {
                throw layout.Settings.Ask(
                    $"{doubt}. {remedy} If {header.Describe(numbers)} holds values and not their counts, choose it with {Remedy.Column}.",
                    header.Choices(Setting.Column, [numbers]));
            }

            warnings.Add($"{doubt}, so {header.Describe(numbers)} was read. {remedy}");
        }
    }

    /// <summary>Whether a label is two numbers, in any units, with a dash or a word such as "to" between them.</summary>
    public static bool HasLink(string label) =>
        Ends(label) is { } ends && !ends.Groups["before"].Value.Any(char.IsLetter) && Link().IsMatch(ends.Groups["between"].Value);

    // A table of counts lists each bin once in a group. Its first and last may be words, such as "less" and "more".
    private static bool ListsRanges(TableLayout layout, int column)
    {
        var rows = layout.Data.FindAll(row => row[column].Length > 0);
        var labels = rows.ConvertAll(row => row[column]);
        if (!labels.Exists(IsUnreadRange))
        {
            return false;
        }

        bool areDistinct = rows.DistinctBy(row => (row[column], layout.GroupColumn is { } by ? row[by] : "")).Count() == rows.Count;
        int linked = labels.Count(label => HasLink(label) || WrittenBin.Parse(label) is not null);
        int chained = labels.Zip(labels.Skip(1)).Count(pair => Meet(pair.First, pair.Second) || Meet(pair.Second, pair.First));
        return areDistinct && ((linked > 1 && 2 * linked >= labels.Count) || (chained > 1 && 2 * (chained + 1) >= labels.Count));
    }

    private static bool IsUnreadRange(string label) => Ends(label) is not null && !IsReadBin(label);

    private static bool IsReadBin(string label) => WrittenBin.Parse(label) is { } bin && bin.Left.Value <= bin.Right.Value;

    // Two numbers and a hyphen that make no bin are a month or a code.
    private static Match? Ends(string label) =>
        label.Length > LongestRange || Code().IsMatch(label)
            ? null
            : Array.Find([Bracketed().Match(label), TwoNumbers().Match(label)], ends => ends.Success);

    private static bool Meet(string lower, string upper) =>
        Ends(lower) is { } below && Ends(upper) is { } above
        && below.Groups["right"].Value == above.Groups["left"].Value
        && below.Groups["left"].Value != above.Groups["left"].Value;

    [GeneratedRegex(@"^(?<before>\D*)(?<left>(?>\d+([.,:'h ]\d+)*))(?<between>\D+)(?<right>(?>\d+([.,:'h ]\d+)*))\D*$")]
    private static partial Regex TwoNumbers();

    // As pandas cuts durations: (0 days 00:00:00, 0 days 01:00:00].
    [GeneratedRegex(@"^[(\[](?<left>\d[^,]*), ?(?<right>\d[^,]*)[)\]]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^\d+-\d+$")]
    private static partial Regex Code();

    [GeneratedRegex(@"([-\u2013\u2014~]|\.\.|\b(to|bis|a|\u00E0)\b)\s*(under\s*)?[<\p{Sc}]?\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Link();
}
