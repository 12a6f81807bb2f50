using System.CommandLine;
using System.CommandLine.Help;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The <c>tripoly</c> command. Bad usage or input ends with a message and exit code 2, never with a stack trace.</summary>
internal static class Program
{
    private const int BadInput = 2;
    private const int Interrupted = 130;

    // EPIPE on Linux and macOS.
    private const int BrokenPipe = 32;

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            // Without response files, a column may be called "@risk".
            ParseResult parsed = Commands(args, terminal).Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                throw Usage.Explain(parsed);
            }

            TextWriter help = args.Length == 0 ? terminal.Error : terminal.Output;
            int code = parsed.Invoke(new InvocationConfiguration { Output = help, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            terminal.Output.Flush();
            return args.Length == 0 ? BadInput : code;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("Interrupted.");
            return Interrupted;
        }
        catch (IOException error) when (error.HResult == BrokenPipe)
        {
            // Whatever reads the output, such as `head`, has all that it wants.
            return 0;
        }
        catch (Exception error) when (error is UsageException or ArgumentException or IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            string message = error switch
            {
                ArgumentException argument => UserText.Reason(argument),
                OutOfMemoryException => "There is not enough memory. Count equal values and pass the counts with --weights, or use a part of the data.",
                _ => error.Message,
            };
            terminal.Error.WriteLine($"error: {UserText.Printable(message)}");
            return BadInput;
        }
    }

    private static Command Commands(string[] args, Terminal terminal)
    {
        var root = new Command("tripoly", "Fits triangular and related distributions by maximum likelihood.") { FitCommand.Create(terminal) };

        // A fit does not wait for the other commands, nor for the help's resources to load.
        if (args is not ["fit", ..] || Array.Exists(args, word => word is "--help" or "-h" or "-?" or "/h" or "/?"))
        {
            AddTheRest(root, terminal);
        }

        return root;
    }

    private static void AddTheRest(Command root, Terminal terminal)
    {
        root.Add(SampleCommand.Create(terminal));
        root.Add(EvalCommand.Create(terminal));
        root.Add(StudyCommand.Create(terminal));
        root.Add(new HelpOption());
        root.Add(new VersionOption());
    }

    private static int Main(string[] args)
    {
        if (args is ["fit", ..])
        {
            WarmUp.Start();
        }

        return Run(args, Terminal.OfProcess());
    }
}
