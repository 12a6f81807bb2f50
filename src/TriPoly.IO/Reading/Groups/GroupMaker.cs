namespace TriPoly.IO;

/// <summary>Makes a column of each group's rows, or says why there is none.</summary>
internal static class GroupMaker
{
    public static IReadOnlyList<ColumnGroup> Split(ScannedTable table)
    {
        var names = table.Groups!;
        int[] lines = table.Rows.Lines.ToArray();
        var partition = new Partition(table.GroupOfRow.AsSpan(0, lines.Length), names.Count);
        var warnings = FitWarning.Messages(table.Warnings);
        var found = new List<(int FirstLine, ColumnGroup Group)>();
        for (int number = 0; number < names.Count; number++)
        {
            table.Layout.Settings.Cancellation.ThrowIfCancellationRequested();
            var entry = names[number];
            var rows = partition[number];
            int firstMissing = entry.FirstMissingLine ?? int.MaxValue;
            bool isTotal = entry.FirstMissingLine is null;
            bool isNote = entry.MayBeNote && firstMissing > lines[^1];
            if (!rows.IsEmpty || !(isTotal || isNote))
            {
                int firstLine = rows.IsEmpty ? firstMissing : Math.Min(firstMissing, lines[rows[0]]);
                found.Add((firstLine, Make(entry.Name, table.Rows.Select(rows, lines), table, warnings)));
            }
        }

        found.Sort((left, right) => left.FirstLine.CompareTo(right.FirstLine));
        return found.ConvertAll(pair => pair.Group).AsReadOnly();
    }

    private static ColumnGroup Make(string name, Series rows, ScannedTable table, IReadOnlyList<string> warnings)
    {
        int open = table.CountOpen(rows);
        string? fault = open > 0 && open == rows.Values.Length ? "Every row is still open." : FaultOf(rows);
        try
        {
            return new ColumnGroup(name, fault is null ? table.ColumnOf(rows, []) : null, fault, warnings) { OpenCount = open };
        }
        catch (InvalidDataException refusal) when (refusal.InnerException is ArgumentException)
        {
            // No cell is at fault, but the group as a whole, as when its weights have no finite sum.
            return new ColumnGroup(name, column: null, refusal.Message, warnings);
        }
    }

    private static string? FaultOf(Series rows)
    {
        bool hasWeight = false;
        bool hasLeft = false;
        bool hasRight = false;
        for (int i = 0; i < rows.Values.Length; i++)
        {
            if (rows.Weights?[i] != 0)
            {
                hasWeight = true;
                hasLeft |= rows.Values[i] > double.NegativeInfinity;
                hasRight |= (rows.Rights ?? rows.Values)[i] < double.PositiveInfinity;
            }
        }

        if (!hasWeight && rows.Values.Length > 0)
        {
            return "There is no data: every weight is zero.";
        }

        return (hasLeft, hasRight) switch
        {
            (false, false) when rows.Weights is null => "There is no data: every value is missing.",
            (false, false) => "There is no data: every value or its weight is missing.",
            (true, false) => "Every value is censored: none has a right end.",
            (false, true) => "Every value is censored: none has a left end.",
            _ => null,
        };
    }
}
