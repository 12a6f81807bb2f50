using System.CommandLine;
using TriPoly.IO;
using TriPoly.Workflow;

namespace TriPoly.Cli;

/// <summary>
/// <c>tripoly compare</c>: ranks every family on a file's column, and gives out the recommended fit as <c>fit</c>
/// would.
/// </summary>
internal static class CompareCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("compare", "Rank every model on a column of numbers, and recommend one. Start here.");
        var bounds = new BoundFlags(command);
        Option<string> criterion = command.Flag("--criterion", "NAME", "What ranks the fits: bic (default) or aic.");
        Option<string> seed = command.Flag("--seed", "S", "The seed of the bootstrap. Default: 0.");
        var shared = new JobFlags(command, terminal);
        command.SetAction(parsed =>
        {
            ComparisonOptions options = new ComparisonOptions()
                .WithSupport(bounds.Read(parsed))
                .WithCriterion(parsed.Choice<Criterion>(criterion, Words.Lower) ?? Criterion.Bic)
                .WithThreads(0);
            shared.Run(parsed, Job.Compare(options), parsed.Seed(seed), result => Summary(result, parsed));
        });
        return command;
    }

    private static string Summary(JobResult result, ParseResult parsed) => result is ColumnResult column
        ? $"{result.ToSummary()}\nTo get the recommended fit alone:\n{FitCommandLine.Of(column, parsed)}\n"
        : result.ToSummary();
}
