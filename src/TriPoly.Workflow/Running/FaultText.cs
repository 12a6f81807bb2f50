using System.Globalization;
using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>Tells what is wrong with a column, in terms of its lines and of the settings that would help.</summary>
internal static class FaultText
{
    private static readonly Advice Lower = Advice.Of(Setting.LowerBound), Upper = Advice.Of(Setting.UpperBound);

    public static Prose Of(ArgumentException error, Column column, Sample sample, Support support) => DataFault.Of(error) switch
    {
        { Kind: DataFaultKind.OutsideBounds } fault => Outside(fault.Rows, column, sample.Cells[fault.Rows[0]], support),
        { Kind: DataFaultKind.NotPositive } fault => NotPositive(fault.Rows, column, sample.Cells[fault.Rows[0]]),
        { Kind: DataFaultKind.NoSpread, Rows: [var row] } => NoSpread(column, sample.Values[row]),
        { Kind: DataFaultKind.OnBothBounds, Rows: [var low, var high] } => OnBothBounds(column, low, high, support),
        _ => AsItStands(error),
    };

    public static Prose NeedsExactValues(FitMethod method) =>
        $"These values are rounded, binned or censored, but {new Advice(Setting.Method, Words.Lower(method))} takes exact values. "
        + $"Use {new Advice(Setting.Method, Words.Lower(FitMethod.Global))}.";

    /// <summary>Puts the lines of the values that a warning is about in front of it.</summary>
    public static FitWarning WithLines(FitWarning warning, Column column)
    {
        string[] lines = [.. warning.Rows.Select(column.LineOf).Distinct().Select(line => line.ToString(CultureInfo.InvariantCulture))];
        string noun = (column.Sheet.Length > 0 ? "Row" : "Line") + (lines.Length > 1 ? "s" : "");
        return lines.Length == 0 ? warning : warning with { Message = $"{noun} {UserText.List(lines)}: {warning.Message}" };
    }

    private static Prose AsItStands(ArgumentException error) => $"{UserText.Reason(error)}";

    private static Prose NoSpread(Column column, double value) =>
        $"Every value in {column.Origin} is {value}, but estimating a bound takes at least two distinct values. "
        + $"Give both {Lower} and {Upper}, or more data.";

    private static Prose OnBothBounds(Column column, int low, int high, Support support) =>
        $"There are values on both bounds ({support.Lower} in {Place(column, low)} and {support.Upper} in {Place(column, high)}), "
        + $"and this model has zero density on at least one. Widen or leave out {Lower} or {Upper}, "
        + $"or use {Named(Model.Trapezoidal)}, or {Named(Model.Polygonal)} with two or more components.";

    private static Prose Outside(int[] rows, Column column, Cell first, Support support)
    {
        (string side, Advice bound) = first.Left < support.Lower
            ? ("below", Advice.Of(Setting.LowerBound, support.Lower))
            : ("above", Advice.Of(Setting.UpperBound, support.Upper));
        string noun = first.IsExact ? "value" : "cell";
        string what = double.IsFinite(first.Right - first.Left) ? $"{first}" : $"\"{first}\"";
        string others = rows.Length > 1 ? $" In all, {UserText.Count(rows.Length, noun)} are outside the bounds." : "";
        return $"The {noun} {what} in {Place(column, rows[0])}, {column.Origin} is {side} {bound}.{others} "
            + $"Widen the bound, or leave out {Advice.Of(bound.Setting)} to have it estimated.";
    }

    private static Prose NotPositive(int[] rows, Column column, Cell first)
    {
        string others = rows.Length > 1 ? $" In all, {UserText.Count(rows.Length, "value")} are zero or negative." : "";
        Prose rounded = Prose.If(
            first is { IsExact: true, Left: 0 },
            $" If 0 stands for a small value that was rounded, give {Advice.Of(Setting.Resolution)}.");
        return $"The value in {Place(column, rows[0])}, {column.Origin} is {first}, but {Advice.LogScale} takes only values above 0."
            + $"{others} Use {new Advice(Setting.Scale, Words.Lower(Scale.Linear))}.{rounded}";
    }

    private static Advice Named(Model model) => new(Setting.Model, Words.Of(model));

    private static string Place(Column column, int row) => $"{(column.Sheet.Length > 0 ? "row" : "line")} {column.LineOf(row)}";
}
