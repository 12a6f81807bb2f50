namespace TriPoly;

/// <summary>Binary searches, in ascending values and on an interval.</summary>
internal static class Search
{
    /// <summary>How many of the values are at most <paramref name="limit"/>.</summary>
    public static int CountAtMost(ReadOnlySpan<double> ascending, double limit)
    {
        int low = 0;
        int high = ascending.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (ascending[middle] <= limit)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>How many of the values are less than <paramref name="limit"/>.</summary>
    public static int CountBelow(ReadOnlySpan<double> ascending, double limit) =>
        CountAtMost(ascending, Math.BitDecrement(limit));

    /// <summary>Bisection: the two neighbouring doubles between which a condition stops holding.</summary>
    /// <param name="low">The interval's start. The condition is not tested at either end.</param>
    /// <param name="high">The interval's end.</param>
    /// <param name="isTooLow">Holds below the place that is sought, and nowhere above it.</param>
    public static (double Low, double High) Bisect(double low, double high, Func<double, bool> isTooLow)
    {
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = isTooLow(middle) ? (middle, high) : (low, middle);
        }

        return (low, high);
    }
}
