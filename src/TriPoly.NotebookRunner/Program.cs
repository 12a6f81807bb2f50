using System.CommandLine;
using TriPoly.NotebookRunner;

var paths = new Argument<string[]>("notebooks") { Description = "The .dib files, or folders of them. Default: the checkout's notebooks." };
var output = new Option<string>("--out") { Description = "The folder for the pages and .ipynb files. Default: artifacts/notebooks in the checkout." };
var noJupyter = new Option<bool>("--no-jupyter") { Description = "Prepare for dotnet-repl only: register no Jupyter kernel and write no .ipynb files." };
var setup = new Command("setup", "Prepare this checkout's packages, tools and notebooks for Jupyter and dotnet-repl.") { noJupyter };
var root = new RootCommand("Run C# notebooks, and write them as linked HTML pages and executed .ipynb files.") { paths, output, setup };

root.SetAction((parsed, _) => Guarded(() => Publisher.PublishAsync(
    Notebook.LoadAll(parsed.GetValue(paths) is { Length: > 0 } given ? given : [Checkout.Notebooks]),
    Path.GetFullPath(parsed.GetValue(output) ?? Path.Combine(Checkout.Artifacts, "notebooks")))));
setup.SetAction((parsed, _) => Guarded(() => Setup.RunAsync(withJupyter: !parsed.GetValue(noJupyter))));

var result = root.Parse(args);
var exitCode = await result.InvokeAsync();
return result.Errors.Count > 0 ? 2 : exitCode;

static async Task<int> Guarded(Func<Task<bool>> work)
{
    try
    {
        return await work() ? 0 : 1;
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
    {
        await Console.Error.WriteLineAsync($"error: {error.Message}");
        return 2;
    }
}
