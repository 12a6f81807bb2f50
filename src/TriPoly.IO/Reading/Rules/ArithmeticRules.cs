namespace TriPoly.IO;

/// <summary>The rules for rows that only their numbers give away. <see cref="RowRules"/> has their order.</summary>
internal static class ArithmeticRules
{
    // The greatest chance of a coincidence at which a last value is dropped, and at which it is named.
    private const double SureChance = 2e-5;
    private const double SureChanceIfSorted = 1e-6;
    private const double SuspectChance = 3e-3;

    // The least odds against a coincidence at which subtotals are dropped, and at which they are named.
    private const double SureOdds = 1000;
    private const double SuspectOdds = 60;

    private const int FewestTerms = 4;
    private const int MostRowsBelowSum = 3;
    private const int MostSurcharges = 5;

    /// <summary>Drops whole percentages, such as a tax, between the one subtotal and the total. Other rows there are named.</summary>
    public static IEnumerable<Finding> Surcharges(RowTable table)
    {
        if (table.Labelled.FindAll(row => row.IsCalledTotal) is not [{ Label.IsWhole: true, Index: var first }, { Index: var last }])
        {
            yield break;
        }

        double[] values = table.Values;
        int count = last - first - 1;
        bool endsLikeAnInvoice = last == table.Count - 1 && count is > 0 and <= MostSurcharges && count < first;
        if (endsLikeAnInvoice && IsSumOf(values[first], values.AsSpan(..first)) && IsSumOf(values[last], values.AsSpan(first..last)))
        {
            var between = Enumerable.Range(first + 1, count);
            bool areShares = between.All(
                row => IsPercentage(values[row], values[first]) || IsPercentage(values[row], values[first..row].Sum()));
            yield return new Finding(between, areShares ? Fate.Drop : Fate.Name, Reason.Surcharge);
            yield return new Finding(areShares ? [first, last] : [], Fate.Drop, Reason.Label);
        }
    }

    /// <summary>Drops the sums that divide the whole table, under any labels or none.</summary>
    public static IEnumerable<Finding> Subtotals(RowTable table)
    {
        if (table.IsColumn && Outline.Find(table.Values) is { Odds: >= SuspectOdds } outline && !IsSorted(table.Values))
        {
            yield return new Finding(outline.Totals, outline.Odds >= SureOdds ? Fate.Drop : Fate.Name, Reason.Subtotal);
        }
    }

    /// <summary>Drops a last row that holds the sum of all the others, or their total weight and their weighted mean.</summary>
    public static IEnumerable<Finding> LastSum(RowTable table)
    {
        int last = table.Count - 1;
        if (!table.IsColumn || table.IsOfWeights || last < FewestTerms)
        {
            yield break;
        }

        double[] values = table.Values;
        if (table.Weights is { } weights && IsSumOf(weights[last], weights.AsSpan(..last)))
        {
            double mean = values.Take(last).Zip(weights, (value, weight) => value * weight).Sum() / weights[last];
            bool isMean = Math.Abs(values[last] - mean) <= Digits.Rounding(values[last]);
            double chance = isMean ? ChanceOf(weights, last, weights[last]) * ChanceOf(values, last, mean) : 1;
            yield return Judged(last, chance, SureChance, Reason.WeightedMean);
        }

        double sum = ColumnStatistics.Total(values);
        for (int row = last; row >= Math.Max(FewestTerms, last - MostRowsBelowSum); row--)
        {
            sum -= values[row];
            if (Digits.AreEqual(values[row], sum))
            {
                // In a sorted table the last value is bound to be the greatest. A sum with rows below it is only named.
                double sureIfLast = IsSorted(values) ? SureChanceIfSorted : SureChance;
                yield return Judged(row, ChanceOf(values, row, sum), row == last ? sureIfLast : 0, Reason.LastSum);
            }
        }
    }

    private static Finding Judged(int row, double chance, double sureChance, Reason reason) =>
        new(chance <= SuspectChance ? [row] : [], chance < sureChance ? Fate.Drop : Fate.Name, reason);

    private static double ChanceOf(double[] numbers, int row, double target) =>
        new Spread(numbers.AsSpan(..row)).ChanceOf(numbers[row], target);

    private static bool IsSumOf(double value, ReadOnlySpan<double> terms) =>
        value != 0 && Math.Abs(value - ColumnStatistics.Total(terms)) <= Math.Min(Digits.Rounding(value), Math.Abs(value) / 1000);

    // Any number is a whole percentage of a small one.
    private static bool IsPercentage(double value, double whole)
    {
        const double HalfCent = 0.00501;
        const double LeastWhole = 20;
        double percent = whole / 100;
        return value != 0 && Math.Abs(whole) >= LeastWhole && Math.Abs(value - (Math.Round(value / percent) * percent)) <= HalfCent;
    }

    // Sorted values, such as 1, 2, 3, 5, 8, 13, may add up by design. A subtotal has a smaller value on each side.
    private static bool IsSorted(double[] numbers)
    {
        var steps = numbers.Zip(numbers.Skip(1), (first, next) => next - first);
        return steps.All(step => step >= 0) || steps.All(step => step <= 0);
    }
}
