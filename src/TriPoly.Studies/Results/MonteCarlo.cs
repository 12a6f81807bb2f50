using MathNet.Numerics.Statistics;

namespace TriPoly.Studies;

/// <summary>Estimates from independent replications, with their standard errors.</summary>
internal static class MonteCarlo
{
    public static Statistic Mean(double[] values) => new(values.Average(), values.StandardDeviation() / Math.Sqrt(values.Length));

    /// <summary>The error is read off the distribution-free 95% interval, the quantiles at ½ ± z/(2√R).</summary>
    public static Statistic Median(double[] values)
    {
        const double z = 1.96;
        double[] sorted = [.. values.Order()];
        double reach = Math.Min(0.5, z / (2 * Math.Sqrt(sorted.Length)));
        double width = SortedArrayStatistics.Quantile(sorted, 0.5 + reach) - SortedArrayStatistics.Quantile(sorted, 0.5 - reach);
        return new(SortedArrayStatistics.Median(sorted), sorted.Length < 2 ? double.NaN : width / (2 * z));
    }

    /// <summary>The ratio of two means taken on the same replications. The error is the delta method's, which allows for the pairing.</summary>
    public static Statistic Ratio(double[] above, double[] below)
    {
        double scale = below.Average(), ratio = above.Average() / scale;
        return new(ratio, Mean([.. above.Zip(below, (a, b) => a - (ratio * b))]).StandardError / scale);
    }
}
