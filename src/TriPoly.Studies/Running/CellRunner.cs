using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime;

namespace TriPoly.Studies;

/// <summary>Runs a cell's replications on all cores, a batch at a time, and saves after each batch.</summary>
internal sealed class CellRunner(CellStore? store, int threads, CancellationToken token)
{
    private static readonly ConcurrentDictionary<string, bool> Warm = new();

    /// <summary>Each save writes the whole cell, so batches grow with it.</summary>
    private int BatchSize(int done) => Math.Max(Math.Max(50, 8 * threads), done / 20);

    /// <summary>The cell's first <paramref name="count"/> replications. <paramref name="report"/> is told how many are finished and how many were found saved.</summary>
    public Trial[][] Run(CellPlan plan, int count, Action<int, int> report)
    {
        token.ThrowIfCancellationRequested();
        Trial[][] done = [.. (store?.Load(plan) ?? []).Take(count)];
        int resumed = done.Length;
        report(resumed, resumed);
        while (done.Length < count)
        {
            WarmUp(plan);
            done = [.. done, .. Batch(plan, done.Length, Math.Min(BatchSize(done.Length), count - done.Length))];
            store?.Save(plan, done);
            report(done.Length, resumed);
        }

        return done;
    }

    private Trial[][] Batch(CellPlan plan, int first, int count)
    {
        var batch = new Trial[count][];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = token },
            i => batch[i] = Replication.Run(plan, first + i, token));
        return batch;
    }

    /// <summary>The runtime optimizes a method only after it has run for a while. So that the first cell is not timed before then, each set of arms is run until the compiler rests.</summary>
    private void WarmUp(CellPlan plan)
    {
        if (!Warm.TryAdd(string.Join(' ', plan.Arms.Select(arm => arm.Key)), true))
        {
            return;
        }

        CellPlan small = plan with { Size = Math.Min(plan.Size, 50) };
        Stopwatch all = Stopwatch.StartNew(), quiet = Stopwatch.StartNew();
        for (long round = 0, compiled = 0; quiet.ElapsedMilliseconds < 250 && all.ElapsedMilliseconds < 2000; round++)
        {
            Replication.Run(small, (int)round, token);
            if (compiled != (compiled = JitInfo.GetCompiledMethodCount()))
            {
                quiet.Restart();
            }
        }
    }
}
