namespace TriPoly;

/// <summary>Looks for a trough between two peaks.</summary>
internal static class Peaks
{
    /// <summary>Enough bins to show a trough, and few enough to fill.</summary>
    private const int MostBins = 24;

    /// <summary>
    /// This share of the data at each end is left out, so that a stray value cannot stretch the bins.
    /// </summary>
    private const double Trimmed = 0.005;

    /// <summary>Widens the bins just enough to hold the values on both ends.</summary>
    private const double Padding = 1e-9;

    /// <summary>
    /// How many standard errors each peak must stand above the trough. It allows for the many places tried.
    /// </summary>
    private const double LeastHeight = 3.4;

    /// <summary>A shallower trough is no matter, however large the sample.</summary>
    private const double GreatestRatio = 0.8;

    /// <summary>A peak is a sixth of the bins wide, or twice that.</summary>
    private const int PeaksAcross = 6;

    /// <summary>Heights that differ by less than this share of the highest are level, but for rounding.</summary>
    private const double LevelShare = 1e-9;

    /// <param name="data">The fit and its data.</param>
    /// <param name="ranks">The data's quantiles.</param>
    /// <param name="grid">The grid that the values lie or are heaped on, if any.</param>
    public static FitWarning? Warning(FittedData data, Ranks ranks, Grid? grid)
    {
        if (Trough(ranks, Bins(ranks, grid)) is not { } trough || HasTrough(data.Fit.Distribution.OnItsScale))
        {
            return null;
        }

        // The place is given to about a hundredth of the range. Adding 0 turns −0 into 0.
        Extent range = data.Recording.Sample.Range;
        double unit = Math.Pow(10, Math.Floor(Math.Log10(range.Max - range.Min)) - 1);
        double place = (Math.Round(trough / unit) * unit) + 0;
        return new(
            WarningKind.TwoPeaks,
            $"The model does not fit: the data has two peaks or more, with a trough near {place:G14}. "
            + $"{Remedies.ForTwoPeaks(data)}");
    }

    /// <summary>
    /// A fit whose density falls and rises again may follow the peaks, and is judged by its distance like any other.
    /// </summary>
    private static bool HasTrough(BoundedDistribution fitted)
    {
        IReadOnlyList<Knot> knots = fitted.Knots;
        IEnumerable<double> rises = knots.Zip(knots.Skip(1), (left, right) => right.Density - left.Density);
        double noise = LevelShare * knots.Max(knot => knot.Density);
        return rises.SkipWhile(rise => rise >= -noise).Any(rise => rise > noise);
    }

    /// <summary>Bins hold whole cells of a grid, or the grid itself would make peaks.</summary>
    private static EvenBins Bins(Ranks ranks, Grid? grid)
    {
        double from = ranks.Quantile(Trimmed);
        double range = ranks.Quantile(1 - Trimmed) - from;
        if (grid is null)
        {
            double width = range / MostBins * (1 + Padding);
            return new(from - (width * Padding), width, MostBins);
        }

        double wholeCells = grid.Step * Math.Ceiling((range + grid.Step) / MostBins / grid.Step);
        int count = (int)Math.Clamp(Math.Ceiling((range + (grid.Step / 2)) / wholeCells), 1, MostBins);

        // Values half way between two heaps all go to the same side, whatever their last digit.
        return new(grid.Nearest(from) - (grid.Step * (0.5 - Grid.Tolerance)), wholeCells, count);
    }

    /// <summary>The middle of the clearest trough, if there is one.</summary>
    private static double? Trough(Ranks ranks, EvenBins bins)
    {
        double[] below = new double[bins.Count + 1];
        for (int k = 0; k <= bins.Count; k++)
        {
            below[k] = ranks.WeightAtMost(bins.Edge(k));
        }

        double clearest = LeastHeight;
        double? place = null;
        for (int start = 1; start < bins.Count; start++)
        {
            for (int end = start + 1; end < bins.Count; end++)
            {
                double left = Height(below, start, end, 0, start);
                double lesser = left > clearest ? Math.Min(left, Height(below, start, end, end, bins.Count)) : 0;
                if (lesser > clearest)
                {
                    clearest = lesser;
                    place = bins.Edge((start + end) / 2.0);
                }
            }
        }

        return place;
    }

    /// <summary>
    /// How far the best peak in the bins from first to last stands above a trough, as the root of a likelihood ratio.
    /// </summary>
    private static double Height(double[] below, int start, int end, int first, int last)
    {
        double trough = below[end] - below[start];
        double troughLevel = trough / (end - start);
        double greatest = 0;
        int shortest = Math.Max(1, below.Length / PeaksAcross);
        for (int length = shortest; length <= 2 * shortest; length *= 2)
        {
            for (int k = first; k + length <= last; k++)
            {
                double peak = below[k + length] - below[k];
                double commonLevel = (peak + trough) / (length + end - start);
                if (troughLevel < GreatestRatio * peak / length)
                {
                    double ofPeak = peak * Math.Log(peak / length / commonLevel);
                    double ofTrough = trough > 0 ? trough * Math.Log(troughLevel / commonLevel) : 0;
                    greatest = Math.Max(greatest, 2 * (ofPeak + ofTrough));
                }
            }
        }

        return Math.Sqrt(greatest);
    }

    private sealed record EvenBins(double From, double Width, int Count)
    {
        public double Edge(double index) => From + (index * Width);
    }
}
