namespace TriPoly.Workflow;

/// <summary>Passes on the steps of one stage of a job, in rising order.</summary>
internal sealed class StageCounter(string stage, int total, IProgress<JobProgress>? progress) : IProgress<int>
{
    private readonly Lock _gate = new();
    private int _done;

    public void Report(int value) => progress?.Report(new(stage, value, total));

    /// <summary>Counts one more step. Any thread may call it.</summary>
    public void Advance()
    {
        lock (_gate)
        {
            Report(++_done);
        }
    }
}
