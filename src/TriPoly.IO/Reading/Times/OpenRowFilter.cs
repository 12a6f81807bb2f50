namespace TriPoly.IO;

/// <summary>Finds the open rows that are to be left out, and refuses a table in which no row is finished.</summary>
internal static class OpenRowFilter
{
    /// <summary>The indices of the rows to leave out.</summary>
    public static int[] Skipped(Durations durations, TableLayout layout, LineMap lines, List<Prose> warnings)
    {
        bool[] isFinished = durations.IsFinished;
        if (!isFinished.Contains(true))
        {
            throw new InvalidDataException(
                $"Every row of {layout.Origin} is still open. A fit needs finished rows, since the others set no upper limit.");
        }

        if (layout.Settings.OpenRows != OpenRows.Skip)
        {
            return [];
        }

        int[] open = [.. Enumerable.Range(0, isFinished.Length).Where(row => !isFinished[row])];
        if (open.Length > 0)
        {
            LineCount skipped = default;
            skipped.Add(lines[open[0]], open.Length);
            warnings.Add($"Skipped {skipped.Describe("open row", layout.Dialect)}. Open rows tend to be long, so the fit is too short.");
        }

        return open;
    }
}
