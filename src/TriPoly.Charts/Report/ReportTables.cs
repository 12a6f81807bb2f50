using System.Globalization;
using static System.FormattableString;

namespace TriPoly.Charts;

/// <summary>The tables of a <see cref="FitReport"/>. A column that would be empty is left out.</summary>
internal static class ReportTables
{
    public static Table Parameters(Analysis analysis)
    {
        var fit = analysis.Fit;
        return Of(
            "Parameters",
            fit.Distribution.Parameters,
            ("parameter", parameter => parameter.Name),
            ("estimate", parameter => fit.RunawayParameters.Contains(parameter.Name) ? "no finite estimate" : Number(parameter.Value, fit)),
            ("standard error", parameter => analysis.StandardErrors.FirstOrDefault(error => error.Name == parameter.Name) is { } found ? Digits(found.Value, 3) : ""),
            ($"{Percent(analysis.Level)} profile interval", parameter => Interval(parameter.Name, IntervalMethod.Profile)),
            ($"{Percent(analysis.Level)} bootstrap interval", parameter => Interval(parameter.Name, IntervalMethod.Bootstrap)),
            ("note", parameter => (parameter.Name == "lower" && fit.Estimator.Support.HasLower) || (parameter.Name == "upper" && fit.Estimator.Support.HasUpper) ? "given" : ""));

        string Interval(string parameter, IntervalMethod method) =>
            analysis.Intervals.FirstOrDefault(interval => interval.Parameter == parameter && interval.Method == method) is { } found ? Range(found.Low, found.High, found.Caveat, fit) : "";
    }

    public static Table Quantiles(Analysis analysis) => Of(
        "Percentiles",
        analysis.Quantiles,
        ("share below", quantile => Percent(quantile.Probability)),
        ("value", quantile => Number(quantile.Value, analysis.Fit)),
        ($"{Percent(analysis.Level)} bootstrap interval", quantile => double.IsNaN(quantile.Low) ? "" : Range(quantile.Low, quantile.High, quantile.Caveat, analysis.Fit)));

    public static Table GoodnessOfFit(Analysis analysis)
    {
        var tests = analysis.GoodnessOfFit;
        return Of<(string Name, FitTest Test)>(
            "Goodness of fit",
            [("Kolmogorov–Smirnov", tests.KolmogorovSmirnov), ("Anderson–Darling", tests.AndersonDarling), ("Cramér–von Mises", tests.CramerVonMises)],
            ("test", row => row.Name),
            ("statistic", row => Digits(row.Test.Statistic, 4)),
            ("p-value", row => double.IsNaN(row.Test.PValue) ? "" : Digits(row.Test.PValue, 3)));
    }

    public static Table Candidates(FitResult fit) => Of(
        $"Candidates; the lowest {fit.Estimator.Criterion.ToString().ToUpperInvariant()} wins",
        fit.Candidates,
        ("model", Plots.Label),
        ("parameters", other => Invariant($"{other.ParameterCount}")),
        ("log-likelihood", other => Invariant($"{other.LogLikelihood:0.000}")),
        ("AIC", other => Invariant($"{other.Aic:0.00}")),
        ("BIC", other => Invariant($"{other.Bic:0.00}")),
        ("maximum", other => other.StopReason == StopReason.Certified ? "proved" : other.RunawayParameters.Count > 0 ? "bounds run away" : "not proved"),
        ("choice", other => other.Model == fit.Model && other.Distribution == fit.Distribution ? "chosen" : ""));

    public static string Percent(double share) => Digits(100 * share, 10) + "%";

    private static Table Of<T>(string caption, IReadOnlyList<T> rows, params (string Header, Func<T, string> Cell)[] columns)
    {
        var used = Array.FindAll(columns, column => rows.Any(row => column.Cell(row).Length > 0));
        return rows.Aggregate(new Table(caption, used.Select(column => column.Header)), (above, row) => above.WithRow([.. used.Select(column => column.Cell(row))]));
    }

    private static string Range(double low, double high, string caveat, FitResult fit) =>
        $"{Number(low, fit)} to {Number(high, fit)}{(caveat.Length > 0 ? $" ({caveat})" : "")}";

    /// <summary>Four digits, and more where a large sample or a large offset would otherwise hide an interval's width.</summary>
    private static string Number(double value, FitResult fit)
    {
        var error = fit.Distribution.StandardDeviation / Math.Sqrt(fit.SampleSize);
        return Digits(value, (int)Math.Clamp(2 + Math.Log10(Math.Abs(value) / error), 4, 17));
    }

    /// <summary>Rounds to significant digits, and writes 123500 in place of 1.235e+05.</summary>
    private static string Digits(double value, int digits) => double.IsInfinity(value)
        ? (value > 0 ? "∞" : "-∞")
        : double.Parse(value.ToString(Invariant($"g{digits}"), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString("g", CultureInfo.InvariantCulture);
}
