using System.Diagnostics;
using static System.FormattableString;

namespace TriPoly.NotebookRunner;

/// <summary>Runs notebooks and writes their pages and .ipynb files.</summary>
internal static class Publisher
{
    /// <summary>Returns whether every cell ran. A notebook that fails is still written, up to its error.</summary>
    public static async Task<bool> PublishAsync(IReadOnlyList<Notebook> notebooks, string folder)
    {
        if (notebooks.Any(notebook => notebook.File.DirectoryName == Path.TrimEndingDirectorySeparator(folder)))
        {
            throw new IOException($"{folder} holds the notebooks, and your own .ipynb files there would be overwritten. Give another --out.");
        }

        var assets = Directory.CreateDirectory(Path.Combine(folder, "assets")).FullName;
        foreach (var (file, text) in NotebookPages.SharedScripts())
        {
            await File.WriteAllTextAsync(Path.Combine(assets, file), text);
        }

        var succeeded = true;
        foreach (var (i, source) in notebooks.Index())
        {
            var clock = Stopwatch.StartNew();
            var notebook = source.IsCSharp ? await HostedKernel.RunAsync(source) : source;
            var page = NotebookPages.Page(notebook, notebooks.ElementAtOrDefault(i - 1), notebooks.ElementAtOrDefault(i + 1));
            await File.WriteAllTextAsync(Path.Combine(folder, notebook.Name + ".html"), page);
            await File.WriteAllTextAsync(Path.Combine(folder, notebook.Name + ".ipynb"), JupyterFile.Json(notebook));
            succeeded &= Report(notebook, clock.Elapsed);
        }

        var index = Path.Combine(folder, "index.html");
        await File.WriteAllTextAsync(index, NotebookPages.Index(notebooks));
        Console.WriteLine($"Open {index}");
        return succeeded;
    }

    private static bool Report(Notebook notebook, TimeSpan time)
    {
        foreach (var (i, cell) in notebook.Cells.Where(cell => !cell.IsProse).Index())
        {
            if (cell.Error is not null)
            {
                Console.Error.WriteLine($"failed: {notebook.File.Name}, code cell {i + 1}, which begins: {cell.Source.Split('\n')[0]}");
                Console.Error.WriteLine(cell.Error);
                return false;
            }
        }

        Console.WriteLine(notebook.IsCSharp ? Invariant($"ok: {notebook.File.Name} ({time.TotalSeconds:0.0} s)") : $"written, not run (it is not all C#): {notebook.File.Name}");
        return true;
    }
}
