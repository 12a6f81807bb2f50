namespace TriPoly.IO;

/// <summary>
/// Decides which rows with a value are summaries of the others. Each rule is a pure function of the table that the
/// rules above it have left, and knows nothing else of them. A row that no rule drops is data.
/// </summary>
internal static class RowRules
{
    private static readonly Func<RowTable, IEnumerable<Finding>>[] InOrder =
    [
        LabelRules.FooterBelowBlankLine,
        LabelRules.AggregateFormulas,
        LabelRules.Categories,
        ArithmeticRules.Surcharges,
        LabelRules.ProvenSummaries,
        ArithmeticRules.Subtotals,
        ArithmeticRules.LastSum,
        LabelRules.Suspects,
    ];

    /// <summary>The rows that are dropped or named.</summary>
    public static List<Ruling> Judge(RowTable table)
    {
        var rulings = new List<Ruling>();
        foreach (var rule in InOrder)
        {
            List<Finding> findings = [.. rule(table)];
            rulings.AddRange(
                from finding in findings
                where finding.Fate != Fate.Keep
                from row in finding.Rows
                select new Ruling(table.LineOf(row), finding.Fate, finding.Reason));
            table = table.WithoutLabels(RowsTo(Fate.Keep, findings)).Without(RowsTo(Fate.Drop, findings));
        }

        return rulings;
    }

    private static int[] RowsTo(Fate fate, List<Finding> findings) =>
        [.. findings.Where(finding => finding.Fate == fate).SelectMany(finding => finding.Rows).Distinct().Order()];
}
