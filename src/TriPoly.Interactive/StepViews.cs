using TriPoly.Charts;
using static System.FormattableString;

namespace TriPoly.Interactive;

/// <summary>How the states of iterative methods, and their minorizers, are shown.</summary>
internal static class StepViews
{
    private const int MostStates = 12;

    public static Markup Of(IIterationState state) => Of([state]);

    /// <summary>Reads only the first few states, so the sequence may be endless.</summary>
    public static Markup Of(IEnumerable<IIterationState> steps)
    {
        var rows = steps.Take(MostStates + 1).Select(Columns).ToArray();
        if (rows is not [var first, ..])
        {
            return Markup.Paragraph("No states.");
        }

        var names = first.Select(column => column.Name).ToArray();
        var table = rows.Take(MostStates).Aggregate(
            new Table(rows.Length > MostStates ? $"The first {MostStates} states; more follow" : "", names),
            (above, row) => above.WithRow([.. names.Select(name => row.FirstOrDefault(column => column.Name == name).Value)]));
        return Markup.Of(table);
    }

    public static Markup Of(IIterationState last, StopReason reason) => Markup.Join(Markup.Paragraph($"Stopped: {FitViews.Words(reason)}."), Of(last));

    public static Markup Of(Minorizer<double> minorizer)
    {
        var reach = minorizer.Anchor == 0 || !double.IsFinite(minorizer.Anchor) ? 1 : Math.Abs(minorizer.Anchor) / 2;
        return double.IsFinite(minorizer.Anchor)
            ? Markup.Of(MethodPlots.Minorizer(minorizer, minorizer.Anchor - reach, minorizer.Anchor + reach))
            : Markup.Paragraph(Invariant($"A minorizer anchored at {minorizer.Anchor}."));
    }

    private static (string Name, object? Value)[] Columns(IIterationState state) =>
    [
        ("step", state.Iteration),
        .. state switch
        {
            TriangularState triangle =>
                [("log-likelihood", triangle.LogLikelihood), ("mode", triangle.Distribution.Mode), ("β", triangle.Distribution.Beta), ("inner steps", triangle.InnerIterations)],
            PolygonalState polygon => [("log-likelihood", polygon.LogLikelihood), ("weight at mode", Components(polygon.Distribution))],
            BoundedState bounded =>
                [("log-likelihood", bounded.LogLikelihood), ("upper bound", bounded.UpperBound), ("gap", bounded.Gap), ("triangles", bounded.Distribution.Components.Count)],
            MinorizerState<double> own => [("objective", own.Objective), ("point", own.Point)],
            _ => new (string, object?)[] { ("objective", state.Objective) },
        },
    ];

    private static string Components(PolygonalDistribution mixture) =>
        string.Join(", ", mixture.Components.Select(part => Invariant($"{part.Weight:0.000} at {part.Mode:g5}")));
}
