namespace TriPoly;

/// <summary>
/// The search for knots is greedy and works from left to right, so it would treat a sample and its mirror image
/// differently. Of the two, it is always given the one that looks more like durations: long to the right.
/// </summary>
internal static class Orientation
{
    /// <summary>A smaller lean may be rounding, so the next sign decides.</summary>
    private const double LeastLean = 1e-9;

    /// <summary>Whether to search the mirror image. Of a problem and its mirror image, this holds for at most one.</summary>
    public static bool IsReversed(FitProblem problem) => Leans(problem).FirstOrDefault(lean => Math.Abs(lean) > LeastLean) < 0;

    public static FitProblem Mirrored(FitProblem problem) => problem with
    {
        Sample = problem.Sample.Mirrored().Prepare(problem.Token),
        Support = Support.Of(-problem.Support.Upper, -problem.Support.Lower),
        Knots = [.. problem.Knots.Reverse().Select(knot => -knot)],
    };

    /// <summary>Numbers without units that change sign under reflection, the most telling first.</summary>
    private static IEnumerable<double> Leans(FitProblem problem)
    {
        (Sample sample, Support support, _, _) = problem;
        yield return (support.HasLower ? 1 : 0) - (support.HasUpper ? 1 : 0);
        yield return sample.IsExact ? 0 : sample.Table.Cells.Sum(OpenWeight) / sample.TotalWeight;

        double from = support.HasLower ? support.Lower : sample.Range.Min;
        double to = support.HasUpper ? support.Upper : sample.Range.Max;
        yield return MeanOf(sample.Sorted, BelowMiddle);

        // Any odd function will do that is unlikely to cancel on a grid, and has a value at an open end.
        yield return sample.Rows().Sum(row => row.Weight * Bent(row.Cell)) / sample.TotalWeight;

        double BelowMiddle(double x) => (to - x - (x - from)) / (to - from);

        double Bent(Cell cell) => Math.Atan(Math.Atan(BelowMiddle(cell.Left)) + Math.Atan(BelowMiddle(cell.Right)));
    }

    /// <summary>Positive for a cell that is open above, and negative for one that is open below.</summary>
    private static double OpenWeight(CountedCell cell) => cell.IsClosed ? 0 : Math.CopySign(cell.Weight, cell.Left + cell.Right);

    private static double MeanOf(SortedSample values, Func<double, double> function)
    {
        double sum = 0;
        for (int j = 0; j < values.Count; j++)
        {
            sum += values.Weight(j) * function(values[j]);
        }

        return sum / values.Total;
    }
}
