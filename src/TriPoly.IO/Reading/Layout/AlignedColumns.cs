namespace TriPoly.IO;

/// <summary>
/// Notices a value that stands left of its column, in a table that is lined up with spaces. A label such as "Phase 2"
/// and a blank cell leave the number of cells as it should be.
/// </summary>
internal static class AlignedColumns
{
    // Fewer rows line up by chance.
    private const int FewestAligned = 3;

    public static void Check(TableLayout layout, List<Prose> warnings)
    {
        if (!layout.Dialect.IsWhitespace || layout.Choice is not { IsGrid: false, Values: [int column and > 0] })
        {
            return;
        }

        var cells = layout.Data.Where(row => row.IsValue(column) && row.Count == layout.Header.Width)
            .Select(row => Locate(row, column, layout.Table.Lines.Of(row)))
            .OfType<Placed>()
            .ToList();
        var aligned = Aligned(cells.FindAll(cell => cell.FollowsGap));
        if (aligned.Count < FewestAligned || 2 * aligned.Count <= cells.Count)
        {
            return;
        }

        int start = aligned.Min(cell => cell.Start);
        if (cells.Find(cell => cell.End < start && !cell.FollowsGap) is { } stray)
        {
            warnings.Add(
                $"{layout.Cite(stray.Row, column)} was read as a value, but stands left of its column, and may be part of a label. "
                + $"Quote labels that contain spaces, and write NA in blank cells.");
        }
    }

    // Columns are lined up on the left or on the right.
    private static List<Placed> Aligned(List<Placed> cells)
    {
        var edges = cells.GroupBy(cell => cell.Start).Concat(cells.GroupBy(cell => cell.End));
        return edges.MaxBy(edge => edge.Count())?.ToList() ?? [];
    }

    private static Placed? Locate(PreviewRow row, int column, string line)
    {
        if (line.AsSpan().ContainsAny('\t', '"'))
        {
            return null;
        }

        int start = 0;
        int end = 0;
        for (int c = 0; c <= column && start >= 0; c++)
        {
            start = line.IndexOf(row[c], end, StringComparison.Ordinal);
            end = start + row[c].Length;
        }

        return start < 0 ? null : new Placed(row, start, end, line.AsSpan(..start).EndsWith("  "));
    }

    private sealed record Placed(PreviewRow Row, int Start, int End, bool FollowsGap);
}
