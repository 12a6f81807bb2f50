using Microsoft.DotNet.Interactive.Documents;
using Microsoft.DotNet.Interactive.Documents.Jupyter;

namespace TriPoly.NotebookRunner;

/// <summary>Writes a notebook in Jupyter's format.</summary>
internal static class JupyterFile
{
    public static string Json(Notebook notebook)
    {
        var language = notebook.CodeCells.FirstOrDefault()?.Language == Cell.FSharp ? Cell.FSharp : Cell.CSharp;
        var document = new InteractiveDocument();
        var count = 0;
        foreach (var cell in notebook.Cells)
        {
            document.Add(new InteractiveDocumentElement(Source(cell, language), cell.Language, Outputs(cell))
            {
                Id = $"cell-{document.Elements.Count + 1}",
                ExecutionOrder = cell.HasRun ? ++count : 0,
                Metadata = cell.IsAnswer ? Collapsed() : null,
            });
        }

        return document.ToJupyterJson(language);
    }

    private static Dictionary<string, object> Collapsed() =>
        new() { ["jupyter"] = new Dictionary<string, object> { ["source_hidden"] = true, ["outputs_hidden"] = true } };

    private static string Source(Cell cell, string language)
    {
        if (cell.IsProse)
        {
            return cell.WithLinksTo(".ipynb");
        }

        // Jupyter ignores a cell's language metadata; only a literal line switches the kernel.
        return cell.Language == language ? cell.Source : $"#!{cell.Language}\n{cell.Source}";
    }

    private static IEnumerable<InteractiveDocumentOutputElement> Outputs(Cell cell)
    {
        foreach (var output in cell.Outputs)
        {
            yield return output.MimeType is null
                ? new TextElement(output.Content, "stdout")
                : new DisplayElement(new Dictionary<string, object> { [output.MimeType] = output.Content });
        }

        if (cell.Error is not null)
        {
            yield return new ErrorElement(cell.Error, "Error", [cell.Error]);
        }
    }
}
