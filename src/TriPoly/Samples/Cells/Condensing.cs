using System.Runtime.InteropServices;

namespace TriPoly;

/// <summary>
/// Lets the nodes of a <see cref="QuadratureTree"/> stand for a large table's exact values and one-sided cells, so that a
/// search pays about O(log n) for a likelihood and loses no more than rounding. The nodes serve any law that is smooth
/// between the given corners, which ascend from its lower bound to its upper.
/// </summary>
internal static class Condensing
{
    /// <summary>A node lies on none of the table's edges.</summary>
    private const int NoGap = -1;

    /// <summary>
    /// The table's cells, or fewer that have the same log-likelihood, in order of their lower ends. A weight may be negative.
    /// </summary>
    public static CountedCell[] CellsFor(this CellTable table, ReadOnlySpan<double> corners)
    {
        CellKinds kinds = table.Kinds;
        if (kinds.Above?.Rules is null && kinds.AtMost?.Rules is null)
        {
            return table.Cells;
        }

        Nodes above = NodesOf(kinds.Above, corners);
        Nodes atMost = NodesOf(kinds.AtMost, corners);
        var cells = new CountedCell[above.X.Length + atMost.X.Length + kinds.Others.Length];
        int count = 0;
        for (int j = 0; j < atMost.X.Length; j++)
        {
            cells[count++] = new(double.NegativeInfinity, atMost.X[j], Lanes.Weight(atMost.W, j), NoGap, NoGap);
        }

        for (int j = 0, other = 0; count < cells.Length; count++)
        {
            bool isOtherNext = j == above.X.Length || (other < kinds.Others.Length && kinds.Others[other].Left <= above.X[j]);
            cells[count] = isOtherNext
                ? kinds.Others[other++]
                : new(above.X[j], double.PositiveInfinity, Lanes.Weight(above.W, j++), NoGap, NoGap);
        }

        return cells;
    }

    /// <summary>Σ w log f(x) over the table's exact values.</summary>
    public static double SumLogDensities(this CellTable table, IContinuousLaw law, ReadOnlySpan<double> corners)
    {
        Nodes nodes = NodesOf(table.Exact, corners);
        return nodes.X.IsEmpty ? 0 : law.SumLogDensities(nodes.X, nodes.W);
    }

    /// <summary>Σ w log P(cell).</summary>
    public static double SumLogMasses(CountedCell[] cells, IContinuousLaw law)
    {
        Func<double, double, double> logMass = law.LogMasses();
        CompensatedSum sum = default;
        foreach (CountedCell cell in cells)
        {
            sum.Add(cell.Weight * logMass(cell.Left, cell.Right));
        }

        return sum.Total;
    }

    /// <summary>An impossible node of negative weight adds +∞, or makes NaN of the others' −∞.</summary>
    public static double Possible(double logLikelihood) => double.IsFinite(logLikelihood) ? logLikelihood : double.NegativeInfinity;

    private static Nodes NodesOf(SortedSample? values, ReadOnlySpan<double> corners)
    {
        if (values?.Rules is not { } rules)
        {
            return values is null ? default : new(values.X, values.W);
        }

        List<double> nodes = [];
        List<double> weights = [];
        rules.AddRule(corners, nodes, weights);
        return new(CollectionsMarshal.AsSpan(nodes), CollectionsMarshal.AsSpan(weights));
    }

    /// <summary>An empty span of weights means that all are 1.</summary>
    private readonly ref struct Nodes(ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        public ReadOnlySpan<double> X { get; } = x;

        public ReadOnlySpan<double> W { get; } = w;
    }
}
