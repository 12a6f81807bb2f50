using static TriPoly.Charts.NumberText;

namespace TriPoly.Charts;

/// <summary>The tables of one fit, for the summary, the report and the notebooks alike.</summary>
internal static class FitTables
{
    public static Table Parameters(Analysis analysis)
    {
        FitResult fit = analysis.Fit;
        var numbers = new NumberText(fit.Distribution);
        var intervals = new IntervalText(analysis.Intervals.Select(interval => interval.Caveat));
        string level = Percent(analysis.Level);
        Table table = Table.OfColumns(
            "Parameters",
            fit.Distribution.Parameters,
            ("Parameter", parameter => parameter.Name),
            ("Estimate", parameter => Estimate(analysis, parameter, numbers.Value)),
            ("Standard error", StandardError),
            ($"{level} profile interval", parameter => Interval(parameter, IntervalMethod.Profile)),
            ($"{level} bootstrap interval", parameter => Interval(parameter, IntervalMethod.Bootstrap)),
            ("Trust", parameter => IntervalVerdict.Of(analysis, parameter.Name)));
        return table.WithNotes([.. ParameterNotes(analysis).Select(note => note.Message), .. intervals.Notes]);

        string StandardError(Parameter parameter) =>
            analysis.StandardErrors.FirstOrDefault(error => error.Name == parameter.Name) is { } found ? Format(found.Value, "G3") : "";

        string Interval(Parameter parameter, IntervalMethod method) =>
            analysis.Intervals.FirstOrDefault(interval => interval.Parameter == parameter.Name && interval.Method == method) is { } found
                ? intervals.Write(found.Low, found.High, found.Caveat, numbers.Value)
                : "";
    }

    /// <summary>A parameter's value, with what a reader should know of it.</summary>
    public static string Estimate(Analysis analysis, Parameter parameter, Func<double, string> number)
    {
        FitResult fit = analysis.Fit;
        return parameter switch
        {
            _ when fit.RunawayParameters.Contains(parameter.Name) => "no finite estimate",
            _ when fit.UndeterminedParameters.Contains(parameter.Name) => WithNote(number(parameter.Value), "not determined by the data"),
            _ when fit.IsGiven(parameter) => WithNote(number(parameter.Value), "given"),
            _ => WithNote(number(parameter.Value), IsEdge(analysis, parameter) ? "edge" : ""),
        };
    }

    /// <summary>Whether this is an estimated bound at which the density does not fall to zero.</summary>
    public static bool IsEdge(Analysis analysis, Parameter parameter) => !analysis.Fit.IsGiven(parameter)
        && ParameterNotes(analysis).Any(note => note.Kind == WarningKind.Edge && note.Parameters.Contains(parameter.Name));

    /// <param name="analysis">The fit and its quantiles.</param>
    /// <param name="mean">The last row, if the data is at hand.</param>
    public static Table Percentiles(Analysis analysis, PercentileRow? mean = null)
    {
        IntervalText intervals = IntervalText.Of(analysis.Quantiles);
        IEnumerable<PercentileRow> rows = analysis.Quantiles.Select(quantile => PercentileRow.Of(analysis, quantile, intervals));
        Table table = Table.OfColumns(
            "Percentiles",
            mean is null ? rows : [.. rows, mean],
            ("Percentile", row => row.Share),
            ("Estimate", row => row.Estimate),
            ($"{Percent(analysis.Level)} bootstrap interval", row => row.Interval),
            ("Predictive", row => row.Predictive),
            ("Data", row => row.Data));
        return table.WithNotes([.. intervals.Notes, PercentileRow.ExtrapolationNote([analysis]), Prediction.AdviceFor(analysis)]);
    }

    public static Table GoodnessOfFit(Analysis analysis, Func<Advice, string> wording)
    {
        GoodnessOfFit tests = analysis.GoodnessOfFit;
        (string Name, FitTest Test)[] rows =
        [
            ("Kolmogorov-Smirnov", tests.KolmogorovSmirnov),
            ("Anderson-Darling", tests.AndersonDarling),
            ("Cramer-von Mises", tests.CramerVonMises),
        ];
        Table table = Table.OfColumns(
            "",
            rows,
            ("Goodness of fit", row => row.Name),
            ("Statistic", row => Format(row.Test.Statistic, "G4")),
            ("p-value", row => Format(row.Test.PValue, "G3")));
        return table.WithNotes(analysis.Replicates > 0
            ? $"From {Count(analysis.Replicates, "bootstrap refit")}. A p-value below 0.05 speaks against the model."
            : $"Add {wording(new(Setting.Bootstrap, "999"))} for p-values and for intervals on the percentiles.");
    }

    private static IEnumerable<FitWarning> ParameterNotes(Analysis analysis) =>
        analysis.Remarks().Where(remark => remark.IsNote && remark.Parameters.Count > 0);
}
