using ColorCode;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using TriPoly.Charts;
using TriPoly.Interactive;
using static System.Net.WebUtility;

namespace TriPoly.NotebookRunner;

/// <summary>The HTML of the notebooks' pages, their index, and the scripts they share.</summary>
internal static class HtmlPages
{
    private const string Scripts =
        "<script src=\"assets/plotly.js\"></script><script src=\"assets/mathjax.js\"></script>";

    private const string NotRun =
        "<p class=\"warning\">This page shows the code without its results: the runner has kernels for C# and F# only.</p>";

    private static readonly MarkdownPipeline Prose =
        new MarkdownPipelineBuilder()
            .UseMathematics()
            .UsePipeTables()
            .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
            .Build();

    public static IEnumerable<(string File, string Text)> SharedScripts() =>
        [("plotly.js", AssetsBlock.ChartScript), ("mathjax.js", MathJax.Script())];

    public static string Page(Notebook notebook, Notebook? previous, Notebook? next)
    {
        var navigation = $"<nav><span>{Link(previous, before: "← ")}</span>"
            + $"<span><a href=\"index.html\">Contents</a> · {Download(notebook)}</span>"
            + $"<span>{Link(next, after: " →")}</span></nav>";
        string[] parts = [navigation, notebook.CanRun ? "" : NotRun, .. notebook.Cells.Select(CellHtml), navigation];
        return Document(notebook.Title, string.Join('\n', parts), Scripts);
    }

    public static string Index(IEnumerable<Notebook> notebooks)
    {
        var entries = notebooks.Select(notebook => $"<li>{Link(notebook)} <small>({Download(notebook)})</small></li>");
        return Document(
            "TriPoly notebooks", $"<h1>TriPoly notebooks</h1>\n<ol>\n{string.Join('\n', entries)}\n</ol>", scripts: "");
    }

    private static string Document(string title, string main, string scripts) =>
        HtmlPage.Document(
            title, $"<style>{Assets.Read(typeof(HtmlPages).Assembly, "notebook.css")}</style>", main, scripts);

    private static string Link(Notebook? target, string before = "", string after = "") =>
        target is null
            ? ""
            : $"<a href=\"{Uri.EscapeDataString(target.Name)}.html\">{before}{HtmlEncode(target.Title)}{after}</a>";

    private static string Download(Notebook notebook) =>
        $"<a href=\"{Uri.EscapeDataString(notebook.Name)}.ipynb\">.ipynb</a>";

    private static string CellHtml(Cell cell)
    {
        if (cell.IsProse)
        {
            return Markdown.ToHtml(cell.WithLinksTo(".html"), Prose);
        }

        // A reader needs all of a cell that failed.
        var whole = new FoldedCode(cell.Source, "");
        if (cell.Failures.Any())
        {
            return CodeHtml(cell, whole);
        }

        return cell.IsAnswer
            ? $"<details class=\"answer\"><summary>{Cell.AnswerLabel}</summary>{CodeHtml(cell, whole)}</details>"
            : CodeHtml(cell, FoldedCode.Of(cell.Source));
    }

    private static string CodeHtml(Cell cell, FoldedCode code)
    {
        var (shown, folded) = code;
        var checks = folded.Length == 0
            ? ""
            : $"<details class=\"checks\"><summary>{FoldedCode.Label}</summary>{Code(folded, cell.Language)}</details>";
        var outputs = cell.Outputs.Where(output => !output.IsAssets).Select(OutputHtml);
        var error = cell.Error is null ? "" : $"<pre class=\"warning\">{HtmlEncode(cell.Error)}</pre>";
        return $"{Code(shown, cell.Language)}{checks}\n<div class=\"output\">{string.Concat(outputs)}{error}</div>";
    }

    private static string Code(string source, string language)
    {
        var grammar = language == Cell.FSharp ? Languages.FSharp : Languages.CSharp;
        return source.Length == 0
            ? ""
            : $"<div class=\"code\">{new HtmlFormatter().GetHtmlString(source, grammar)}</div>";
    }

    private static string OutputHtml(Output output) =>
        output.MimeType == "text/html" ? output.Content : $"<pre>{HtmlText.Of(output.Content)}</pre>";
}
