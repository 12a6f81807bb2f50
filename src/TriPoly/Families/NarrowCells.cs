namespace TriPoly;

/// <summary>
/// Narrow cells have nearly the likelihood of their middles, whose maximum is proved. So that is where a local search
/// on such cells should start.
/// </summary>
internal static class NarrowCells
{
    /// <summary>Wider cells smooth away the many small peaks that exact values give a likelihood.</summary>
    private const double GreatestShareOfSpan = 2e-3;

    /// <summary>The rest is left for the cells themselves.</summary>
    private const double ShareOfTheBudget = 0.5;

    /// <summary>The same problem for the cells' middles as exact values, or null if some cell is not narrow.</summary>
    public static FitProblem? AsValues(FitProblem problem, CellTable cells)
    {
        double widest = GreatestShareOfSpan * (cells.GreatestLeft - cells.LeastRight);
        if (!Array.TrueForAll(cells.Cells, cell => cell.Right - cell.Left <= widest))
        {
            return null;
        }

        Sample middles = problem.Once(nameof(NarrowCells), () => Middles(problem.Sample, problem.Support));
        return problem with { Sample = middles, Floor = double.NegativeInfinity, Budget = problem.Budget.Share(ShareOfTheBudget) };
    }

    /// <summary>
    /// A fit of the middles may end on the outermost one, in the middle of its cell. This moves such a place to the edge.
    /// </summary>
    public static double Outward(double place, BoundedDistribution fitted, CellTable cells, Support support) => place switch
    {
        _ when place == fitted.Lower && !support.HasLower => Math.Min(place, cells.Edges[1]),
        _ when place == fitted.Upper && !support.HasUpper => Math.Max(place, cells.Edges[^2]),
        _ => place,
    };

    /// <summary>Of a cell that reaches past a known bound, only the part inside counts.</summary>
    private static Sample Middles(Sample sample, Support support)
    {
        (Cell Cell, double Weight)[] rows = [.. sample.Rows().Where(row => row.Weight > 0)];
        return new(
            rows.Select(row => new Cell(Math.Max(row.Cell.Left, support.Lower), Math.Min(row.Cell.Right, support.Upper)).Centre),
            rows.Select(row => row.Weight));
    }
}
