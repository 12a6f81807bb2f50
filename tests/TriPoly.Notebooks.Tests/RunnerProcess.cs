using System.Diagnostics;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace TriPoly.Notebooks.Tests;

/// <summary>A code cell of an executed .ipynb file. <paramref name="Html"/> holds all its outputs but the shared scripts.</summary>
public sealed partial record ExecutedCell(string Source, bool HasRun, string Html)
{
    /// <summary>What the cell shows, without markup or chart data, and with single spaces between words.</summary>
    public string Text => WebUtility.HtmlDecode(Spaces().Replace(Tags().Replace(Html, " "), " "));

    [GeneratedRegex(@"(?s)<(script|style).*?</\1>|<[^>]*>")]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

/// <summary>Runs the real notebook runner, with its output in a temporary folder.</summary>
public class RunnerProcess : IDisposable
{
    public const string Load = "#r \"nuget: TriPoly.Interactive, 1.1.0\"";

    private readonly DirectoryInfo work = Directory.CreateTempSubdirectory("tripoly-notebooks-");

    public string Folder => work.FullName;

    public string Output => Path.Combine(Folder, "out");

    public int ExitCode { get; private set; }

    public string Errors { get; private set; }

    /// <summary>Writes a notebook of C# cells in the folder, with the line ends of Windows.</summary>
    public void Write(string notebook, params string[] cells)
    {
        var code = string.Concat(cells.Select(cell => $"\r\n#!csharp\r\n\r\n{cell}\r\n"));
        File.WriteAllText(Path.Combine(Folder, notebook + ".dib"), $"#!markdown\r\n\r\n# A title\r\n{code}");
    }

    public void Run(params string[] arguments)
    {
        var runner = Path.Combine(AppContext.BaseDirectory, "TriPoly.NotebookRunner.dll");
        var start = new ProcessStartInfo("dotnet", [runner, .. arguments])
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        process.BeginOutputReadLine();
        if (!process.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The runner did not finish.");
        }

        (ExitCode, Errors) = (process.ExitCode, errors.Result);
    }

    public string Page(string notebook) => Path.Combine(Output, notebook + ".html");

    public JsonElement Jupyter(string notebook) => JsonElement.Parse(File.ReadAllText(Path.Combine(Output, notebook + ".ipynb")));

    public ExecutedCell[] Cells(string notebook) =>
    [
        .. from cell in Jupyter(notebook).GetProperty("cells").EnumerateArray()
           where cell.GetProperty("cell_type").GetString() == "code"
           let hasRun = cell.GetProperty("execution_count").ValueKind == JsonValueKind.Number
           let outputs = cell.GetProperty("outputs").EnumerateArray().Select(Content).Where(html => !IsAssets(html))
           select new ExecutedCell(Joined(cell.GetProperty("source")), hasRun, string.Concat(outputs)),
    ];

    public void Dispose()
    {
        work.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    private static bool IsAssets(string html) => html.StartsWith("<div class=\"tripoly-assets\"", StringComparison.Ordinal);

    private static string Content(JsonElement output) => output.GetProperty("output_type").GetString() switch
    {
        "stream" => WebUtility.HtmlEncode(Joined(output.GetProperty("text"))),
        "error" => WebUtility.HtmlEncode(Joined(output.GetProperty("evalue"))),
        _ => Joined(output.GetProperty("data").EnumerateObject().First().Value),
    };

    private static string Joined(JsonElement text) =>
        text.ValueKind == JsonValueKind.Array
            ? string.Concat(text.EnumerateArray().Select(line => line.GetString()))
            : text.GetString();
}
