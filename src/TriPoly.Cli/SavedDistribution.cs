using System.CommandLine;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The saved fit that <c>sample</c>, <c>eval</c> and <c>export</c> work on.</summary>
internal sealed class SavedDistribution(Command command, Terminal terminal)
{
    private readonly Argument<string> _file =
        command.File("FIT.json", "A file saved by \"tripoly fit\", \"compare\" or \"three-point\", or - for standard input.");

    private readonly Option<string> _group = command.Flag("--group", "NAME", "Which group's fit to use, if the file has several.");

    private readonly Option<bool> _predictive =
        command.Switch("--predictive", "Use the distribution of the next value, in place of the fitted one.");

    public BoundedDistribution Load(ParseResult parsed)
    {
        SavedItem saved = terminal.Read(parsed.Path(_file), stream => FitFile.ReadDistribution(stream, Group(parsed)));
        return Chosen(saved, parsed, subject: "");
    }

    /// <summary>The group that is named, or else all that the file holds.</summary>
    public List<SavedGroup> LoadGroups(ParseResult parsed) =>
        terminal.Read(parsed.Path(_file), stream => FitFile.ReadGroups(stream, Group(parsed)));

    /// <summary>The group's name, or null if none was given. An empty name is a group's name too.</summary>
    public string? Group(ParseResult parsed) => parsed.GetValue(_group);

    /// <summary>The fitted or the predictive distribution.</summary>
    /// <param name="saved">What was saved.</param>
    /// <param name="parsed">The command line.</param>
    /// <param name="subject">What messages start with, to tell one group from the others.</param>
    public BoundedDistribution Chosen(SavedItem saved, ParseResult parsed, string subject)
    {
        if (parsed.GetValue(_predictive))
        {
            return saved.Predictive ?? throw new UsageException($"{subject}This file has no predictive distribution. {Remedy(saved.Fit)}");
        }

        if (saved.Fit?.RunawayParameters is [_, ..] runaway)
        {
            terminal.Warn($"{subject}This fit has no finite estimate of {string.Join(", ", runaway)}, so do not trust its far tails.");
        }

        if (saved.Fit?.UndeterminedParameters is [_, ..] undetermined)
        {
            terminal.Warn(
                $"{subject}The data did not determine {string.Join(", ", undetermined)}, so this fit is one of many that suit it.");
        }

        return saved.Distribution;
    }

    private static string Remedy(FitResult? fit) => fit switch
    {
        null => "That takes data, and this distribution was not fitted to any. Leave out --predictive.",
        _ => "Fit the data again with --predictive --save FIT.json.",
    };
}
