namespace TriPoly;

/// <summary>
/// The <see cref="BucketSort"/> of a long array, with its weights, on several threads. Equal values end in an order
/// that does not depend on the number of threads.
/// </summary>
internal sealed class LongSort
{
    /// <summary>Fewer values are sorted before another thread has started.</summary>
    public const int LeastCount = 1 << 16;

    /// <summary>The work is cut into this many parts, so that a thread which is held up leaves its share to the others.</summary>
    private const int Parts = 16;

    private readonly double[] _values;
    private readonly double[]? _weights;
    private readonly double[] _sorted;
    private readonly double[]? _sortedWeights;
    private readonly int _buckets;

    /// <summary>For each part of the values, its count in each bucket, and then its next place there.</summary>
    private readonly int[][] _places = new int[Parts][];

    private LongSort(double[] values, double[]? weights)
    {
        _values = values;
        _weights = weights;
        _sorted = GC.AllocateUninitializedArray<double>(values.Length);
        _sortedWeights = weights is null ? null : GC.AllocateUninitializedArray<double>(values.Length);
        _buckets = BucketSort.BucketsFor(values.Length);
    }

    public static (double[] Values, double[]? Weights) Sorted(double[] values, double[]? weights, Extent range, int threads)
    {
        var sort = new LongSort(values, weights);
        sort.Run(range, threads);
        return (sort._sorted, sort._sortedWeights);
    }

    private void Run(Extent range, int threads)
    {
        if (BucketSort.ScaleFor(range, _buckets) is not { } scale)
        {
            BucketSort.Distribute(new(_values, _weights), new(_sorted, _sortedWeights), range, depth: 0);
            return;
        }

        ForEachPart(part => BucketSort.Count(Source(part).Values, _places[part] = new int[_buckets], range.Min, scale));
        int[] starts = AssignPlaces();
        ForEachPart(part => BucketSort.Scatter(Source(part), new(_sorted, _sortedWeights), _places[part], range.Min, scale));
        ForEachPart(part => SortBuckets(starts, _buckets * part / Parts, _buckets * (part + 1) / Parts));

        void ForEachPart(Action<int> work) => Threads.ForEach(Parts, threads, work, CancellationToken.None);
    }

    private WeightedSpan Source(int part)
    {
        int start = (int)((long)_values.Length * part / Parts);
        int end = (int)((long)_values.Length * (part + 1) / Parts);
        return new WeightedSpan(_values, _weights).Slice(start, end - start);
    }

    /// <summary>Turns the counts into places. Returns where each bucket starts, and then where the last one ends.</summary>
    private int[] AssignPlaces()
    {
        int[] starts = new int[_buckets + 1];
        int place = 0;
        for (int bucket = 0; bucket < _buckets; bucket++)
        {
            foreach (int[] places in _places)
            {
                int count = places[bucket];
                places[bucket] = place;
                place += count;
            }

            starts[bucket + 1] = place;
        }

        return starts;
    }

    private void SortBuckets(int[] starts, int first, int end)
    {
        int largest = 0;
        for (int bucket = first; bucket < end; bucket++)
        {
            largest = Math.Max(largest, starts[bucket + 1] - starts[bucket]);
        }

        var sorted = new WeightedSpan(_sorted, _sortedWeights);
        WeightedSpan room = sorted.NewRoom(largest);
        for (int bucket = first; bucket < end; bucket++)
        {
            BucketSort.SortBucket(sorted[starts[bucket]..starts[bucket + 1]], room, depth: 0);
        }
    }
}
