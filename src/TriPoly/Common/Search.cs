namespace TriPoly;

internal static class Search
{
    /// <summary>How many of the ascending values are at most <paramref name="limit"/>.</summary>
    public static int CountAtMost(ReadOnlySpan<double> ascending, double limit)
    {
        int low = 0, high = ascending.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = ascending[middle] <= limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
