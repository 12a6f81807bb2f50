using System.CommandLine;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>A file that a flag asks for. It is checked before the work starts, and written after.</summary>
internal sealed record Destination(string Flag, string Path)
{
    public static Destination? Check(ParseResult parsed, Option<string> flag, string input, Destination? other)
    {
        if (parsed.Text(flag) is not { } path)
        {
            return null;
        }

        // On Linux, /dev/stdin leads to the file that the shell has redirected.
        string? fault = path.StartsWith('-') ? "is no file's name"
            : OutputFile.IsSame(path, input == "-" ? "/dev/stdin" : input) ? "is the input, which would be overwritten"
            : other is not null && OutputFile.IsSame(path, other.Path) ? $"is also the file of {other.Flag}"
            : Directory.Exists(path) ? "is a folder"
            : !Directory.Exists(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))) ? "is in a folder that does not exist"
            : null;
        return fault is null ? new Destination(flag.Name, path) : throw new UsageException($"{flag.Name} {path} {fault}. Give another name.");
    }

    public void Write(string text, Terminal terminal)
    {
        try
        {
            OutputFile.Write(Path, text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{Flag} {Path} cannot be written; choose another place. {error.Message}");
        }

        terminal.Error.WriteLine($"Wrote {UserText.Printable(Path)}");
    }
}
