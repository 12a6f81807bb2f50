namespace TriPoly.Charts;

/// <summary>The tables of a three-point estimate's distribution, for its summary and its report.</summary>
internal static class ThreePointTables
{
    public static Table Parameters(BoundedDistribution distribution) =>
        Of("Parameter", distribution, distribution.Parameters.Select(parameter => (parameter.Name, parameter.Value)));

    public static Table Percentiles(BoundedDistribution distribution) => Of(
        "Percentile",
        distribution,
        [
            .. ThreePoint.ShownProbabilities.Select(share => (NumberText.Percent(share), distribution.Quantile(share))),
            ("mean", distribution.Mean),
        ]);

    private static Table Of(string noun, BoundedDistribution distribution, IEnumerable<(string Name, double Value)> rows)
    {
        var numbers = new NumberText(distribution);
        return Table.OfColumns($"{noun}s", rows, (noun, row => row.Name), ("Value", row => numbers.Value(row.Value)));
    }
}
