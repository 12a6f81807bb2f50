using TriPoly.Charts;
using XPlot.Plotly;

namespace TriPoly.Interactive;

/// <summary>One part of an output, in both of its forms: for a browser, and for a terminal.</summary>
internal abstract record Block
{
    public abstract string Html { get; }

    public abstract string Text { get; }
}

internal sealed record TableBlock(Table Table) : Block
{
    public override string Html => Table.ToHtml();

    public override string Text => Table.ToString();
}

internal sealed record PlotBlock(Plot Plot) : Block
{
    public override string Html => ChartHtml.Fragment(Plot.ToXPlot());

    public override string Text => Plot.ToString();
}

internal sealed record XPlotBlock(PlotlyChart Chart) : Block
{
    public override string Html => ChartHtml.Fragment(Chart);

    public override string Text => "An XPlot chart";
}

internal sealed record ParagraphBlock(string Words) : Block
{
    public override string Html => $"<p style=\"white-space:pre-line\">{HtmlText.Of(Words)}</p>";

    public override string Text => Words;
}

internal sealed record WarningBlock(string Words) : Block
{
    public override string Html =>
        $"<p style=\"padding-left:.7em;border-left:4px solid #e69f00\">{HtmlText.Of(Words)}</p>";

    public override string Text => $"Warning: {Words}";
}

/// <summary>A statement that has been checked.</summary>
internal sealed record ClaimBlock(string Statement, bool Holds) : Block
{
    public string Words => Holds ? Statement : $"This claim is false: {Statement}";

    public override string Html =>
        $"<div class=\"tripoly-claim\"><span style=\"color:{Colour};font-weight:bold\">{Mark}</span> {HtmlText.Of(Words)}</div>";

    public override string Text => $"{Mark} {Words}";

    private string Mark => Holds ? "✓" : "✗";

    private string Colour => Holds ? "#009e73" : "#d55e00";
}

/// <summary>Carries plotly.js and the style of tables to a notebook's page, and shows nothing.</summary>
internal sealed record AssetsBlock : Block
{
    public static string ChartScript => ChartHtml.Library(Assets.Read(typeof(AssetsBlock).Assembly, "plotly.js"));

    public override string Html =>
        $"<div class=\"tripoly-assets\" hidden><style>{Assets.Read("table.css")}</style><script>{ChartScript}</script></div>";

    public override string Text => "TriPoly's charts and tables are ready.";
}
