using static System.Net.WebUtility;

namespace TriPoly.Charts;

/// <summary>An immutable, self-contained HTML page of text, tables and charts. It never uses the network.</summary>
/// <remarks>Every string is plain text, never markup. The same calls give the same bytes.</remarks>
public sealed class HtmlPage
{
    private const string OfflinePolicy =
        "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:";

    private readonly string title;
    private readonly string[] blocks;
    private readonly bool hasCharts;

    /// <summary>Creates a page that holds only its title.</summary>
    public HtmlPage(string title)
        : this(title, [Element("h1", title)], hasCharts: false)
    {
    }

    private HtmlPage(string title, string[] blocks, bool hasCharts)
    {
        this.title = title;
        this.blocks = blocks;
        this.hasCharts = hasCharts;
    }

    /// <summary>Starts a section.</summary>
    public HtmlPage WithHeading(string text) => Add(Element("h2", text));

    /// <summary>Adds a paragraph.</summary>
    public HtmlPage WithParagraph(string text) => Add(Paragraph(text));

    /// <summary>Adds a paragraph that stands out.</summary>
    public HtmlPage WithWarning(string text) => Add(Paragraph(text, " class=\"warning\""));

    /// <summary>Adds text in a fixed-width font, with its line breaks kept.</summary>
    public HtmlPage WithCode(string text) => Add(Element("pre", text));

    /// <summary>Adds a table.</summary>
    public HtmlPage WithTable(Table table)
    {
        ArgumentNullException.ThrowIfNull(table);
        return Add(table.ToHtml());
    }

    /// <summary>Adds a chart. The first one adds about 1.1 MB of plotly.js to the page.</summary>
    public HtmlPage WithPlot(Plot plot)
    {
        ArgumentNullException.ThrowIfNull(plot);
        return new HtmlPage(title, [.. blocks, ChartHtml.Fragment(plot.ToXPlot())], hasCharts: true);
    }

    /// <summary>The whole document. Save it as UTF-8.</summary>
    public string ToHtml() => Document(
        title,
        $"<meta http-equiv=\"Content-Security-Policy\" content=\"{OfflinePolicy}\">",
        string.Join('\n', blocks),
        hasCharts ? $"<script>{ChartHtml.Library(Assets.Read("plotly-basic.js"))}</script>" : "");

    /// <summary>Adds a table that shows only its caption until the reader opens it.</summary>
    internal HtmlPage WithFoldedTable(Table table) =>
        Add($"<details><summary class=\"caption\">{HtmlText.Of(table.Caption)}</summary>{table.ToHtml()}</details>");

    /// <summary>Adds a part that shows only its title until the reader opens it.</summary>
    internal HtmlPage WithFold(string name, Func<HtmlPage, HtmlPage> content) =>
        content(Add($"<details><summary class=\"fold\">{HtmlText.Of(name)}</summary>")).Add("</details>");

    /// <summary>Adds lines of a label and its text.</summary>
    internal HtmlPage WithLabelled(string[][] lines, bool standsOut = false)
    {
        var items = lines.Select(line => $"{Element("dt", line[0])}<dd>{HtmlText.Of(line[1])}</dd>");
        return Add($"<dl{(standsOut ? " class=\"answer\"" : "")}>{string.Concat(items)}</dl>");
    }

    /// <summary>Adds code under its tool's name and a note. One click selects all of it, however long it is.</summary>
    internal HtmlPage WithPasteLine(string tool, string note, string code) =>
        Add($"<p>{Element("strong", $"{tool}.")} {HtmlText.Of(note)}</p>\n<pre class=\"paste\">{HtmlEncode(code)}</pre>");

    /// <summary>The frame and style that all pages share. Every argument but the title is markup.</summary>
    internal static string Document(string title, string head, string main, string scripts) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        {Element("title", title)}
        <style>
        {Assets.Read("page.css")}{Assets.Read("table.css")}</style>
        {head}
        </head>
        <body>
        <main>
        {main}
        </main>
        {scripts}
        </body>
        </html>

        """;

    private static string Element(string tag, string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return $"<{tag}>{HtmlEncode(text)}</{tag}>";
    }

    private static string Paragraph(string text, string attributes = "")
    {
        ArgumentNullException.ThrowIfNull(text);
        return $"<p{attributes}>{HtmlText.Of(text)}</p>";
    }

    private HtmlPage Add(string block) => new(title, [.. blocks, block], hasCharts);
}
