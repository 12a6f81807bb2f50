using System.Buffers;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// Sorts finite values by where they fall in their range: once into buckets that fit the cache, then each bucket into
/// slots of about one value. Linear on smooth data; clustered data ends in the library's O(n log n) sort.
/// </summary>
internal static class BucketSort
{
    /// <summary>Fewer values than this do not repay the counting passes.</summary>
    private const int LeastCount = 256;

    /// <summary>This many values, 256 KB, stay in the processor's cache while they are scattered.</summary>
    private const int CachedCount = 1 << 15;

    /// <summary>
    /// The values in a coarse bucket, on average: well within <see cref="CachedCount"/> even at a peak.
    /// </summary>
    private const int CoarseBucketSize = 4096;

    /// <summary>
    /// With fewer coarse buckets a pass achieves little; with more, their open ends do not all stay cached.
    /// </summary>
    private const int FewestCoarseBuckets = 64, MostCoarseBuckets = 1024;

    /// <summary>A bucket of at most this many values is quickest sorted by insertion.</summary>
    private const int InsertionCount = 24;

    /// <summary>
    /// Values that are still crowded after this many passes are clustered, and more passes would not part them.
    /// </summary>
    private const int GreatestDepth = 4;

    public static double[] Sorted(double[] values, Extent range)
    {
        double[] sorted = GC.AllocateUninitializedArray<double>(values.Length);
        if (values.Length <= InsertionCount)
        {
            values.CopyTo(sorted, 0);
            InsertionSort(new WeightedSpan(sorted, default));
        }
        else if (values.Length < LeastCount)
        {
            values.CopyTo(sorted, 0);
            Array.Sort(sorted);
        }
        else
        {
            Distribute(new(values, default), new(sorted, default), range, depth: 0);
        }

        return sorted;
    }

    public static int BucketsFor(int count) =>
        count > CachedCount ? Math.Clamp(count / CoarseBucketSize, FewestCoarseBuckets, MostCoarseBuckets) : count;

    /// <summary>The buckets in a unit of the range, or null if the range is empty or beyond double precision.</summary>
    public static double? ScaleFor(Extent range, int buckets)
    {
        // The greatest value falls in the middle of the last bucket, so rounding cannot push it out.
        double scale = (buckets - 0.5) / (range.Max - range.Min);
        return scale > 0 && double.IsFinite(scale) ? scale : null;
    }

    /// <summary>Puts the values into the target in order, and leaves the source as it is.</summary>
    public static void Distribute(WeightedSpan source, WeightedSpan target, Extent range, int depth)
    {
        int buckets = BucketsFor(source.Length);
        if (depth > GreatestDepth || ScaleFor(range, buckets) is not { } scale)
        {
            source.CopyTo(target);
            if (range.Max > range.Min)
            {
                target.SortByComparing();
            }

            return;
        }

        // Each count gives way to its bucket's start, which moves on to the bucket's end as the values arrive.
        int[] rented = ArrayPool<int>.Shared.Rent(buckets);
        Span<int> ends = rented.AsSpan(0, buckets);
        ends.Clear();
        Count(source.Values, ends, range.Min, scale);
        int largest = TurnIntoStarts(ends);
        Scatter(source, target, ends, range.Min, scale);
        if (largest > InsertionCount)
        {
            SortLargeBuckets(target, ends, largest, depth);
        }

        ArrayPool<int>.Shared.Return(rented);
        if (source.Length <= CachedCount)
        {
            InsertionSort(target);
        }
    }

    [MethodImpl(Lanes.Hot)]
    public static void Count(ReadOnlySpan<double> values, Span<int> counts, double min, double scale)
    {
        foreach (double x in values)
        {
            counts[Lanes.Truncate((x - min) * scale)]++;
        }
    }

    /// <summary>Copies each value to the next place of its bucket.</summary>
    [MethodImpl(Lanes.Hot)]
    public static void Scatter(WeightedSpan source, WeightedSpan target, Span<int> places, double min, double scale)
    {
        ReadOnlySpan<double> values = source.Values;
        Span<double> scattered = target.Values;
        for (int j = 0; j < values.Length; j++)
        {
            double x = values[j];
            int place = places[Lanes.Truncate((x - min) * scale)]++;
            scattered[place] = x;
            if (!source.Weights.IsEmpty)
            {
                target.Weights[place] = source.Weights[j];
            }
        }
    }

    /// <summary>Sorts a bucket where it is, by way of room for a copy of it.</summary>
    public static void SortBucket(WeightedSpan bucket, WeightedSpan room, int depth)
    {
        if (bucket.Length > InsertionCount)
        {
            bucket.CopyTo(room);
            Distribute(room[..bucket.Length], bucket, Reductions.Extent(bucket.Values)!, depth + 1);
        }
        else
        {
            InsertionSort(bucket);
        }
    }

    /// <summary>Replaces each count by the sum of those before it, and returns the largest.</summary>
    private static int TurnIntoStarts(Span<int> counts)
    {
        int largest = 0;
        int start = 0;
        for (int bucket = 0; bucket < counts.Length; bucket++)
        {
            int size = counts[bucket];
            counts[bucket] = start;
            start += size;
            largest = Math.Max(largest, size);
        }

        return largest;
    }

    private static void SortLargeBuckets(WeightedSpan values, ReadOnlySpan<int> ends, int largest, int depth)
    {
        // After a fine pass, the caller sorts all the small buckets in one sweep.
        bool isCoarse = values.Length > CachedCount;
        WeightedSpan room = values.NewRoom(largest);
        int start = 0;
        foreach (int end in ends)
        {
            if (isCoarse || end - start > InsertionCount)
            {
                SortBucket(values[start..end], room, depth);
            }

            start = end;
        }
    }

    private static void InsertionSort(WeightedSpan span)
    {
        if (span.Weights.IsEmpty)
        {
            InsertionSort(span.Values);
        }
        else
        {
            InsertionSort(span.Values, span.Weights);
        }
    }

    [MethodImpl(Lanes.Hot)]
    private static void InsertionSort(Span<double> values)
    {
        for (int j = 1; j < values.Length; j++)
        {
            double x = values[j];
            int hole = j;
            while (hole > 0 && values[hole - 1] > x)
            {
                values[hole] = values[hole - 1];
                hole--;
            }

            values[hole] = x;
        }
    }

    [MethodImpl(Lanes.Hot)]
    private static void InsertionSort(Span<double> values, Span<double> weights)
    {
        for (int j = 1; j < values.Length; j++)
        {
            for (int k = j; k > 0 && values[k - 1] > values[k]; k--)
            {
                (values[k - 1], values[k]) = (values[k], values[k - 1]);
                (weights[k - 1], weights[k]) = (weights[k], weights[k - 1]);
            }
        }
    }
}
