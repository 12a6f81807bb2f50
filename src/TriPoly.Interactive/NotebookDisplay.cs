using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using TriPoly.Charts;
using XPlot.Plotly;

namespace TriPoly.Interactive;

/// <summary>Teaches a .NET Interactive kernel to show TriPoly's values.</summary>
public static class NotebookDisplay
{
    /// <summary>Opens the output that carries plotly.js and the style of tables.</summary>
    internal const string AssetsTag = "<div class=\"tripoly-assets\" hidden>";

    /// <summary>
    /// Registers the formatters. Inside a cell it also sends plotly.js to the page, so that charts need no network.
    /// Loading the package with <c>#r "nuget: …"</c> calls this; call it again if that cell's output has been cleared.
    /// </summary>
    public static void Register()
    {
        Show<Plot>(plot => ChartHtml.Fragment(plot.ToXPlot()), plot => plot.ToString());
        Show<PlotlyChart>(ChartHtml.Fragment, _ => "An XPlot chart");
        Show<Table>(table => table.ToHtml(), table => table.ToString());
        Show<Markup>(markup => markup.Html, markup => markup.Text);

        var assets = $"{AssetsTag}<style>{Assets.Read("table.css")}</style><script>{ChartScript()}</script></div>";
        KernelInvocationContext.Current?.Display(new Markup(assets, "TriPoly's charts and tables are ready."));
    }

    internal static string ChartScript() => ChartHtml.Library(Assets.Read(typeof(NotebookDisplay).Assembly, "plotly.js"));

    private static void Show<T>(Func<T, string> html, Func<T, string> text)
    {
        Formatter.Register(html, HtmlFormatter.MimeType);
        Formatter.Register(text, PlainTextFormatter.MimeType);
    }
}
