using System.CommandLine;
using System.Globalization;
using TriPoly.NotebookRunner;

const int Failed = 1;
const int BadUsage = 2;

// A page must be the same wherever it is generated.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var paths = new Argument<string[]>("notebooks")
{
    Description = "The .dib files, or folders of them. Default: the checkout's notebooks.",
};
var output = new Option<string>("--out")
{
    Description = "The folder for the HTML pages and .ipynb files. Default: artifacts/notebooks in the checkout.",
};
var markdown = new Option<string>("--markdown")
{
    Description = "A folder to write the notebooks to as Markdown too, with SVG pictures. The checkout's is notebooks/pages.",
};
var check = new Option<bool>("--check")
{
    Description = "Leave the --markdown folder as it is, and fail if its pages are stale.",
};
var noJupyter = new Option<bool>("--no-jupyter")
{
    Description = "Prepare for dotnet-repl only: register no Jupyter kernel and write no .ipynb files.",
};
var setup = new Command("setup", "Prepare this checkout's packages, tools and notebooks for Jupyter and dotnet-repl.") { noJupyter };
var root = new RootCommand("Run C# and F# notebooks, and write them as linked HTML pages and executed .ipynb files.")
{
    paths,
    output,
    markdown,
    check,
    setup,
};

root.SetAction((parsed, _) => Guarded(() => PublishAsync(parsed)));
setup.SetAction((parsed, _) => Guarded(() => Setup.RunAsync(withJupyter: !parsed.GetValue(noJupyter))));

var result = root.Parse(args);
var exitCode = await result.InvokeAsync();
return result.Errors.Count > 0 ? BadUsage : exitCode;

async Task<bool> PublishAsync(ParseResult parsed)
{
    var pages = Folder(parsed, markdown);
    if (parsed.GetValue(check) && pages is null)
    {
        throw new InvalidDataException("--check needs a folder to compare with. Add --markdown notebooks/pages.");
    }

    var notebooks = Notebook.LoadAll(parsed.GetValue(paths) is { Length: > 0 } given ? given : [Checkout.Notebooks]);
    var executed = await Publisher.PublishAsync(
        notebooks, Folder(parsed, output) ?? Path.Combine(Checkout.Artifacts, "notebooks"));
    var allPassed = executed.All(notebook => notebook.Cells.All(cell => !cell.Failures.Any()));
    if (!allPassed || pages is null)
    {
        return allPassed;
    }

    if (parsed.GetValue(check))
    {
        return Publisher.CheckMarkdown(executed, pages);
    }

    Publisher.WriteMarkdown(executed, pages);
    return true;
}

static string? Folder(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
{
    null => null,
    "" => throw new InvalidDataException($"{option.Name} is empty. Give a folder."),
    var path => Path.GetFullPath(path),
};

static async Task<int> Guarded(Func<Task<bool>> work)
{
    try
    {
        return await work() ? 0 : Failed;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
    {
        await Console.Error.WriteLineAsync($"error: {error.Message}");
        return BadUsage;
    }
}
