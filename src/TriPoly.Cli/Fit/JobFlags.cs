using System.CommandLine;
using TriPoly.IO;
using TriPoly.Workflow;

namespace TriPoly.Cli;

/// <summary>The flags that <c>fit</c> and <c>compare</c> share: what to read, what to work out, and where it goes.</summary>
internal sealed class JobFlags(Command command, Terminal terminal)
{
    /// <summary>More warnings would scroll the result out of sight.</summary>
    private const int MostWarningsShown = 20;

    private readonly Argument<string> _file =
        command.File("FILE", "A CSV, text, JSON, .xlsx, .xls or .ods file, or - for standard input.");

    private readonly Option<string> _resolution = command.Flag(
        "--resolution",
        "STEP|auto",
        "Each value stands for a cell this wide; 0 means exact. Default: exact, unless rounding would mislead.");

    private readonly Option<string> _by =
        command.Flag("--by", "NAME|N", "A column of group names. Each group is fitted alone, and gets one row.");

    private readonly AnalysisFlags _analysis = new(command);
    private readonly Option<bool> _json = command.Switch("--json", "Print the fit as JSON instead of the summary.");

    private readonly Option<string> _save =
        command.Flag("--save", "FIT.json", "Write the fit as JSON, for \"tripoly sample\", \"eval\" and \"export\".");

    private readonly Option<string> _report =
        command.Flag("--report", "FILE.html", "Write a report with charts, as one page that works offline.");

    private readonly ReaderFlags _reader = new(command);
    private readonly ProgressLine _progress = new(terminal);

    /// <param name="parsed">The command line.</param>
    /// <param name="job">What the command's own flags ask for.</param>
    /// <param name="seed">The seed of the bootstrap.</param>
    /// <param name="summary">The text to print for a result.</param>
    public void Run(ParseResult parsed, Job job, int seed, Func<JobResult, string> summary)
    {
        string path = parsed.Path(_file);
        job = job
            .WithRounding(ReadRounding(parsed))
            .WithAnalysis(_analysis.Read(parsed, terminal).WithSeed(seed))
            .WithWording(FlagWords.Of);
        ColumnReader reader = _reader.Reader(parsed);
        Destination? save = Destination.Check(parsed, _save, path, null);
        Destination? report = Destination.Check(parsed, _report, path, save);

        JobResult result;
        if (parsed.Text(_by) is { } by)
        {
            IReadOnlyList<ColumnGroup> groups = Read(path, stream => reader.ReadGroups(stream, by));
            result = Work(groups[0].FileWarnings, token => job.RunGroups(groups, _progress, token));
        }
        else
        {
            Column column = Read(path, reader.Read);
            result = Work(column.Warnings, token => job.Run(column, _progress, token));
        }

        var forms = new Forms(() => summary(result), result.ToJson, result.ToReport);
        new Delivery(parsed.GetValue(_json), save, report).Give(forms, terminal, _progress);
    }

    private Rounding ReadRounding(ParseResult parsed) => parsed.Text(_resolution) switch
    {
        null => Rounding.WhereItMatters,
        var text when text.Equals("auto", StringComparison.OrdinalIgnoreCase) => Rounding.ToGrid,
        var text when Flags.TryNumber(text, out double step) && step >= 0 && double.IsFinite(step) => Rounding.To(step),
        var text => throw Flags.Bad(_resolution, text, "a positive step such as 0.5, 0 for exact values, or auto"),
    };

    private T Read<T>(string path, Func<Stream, T> read)
    {
        bool isBeingTyped = path == "-" && !Console.IsInputRedirected;
        return isBeingTyped ? terminal.Read(path, read) : _progress.During("Reading", () => terminal.Read(path, read));
    }

    /// <summary>The reader's warnings come at once, so that nobody waits for the fit of a misread column.</summary>
    private JobResult Work(IReadOnlyList<string> readerWarnings, Func<CancellationToken, JobResult> run)
    {
        Warn(readerWarnings);
        JobResult result = Interruption.Allow(token => _progress.During("Fitting", () => run(token)));
        Warn([.. result.Warnings.Except(readerWarnings)]);
        return result;
    }

    private void Warn(IReadOnlyList<string> warnings)
    {
        foreach (string warning in warnings.Take(MostWarningsShown))
        {
            terminal.Warn(warning);
        }

        if (warnings.Count > MostWarningsShown)
        {
            terminal.Warn($"--json and --report give {UserText.Count(warnings.Count - MostWarningsShown, "more warning")}.");
        }
    }
}
