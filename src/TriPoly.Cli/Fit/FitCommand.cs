using System.CommandLine;
using TriPoly.Workflow;

namespace TriPoly.Cli;

/// <summary><c>tripoly fit</c>: one model's fit to a file's column.</summary>
internal static class FitCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("fit", "Fit a distribution to a column of numbers.");
        var flags = new EstimatorFlags(command);
        var shared = new JobFlags(command, terminal);
        command.SetAction(parsed =>
        {
            Estimator estimator = flags.Read(parsed);
            shared.Run(parsed, Job.Fit(estimator), estimator.Seed, result => result.ToSummary());
        });
        return command;
    }
}
