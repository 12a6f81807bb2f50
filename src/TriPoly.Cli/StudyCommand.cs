using System.CommandLine;
using System.Diagnostics;
using TriPoly.IO;
using TriPoly.Studies;

namespace TriPoly.Cli;

/// <summary><c>tripoly study</c>: runs a simulation study into a folder.</summary>
internal sealed class StudyCommand
{
    private const string DefaultFolder = "tripoly-studies";

    private readonly Command _command = new("study", "Run the paper's simulations, or measure how often MM and EM miss the global maximum.");
    private readonly Argument<string?> _name = new("s1|s2|global")
    {
        Description = "s1: MM against Oliver's method. s2: MM against EM. global: both against the certified maximum.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _replications, _tolerance, _maxSize, _seed, _folder;

    private StudyCommand(Terminal terminal)
    {
        _command.Add(_name);
        _replications = _command.Flag("--replications", "R", "Samples for each scenario and size. Default: 1000.");
        _tolerance = _command.Flag("--tolerance", "E", "Stop MM and EM at a gain below E. Default: each of 1e-2, 1e-3 and 1e-4, or 1e-3 for s2.");
        _maxSize = _command.Flag("--max-size", "N", "Leave out the sample sizes above N. They run from 5 to 1000, or to 1e6 for s1, which takes an hour or so.");
        _seed = _command.Flag("--seed", "S", "The same seed gives the same samples. Default: 0.");
        _folder = _command.Flag("--out", "DIR", $"The folder for the tables and the page. An interrupted run resumes from it. Default: {DefaultFolder}.");
        _command.SetAction(parsed => Run(Chosen(parsed), Folder(parsed), terminal));
    }

    public static Command Create(Terminal terminal) => new StudyCommand(terminal)._command;

    private static void Run(Study study, string folder, Terminal terminal)
    {
        string shown = UserText.Printable(folder);
        try
        {
            StudyResult result = Interruption.Allow(token =>
            {
                using var progress = new Progress(study.Replications, terminal);
                return study.RunIn(folder, progress, token);
            });
            terminal.Output.WriteLine(string.Join("\n\n", result.Tables.Values));
            foreach (StudyRow row in result.Rows.Where(row => row.Unfinished > 0))
            {
                terminal.Warn($"{row}: {row.Unfinished} of {study.Replications} fits ended at a limit of work.");
            }

            terminal.Error.WriteLine($"Wrote {Path.Combine(shown, study.Name)}.html, and the tables as CSV files beside it.");
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine($"The finished replications are kept in {shown}. Run the same command to go on.");
            throw;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"--out {folder} cannot be written; choose another folder. {error.Message}");
        }
    }

    private Study Chosen(ParseResult parsed)
    {
        string? name = parsed.GetValue(_name);
        Study study = Array.Find([Study.S1, Study.S2, Study.Global], known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException($"{(name is null ? "Name a study" : $"{UserText.Quote(name)} is no study")}. The studies are s1, s2 and global.");
        if (parsed.Number(_tolerance) is { } tolerance)
        {
            study = tolerance > 0 ? study.WithTolerances([tolerance]) : throw Flags.Bad(_tolerance, parsed.Text(_tolerance)!, "a positive number, such as 1e-3");
        }

        long largest = parsed.Whole(_maxSize, study.Sizes[0], int.MaxValue) ?? int.MaxValue;
        return study
            .WithSizes(study.Sizes.Where(size => size <= largest))
            .WithReplications((int)(parsed.Whole(_replications, 1, Study.MaxReplications) ?? study.Replications))
            .WithSeed(parsed.Seed(_seed));
    }

    private string Folder(ParseResult parsed) => (parsed.Text(_folder) ?? DefaultFolder) switch
    {
        ['-', ..] and var flag => throw Flags.Bad(_folder, flag, "a folder's name"),
        var path when File.Exists(path) => throw new UsageException($"--out {path} is a file. Give a folder."),
        var path => path,
    };

    /// <summary>A terminal gets one line, redrawn. A log gets a line for each finished cell, and for a slow cell one every ten seconds at most.</summary>
    private sealed class Progress(int replications, Terminal terminal) : IProgress<StudyProgress>, IDisposable
    {
        private readonly Stopwatch _silence = Stopwatch.StartNew();
        private readonly bool _canRedraw = terminal.CanRedraw();
        private int _width;

        public void Report(StudyProgress value)
        {
            string line = $"Cell {value.Cell} of {value.Cells} ({value.Scenario}, n = {value.Size}): {value.Finished} of {replications}"
                + (value.Resumed > 0 ? $", {value.Resumed} from an earlier run" : "");
            if (_canRedraw)
            {
                _width = Math.Max(_width, line.Length);
                terminal.Error.Write($"\r{line.PadRight(_width)}");
            }
            else if (value.Finished == replications || _silence.Elapsed.TotalSeconds >= 10)
            {
                terminal.Error.WriteLine(line);
                _silence.Restart();
            }
        }

        public void Dispose()
        {
            if (_width > 0)
            {
                terminal.Error.WriteLine();
            }
        }
    }
}
