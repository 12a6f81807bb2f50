using System.Runtime.InteropServices;

namespace TriPoly.IO;

/// <summary>
/// Bounds what a workbook's cells expand to. Repeats, shared strings and merged cells let a few bytes stand for any
/// amount, which the limit on the unpacked size does not see.
/// </summary>
/// <param name="fileSize">The workbook's size in bytes.</param>
internal sealed class ExpansionLimit(long fileSize)
{
    // Beyond what any file is allowed, a workbook may expand as far as compression alone could take it.
    private const long AlwaysAllowed = 32_000_000;
    private const int GreatestRatio = 1000;

    // What each counts as, in characters, beside any text. A row is dear, since it may be held back as a total.
    private const int Row = 100;
    private const int FilledCell = 8;
    private const int EmptyCell = 1;

    private readonly long _limit = AlwaysAllowed + (GreatestRatio * fileSize);
    private long _expanded;

    /// <summary>Passes rows on until they, with those that were passed on before, are past the limit.</summary>
    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows)
    {
        foreach (var row in rows)
        {
            _expanded += SizeOf(row);
            yield return _expanded <= _limit ? row : throw Limits.Expanded(_limit);
        }
    }

    private static long SizeOf(SheetRow row)
    {
        long size = Row + (row.MergedName?.Name.Length ?? 0);
        foreach (ref readonly var cell in CollectionsMarshal.AsSpan(row.Cells))
        {
            size += cell.IsEmpty ? EmptyCell : FilledCell + (cell.Text?.Length ?? 0);
        }

        return size;
    }
}
