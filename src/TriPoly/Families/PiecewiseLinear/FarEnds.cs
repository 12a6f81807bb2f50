namespace TriPoly;

/// <summary>
/// A huge number is often typed for an end that is open. No chosen bound would go so far, but the search for knots would
/// take its lengths from it. So the search sees such ends as open.
/// </summary>
internal static class FarEnds
{
    /// <summary>An end is far if it lies this many times their span beyond the <see cref="Anchors"/>.</summary>
    private const double FarInSpans = 30;

    /// <summary>The same problem if it has no far end.</summary>
    public static FitProblem Opened(FitProblem problem)
    {
        if (problem.Sample.IsExact)
        {
            return problem;
        }

        CellTable table = problem.Sample.Table;
        var anchors = Anchors.Of(table, problem.Support);
        double least = anchors.Low - (FarInSpans * anchors.Span);
        double greatest = anchors.High + (FarInSpans * anchors.Span);
        if (table.Edges[1] >= least && table.Edges[^2] <= greatest)
        {
            return problem;
        }

        // A row with no end left says nothing.
        (Cell Cell, double Weight)[] rows = [.. problem.Sample.Rows().Where(row => IsNear(row.Cell.Left) || IsNear(row.Cell.Right))];
        if (!Array.Exists(rows, row => row.Weight > 0))
        {
            return problem;
        }

        var opened = Sample.OfCells(rows.Select(row => Open(row.Cell)), rows.Select(row => row.Weight));
        return problem with { Sample = opened.Prepare(problem.Token) };

        bool IsNear(double end) => end >= least && end <= greatest;

        Cell Open(Cell cell) =>
            new(IsNear(cell.Left) ? cell.Left : double.NegativeInfinity, IsNear(cell.Right) ? cell.Right : double.PositiveInfinity);
    }
}
