using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using TriPoly.Charts;
using TriPoly.IO;
using TriPoly.Studies;
using XPlot.Plotly;

namespace TriPoly.Interactive;

/// <summary>Teaches a .NET Interactive kernel to show TriPoly's values.</summary>
public static class NotebookDisplay
{
    /// <summary>Opens the output that carries plotly.js and the style of tables.</summary>
    internal const string AssetsTag = "<div class=\"tripoly-assets\" hidden>";

    private const int MostCharts = 20;

    /// <summary>
    /// Registers the formatters. Inside a cell it also sends plotly.js to the page, so that charts need no network.
    /// Loading the package with <c>#r "nuget: …"</c> calls this; call it again if that cell's output has been cleared.
    /// </summary>
    public static void Register()
    {
        // Of the formatters that fit a value the kernel takes the most specific, so a base type's view must not be hidden by a flat one.
        var views = Views();
        Assembly[] libraries = [typeof(Estimate).Assembly, typeof(Column).Assembly, typeof(Study).Assembly];
        var others = libraries.SelectMany(library => library.GetExportedTypes())
            .Where(type => type is { IsClass: true, IsAbstract: false } && !views.Any(view => type.IsAssignableTo(view.Type)));
        foreach (var (type, show) in others.Select(type => new View(type, RecordViews.Of)).Concat(views))
        {
            Formatter.Register(type, (object value, TextWriter writer) => writer.Write(show(value).Html), HtmlFormatter.MimeType);
            Formatter.Register(type, (object value, TextWriter writer) => writer.Write(show(value).Text), PlainTextFormatter.MimeType);
        }

        var assets = $"{AssetsTag}<style>{Assets.Read("table.css")}</style><script>{ChartScript()}</script></div>";
        KernelInvocationContext.Current?.Display(new Markup(assets, "TriPoly's charts and tables are ready."));
    }

    internal static string ChartScript() => ChartHtml.Library(Assets.Read(typeof(NotebookDisplay).Assembly, "plotly.js"));

    private static View[] Views() =>
    [
        View.Of<Markup>(markup => markup),
        View.Of<Plot>(Markup.Of),
        View.Of<IEnumerable<Plot>>(plots => Markup.Join([.. plots.Take(MostCharts).Select(Markup.Of)])),
        View.Of<Table>(Markup.Of),
        View.Of<PlotlyChart>(chart => new Markup(ChartHtml.Fragment(chart), "An XPlot chart")),

        View.Of<Sample>(FitViews.Of),
        View.Of<BoundedDistribution>(FitViews.Of),
        View.Of<FitResult>(FitViews.Of),
        View.Of<IEnumerable<FitResult>>(FitViews.Of),
        View.Of<IEnumerable<Component>>(RecordViews.OfAll),
        View.Of<IEnumerable<Parameter>>(RecordViews.OfAll),
        View.Of<IEnumerable<Knot>>(RecordViews.OfAll),

        View.Of<IIterationState>(StepViews.Of),
        View.Of<IEnumerable<IIterationState>>(StepViews.Of),
        View.Of<Minorizer<double>>(StepViews.Of),
        new(typeof(Outcome<>), outcome => StepViews.Of(
            Property<IIterationState>(outcome, nameof(Outcome<>.State)), Property<StopReason>(outcome, nameof(Outcome<>.StopReason)))),

        View.Of<Column>(ResultViews.Of),
        View.Of<Analysis>(ResultViews.Of),
        View.Of<FitReport>(ResultViews.Of),
        View.Of<StudyResult>(ResultViews.Of),
        View.Of<IEnumerable<ConfidenceInterval>>(RecordViews.OfAll),
        View.Of<IEnumerable<QuantileEstimate>>(RecordViews.OfAll),
        View.Of<IEnumerable<BandPoint>>(RecordViews.OfAll),
        View.Of<IEnumerable<StudyRow>>(ResultViews.Of),
    ];

    private static T Property<T>(object owner, string name) =>
        owner.GetType().GetProperty(name)?.GetValue(owner) is T value ? value : throw new MissingMemberException(owner.GetType().Name, name);

    private sealed record View(Type Type, Func<object, Markup> Show)
    {
        public static View Of<T>(Func<T, Markup> show) => new(typeof(T), value => show((T)value));
    }
}
