using System.Buffers;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// Sorts finite values by where they fall in their range: once into buckets that fit the cache, then each bucket into
/// slots of about one value. Linear on smooth data; clustered data ends in the library's O(n log n) sort.
/// </summary>
internal static class BucketSort
{
    private const int LeastCount = 256, Cached = 1 << 15, Small = 24, GreatestDepth = 4;

    public static double[] Sorted(double[] values, Extent range)
    {
        double[] sorted = GC.AllocateUninitializedArray<double>(values.Length);
        if (values.Length < LeastCount)
        {
            values.CopyTo(sorted, 0);
            Array.Sort(sorted);
        }
        else
        {
            Distribute(values, sorted, range, 0);
        }

        return sorted;
    }

    [MethodImpl(Lanes.Hot)]
    private static void Distribute(ReadOnlySpan<double> source, Span<double> target, Extent range, int depth)
    {
        bool coarse = source.Length > Cached;
        int count = coarse ? Math.Clamp(source.Length >> 12, 64, 1024) : source.Length;
        double min = range.Min, scale = (count - 0.5) / (range.Max - min);
        if (depth > GreatestDepth || !(scale > 0 && double.IsFinite(scale)))
        {
            source.CopyTo(target);
            if (range.Max > min)
            {
                target.Sort();
            }

            return;
        }

        int[] rented = ArrayPool<int>.Shared.Rent(count);
        Span<int> ends = rented.AsSpan(0, count);
        ends.Clear();
        foreach (double x in source)
        {
            ends[Lanes.Truncate((x - min) * scale)]++;
        }

        int largest = 0;
        for (int b = 0, start = 0; b < count; b++)
        {
            int size = ends[b];
            (ends[b], start, largest) = (start, start + size, Math.Max(largest, size));
        }

        foreach (double x in source)
        {
            target[ends[Lanes.Truncate((x - min) * scale)]++] = x;
        }

        if (largest > Small)
        {
            SortLargeBuckets(target, ends, largest, depth);
        }

        ArrayPool<int>.Shared.Return(rented);
        if (!coarse)
        {
            InsertionSort(target);
        }
    }

    private static void SortLargeBuckets(Span<double> values, ReadOnlySpan<int> ends, int largest, int depth)
    {
        double[] copy = GC.AllocateUninitializedArray<double>(largest);
        for (int b = 0, start = 0; b < ends.Length; start = ends[b++])
        {
            Span<double> bucket = values[start..ends[b]];
            if (bucket.Length > Small)
            {
                bucket.CopyTo(copy);
                Distribute(copy.AsSpan(0, bucket.Length), bucket, Reductions.Extent(bucket)!, depth + 1);
            }
            else if (values.Length > Cached)
            {
                InsertionSort(bucket);
            }
        }
    }

    [MethodImpl(Lanes.Hot)]
    private static void InsertionSort(Span<double> values)
    {
        for (int j = 1; j < values.Length; j++)
        {
            double x = values[j];
            int i = j;
            for (; i > 0 && values[i - 1] > x; i--)
            {
                values[i] = values[i - 1];
            }

            values[i] = x;
        }
    }
}
