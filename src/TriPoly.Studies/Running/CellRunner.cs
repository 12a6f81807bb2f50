using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime;

namespace TriPoly.Studies;

/// <summary>Runs a cell's replications on all cores, a batch at a time, and saves after each batch.</summary>
internal sealed class CellRunner(CellStore? store, int threads, CancellationToken token)
{
    /// <summary>Each save writes the whole cell, so batches grow with it.</summary>
    private int BatchSize(int done) => Math.Max(Math.Max(50, 8 * threads), done / 20);

    /// <summary>The cell's first <paramref name="count"/> replications. <paramref name="report"/> is told how many are finished and how many were found saved.</summary>
    public Trial[][] Run(CellPlan plan, int count, Action<int, int> report)
    {
        token.ThrowIfCancellationRequested();
        Trial[][] done = [.. (store?.Load(plan) ?? []).Take(count)];
        int resumed = done.Length;
        report(resumed, resumed);
        if (resumed < count)
        {
            WarmUp(plan);
        }

        while (done.Length < count)
        {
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

    /// <summary>
    /// The runtime compiles a method at its first call and optimizes it a while later, and neither should be timed.
    /// So a cell that reaches new code is run, unrecorded, until the compiler rests.
    /// </summary>
    private void WarmUp(CellPlan plan)
    {
        long compiled = JitInfo.GetCompiledMethodCount(currentThread: true);
        Replication.Run(plan, 0, token);
        if (compiled == JitInfo.GetCompiledMethodCount(currentThread: true))
        {
            return;
        }

        Stopwatch all = Stopwatch.StartNew(), quiet = Stopwatch.StartNew();
        for (int round = 1; quiet.ElapsedMilliseconds < 250 && all.ElapsedMilliseconds < 1500; round++)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            Replication.Run(plan, round, token);
            if (compiled != JitInfo.GetCompiledMethodCount())
            {
                quiet.Restart();
            }
        }
    }
}
