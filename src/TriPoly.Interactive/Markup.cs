using System.Net;
using TriPoly.Charts;

namespace TriPoly.Interactive;

/// <summary>An output in both of its forms: for a browser, and for a terminal.</summary>
internal sealed record Markup(string Html, string Text)
{
    public static Markup Of(Table table) => new(table.ToHtml(), table.ToString());

    public static Markup Of(Plot plot) => new(ChartHtml.Fragment(plot.ToXPlot()), plot.ToString());

    public static Markup Paragraph(string text) => new($"<p>{WebUtility.HtmlEncode(text)}</p>", text);

    public static Markup Warning(string text) =>
        new($"<p style=\"padding-left:.7em;border-left:4px solid #e69f00\">{WebUtility.HtmlEncode(text)}</p>", $"Warning: {text}");

    public static Markup Join(params IReadOnlyList<Markup> parts) =>
        new(string.Concat(parts.Select(part => part.Html)), string.Join("\n\n", parts.Select(part => part.Text)));
}
