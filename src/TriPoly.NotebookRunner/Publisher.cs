using System.Diagnostics;
using static System.FormattableString;

namespace TriPoly.NotebookRunner;

/// <summary>Runs notebooks and writes their pages and .ipynb files.</summary>
internal static class Publisher
{
    /// <summary>Returns the notebooks with their outputs. One that fails is still written, up to its error.</summary>
    public static async Task<IReadOnlyList<Notebook>> PublishAsync(IReadOnlyList<Notebook> notebooks, string folder)
    {
        if (notebooks.Any(notebook => notebook.File.DirectoryName == Path.TrimEndingDirectorySeparator(folder)))
        {
            throw new IOException(
                $"{folder} holds the notebooks, and your own .ipynb files there would be overwritten. Give another --out.");
        }

        var assets = Directory.CreateDirectory(Path.Combine(folder, "assets")).FullName;
        foreach (var (file, text) in HtmlPages.SharedScripts())
        {
            await File.WriteAllTextAsync(Path.Combine(assets, file), text);
        }

        var executed = new List<Notebook>();
        foreach (var (i, source) in notebooks.Index())
        {
            var clock = Stopwatch.StartNew();
            DataFiles.Copy(source, folder);
            var notebook = source.CanRun ? await HostedKernel.RunAsync(source) : source;
            var page =
                HtmlPages.Page(notebook, notebooks.ElementAtOrDefault(i - 1), notebooks.ElementAtOrDefault(i + 1));
            await File.WriteAllTextAsync(Path.Combine(folder, notebook.Name + ".html"), page);
            await File.WriteAllTextAsync(Path.Combine(folder, notebook.Name + ".ipynb"), JupyterFile.Json(notebook));
            Report(notebook, clock.Elapsed);
            executed.Add(notebook);
        }

        var index = Path.Combine(folder, "index.html");
        await File.WriteAllTextAsync(index, HtmlPages.Index(notebooks));
        Console.WriteLine($"Open {index}");
        return executed;
    }

    public static void WriteMarkdown(IReadOnlyList<Notebook> executed, string folder)
    {
        new MarkdownFolder(folder).Write([.. MarkdownPage.FilesOf(executed)]);
        Console.WriteLine($"Wrote {Path.Combine(folder, MarkdownPage.IndexName)}");
    }

    /// <summary>
    /// Returns whether the folder's Markdown pages are those of the notebooks, and names each that is not.
    /// </summary>
    public static bool CheckMarkdown(IReadOnlyList<Notebook> executed, string folder)
    {
        string[] differences = [.. new MarkdownFolder(folder).Differences([.. MarkdownPage.FilesOf(executed)])];
        if (differences.Length == 0)
        {
            Console.WriteLine($"ok: the pages in {folder} are up to date");
            return true;
        }

        Array.ForEach(differences, difference => Console.Error.WriteLine($"stale: {difference}"));
        Console.Error.WriteLine("Run the same command without --check to generate the pages again.");
        Console.Error.WriteLine(
            "If a cell's numbers depend on the clock or the processor, give it a comment that begins \"// Varies:\".");
        return false;
    }

    private static void Report(Notebook notebook, TimeSpan time)
    {
        var name = notebook.File.Name;
        (int Index, Cell Cell)[] failed = [.. notebook.CodeCells.Index().Where(code => code.Item.Failures.Any())];
        foreach (var (i, cell) in failed)
        {
            Console.Error.WriteLine($"failed: {name}, code cell {i + 1}, which begins: {cell.Source.Split('\n')[0]}");
            Console.Error.WriteLine(string.Join('\n', cell.Failures));
        }

        if (!notebook.CanRun)
        {
            Console.WriteLine($"written, not run (it is not all C# and F#): {name}");
        }
        else if (failed.Length == 0)
        {
            Console.WriteLine(Invariant($"ok: {name} ({time.TotalSeconds:0.0} s)"));
        }
    }
}
