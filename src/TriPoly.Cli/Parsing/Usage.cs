using System.CommandLine;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>Turns the parser's complaints into one message with a remedy.</summary>
internal static class Usage
{
    public static UsageException Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string help = command.Parents.Any() ? $"tripoly {command.Name} --help" : "tripoly --help";

        // A mistyped flag in front of the file is taken for the file, so every token is looked at.
        string? unknown = parsed.Tokens.Select(token => token.Value).FirstOrDefault(
            token => token.StartsWith("--", StringComparison.Ordinal) && token.Length > 2 && !command.Options.Any(option => option.Name == token));
        string cause = command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..] && !word.StartsWith('-')
            ? $"{UserText.Quote(word)} is no command. The commands are {string.Join(", ", command.Subcommands.Select(sub => sub.Name))}."
            : unknown is not null ? $"There is no flag {unknown}.{Suggestion(unknown, command)}"
            : parsed.Errors.Count > 0 ? parsed.Errors[0].Message
            : "Give a file.";
        return new UsageException($"{cause} See \"{help}\".");
    }

    private static string Suggestion(string unknown, Command command) =>
        command.Options.FirstOrDefault(option => option.Name.StartsWith(unknown[..Math.Min(5, unknown.Length)], StringComparison.OrdinalIgnoreCase)) is { } near
            ? $" Did you mean {near.Name}?"
            : "";
}
