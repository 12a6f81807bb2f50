using TriPoly.Charts;
using TriPoly.IO;
using static TriPoly.Charts.NumberText;
using GroupColumn = (string Header, System.Func<TriPoly.Workflow.GroupResult, string> Cell);

namespace TriPoly.Workflow;

/// <summary>Tables with one row for each group. The summary prints one wide table, and the report three narrow ones.</summary>
internal sealed class GroupTable
{
    /// <summary>A family with more parameters than this would not fit in a row. Only its bounds are shown.</summary>
    private const int MostParameters = 4;

    /// <summary>The usual percentiles are too many for a row.</summary>
    private static readonly double[] HeadlineProbabilities = [0.5, 0.9];

    private readonly GroupedResult _result;
    private readonly Analysis[] _analyses;
    private readonly IntervalText _intervals;

    public GroupTable(GroupedResult result)
    {
        _result = result;
        _analyses = Array.ConvertAll(result.Fitted, group => group.Result.Analysis);
        _intervals = IntervalText.Of(_analyses.SelectMany(Shown));
    }

    private IEnumerable<string> PercentileNotes =>
        [.. _intervals.Notes, PercentileRow.ExtrapolationNote(_analyses), .. _analyses.Select(Prediction.AdviceFor)];

    private IEnumerable<string> FitNotes =>
    [
        _analyses.Any(HasEdge) ? "At an edge the density does not fall to zero, and the fit gives no chance to a value further out." : "",
        .. _analyses
            .Where(analysis => analysis.Fit.ProofScope.Length > 0)
            .Select(analysis => $"For {Words.Of(analysis.Fit.Model)}: {analysis.Fit.ProofScope}"),
    ];

    public Table Whole() => Of("", [.. Models(), .. Parameters(), .. Percentiles(), .. Quality(), ("Warnings", WarningsInBrief)])
        .WithNotes([.. FitNotes, .. PercentileNotes]);

    public Table ToPlanWith()
    {
        IEnumerable<GroupColumn> numbers = _result.Fitted[0].Result.Plan
            .Select((item, i) => new GroupColumn(item.Name, group => group.IsFitted ? group.Result.Plan[i].Planned : ""));
        return Of("Plan with", [.. Models(), .. numbers, IfFitted("", analysis => analysis.HasPredictive ? "predictive" : "")]);
    }

    public Table OfPercentiles() => Of("Percentiles", Percentiles()).WithNotes(PercentileNotes);

    public Table OfFits() => Of("Fits", [.. Parameters(), .. Quality()]).WithNotes(FitNotes);

    private static GroupColumn[] Quality() =>
    [
        IfFitted("p-value (AD)", analysis => Format(analysis.GoodnessOfFit.AndersonDarling.PValue, "G3")),
        ("Maximum", group => group.IsFitted ? group.Result.Analysis.Fit.ProofInBrief() : "not fitted"),
    ];

    private static IEnumerable<QuantileEstimate> Shown(Analysis analysis) => FitText.Headline(analysis, HeadlineProbabilities);

    private static bool HasEdge(Analysis analysis) =>
        analysis.Fit.Distribution.Parameters.Any(parameter => FitTables.IsEdge(analysis, parameter));

    private static GroupColumn IfFitted(string header, Func<Analysis, string> cell) =>
        (header, group => group.IsFitted ? cell(group.Result.Analysis) : "");

    private static string Estimate(Analysis analysis, string name)
    {
        BoundedDistribution fitted = analysis.Fit.Distribution;
        return FitTables.Estimate(analysis, fitted.Parameters.First(parameter => parameter.Name == name), new NumberText(fitted).Brief);
    }

    private static string WarningsInBrief(GroupResult group) => group.IsFitted
        ? string.Join(", ", group.Result.Analysis.ToActOn().Select(warning => Words.Spaced(warning.Kind)).Distinct())
        : UserText.Printable(group.Fault);

    private Table Of(string caption, IEnumerable<GroupColumn> columns) =>
        Table.OfColumns(caption, _result.Groups, [("Group", group => group.Label), .. columns]);

    private GroupColumn[] Models()
    {
        bool isChosen = _analyses[0].Fit is { IsFromComparison: true } or { Estimator.Model: Model.Auto };
        return
        [
            ("n", group => group.Group.HasData ? Format(group.Group.Column.Statistics.Count, "G10") : ""),
            IfFitted("Model", analysis => isChosen ? analysis.Fit.ModelName() : ""),
        ];
    }

    /// <summary>The parameters, if every group has the same few, and otherwise the bounds.</summary>
    private IEnumerable<GroupColumn> Parameters()
    {
        string[] names = NamesOf(_analyses[0]);
        bool areShared = names.Length <= MostParameters && Array.TrueForAll(_analyses, other => NamesOf(other).SequenceEqual(names));
        string[] shown = areShared ? names : [ParameterSlot.Lower.Name, ParameterSlot.Upper.Name];
        return shown.Select(name => IfFitted(name, analysis => Estimate(analysis, name)));

        static string[] NamesOf(Analysis analysis) => [.. analysis.Fit.Distribution.Parameters.Select(parameter => parameter.Name)];
    }

    private IEnumerable<GroupColumn> Percentiles() => Shown(_analyses[0]).SelectMany(quantile => ColumnsAt(quantile.Probability));

    private GroupColumn[] ColumnsAt(double probability)
    {
        string name = PercentileName(probability);
        return
        [
            IfFitted(name, analysis => RowOf(analysis).Estimate),
            IfFitted($"{Percent(_analyses[0].Level)} interval", analysis => RowOf(analysis).Interval),
            IfFitted($"{name} predictive", analysis => RowOf(analysis).Predictive),
            IfFitted($"{name} data", analysis => RowOf(analysis).Data),
        ];

        PercentileRow RowOf(Analysis analysis) =>
            PercentileRow.Of(analysis, analysis.Quantiles.First(quantile => quantile.Probability == probability), _intervals);
    }
}
