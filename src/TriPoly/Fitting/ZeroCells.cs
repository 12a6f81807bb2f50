using System.Globalization;

namespace TriPoly;

/// <summary>
/// No density can follow a pile of exact zeros, and they have no logarithm. As cells they stand for anything under half a
/// step, which a fit on either scale can hold.
/// </summary>
internal static class ZeroCells
{
    /// <summary>Two cells that touch have no fit.</summary>
    private const int FewestCells = 3;

    /// <summary>Cells are much slower to fit than values. Up to this many, any zero is worth that.</summary>
    private const int FewCells = 500;

    /// <summary>A pile that moves cumulative probabilities is worth it up to this many.</summary>
    private const int MostCells = 4096;

    /// <summary>A step is at least this share of the range, and well inside the doubles.</summary>
    private const double FinestShare = 1e-9, LeastStep = 1e-290;

    /// <summary>The step for exact values whose least is 0. Null for other data.</summary>
    public static double? StepFor(Sample sample, Support support)
    {
        bool mayBeNegative = support.HasLower && support.Lower < 0;
        if (mayBeNegative || sample is not { IsExact: true, Range: { Min: 0, Max: >= LeastStep / FinestShare } })
        {
            return null;
        }

        SortedSample values = sample.Sorted;
        bool isPile = values.Weight(0) > DataSummary.HarmlessDistance * values.Total;
        bool suitsCells = values.Count >= FewestCells && values.Count <= (isPile ? MostCells : FewCells);
        return suitsCells ? Grid.Of(values)?.Step ?? StepOffGrid(values) : null;
    }

    /// <summary>Ties show rounding, to about the least gap. Else the step is the last decimal place that is used.</summary>
    private static double StepOffGrid(SortedSample values)
    {
        int[] positive = [.. Enumerable.Range(1, values.Count - 1)];
        double finest = FinestShare * values.X[^1];
        double step = Math.Max(positive.Min(j => values[j] - values[j - 1]), finest);
        if (values.Weight(1) <= 1)
        {
            step = Math.Pow(10, Math.Floor(Math.Log10(step)));
            while (step / 10 >= finest && !Array.TrueForAll(positive, j => new Grid(0, step).Holds(values[j])))
            {
                step /= 10;
            }
        }

        // With three digits, the step that is printed is the step that was used.
        return double.Parse(step.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }
}
