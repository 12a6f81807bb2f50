using MathNet.Numerics;

namespace TriPoly.IO;

/// <summary>The rules that go by a row's label or formula. <see cref="RowRules"/> has their order.</summary>
internal static class LabelRules
{
    // The greatest chance of a coincidence at which rows are dropped, and at which they are named.
    private const double SureChance = 2e-3;
    private const double SuspectChance = 0.01;

    // An agreement that is likelier than this says nothing of its label.
    private const double Telling = 0.3;

    // One ordinary row makes a category of its label, unless it is among more summaries than this.
    private const int SummariesPerSlip = 3;

    // Summaries start or end a table. Those that do neither had many places in which to agree by chance.
    private const double PlacesWithin = 10;

    // A total that no longer adds up is still near the sum of its rows, or else far above each of them.
    private const double NearSum = 0.75;
    private const double FarAbove = 2;

    /// <summary>Drops a list of statistics that a blank line sets apart from the table, or a last total that it does.</summary>
    public static IEnumerable<Finding> FooterBelowBlankLine(RowTable table)
    {
        List<HeldRow> footer = [.. table.Ending().SkipWhile(row => !row.IsSetApart)];
        bool isList = footer.Count(row => row.Statistic is not (Statistic.None or Statistic.Sum)) > 1
            && footer.DistinctBy(row => row.Text).Count() == footer.Count;
        bool IsOwnLabel(HeldRow row) => row.Label.IsPlain && table.Held.Count(other => other.Text == row.Text) == 1;
        if (footer is [{ Index: > 0 } first, ..] && (isList || IsOwnLabel(first)))
        {
            yield return Finding.Of(isList ? footer : footer.TakeWhile(IsOwnLabel), Fate.Drop);
        }
    }

    public static IEnumerable<Finding> AggregateFormulas(RowTable table) =>
        [Finding.Of(table.Held.Where(row => row.IsAggregate), Fate.Drop)];

    /// <summary>Keeps the rows of a label, or of a pattern of labels, that also stands on ordinary rows.</summary>
    public static IEnumerable<Finding> Categories(RowTable table)
    {
        bool isAnyPatternRepeated = table.Labelled.DistinctBy(row => row.Pattern).Count() < table.Labelled.Count;
        if (!isAnyPatternRepeated)
        {
            return [];
        }

        var chances = table.Summaries.SelectMany(summary => summary.Rows, (summary, row) => (row.Index, summary.Chance)).ToDictionary();
        var sized = SizedLikeTotals(table);
        bool IsTelling(HeldRow row) => sized.Contains(row.Index) || chances.GetValueOrDefault(row.Index, 1) < Telling;
        bool IsOrdinary(HeldRow row) => !sized.Contains(row.Index) && !chances.ContainsKey(row.Index);
        bool AreOrdinary(IEnumerable<HeldRow> rows) =>
            rows.Count() > 1 && rows.Count(IsTelling) <= SummariesPerSlip * rows.Count(IsOrdinary);

        // A long footer speaks for itself, though a person above it is called Max.
        int footerLength = table.Summaries.Where(summary => IsLongFooter(summary, table)).Sum(summary => summary.Rows.Count);
        var labels = table.Labelled.SkipLast(footerLength).GroupBy(row => row.Text, StringComparer.OrdinalIgnoreCase).ToList();
        IEnumerable<IEnumerable<HeldRow>> ordinaryLabels = labels.Where(AreOrdinary);
        var otherRows = labels.Where(rows => !AreOrdinary(rows)).SelectMany(rows => rows);
        var ordinaryPatterns = otherRows.Where(row => !row.Label.IsWhole).GroupBy(row => row.Pattern).Where(AreOrdinary);
        return ordinaryLabels.Concat(ordinaryPatterns).Select(rows => Finding.Of(rows, Fate.Keep));
    }

    /// <summary>Drops the summaries of one kind if, taken together, they agree too well to be luck.</summary>
    public static IEnumerable<Finding> ProvenSummaries(RowTable table)
    {
        foreach (var kind in table.Summaries.GroupBy(summary => (summary.Rows[0].Statistic, summary.Rows[0].Text.Length == 0)))
        {
            List<HeldRow> rows = [.. kind.SelectMany(summary => summary.Rows)];
            var agreeing = rows.Select(row => row.Index).ToHashSet();
            var patterns = rows.Select(row => row.Pattern).ToHashSet();
            var failing = table.Labelled.FindAll(row => patterns.Contains(row.Pattern) && !agreeing.Contains(row.Index));

            double logChance = LogChanceOfLuck([.. kind], failing.Count, table);

            // Where most rows are called just "Total" or the like, there are so many ways to add up that some will do.
            bool areFew = 2 * rows.Count(row => row.IsCalledTotal && row.Label.IsWhole) <= table.Count;
            if (areFew && logChance <= Math.Log(SureChance))
            {
                // A subtotal stops agreeing when one of its rows is edited.
                HashSet<int> sized = failing.Count > 0 && failing.Count < rows.Count ? SizedLikeTotals(table) : [];
                bool isTotal = rows is [{ IsCalledTotal: true, Index: > 0 }];
                yield return Finding.Of(rows, Fate.Drop, isTotal ? Reason.Total : Reason.Label);
                yield return Finding.Of(failing.Where(row => sized.Contains(row.Index)), Fate.Drop);
            }
            else if (logChance <= Math.Log(SuspectChance) || MayBeFooter(kind.Last(), table))
            {
                yield return Finding.Of(rows, Fate.Name);
            }
        }
    }

    /// <summary>Names the totals that would sway a fit, and the statistics that end a list of names.</summary>
    public static IEnumerable<Finding> Suspects(RowTable table)
    {
        if (table.Labelled.Count == 0)
        {
            return [];
        }

        double greatest = Agreement.Compute(Statistic.Max, table.Ordinary);
        var sized = SizedLikeTotals(table);
        bool IsOutsized(HeldRow row) =>
            row.IsCalledTotal && greatest > 0 && table.Values[row.Index] > FarAbove * greatest;
        var totals = table.Labelled.Where(row => IsOutsized(row) || (sized.Count > 1 && sized.Contains(row.Index)));
        var lastStatistics = table.Ending().Where(row => row.Label.IsPlain && IsUnusual(row, table));
        return [Finding.Of(totals.Concat(lastStatistics), Fate.Name)];
    }

    // A number that recurs is no new evidence, and any of the failing rows could have been the ones to agree.
    private static double LogChanceOfLuck(List<SummaryRows> agreeing, int failing, RowTable table)
    {
        var distinct = agreeing.DistinctBy(summary => table.Values[summary.Rows[0].Index]);
        bool isAtAnEnd = agreeing[0].Rows[0].Index == 0 || EndsTable(agreeing[^1], table);
        double logChance = distinct.Sum(summary => Math.Log(summary.Chance));
        double logChoices = SpecialFunctions.BinomialLn(agreeing.Count + failing, failing);
        return logChance + logChoices + (isAtAnEnd ? 0 : Math.Log(PlacesWithin));
    }

    private static HashSet<int> SizedLikeTotals(RowTable table)
    {
        var sized = new HashSet<int>();
        ReadOnlySpan<double> above = [];
        HeldRow? last = null;
        foreach (var row in table.Labelled)
        {
            int start = (last?.Index ?? -1) + 1;

            // Different labels that adjoin, such as "Mean" and "Total", speak of the same rows.
            bool sharesRows = row.Index == start && row.Text != last?.Text;
            above = sharesRows ? above : new(table.Values, start, row.Index - start);
            last = row;
            double value = table.Values[row.Index];
            double greatest = row.IsCalledTotal ? Agreement.Compute(Statistic.Max, above) : double.NaN;
            bool isNearSum = above.Length > 1 && value > greatest && value >= NearSum * ColumnStatistics.Total(above);
            if (isNearSum || value > FarAbove * greatest)
            {
                sized.Add(row.Index);
            }
        }

        return sized;
    }

    private static bool EndsTable(SummaryRows summary, RowTable table) => summary.Rows[^1].Index == table.Count - 1;

    private static bool IsLongFooter(SummaryRows summary, RowTable table) =>
        summary is { Rows.Count: > 2, Chance: <= SureChance } && EndsTable(summary, table);

    private static bool MayBeFooter(SummaryRows summary, RowTable table)
    {
        bool isSumOrMean = summary.Rows[0].Statistic is Statistic.Sum or Statistic.Mean && summary.Chance < 1;
        return EndsTable(summary, table) && (isSumOrMean || IsUnusual(summary.Rows[0], table));
    }

    // In a short table, a category may well have only one row.
    private static bool IsUnusual(HeldRow row, RowTable table)
    {
        const int LongTable = 30;
        return row.IsAmongNames || table.Count > LongTable;
    }
}
