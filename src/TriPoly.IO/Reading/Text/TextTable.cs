using System.Runtime.Intrinsics;
using System.Text;

namespace TriPoly.IO;

/// <summary>
/// Reads a column from a text file: its head gives the layout, and then the whole of it streams past.
/// </summary>
internal static class TextTable
{
    public static ScannedTable Read(ReplayStream source, ColumnReader settings)
    {
        var warnings = new List<Prose>();
        var encoding = TextEncoding.Detect(source, settings, warnings);
        string head = WholeLinesOfHead(source, encoding);
        UnreadFormats.RefuseText(head);
        if (head.AsSpan().TrimStart() is ['[' or '{', ..] && settings.Separator is null && JsonText.Starts(head))
        {
            return JsonTable.Read(TextEncoding.Reader(source, encoding), settings, warnings);
        }

        if (settings.Sheet is not null)
        {
            throw new InvalidDataException(
                $"This is a text file, which has no sheets. Leave out {settings.Wording(Remedy.Sheet)}.");
        }

        var preview = SeparatorSniffer.Split(head, settings, warnings);
        if (preview.Fault is not null && preview.Data.Count == 0)
        {
            throw preview.Fault;
        }

        RefuseSplitBins(preview);
        var layout = TableLayout.Find(preview.Table, preview.Dialect, settings, warnings);
        return Censoring.Scan(layout, warnings, source.TryRewind, found => Scan(source, encoding, head, layout, found));
    }

    private static ScannedTable Scan(ReplayStream source, Encoding encoding, string head, TableLayout layout, List<Prose> warnings)
    {
        if (SuitsBlocks(source, encoding, layout))
        {
            using var blocks = new BlockRows(source, encoding, layout);
            return Scanner.Scan(blocks, layout, warnings);
        }

        char separator = layout.Dialect.Separator;
        using var rows = source.IsWhole && ShortTextRows.Suits(head)
            ? new ShortTextRows(head, separator)
            : DelimitedRows.Of(TextEncoding.Reader(source, encoding), separator, layout.Settings.LineLimit);
        return Scanner.Scan(rows, layout, warnings);
    }

    // Blocks speed up only plain numbers, and take longer to start than a short text takes to read.
    private static bool SuitsBlocks(ReplayStream source, Encoding encoding, TableLayout layout)
    {
        bool isLong = !source.IsWhole || source.Head.Length > layout.Settings.BlockSize;
        if (!isLong || layout.Settings.BlockSize == 0 || layout.Choice is not { IsGrid: false, Values: [int column] })
        {
            return false;
        }

        int plain = layout.Data.FindAll(row => row.TryGetNumber(column, out var number) && number.Unit == '\0').Count;
        return 2 * plain > layout.Data.Count
            && column < layout.Header.Width
            && layout.Dialect.Separator is ',' or ';' or '\t' or '|' or ' '
            && Collector.HoldsNumbers(layout)
            && Vector128.IsHardwareAccelerated
            && BitConverter.IsLittleEndian
            && TextEncoding.IsCutAtAscii(encoding);
    }

    private static string WholeLinesOfHead(ReplayStream source, Encoding encoding)
    {
        string head = encoding.GetString(source.Head).TrimStart('\uFEFF');
        int end = head.AsSpan().LastIndexOfAny('\n', '\r');
        return source.IsWhole || end < 0 || head.Length - end > ColumnReader.MaxLineLength ? head : head[..(end + 1)];
    }

    // The counts would be the only numbers left in "(0,5],12".
    private static void RefuseSplitBins(Preview preview)
    {
        if (preview is not { Dialect.Separator: ',', Data: [var row, ..] })
        {
            return;
        }

        for (int c = 0; c + 1 < row.Count; c++)
        {
            if (row[c] is ['(' or '[', ..] && row[c + 1] is [.., ')' or ']'] && WrittenBin.Parse($"{row[c]},{row[c + 1]}") is not null)
            {
                throw new InvalidDataException(
                    $"Line {row.Line}: the bin {UserText.Quote($"{row[c]},{row[c + 1]}")} holds the separator. Put each bin in quotes.");
            }
        }
    }
}
