using TriPoly.IO;
using static System.FormattableString;

namespace TriPoly.Cli;

/// <summary>
/// Fits a column as its rounding asks, and tells what is wrong with its data in terms of lines and flags.
/// </summary>
internal static class ColumnFit
{
    /// <summary>Nodes times observations: about a second's search.</summary>
    private const int RivalWork = 20_000_000;

    /// <summary>Enough nodes to get past the root, and enough to prove most small samples.</summary>
    private const int FewestRivalNodes = 20, MostRivalNodes = 2000;

    public static FittedColumn Of(Column column, Estimator estimator, Resolution resolution, CancellationToken token) =>
        Explained(column, estimator.Support, resolution, sample =>
        {
            CheckMethod(estimator, sample);
            FitAndData fitted = resolution.IsGiven
                ? new(estimator.Fit(sample, token), sample)
                : Rounding.WhereItMatters.Fit(estimator, sample, token);
            return new(column.Annotate(fitted.Fit), fitted.Sample);
        });

    /// <summary>
    /// Runs a fit on the column's sample at the given resolution, and puts any fault in terms of lines and flags.
    /// </summary>
    public static FittedColumn Explained(
        Column column, Support support, Resolution resolution, Func<Sample, FittedColumn> fit)
    {
        Sample sample = column.Sample;
        try
        {
            sample = resolution.Apply(sample);
            return fit(sample);
        }
        catch (ArgumentException error)
        {
            throw new UsageException(Explain(error, column, sample, support));
        }
    }

    /// <summary>
    /// The global fit that an MM or EM fit is measured against, on a budget that keeps it cheap. Null for other
    /// methods.
    /// </summary>
    public static FitResult? GlobalRival(FitResult fit, Sample sample, CancellationToken token)
    {
        if (fit.Estimator.Method is not (FitMethod.MM or FitMethod.EM))
        {
            return null;
        }

        int affordable = Math.Clamp(RivalWork / sample.Values.Count, FewestRivalNodes, MostRivalNodes);
        int budget = Math.Min(fit.Estimator.SearchBudget, affordable);
        return fit.Estimator.WithMethod(FitMethod.Global).WithSearchBudget(budget).Fit(sample, token);
    }

    private static void CheckMethod(Estimator estimator, Sample sample)
    {
        if (estimator.Method != FitMethod.Global && !sample.IsExact)
        {
            throw new UsageException(
                $"--method {Words.Lower(estimator.Method)} takes exact values, but these are rounded, binned or censored. "
                + "Use --method global.");
        }
    }

    private static FitResult NoteRefutation(FitAndData fitted) => fitted.Fit.Warn(
        WarningKind.Rounding,
        Invariant(
            $"The values are rounded to steps of {fitted.Sample.Step:G6}, and taking them as exact would mislead. ")
        + "So each was fitted as a cell one step wide. --resolution 0 gives the exact fit.");

    private static string Explain(ArgumentException error, Column column, Sample sample, Support support) => DataFault.Of(error) switch
    {
        { Kind: DataFaultKind.OutsideBounds } fault =>
            Outside(fault.Rows, column, sample.Cells[fault.Rows[0]], support),
        { Kind: DataFaultKind.NotPositive } fault => NotPositive(fault.Rows, column, sample.Cells[fault.Rows[0]]),
        { Kind: DataFaultKind.NoSpread, Rows: [var row] } =>
            Invariant($"Every value in {column.Origin} is {sample.Values[row]}, ")
            + "but estimating a bound takes at least two distinct values. Give both --lower and --upper, or more data.",
        { Kind: DataFaultKind.OnBothBounds, Rows: [var low, var high] } =>
            Invariant($"There are values on both bounds ({support.Lower} in {Place(column, low)} ")
            + Invariant(
                $"and {support.Upper} in {Place(column, high)}), and this model has zero density on at least one. ")
            + "Widen or leave out --lower or --upper, or use --model trapezoidal, or --model polygonal with two or more components.",
        _ => UserText.Reason(error),
    };

    private static string Outside(int[] rows, Column column, Cell first, Support support)
    {
        (string side, string flag, double bound) = first.Left < support.Lower
            ? ("below", "--lower", support.Lower)
            : ("above", "--upper", support.Upper);
        string noun = first.IsExact ? "value" : "cell";
        string what = double.IsFinite(first.Right - first.Left) ? $"{first}" : $"\"{first}\"";
        string others = rows.Length > 1 ? $" In all, {UserText.Count(rows.Length, noun)} are outside the bounds." : "";
        return Invariant(
            $"The {noun} {what} in {Place(column, rows[0])}, {column.Origin} is {side} {flag} {bound}.{others} ")
            + $"Widen the bound, or leave out {flag} to have it estimated.";
    }

    private static string NotPositive(int[] rows, Column column, Cell first)
    {
        string others = rows.Length > 1 ? $" In all, {UserText.Count(rows.Length, "value")} are zero or negative." : "";
        string rounded = first is { IsExact: true, Left: 0 }
            ? " If 0 stands for a small value that was rounded, give --resolution."
            : "";
        return $"The value in {Place(column, rows[0])}, {column.Origin} is {first}, but --scale log takes only values above 0.{others} "
            + $"Use --scale linear.{rounded}";
    }

    private static string Place(Column column, int row) =>
        $"{(column.Sheet.Length > 0 ? "row" : "line")} {column.LineOf(row)}";
}
