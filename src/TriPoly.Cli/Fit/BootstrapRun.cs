using System.Diagnostics;

namespace TriPoly.Cli;

/// <summary>Runs a bootstrap that shows its progress once it has taken a second, and stops at Ctrl-C.</summary>
internal sealed class BootstrapRun(int replicates, Terminal terminal) : IProgress<int>
{
    private readonly Lock _gate = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly bool _canRedraw = terminal.CanRedraw();
    private double _nextSecond = 1;
    private int _shown;

    public static Analysis Of(FitResult fit, Sample sample, AnalysisOptions options, Terminal terminal)
    {
        var progress = new BootstrapRun(options.Replicates, terminal);
        try
        {
            return Interruption.Allow(token => Analysis.Of(fit, sample, options, progress, token));
        }
        finally
        {
            progress.EndLine();
        }
    }

    public void Report(int value)
    {
        lock (_gate)
        {
            double seconds = _clock.Elapsed.TotalSeconds;
            if (value > _shown && (seconds >= _nextSecond || (value == replicates && _shown > 0)))
            {
                // A log gets whole lines, and fewer of them as time passes.
                (_shown, _nextSecond) = (value, _canRedraw ? seconds + 0.2 : Math.Min(2 * seconds, seconds + 60));
                string line = $"Bootstrap: {value} of {replicates}";
                terminal.Error.Write(_canRedraw ? $"\r{line}" : line + terminal.Error.NewLine);
            }
        }
    }

    private void EndLine()
    {
        if (_canRedraw && _shown > 0)
        {
            terminal.Error.WriteLine();
        }
    }
}
