using System.CommandLine;

namespace TriPoly.Cli;

/// <summary><c>tripoly eval</c>: a saved fit's density, CDF and quantiles.</summary>
internal static class EvalCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("eval", "Evaluate a saved fit. Each line of output is the function, its argument and its value, separated by tabs.");
        var saved = new SavedDistribution(command, terminal);
        var density = Points(command, "--density", "X", "The density at each X.");
        var cdf = Points(command, "--cdf", "X", "The probability of a value at or below each X.");
        var quantile = Points(command, "--quantile", "P", "The value below which each share P lies: 0.9 gives the 90th percentile.");
        command.SetAction(parsed =>
        {
            BoundedDistribution distribution = saved.Load(parsed);
            string[] lines =
            [
                .. Evaluate(parsed, density, distribution.Density),
                .. Evaluate(parsed, cdf, distribution.Cdf),
                .. Evaluate(parsed, quantile, p => p is >= 0 and <= 1
                    ? distribution.Quantile(p)
                    : throw Flags.Bad(quantile, FormattableString.Invariant($"{p}"), "probabilities from 0 to 1, such as 0.9 for the 90th percentile")),
            ];
            terminal.Output.WriteLine(lines.Length > 0
                ? string.Join(terminal.Output.NewLine, lines)
                : throw new UsageException("Say what to evaluate with --density, --cdf or --quantile, as in --quantile 0.5 0.9."));
        });
        return command;
    }

    private static Option<string[]> Points(Command command, string name, string value, string description)
    {
        var option = new Option<string[]>(name) { HelpName = $"{value}...", Description = description, AllowMultipleArgumentsPerToken = true, Arity = ArgumentArity.OneOrMore };
        command.Add(option);
        return option;
    }

    private static IEnumerable<string> Evaluate(ParseResult parsed, Option<string[]> flag, Func<double, double> function) =>
        from text in parsed.GetValue(flag) ?? []
        let x = Flags.Number(flag, text)
        select FormattableString.Invariant($"{flag.Name[2..]}\t{x}\t{function(x)}");
}
