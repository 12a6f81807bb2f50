using MathNet.Numerics.Statistics;

namespace TriPoly.IO;

/// <summary>Whether a value is a statistic of some others, and how easily that happens by chance.</summary>
internal static class Agreement
{
    // A sum is of the values before they were rounded for display.
    private const double LeastDrift = 1e-3;
    private const double MostDrift = 0.02;

    // The least and the greatest value recur too easily to prove much.
    private const double LeastChanceOfExtreme = 0.05;

    /// <summary>The probability that an ordinary row would agree as well, or null if the value does not agree.</summary>
    /// <param name="statistic">What the value is said to be.</param>
    /// <param name="value">The value.</param>
    /// <param name="terms">What it is said to be of.</param>
    /// <param name="table">The table's ordinary values. The terms may lie closer together, as in a sorted table.</param>
    public static double? ChanceOf(Statistic statistic, double value, ReadOnlySpan<double> terms, Spread table)
    {
        bool isSum = statistic == Statistic.Sum;
        if (terms.Length < (isSum ? 1 : 2) || (isSum && value == 0))
        {
            return null;
        }

        double target = Compute(statistic, terms);
        if (!(Math.Abs(value - target) <= Tolerance(statistic, value, terms.Length)))
        {
            return null;
        }

        // To repeat the row above proves nothing, and neither does a sum of one value.
        if (value == terms[^1] || (isSum && terms.Length - terms.Count(0.0) < 2))
        {
            return 1;
        }

        double ofTie = statistic is Statistic.Min or Statistic.Max ? LeastChanceOfExtreme : 0;
        ofTie = Math.Max(ofTie, terms.Count(value) / (terms.Length + 1.0));
        return Math.Max(ofTie, Math.Max(table.ChanceOf(value, target), new Spread(terms).ChanceOf(value, target)));
    }

    /// <summary>The statistic of some values, or NaN if it is not worked out.</summary>
    public static double Compute(Statistic statistic, ReadOnlySpan<double> terms) => statistic switch
    {
        Statistic.Sum => ColumnStatistics.Total(terms),
        Statistic.Mean => ColumnStatistics.Total(terms) / terms.Length,
        Statistic.Count => terms.Length,
        Statistic.Min when !terms.IsEmpty => Reductions.Extent(terms)?.Min ?? double.NaN,
        Statistic.Max when !terms.IsEmpty => Reductions.Extent(terms)?.Max ?? double.NaN,
        Statistic.Median => ArrayStatistics.MedianInplace(terms.ToArray()),
        Statistic.Deviation => ArrayStatistics.StandardDeviation(terms.ToArray()),
        _ => double.NaN,
    };

    private static double Tolerance(Statistic statistic, double value, int terms) => statistic switch
    {
        Statistic.Count or Statistic.Min or Statistic.Max => 0,
        Statistic.Sum => Math.Clamp(Digits.Rounding(value) * Math.Sqrt(terms), LeastDrift * Math.Abs(value), MostDrift * Math.Abs(value)),
        _ => Math.Max(Digits.Rounding(value), LeastDrift * Math.Abs(value)),
    };
}
