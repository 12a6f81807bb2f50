using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using TriPoly.Charts;

namespace TriPoly.NotebookRunner;

/// <summary>Writes text, code, tables and formulas in the Markdown that GitHub renders.</summary>
internal static partial class MarkdownText
{
    private static readonly MarkdownPipeline Parser =
        new MarkdownPipelineBuilder().UseMathematics().UsePipeTables().UsePreciseSourceLocation().Build();

    /// <summary>
    /// Plain text on one line, with nothing in it read as markup. A true minus sign keeps an exponent on its number's
    /// line.
    /// </summary>
    public static string Plain(string text)
    {
        var escaped = Markup().Replace(text.ReplaceLineEndings(" ").Trim(), @"\$0");
        return ExponentSign().Replace(escaped, "−");
    }

    /// <summary>Plain text as a block quotation, with its line breaks kept.</summary>
    public static string Quotation(string text) =>
        string.Join("\\\n", text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"> {Plain(line)}"));

    /// <summary>A block of code, in a fence that is longer than any run of backticks inside it.</summary>
    public static string Code(string code, string language)
    {
        var fence = "```";
        while (code.Contains(fence, StringComparison.Ordinal))
        {
            fence += "`";
        }

        return $"{fence}{language}\n{code.ReplaceLineEndings("\n").TrimEnd()}\n{fence}";
    }

    public static string Table(Table table)
    {
        static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";
        string[] lines =
        [
            .. table.Caption.Length == 0 ? [] : new[] { $"**{Plain(table.Caption)}**", "" },
            Row(table.Headers.Select(Plain)),
            Row(table.Headers.Select((_, column) => table.IsNumeric(column) ? "--:" : "---")),
            .. table.Rows.Select(cells => Row(cells.Select(Plain))),
            .. table.Notes.SelectMany(note => new[] { "", Plain(note) }),
        ];
        return string.Join('\n', lines);
    }

    /// <summary>
    /// Prose, with its formulas in backticks. Between bare dollar signs GitHub reads Markdown first,
    /// and would take a formula's underscores for emphasis and its backslashes for escapes.
    /// </summary>
    public static string Prose(string source)
    {
        var prose = new StringBuilder(source);
        foreach (var node in Markdown.Parse(source, Parser).Descendants().OrderByDescending(node => node.Span.Start))
        {
            var formula = node switch
            {
                MathBlock block => Code(Tex(block.Lines.ToString()), "math"),
                MathInline inline => $"$`{Tex(inline.Content.ToString())}`$",
                _ => null,
            };
            if (formula is not null)
            {
                prose.Remove(node.Span.Start, node.Span.Length).Insert(node.Span.Start, formula);
            }
        }

        return prose.ToString().Trim('\n');
    }

    /// <summary>
    /// GitHub forbids <c>\operatorname</c>. The rest is caution: a <c>\tag</c> needs a kind of MathML row that not
    /// every browser has, and an angle bracket may be taken for HTML.
    /// </summary>
    private static string Tex(string formula) => Tag().Replace(formula, @"\qquad ($1)")
        .Replace(@"\operatorname", @"\mathrm", StringComparison.Ordinal)
        .Replace("<", @"\lt ", StringComparison.Ordinal)
        .Replace(">", @"\gt ", StringComparison.Ordinal);

    /// <summary>What is markup anywhere, and what would begin a list at the start of a line.</summary>
    [GeneratedRegex(@"[\\`*_\[\]<>|$&#~]|^[-+](?=[- ]|$)|(?<=^\d+)[.)](?= |$)")]
    private static partial Regex Markup();

    [GeneratedRegex(@"(?<=\d[eE])-(?=\d)")]
    private static partial Regex ExponentSign();

    [GeneratedRegex(@"\\tag\{([^}]*)\}")]
    private static partial Regex Tag();
}
