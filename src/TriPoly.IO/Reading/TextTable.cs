using System.Text;

namespace TriPoly.IO;

/// <summary>Reads a column from a text file: its head gives the layout, and then the whole of it streams past.</summary>
internal static class TextTable
{
    public static Column Read(ReplayStream source, ColumnReader settings)
    {
        if (settings.Sheet is not null)
        {
            throw new InvalidDataException($"This is a text file, which has no sheets. Leave out {settings.Names.Sheet}.");
        }

        var warnings = new List<string>();
        var encoding = TextEncoding.Detect(source, settings, warnings);
        string head = WholeLinesOfHead(source, encoding);
        var preview = SeparatorSniffer.Split(head, settings);
        if (preview.Fault is not null && preview.FirstData is null)
        {
            throw preview.Fault;
        }

        var layout = TableLayout.Find(preview.Rows, preview.Dialect, settings, warnings);
        char separator = preview.Dialect.Separator;
        IRows rows = source.IsWhole && ShortTextRows.Suits(head)
            ? new ShortTextRows(head, separator)
            : DelimitedRows.Of(new StreamReader(source, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16), separator, settings.LineLimit);
        using (rows as IDisposable)
        {
            return new ColumnScanner(rows, layout, preview.Dialect, settings).Scan(warnings);
        }
    }

    private static string WholeLinesOfHead(ReplayStream source, Encoding encoding)
    {
        string head = encoding.GetString(source.Head).TrimStart('\uFEFF');
        if (head.Contains('\0', StringComparison.Ordinal))
        {
            throw new InvalidDataException("The file holds binary data, not text. Save it as CSV or as an .xlsx workbook.");
        }

        int end = head.AsSpan().LastIndexOfAny('\n', '\r');
        return source.IsWhole || head.Length - end > ColumnReader.MaxLineLength ? head : head[..(end + 1)];
    }
}
