using System.CommandLine;
using TriPoly.IO;
using static System.FormattableString;

namespace TriPoly.Cli;

/// <summary><c>tripoly export</c>: a saved fit as another tool's expression, or a line for each group.</summary>
internal sealed class ExportCommand(Terminal terminal, SavedDistribution saved, ParseResult parsed, ExportTarget target)
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("export", "Write a saved fit, or each group's, as an expression to paste into another tool.");
        var saved = new SavedDistribution(command, terminal);
        string tools = string.Join(", ", Words.All<ExportTarget>(Words.Lower));
        var to = command.Flag("--to", "TOOL", $"One of {tools}.");
        command.SetAction(parsed =>
        {
            ExportTarget target = parsed.Choice<ExportTarget>(to, Words.Lower)
                ?? throw new UsageException($"Say which tool to write for, with --to and one of {tools}.");
            new ExportCommand(terminal, saved, parsed, target).Run();
        });
        return command;
    }

    /// <summary>A group's name as a cell that a spreadsheet takes for text when it is pasted.</summary>
    private static string AsText(string name) =>
        UserText.Printable(name is ['=' or '+' or '-' or '@' or '"' or '\'', ..] ? $"'{name}" : name);

    private void Run()
    {
        List<SavedGroup> groups = saved.LoadGroups(parsed);
        if (groups[0].Name is not null && saved.Group(parsed) is null)
        {
            WriteEach(groups);
            return;
        }

        Export export = Of(groups[0], subject: "") ?? throw new UsageException(UserText.Printable(groups[0].Fault));
        terminal.Error.WriteLine($"note: {export.Note}");
        terminal.Output.WriteLine(export.Expression);
    }

    /// <summary>Nothing is written until every expression is known, so that an error leaves no part of the list.</summary>
    private void WriteEach(List<SavedGroup> groups)
    {
        var lines = new List<(string Name, Export Export)>();
        foreach (SavedGroup group in groups)
        {
            if (Of(group, $"Group {UserText.Quote(group.Name)}: ") is { } export)
            {
                lines.Add((group.Name!, export));
            }
            else
            {
                terminal.Warn($"{group.Fault} It has no line.");
            }
        }

        foreach (var names in lines.GroupBy(line => line.Export.Note, line => UserText.Quote(line.Name)))
        {
            string subject = names.Count() == lines.Count ? "" : $"For {UserText.List([.. names])}: ";
            terminal.Error.WriteLine($"note: {subject}{names.Key}");
        }

        foreach ((string name, Export export) in lines)
        {
            terminal.Output.WriteLine($"{AsText(name)}\t{export.Expression}");
        }
    }

    /// <summary>Null for a group that has neither a fit nor a constant.</summary>
    private Export? Of(SavedGroup group, string subject)
    {
        if (group.Constant is { } constant)
        {
            string name = UserText.Quote(group.Name);
            terminal.Warn(Invariant($"Group {name} has no other value than {constant}, so it is written as a constant."));
            return Export.OfConstant(constant, target);
        }

        try
        {
            return group.Item is null ? null : Export.Of(saved.Chosen(group.Item, parsed, subject), target);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(subject + UserText.Reason(error));
        }
    }
}
