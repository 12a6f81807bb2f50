namespace TriPoly.IO;

/// <summary>Chooses the columns of a grid, in which every cell but the labels is a value.</summary>
internal static class GridColumns
{
    public static ColumnChoice Choose(TableLayout layout, List<Prose> warnings)
    {
        if (layout.Settings.Weights is not null)
        {
            var word = layout.Settings.Wording;
            throw new InvalidDataException(
                $"A grid has no column of weights. Leave out {word(Remedy.Weights)} or {word(Remedy.AllColumns)}.");
        }

        List<int> columns = [.. Enumerable.Range(0, layout.DataWidth).Where(column => column != layout.GroupColumn)];
        var labels = columns.FindAll(column => HoldsLabels(layout, column));
        var margins = Margins(layout, [.. layout.ValueColumns.Except(labels)], warnings);
        labels = [.. labels.Concat(margins).Order()];
        columns = [.. columns.Except(labels)];
        if (columns.Count == 0)
        {
            throw layout.Settings.Ask(
                $"There is no data: no column starts with numbers. Choose one with {Remedy.Column}.");
        }

        if (labels.Count > 0)
        {
            warnings.Add($"These columns hold labels, row numbers or totals, and were left out: {layout.Header.Labels(labels)}.");
        }

        if (columns.Count > 1 && RowNumbers.CountUp(layout.Data, columns[0]))
        {
            warnings.Add($"The numbers in {layout.Header.Describe(columns[0])} count up like row numbers, but were read as values.");
        }

        return new ColumnChoice(columns, Weights: null) { IsGrid = true };
    }

    // Codes are left out only if their name says what they are.
    private static List<int> Margins(TableLayout layout, List<int> columns, List<Prose> warnings)
    {
        var margins = new List<int>();
        if (columns is [int first, .. var rest] && GridMargins.HoldsCodes(layout.Data, first, rest))
        {
            columns = rest;
            if (RowNumbers.IsName(layout.Header.NameOf(first)))
            {
                margins.Add(first);
            }
            else if (!RowNumbers.CountUp(layout.Data, first))
            {
                warnings.Add($"The numbers in {layout.Header.Describe(first)} look like IDs, but were read as values.");
            }
        }

        int[] sides = columns.Count > 2 ? [columns[^1], columns[0]] : [];
        margins.AddRange(sides.Where(side => GridMargins.HoldsSums(layout.Data, side, [.. columns.Except([side])])).Take(1));
        return margins;
    }

    private static bool HoldsLabels(TableLayout layout, int column)
    {
        string name = layout.Header.NameOf(column);

        // The words of a title, such as "Task times" or "Total time", may pass for names, so a name alone is not
        // enough.
        bool isIdentifier = RowNumbers.AreNamed(layout.Data, column, name)
            && (RowNumbers.SaysId(name) || RowNumbers.CountUp(layout.Data, column));
        bool isSummary = column > 1 && SummaryLabel.Of(name).IsPlain;
        if (layout.IsAddedIndex(column) || isIdentifier || isSummary)
        {
            return true;
        }

        // A cell such as "[12.5" is a number gone wrong, and must be refused. R prints "[13]" before a line, which is a
        // label.
        bool IsLabel(PreviewRow row) =>
            row.IsName(column) || row[column] is ['[', .., ']'] || (column == 0 && IsDate(row[column]));
        bool hasValues = layout.Data.Exists(row => row.IsValue(column));
        return !hasValues
            && layout.Data.Exists(IsLabel)
            && layout.Data.TrueForAll(row => IsLabel(row) || !row.IsText(column));
    }

    private static bool IsDate(string text) =>
        text.AsSpan().Count('-') == 2 || text.AsSpan().Count('/') == 2 || text.AsSpan().Count('.') == 2;
}
