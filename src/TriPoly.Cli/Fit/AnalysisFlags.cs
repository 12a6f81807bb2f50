using System.CommandLine;

namespace TriPoly.Cli;

/// <summary>The flags that say what is worked out for a fit.</summary>
internal sealed class AnalysisFlags(Command command)
{
    private readonly PercentilesFlag _percentiles = new(command);

    private readonly Option<bool> _predictive = command.Switch(
        "--predictive", "Add percentiles for the next value. Default: if n <= 100, but not for a fit on two known bounds.");

    private readonly Option<string> _bootstrap =
        command.Flag("--bootstrap", "R", "Refit R simulated samples for intervals and p-values. 999 is usual.");

    private readonly Option<string> _level = command.Flag("--level", "P", "The level of the intervals. Default: 0.95.");

    public AnalysisOptions Read(ParseResult parsed, Terminal terminal)
    {
        int replicates = (int)(parsed.Whole(_bootstrap, 0, AnalysisOptions.MaxReplicates) ?? 0);
        AnalysisOptions options = new AnalysisOptions().WithReplicates(replicates);
        if (parsed.GetResult(_predictive) is { Implicit: false })
        {
            options = options.WithPredictive(parsed.GetValue(_predictive));
        }

        return WithPercentiles(WithLevel(options, parsed), parsed, terminal);
    }

    private AnalysisOptions WithLevel(AnalysisOptions options, ParseResult parsed) => parsed.Number(_level) switch
    {
        null => options,
        >= 0.5 and <= 0.9999 and double level => options.WithLevel(level),
        _ => throw Flags.Bad(_level, parsed.Text(_level)!, "a number from 0.5 to 0.9999, such as 0.9"),
    };

    private AnalysisOptions WithPercentiles(AnalysisOptions options, ParseResult parsed, Terminal terminal)
    {
        if (_percentiles.Read(parsed) is not { } percentiles)
        {
            return options;
        }

        if (percentiles.Max() is > 0 and < 1)
        {
            terminal.Warn("--percentiles runs from 0 to 100, and all of these are below 1. For P80, give 80.");
        }

        return options.WithPercentiles(percentiles);
    }
}
