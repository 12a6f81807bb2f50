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
        Show<Markup>(markup => markup);
        Show<Plot>(Markup.Of);
        Show<Table>(Markup.Of);
        Show<PlotlyChart>(chart => new Markup(ChartHtml.Fragment(chart), "An XPlot chart"));

        Show<Sample>(FitViews.Of);
        Show<BoundedDistribution>(FitViews.Of);
        Show<FitResult>(FitViews.Of);
        Show<IEnumerable<FitResult>>(FitViews.Of);
        Show<IEnumerable<Component>>(RecordViews.OfAll);
        Show<IEnumerable<Parameter>>(RecordViews.OfAll);
        Show<IEnumerable<Knot>>(RecordViews.OfAll);

        Show<IIterationState>(StepViews.Of);
        Show<IEnumerable<IIterationState>>(StepViews.Of);
        Show<Minorizer<double>>(StepViews.Of);
        Show(typeof(Outcome<>), outcome => StepViews.Of(
            Property<IIterationState>(outcome, nameof(Outcome<>.State)), Property<StopReason>(outcome, nameof(Outcome<>.StopReason))));

        foreach (var type in typeof(Estimate).Assembly.GetExportedTypes().Where(HasNoView))
        {
            Show(type, RecordViews.Of);
        }

        var assets = $"{AssetsTag}<style>{Assets.Read("table.css")}</style><script>{ChartScript()}</script></div>";
        KernelInvocationContext.Current?.Display(new Markup(assets, "TriPoly's charts and tables are ready."));
    }

    internal static string ChartScript() => ChartHtml.Library(Assets.Read(typeof(NotebookDisplay).Assembly, "plotly.js"));

    private static bool HasNoView(Type type) =>
        type is { IsClass: true, IsAbstract: false } && type != typeof(Outcome<>)
        && !new[] { typeof(Sample), typeof(BoundedDistribution), typeof(FitResult), typeof(IIterationState) }.Any(type.IsAssignableTo);

    private static T Property<T>(object owner, string name) =>
        owner.GetType().GetProperty(name)?.GetValue(owner) is T value ? value : throw new MissingMemberException(owner.GetType().Name, name);

    private static void Show<T>(Func<T, Markup> view) => Show(typeof(T), value => view((T)value));

    private static void Show(Type type, Func<object, Markup> view)
    {
        Formatter.Register(type, (object value, TextWriter writer) => writer.Write(view(value).Html), HtmlFormatter.MimeType);
        Formatter.Register(type, (object value, TextWriter writer) => writer.Write(view(value).Text), PlainTextFormatter.MimeType);
    }
}
