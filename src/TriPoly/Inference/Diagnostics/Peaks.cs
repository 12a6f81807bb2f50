namespace TriPoly;

/// <summary>Looks for a trough between two peaks, which no family here can follow.</summary>
internal static class Peaks
{
    private const int MostBins = 24;

    /// <summary>How many standard errors each peak must stand above the trough. It allows for the many places tried.</summary>
    private const double LeastHeight = 3.4;

    /// <summary>A shallower trough is no matter, however large the sample.</summary>
    private const double GreatestRatio = 0.8;

    /// <summary>The middle of the clearest trough, or NaN.</summary>
    public static double Trough(SortedSample sample, Ranks ranks, Grid? grid)
    {
        // Bins hold whole cells of a grid, or the grid itself would make peaks.
        double from = ranks.Quantile(0.005), range = ranks.Quantile(0.995) - from, width = range / MostBins * (1 + 1e-9);
        (from, width) = grid is null ? (from - (width * 1e-9), width) : (from - (grid.Step / 2), grid.Step * Math.Ceiling((range + grid.Step) / MostBins / grid.Step));
        int bins = grid is null ? MostBins : (int)Math.Clamp(Math.Ceiling((range + (grid.Step / 2)) / width), 1, MostBins);
        double[] below = new double[bins + 1];
        for (int k = 0; k <= bins; k++)
        {
            below[k] = ranks.WeightOfFirst(sample.CountAtMost(from + (k * width)));
        }

        double clearest = LeastHeight, place = double.NaN;
        for (int start = 1; start < bins; start++)
        {
            for (int end = start + 1; end < bins; end++)
            {
                double left = Height(below, start, end, 0, start);
                double height = left > clearest ? Math.Min(left, Height(below, start, end, end, bins)) : 0;
                (clearest, place) = height > clearest ? (height, from + (width * (start + end) / 2)) : (clearest, place);
            }
        }

        return place;
    }

    /// <summary>How far the best sixth or third of the bins between first and last stands above the trough, as the root of a likelihood ratio.</summary>
    private static double Height(double[] below, int start, int end, int first, int last)
    {
        double trough = below[end] - below[start], greatest = 0;
        for (int shortest = Math.Max(1, below.Length / 6), length = shortest; length <= 2 * shortest; length *= 2)
        {
            for (int k = first; k + length <= last; k++)
            {
                double peak = below[k + length] - below[k], level = (peak + trough) / (length + end - start);
                if (trough / (end - start) < GreatestRatio * peak / length)
                {
                    double deviance = (peak * Math.Log(peak / length / level)) + (trough > 0 ? trough * Math.Log(trough / (end - start) / level) : 0);
                    greatest = Math.Max(greatest, 2 * deviance);
                }
            }
        }

        return Math.Sqrt(greatest);
    }
}
