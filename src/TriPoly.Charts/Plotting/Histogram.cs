namespace TriPoly.Charts;

/// <summary>A sample's bars, scaled to enclose an area of 1.</summary>
internal sealed record Histogram(double[] Edges, double[] Heights)
{
    private const int MostBars = 60;
    private const int MostLatticeValues = 2000;

    public static Histogram Of(Sample sample)
    {
        var observed = sample.Values.Zip(sample.Weights).Where(pair => pair.Second > 0);
        var values = observed.Select(pair => pair.First);
        double min = values.Min(), max = values.Max();

        // Rice's rule. On rounded data each bar spans whole steps, or the bars would alternate between tall and short.
        var count = (int)Math.Clamp(Math.Ceiling(2 * Math.Cbrt(sample.TotalWeight)), 4, MostBars);
        double start = min, width = (max - min) / count;
        if ((min == max ? Math.Max(1, Math.Abs(min) / 100) : RoundingStep(values, min, max)) is { } step)
        {
            width = step * Math.Max(1, Math.Round(width / step));
            start = min - step / 2;
            count = (int)((max - start) / width) + 1;
        }

        var heights = new double[count];
        foreach (var (value, weight) in observed)
        {
            heights[Math.Min(count - 1, (int)((value - start) / width))] += weight / sample.TotalWeight / width;
        }

        return new Histogram([.. Enumerable.Range(0, count + 1).Select(i => start + i * width)], heights);
    }

    /// <summary>The spacing of a coarse lattice that holds every value, if there is one.</summary>
    private static double? RoundingStep(IEnumerable<double> values, double min, double max)
    {
        double[] distinct = [.. values.Distinct().Take(MostLatticeValues + 1).Order()];
        var step = distinct.Zip(distinct.Skip(1), (left, right) => right - left).Min();
        var isLattice = distinct.Length <= MostLatticeValues && (max - min) / step <= MostLatticeValues
            && distinct.All(value => Math.Abs(Math.IEEERemainder(value - min, step)) <= 1e-3 * step);
        return isLattice ? step : null;
    }
}
