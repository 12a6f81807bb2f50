using System.Diagnostics;
using TriPoly.Workflow;
using static System.FormattableString;

namespace TriPoly.Cli;

/// <summary>
/// Says on standard error what a command is doing, once it has taken a while. It goes by the clock, so work that
/// cannot count its steps shows too.
/// </summary>
internal sealed class ProgressLine(Terminal terminal) : IProgress<JobProgress>
{
    /// <summary>A redrawn line looks alive at five changes a second.</summary>
    private const double RedrawSeconds = 0.2;

    /// <summary>A log gets whole lines at doubling intervals, but at least one a minute.</summary>
    private const double LongestSilenceSeconds = 60;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private double _nextSecond = terminal.QuietSeconds;
    private volatile JobProgress _state = new("", 0, 0);

    /// <summary>Does one stage of the work. Nothing else may write to standard error meanwhile.</summary>
    /// <param name="stage">Such as "Reading". It is shown until the work makes a <see cref="Report"/> of its own.</param>
    /// <param name="work">The stage.</param>
    public T During<T>(string stage, Func<T> work)
    {
        _state = new(stage, 0, 0);
        using var ended = new ManualResetEventSlim();
        var ticker = new Thread(() => Tick(ended)) { IsBackground = true };
        ticker.Start();
        try
        {
            return work();
        }
        finally
        {
            ended.Set();
            ticker.Join();
        }
    }

    public void Report(JobProgress value) => _state = value;

    private void Tick(ManualResetEventSlim ended)
    {
        int redrawnLength = 0;
        while (!ended.Wait(MillisecondsToNextLine()))
        {
            double seconds = _clock.Elapsed.TotalSeconds;
            (string stage, int done, int total) = _state;
            string line = total > 0 ? Invariant($"{stage}: {done} of {total}") : Invariant($"{stage}: {seconds:F0} s");
            line = line.PadRight(redrawnLength);
            bool canRedraw = terminal.CanRedraw();
            terminal.Error.Write(canRedraw ? $"\r{line}" : line + terminal.Error.NewLine);
            redrawnLength = canRedraw ? line.Length : 0;
            _nextSecond = seconds + (canRedraw ? RedrawSeconds : Math.Min(seconds, LongestSilenceSeconds));
        }

        if (redrawnLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', redrawnLength)}\r");
        }
    }

    private int MillisecondsToNextLine() => double.IsFinite(_nextSecond)
        ? (int)Math.Max(1, 1000 * (_nextSecond - _clock.Elapsed.TotalSeconds))
        : Timeout.Infinite;
}
