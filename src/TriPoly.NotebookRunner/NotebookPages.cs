using System.Text.RegularExpressions;
using ColorCode;
using Markdig;
using TriPoly.Charts;
using TriPoly.Interactive;
using static System.Net.WebUtility;

namespace TriPoly.NotebookRunner;

/// <summary>The HTML of the notebooks' pages, their index, and the scripts they share.</summary>
internal static partial class NotebookPages
{
    private const string Scripts = "<script src=\"assets/plotly.js\"></script><script src=\"assets/mathjax.js\"></script>";

    private static readonly MarkdownPipeline Prose = new MarkdownPipelineBuilder().UseMathematics().UsePipeTables().Build();

    public static IEnumerable<(string File, string Text)> SharedScripts() => [("plotly.js", NotebookDisplay.ChartScript()), ("mathjax.js", MathJax())];

    public static string Page(Notebook notebook, Notebook? previous, Notebook? next)
    {
        var navigation = $"<nav><span>{Link(previous, "← ", "")}</span><span><a href=\"index.html\">Contents</a> · {Download(notebook)}</span><span>{Link(next, "", " →")}</span></nav>";
        var notice = notebook.IsCSharp
            ? ""
            : "<p class=\"warning\">This page shows the code without its results: only C# runs in the hosted kernel. Jupyter and dotnet-repl run all of it.</p>";
        return Document(notebook.Title, string.Join('\n', [navigation, notice, .. notebook.Cells.Select(CellHtml), navigation]), Scripts);
    }

    public static string Index(IEnumerable<Notebook> notebooks)
    {
        var entries = notebooks.Select(notebook => $"<li>{Link(notebook, "", "")} <small>({Download(notebook)})</small></li>");
        return Document("TriPoly notebooks", $"<h1>TriPoly notebooks</h1>\n<ol>\n{string.Join('\n', entries)}\n</ol>", "");
    }

    private static string Document(string title, string main, string scripts) =>
        HtmlPage.Document(title, $"<style>{Asset("notebook.css")}</style>", main, scripts);

    private static string Asset(string name) => Assets.Read(typeof(NotebookPages).Assembly, name);

    private static string Link(Notebook? target, string before, string after) =>
        target is null ? "" : $"<a href=\"{Uri.EscapeDataString(target.Name)}.html\">{before}{HtmlEncode(target.Title)}{after}</a>";

    private static string Download(Notebook notebook) => $"<a href=\"{Uri.EscapeDataString(notebook.Name)}.ipynb\">.ipynb</a>";

    private static string CellHtml(Cell cell)
    {
        if (cell.IsProse)
        {
            return Markdown.ToHtml(cell.WithLinksTo(".html"), Prose);
        }

        var code = new HtmlFormatter().GetHtmlString(cell.Source, cell.Language == "fsharp" ? Languages.FSharp : Languages.CSharp);
        var outputs = cell.Outputs.Where(output => !output.Content.StartsWith(NotebookDisplay.AssetsTag, StringComparison.Ordinal))
            .Select(output => output.MimeType == "text/html" ? output.Content : $"<pre>{HtmlEncode(output.Content)}</pre>");
        var error = cell.Error is null ? "" : $"<pre class=\"warning\">{HtmlEncode(cell.Error)}</pre>";
        return $"<div class=\"code\">{code}</div>\n<div class=\"output\">{string.Concat(outputs)}{error}</div>";
    }

    /// <summary>The package holds MathJax as a module, which a browser will not load from a file, so it becomes a plain script.</summary>
    private static string MathJax()
    {
        var script = ModuleImport().Replace(Asset("mathjax.js"), "const $1=factory=>()=>factory({},{});");
        return $"{Asset("mathjax-settings.js")}(function(){{{ModuleExport().Replace(script, "$1")}\n}})();";
    }

    [GeneratedRegex("""^import\{a as (\w+)\}from"[^"]+";""")]
    private static partial Regex ModuleImport();

    [GeneratedRegex(@"export default (\w+\(\);)")]
    private static partial Regex ModuleExport();
}
