namespace TriPoly.IO;

/// <summary>Tells the user which rows were dropped, and which were kept in doubt.</summary>
internal static class RowWarnings
{
    private const string ReadAsValue = "but was read as a value like the others. Delete it if it is a summary.";

    public static void Add(List<Ruling> rulings, List<HeldRow> held, TableLayout layout, List<Prose> warnings)
    {
        if (rulings.Count == 0)
        {
            return;
        }

        var labels = held.Where(row => row.Text.Length > 0).ToDictionary(row => row.Row.Line, row => row.Text);
        bool isOneTotal = rulings.Count(ruling => ruling is { Fate: Fate.Drop, Reason: Reason.Total or Reason.Label }) == 1;
        Reason ReasonOf(Ruling ruling) => ruling.Reason == Reason.Total && !isOneTotal ? Reason.Label : ruling.Reason;
        foreach (var alike in rulings.GroupBy(ruling => (ruling.Fate, Reason: ReasonOf(ruling)), ruling => ruling.Line))
        {
            warnings.Add(Describe(alike.Key.Fate, alike.Key.Reason, [.. alike.Order()], labels, layout));
        }
    }

    private static Prose Describe(Fate fate, Reason reason, List<int> lines, Dictionary<int, string> labels, TableLayout layout)
    {
        string Place(int line) =>
            layout.Dialect.At(line) + (labels.TryGetValue(line, out string? text) ? $" ({UserText.Quote(text)})" : "");
        string first = $"{layout.Dialect.LineWord} {lines[0]}";
        string label = UserText.Quote(labels.GetValueOrDefault(lines[0]));
        string listed = UserText.List(lines.ConvertAll(Place));
        string rows = $"{UserText.Count(lines.Count, "row")} {Describe(reason)}: {listed}";
        Prose remedy = $"To read every row, use {Advice.Of(Setting.KeepAllRows)}.";
        return (fate, reason, lines.Count) switch
        {
            (Fate.Drop, Reason.Total, 1) => $"{first} is labelled {label} and holds the sum of the values above it, so it was left out.",
            (Fate.Drop, Reason.LastSum, 1) => $"{first} is the sum of the values above it, so it was left out. {remedy}",
            (Fate.Drop, _, _) => $"Left out {rows}. {remedy}",
            (_, Reason.LastSum, 1) => $"{first} is the sum of the values above it, {ReadAsValue}",
            (_, Reason.Label, 1) => $"{first} is labelled {label}, {ReadAsValue}",
            (_, Reason.Label, _) => $"These rows are labelled like summaries, but were read as values: {listed}. Delete any that are.",
            _ => $"Kept {rows}. Delete any that is no observation.",
        };
    }

    private static string Describe(Reason reason) => reason switch
    {
        Reason.Surcharge => "between the subtotal and the total, such as a tax",
        Reason.Subtotal or Reason.LastSum => "holding the sum of neighbouring rows",
        Reason.WeightedMean => "with the total weight and the weighted mean of the values above it",
        _ => "of totals or statistics",
    };
}
