namespace TriPoly.IO;

/// <summary>Notices a column beside the values that gives them different units.</summary>
internal static class UnitsColumn
{
    public static void Check(TableLayout layout, List<Prose> warnings)
    {
        int next = layout.Choice.Values[0] + 1;
        if (next == layout.GroupColumn || layout.Data is not [var first, ..])
        {
            return;
        }

        if (first[next].Length == 0 || !layout.Data.TrueForAll(row => UnitsRow.IsKnown(row[next])))
        {
            return;
        }

        // Single letters are more often grades or groups.
        var other = layout.Data.Find(row => !UnitNames.AreSame(row[next], first[next]));
        if (other is not null && layout.Data.Exists(row => row[next].Length > 1))
        {
            warnings.Add(
                $"The values have different units beside them, such as {UserText.Quote(first[next])} and {UserText.Quote(other[next])}, "
                + $"but were read as they stand. Convert them to one unit.");
        }
    }
}
