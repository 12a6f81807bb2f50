using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Documents;

namespace TriPoly.NotebookRunner;

/// <summary>One output of a cell. <paramref name="MimeType"/> is null for what the cell printed.</summary>
internal sealed record Output(string? MimeType, string Content);

/// <summary>Prose, or code with what it showed and why it failed.</summary>
internal sealed partial record Cell(string Language, string Source, IReadOnlyList<Output> Outputs, bool HasRun = false, string? Error = null)
{
    public bool IsProse => Language == "markdown";

    /// <summary>The prose, with each link to a neighbouring .dib file turned to the same name with another extension.</summary>
    public string WithLinksTo(string extension) => NotebookLink().Replace(Source, $"]($1{extension})");

    [GeneratedRegex(@"\]\(([^):/]+)\.dib\)")]
    private static partial Regex NotebookLink();
}

/// <summary>A .dib file's cells.</summary>
internal sealed record Notebook(FileInfo File, IReadOnlyList<Cell> Cells)
{
    public string Name => Path.GetFileNameWithoutExtension(File.Name);

    /// <summary>The first top-level heading, or else the file's name.</summary>
    public string Title => Cells.Where(cell => cell.IsProse).SelectMany(cell => cell.Source.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim() ?? Name;

    /// <summary>Whether the hosted kernel can run every cell.</summary>
    public bool IsCSharp => Cells.All(cell => cell.IsProse || cell.Language == "csharp");

    public static Notebook[] LoadAll(IEnumerable<string> paths)
    {
        Notebook[] notebooks = [.. paths.SelectMany(Expand).Select(Path.GetFullPath).Distinct().Select(Load)];
        var clash = notebooks.CountBy(notebook => notebook.Name, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(group => group.Value > 1 || group.Key.Equals("index", StringComparison.OrdinalIgnoreCase)).Key;
        return clash is null ? notebooks : throw new InvalidDataException($"Two pages would be named {clash}.html. Rename {clash}.dib.");
    }

    private static IEnumerable<string> Expand(string path)
    {
        string[] files = Directory.Exists(path) ? Directory.GetFiles(path, "*.dib") : [path];
        return files is [var first, ..] && Path.Exists(first) && Path.GetExtension(first) == ".dib"
            ? files.Order(StringComparer.Ordinal)
            : throw new FileNotFoundException($"There is no notebook at {path}. Name a .dib file, or a folder that holds some.");
    }

    private static Notebook Load(string path)
    {
        string[] languages = ["csharp", "fsharp", "markdown", "pwsh", "javascript", "html", "mermaid", "value"];
        var kernels = new KernelInfoCollection { DefaultKernelName = "csharp" };
        kernels.AddRange(languages.Select(language => new KernelInfo(language)));
        try
        {
            var elements = CodeSubmission.Parse(System.IO.File.ReadAllText(path), kernels).Elements;
            return new Notebook(new FileInfo(path), [.. elements.Select(element => new Cell(element.KernelName ?? "csharp", element.Contents.ReplaceLineEndings("\n"), []))]);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"The #!meta block of {path} is not valid JSON. Mend or delete it. {error.Message}", error);
        }
    }
}
