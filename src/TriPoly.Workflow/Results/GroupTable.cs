using TriPoly.Charts;
using TriPoly.IO;
using static TriPoly.Charts.NumberText;
using GroupColumn = (string Header, System.Func<TriPoly.Workflow.GroupResult, string> Cell);

namespace TriPoly.Workflow;

/// <summary>One row for each group, for the summary and the report alike.</summary>
internal static class GroupTable
{
    /// <summary>A family with more parameters than this would not fit in a row. Only its bounds are shown.</summary>
    private const int MostParameters = 4;

    /// <summary>The usual percentiles are too many for a row.</summary>
    private static readonly double[] HeadlineProbabilities = [0.5, 0.9];

    /// <param name="result">The groups.</param>
    /// <param name="withWarnings">Whether a last column has the kinds of warning, or why a group has no fit.</param>
    public static Table Of(GroupedResult result, bool withWarnings)
    {
        Analysis[] analyses = Array.ConvertAll(result.Fitted, group => group.Result.Analysis);
        FitResult[] fits = Array.ConvertAll(analyses, analysis => analysis.Fit);
        bool isChosen = result.Fitted[0].Result.ComparisonOrNull is not null || fits[0].Estimator.Model == Model.Auto;
        IntervalText intervals = IntervalText.Of(analyses.SelectMany(Shown));
        GroupColumn[] columns =
        [
            ("Group", group => group.Label),
            ("n", group => group.Group.HasData ? Format(group.Group.Column.Statistics.Count, "G10") : ""),
            IfFitted("Model", analysis => isChosen ? analysis.Fit.ModelName() : ""),
            .. SharedParameters(fits).Select(name => IfFitted(name, analysis => Estimate(analysis.Fit, name))),
            .. Shown(analyses[0]).SelectMany(quantile => PercentileColumns(quantile.Probability, analyses[0].Level, intervals)),
            IfFitted("p-value (AD)", analysis => Format(analysis.GoodnessOfFit.AndersonDarling.PValue, "G3")),
            ("Maximum", group => group.IsFitted ? group.Result.Analysis.Fit.ProofInBrief() : "not fitted"),
            ("Warnings", group => withWarnings ? WarningsInBrief(group) : ""),
        ];
        IEnumerable<string> scopes =
            fits.Where(fit => fit.ProofScope.Length > 0).Select(fit => $"For {Words.Of(fit.Model)}: {fit.ProofScope}");
        return Table.OfColumns("Groups", result.Groups, columns)
            .WithNotes([intervals.Note, .. analyses.Select(Prediction.AdviceFor), .. scopes]);
    }

    private static IEnumerable<QuantileEstimate> Shown(Analysis analysis) => FitText.Headline(analysis, HeadlineProbabilities);

    private static GroupColumn IfFitted(string header, Func<Analysis, string> cell) =>
        (header, group => group.IsFitted ? cell(group.Result.Analysis) : "");

    private static string Estimate(FitResult fit, string name) => FitTables.Estimate(
        fit, fit.Distribution.Parameters.First(parameter => parameter.Name == name), new NumberText(fit.Distribution).Brief);

    private static GroupColumn[] PercentileColumns(double probability, double level, IntervalText intervals)
    {
        string name = PercentileName(probability);
        return
        [
            IfFitted(name, analysis => RowOf(analysis).Estimate),
            IfFitted($"{Percent(level)} interval", analysis => RowOf(analysis).Interval),
            IfFitted($"{name} predictive", analysis => RowOf(analysis).Predictive),
            IfFitted($"{name} data", analysis => RowOf(analysis).Data),
        ];

        PercentileRow RowOf(Analysis analysis) =>
            PercentileRow.Of(analysis.Fit, analysis.Quantiles.First(quantile => quantile.Probability == probability), intervals);
    }

    private static string WarningsInBrief(GroupResult group) => group.IsFitted
        ? string.Join(", ", group.Result.WarningDetails.Select(warning => Words.Spaced(warning.Kind)).Distinct())
        : UserText.Printable(group.Fault);

    /// <summary>The names of the parameters, if every group has the same few, and otherwise of the bounds.</summary>
    private static string[] SharedParameters(FitResult[] fits)
    {
        string[] names = NamesOf(fits[0]);
        bool areShared = names.Length <= MostParameters && Array.TrueForAll(fits, fit => NamesOf(fit).SequenceEqual(names));
        return areShared ? names : [ParameterSlot.Lower.Name, ParameterSlot.Upper.Name];

        static string[] NamesOf(FitResult fit) => [.. fit.Distribution.Parameters.Select(parameter => parameter.Name)];
    }
}
