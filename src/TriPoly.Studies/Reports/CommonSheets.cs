namespace TriPoly.Studies;

/// <summary>The tables that more than one study has.</summary>
internal static class CommonSheets
{
    public static Column<StudyRow>[] Cell => [new("Scenario", "scenario", row => row.Scenario), new("n", "n", row => row.Size)];

    public static Column<StudyRow>[] Fit => [new("Method", "method", row => row.Method), new("Start", "start", row => row.Start)];

    public static Column<StudyRow>[] Gaps =>
    [
        new("Mean gap", "mean_gap", row => row.MeanGap),
        new("Median gap", "median_gap", row => row.MedianGap),
        new("Largest gap", "largest_gap", row => row.LargestGap),
    ];

    public static string AtMain(StudyResult result) => $"ε = {Numbers.Short(result.Study.MainTolerance)}";

    /// <summary>A column for each ε.</summary>
    public static IEnumerable<Column<StudyRow>> ByTolerance(StudyResult result, string name, Func<StudyRow, Statistic> read) =>
        result.Study.Tolerances.Select(e => new Column<StudyRow>($"ε = {Numbers.Short(e)}", $"{name}_{Numbers.Short(e)}", row => read(result.At(row, e))));

    /// <summary>The mean squared errors of MM and its rival, for the parameters that are wanted.</summary>
    public static Sheet SquaredErrors(StudyResult result, FitMethod rival, string key, string caption, Func<string, bool> wanted) =>
        Errors(result, rival, key, caption, wanted, row => row.MeanSquaredError, new Column<Entry>($"MM / {rival}", "ratio", entry => entry.Row.ErrorRatio[entry.Parameter]));

    public static Sheet ThetaErrors(StudyResult result, FitMethod rival) =>
        SquaredErrors(result, rival, "theta", "Mean squared error of the mode θ", name => name.StartsWith("theta", StringComparison.Ordinal));

    public static Sheet MedianErrors(StudyResult result, FitMethod rival) =>
        Errors(result, rival, "median", "Median absolute error", _ => true, row => row.MedianError);

    /// <summary>Every figure of every row, one to a line.</summary>
    public static Sheet Everything(StudyResult result) => Sheet.Of(
        "results",
        "",
        from row in result.Rows from figure in FiguresOf(row) select (Row: row, figure.Name, figure.Statistic),
        [
            .. Cell.Concat(Fit).Select(column => new Column<(StudyRow Row, string Name, Statistic Statistic)>("", column.Name, line => column.Read(line.Row))),
            new("", "tolerance", line => line.Row.Tolerance),
            new("", "replications", _ => result.Study.Replications),
            new("", "seed", _ => result.Study.Seed),
            new("", "quantity", line => line.Name),
            new("", "value", line => line.Statistic),
        ]);

    private static IEnumerable<(string Name, Statistic Statistic)> FiguresOf(StudyRow row) =>
    [
        ("seconds", row.Seconds), ("iterations", row.Iterations), ("inner_iterations", row.InnerIterations), ("unfinished", new(row.Unfinished, double.NaN)),
        ("miss_rate", row.MissRate), ("mean_gap", row.MeanGap), ("median_gap", row.MedianGap), ("largest_gap", new(row.LargestGap, double.NaN)),
        .. row.MeanSquaredError.Select(error => ($"mse_{error.Key}", error.Value)),
        .. row.MedianError.Select(error => ($"median_error_{error.Key}", error.Value)),
    ];

    private static Sheet Errors(
        StudyResult result, FitMethod rival, string key, string caption, Func<string, bool> wanted, Func<StudyRow, IReadOnlyDictionary<string, Statistic>> errors, params Column<Entry>[] more) =>
        Sheet.Of(
            key,
            $"{caption}, {AtMain(result)}",
            from rows in result.Main(FitMethod.MM).GroupBy(row => row.Scenario) from name in errors(rows.First()).Keys.Where(wanted) from row in rows select new Entry(row, name),
            [
                new("Scenario", "scenario", entry => entry.Row.Scenario),
                new("Parameter", "parameter", entry => entry.Parameter),
                new("n", "n", entry => entry.Row.Size),
                new($"{rival}", $"{rival}".ToLowerInvariant(), entry => errors(result.Beside(entry.Row, rival))[entry.Parameter]),
                new("MM", "mm", entry => errors(entry.Row)[entry.Parameter]),
                .. more,
            ]);

    private sealed record Entry(StudyRow Row, string Parameter);
}
