namespace TriPoly.IO;

/// <summary>
/// Decides which rows with a value are summaries of the others. Each rule is a pure function of the table that the
/// rules above it have left, and knows nothing else of them. A row that no rule drops is data.
/// </summary>
internal static class RowRules
{
    private static readonly Rule[] InOrder =
    [
        new(LabelRules.FooterBelowBlankLine),
        new(LabelRules.AggregateFormulas),
        new(LabelRules.Categories),
        new(ArithmeticRules.Surcharges),
        new(LabelRules.ProvenSummaries),
        new(ArithmeticRules.Subtotals, NeedsHeldRows: false),
        new(ArithmeticRules.LastSum, NeedsHeldRows: false),
        new(LabelRules.Suspects),
    ];

    /// <summary>The rows that are dropped or named.</summary>
    public static List<Ruling> Judge(RowTable table)
    {
        var rulings = new List<Ruling>();
        foreach (var rule in InOrder)
        {
            // Most tables have nothing to find, and compiling the rules for them would take longer than reading them.
            List<Finding> findings = rule.NeedsHeldRows && table.Held.Count == 0 ? [] : [.. rule.Find(table)];
            if (findings.Count == 0)
            {
                continue;
            }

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

    private sealed record Rule(Func<RowTable, IEnumerable<Finding>> Find, bool NeedsHeldRows = true);
}
