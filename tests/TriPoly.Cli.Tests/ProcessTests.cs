using System.Diagnostics;
using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

/// <summary>What only a real process shows: streams, signals and the environment.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly string Tool = typeof(Program).Assembly.Location;
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly List<Process> _started = [];
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tripoly-");

    public void Dispose()
    {
        foreach (Process process in _started)
        {
            process.Kill(entireProcessTree: true);
            process.Dispose();
        }

        _folder.Delete(recursive: true);
    }

    [Fact]
    public async Task The_first_command_of_the_readme_gives_its_figures_in_any_locale()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        Outcome outcome = await FinishAsync(Start(
            "dotnet", "run", "--no-build", "-c", configuration, "--project", "src/TriPoly.Cli", "--", "fit", "notebooks/data/new-york-temperature.csv"));

        Assert.Matches(@"(?s)-553\.27312.*53\.2223.*82.*98\.1637", outcome.Success);
        Assert.Equal(Of("fit {}", NewYork).Output, outcome.Output);
    }

    [UnixFact]
    public async Task Ctrl_C_stops_a_bootstrap_that_has_shown_progress_and_writes_nothing()
    {
        // A test host may run with SIGINT ignored, which its children inherit. Perl restores the default.
        Process fit = Start("perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", "dotnet", Tool, "fit", NewYork, "--bootstrap", "1000000", "--save", Path.Combine(_folder.FullName, "fit.json"));
        while (await fit.StandardError.ReadLineAsync().WaitAsync(Patience) is { } line && !line.StartsWith("Bootstrap: ", StringComparison.Ordinal))
        {
            Assert.StartsWith("warning", line, StringComparison.Ordinal);
        }

        await FinishAsync(Start("sh", "-c", $"kill -INT {fit.Id}"));
        Outcome outcome = await FinishAsync(fit);

        Assert.Equal((130, ""), (outcome.Code, outcome.Output));
        Assert.EndsWith("Interrupted.\n", outcome.Error, StringComparison.Ordinal);
        Assert.Empty(_folder.GetFiles());
    }

    [UnixFact]
    public async Task The_commands_form_a_pipeline_that_ends_when_its_reader_does()
    {
        Outcome outcome = await FinishAsync(Start(
            "sh", "-c", """dotnet "$0" fit - --json < "$1" 2> /dev/null | (dotnet "$0" sample - --count 1e12; echo "exit $?" >&2) | head -n 3""", Tool, NewYork));

        Assert.Equal("exit 0\n", outcome.Error);
        Assert.Equal(3, outcome.LastNumbers.Count(x => x is > 53.2 and < 98.2));
    }

    private static async Task<Outcome> FinishAsync(Process process)
    {
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()).WaitAsync(Patience);
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, streams[0], streams[1]);
    }

    private Process Start(string program, params string[] args)
    {
        _started.Add(Process.Start(new ProcessStartInfo(program, args)
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LC_ALL"] = program == "dotnet" ? "de_DE.UTF-8" : "C" },
        })!);
        return _started[^1];
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "This needs a Unix shell." : null;
    }
}
