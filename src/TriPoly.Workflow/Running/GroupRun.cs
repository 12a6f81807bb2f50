using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>Shares a file's groups among threads. The results do not depend on their number.</summary>
internal static class GroupRun
{
    public static GroupedResult Of(Job job, IReadOnlyList<ColumnGroup> groups, IProgress<JobProgress>? progress, CancellationToken token)
    {
        int threads = job.AnalysisOptions.Threads;
        bool fillsTheCores = threads > 0 || groups.Count >= 2 * Environment.ProcessorCount;
        Job each = fillsTheCores ? job.OnOneThread() : job;
        var stage = new StageCounter("Groups", groups.Count, progress);
        stage.Report(0);

        var results = new GroupResult[groups.Count];
        Threads.ForEach(groups.Count, threads, FitOne, token);
        return Array.Exists(results, result => result.IsFitted)
            ? new(results)
            : throw new ArgumentException($"No group can be fitted. The first is {UserText.Quote(results[0].Name)}: {results[0].Fault}");

        void FitOne(int index)
        {
            results[index] = Of(each, groups[index], token);
            stage.Advance();
        }
    }

    private static GroupResult Of(Job job, ColumnGroup group, CancellationToken token)
    {
        if (group.Fault is { } fault)
        {
            return new(group, null, fault);
        }

        try
        {
            return new(group, ColumnRun.Of(job, group.Column, null, token), "");
        }
        catch (ArgumentException error)
        {
            return new(group, null, UserText.Reason(error)) { Constant = ConstantOf(group.Column, job) };
        }
    }

    /// <summary>The one value that a column holds, unless the job's bounds rule it out.</summary>
    private static double? ConstantOf(Column column, Job job)
    {
        ColumnStatistics read = column.Statistics;
        Support support = job.Estimator?.Support ?? job.ComparisonOptions.Support;
        bool hasOpenCell = double.IsNaN(read.Mean);
        bool isInBounds = read.Min >= support.Lower && read.Max <= support.Upper;
        return read.Min == read.Max && !hasOpenCell && isInBounds ? read.Min : null;
    }
}
