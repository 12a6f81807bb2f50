using TriPoly.IO;
using static System.FormattableString;

namespace TriPoly.Cli;

/// <summary>Fits a column, and tells what is wrong with its data in terms of lines and flags.</summary>
internal static class ColumnFit
{
    // Nodes times observations: about a second's search.
    private const int RivalWork = 20_000_000;

    public static FitResult Of(Column column, Estimator estimator)
    {
        try
        {
            return estimator.Fit(column.Sample);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(Explain(column, estimator) ?? UserText.Reason(error));
        }
    }

    /// <summary>The global fit that an MM or EM fit is measured against, on a budget that keeps it cheap. Null for other methods.</summary>
    public static FitResult? GlobalRival(FitResult fit, Sample sample) => fit.Estimator.Method is FitMethod.MM or FitMethod.EM
        ? fit.Estimator.WithMethod(FitMethod.Global).WithSearchBudget(Math.Min(fit.Estimator.SearchBudget, Math.Clamp(RivalWork / sample.Values.Count, 20, 2000))).Fit(sample)
        : null;

    private static string? Explain(Column column, Estimator estimator)
    {
        Support support = estimator.Support;
        (IReadOnlyList<double> values, IReadOnlyList<double> weights) = (column.Sample.Values, column.Sample.Weights);
        int[] Where(Func<double, bool> test) => [.. Enumerable.Range(0, values.Count).Where(i => weights[i] > 0 && test(values[i]))];
        string Place(int i) => $"{(column.Sheet.Length > 0 ? "row" : "line")} {column.LineOf(i)}";

        if (Where(x => x < support.Lower || x > support.Upper) is [var first, ..] outside)
        {
            (string side, string flag, double bound) = values[first] < support.Lower ? ("below", "--lower", support.Lower) : ("above", "--upper", support.Upper);
            string others = outside.Length > 1 ? $" In all, {UserText.Count(outside.Length, "value")} are outside the bounds." : "";
            return Invariant($"The value {values[first]} in {Place(first)}, {column.Origin} is {side} {flag} {bound}.{others} Widen the bound, or leave out {flag} to have it estimated.");
        }

        double any = values[Where(_ => true)[0]];
        if (!support.IsKnown && Where(x => x != any) is [])
        {
            return Invariant($"Every value in {column.Origin} is {any}, but estimating a bound takes at least two distinct values. Give both --lower and --upper, or more data.");
        }

        bool isOneTriangle = estimator.Model == Model.Triangular || estimator.Components == 1;
        return isOneTriangle && Where(x => x == support.Lower) is [var low, ..] && Where(x => x == support.Upper) is [var high, ..]
            ? Invariant($"There are values on both bounds ({support.Lower} in {Place(low)} and {support.Upper} in {Place(high)}), and a single triangle has zero density on at least one. ")
                + "Widen or leave out --lower or --upper, or use --model trapezoidal, or --model polygonal with two or more components."
            : null;
    }
}
