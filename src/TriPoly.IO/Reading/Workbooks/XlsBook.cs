using System.Globalization;
using System.Text;
using ExcelDataReader;
using OpenMcdf;

namespace TriPoly.IO;

/// <summary>Reads an .xls workbook: OpenMcdf opens its container, and ExcelDataReader reads the cells.</summary>
internal static class XlsBook
{
    // Both libraries fail on some valid files, in the same way as on damaged ones.
    private const string Unreadable =
        "The .xls workbook could not be read. It may be damaged, or use a feature that this reader lacks. "
        + "Open it in a spreadsheet program, and save it as .xlsx or CSV.";

    public static ScannedTable Read(Stream stream, ColumnReader settings)
    {
        byte[] records = Refusal.Guard(Unreadable, () => ReadRecords(stream, settings.UnpackedLimit));
        var marks = Refusal.Guard(Unreadable, () => XlsMarks.OfSheets(records));

        // The parser asks for Windows-1252 by number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return new Workbook(Sheets(records, marks), stream.Length, Unreadable, settings).Read();
    }

    private static byte[] ReadRecords(Stream stream, long limit)
    {
        if (stream.Length > limit)
        {
            throw Limits.Unpacked(limit);
        }

        using var container = RootStorage.Open(stream, StorageModeFlags.LeaveOpen);
        string name = Array.Find(["Workbook", "Book"], container.ContainsEntry) ?? throw Unread(container);
        using var part = container.OpenStream(name);
        byte[] records = new byte[part.Length <= stream.Length ? part.Length : throw new EndOfStreamException()];
        part.ReadExactly(records);
        return records;
    }

    private static InvalidDataException Unread(RootStorage container) =>
        container.ContainsEntry("EncryptedPackage") ? XlsMarks.Password()
        : container.ContainsEntry("WordDocument") ? UnreadFormats.Unread("a Word document")
        : UnreadFormats.Unread("an Office file that is no workbook");

    private static IEnumerable<Sheet> Sheets(byte[] records, List<XlsMarks> marks)
    {
        using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(records));
        for (int sheet = 0; sheet < reader.ResultsCount; sheet++, reader.NextResult())
        {
            yield return new Sheet(reader.Name ?? "", reader.VisibleState == "visible", Rows(reader, marks[sheet]), Merged(reader));
        }
    }

    private static IEnumerable<MergedRange> Merged(IExcelDataReader reader) =>
        (reader.MergeCells ?? []).Select(range => new MergedRange(range.FromRow + 1, range.ToRow + 1, range.FromColumn, range.ToColumn));

    private static IEnumerable<SheetRow> Rows(IExcelDataReader reader, XlsMarks marks)
    {
        SheetRow.CheckRange(reader.RowCount, reader.FieldCount);
        var formats = new Dictionary<int, CellFormat>();
        for (int line = 1; reader.Read(); line++)
        {
            var row = new SheetRow(line, [], marks.HiddenRows.Contains(line));
            for (int column = 0; column < reader.FieldCount; column++)
            {
                row.Put(column, reader.GetValue(column) switch
                {
                    null or "" => marks.Cells.GetValueOrDefault((line, column)),
                    var value => Interpret(value, FormatOf(reader, column, formats)),
                });
            }

            if (row.Cells.Count > 0)
            {
                yield return row;
            }
        }
    }

    private static CellFormat FormatOf(IExcelDataReader reader, int column, Dictionary<int, CellFormat> known)
    {
        int id = reader.GetNumberFormatIndex(column);
        if (!known.TryGetValue(id, out var format))
        {
            known[id] = format = reader.GetNumberFormatString(column) is { } code
                ? CellFormat.OfCode(code)
                : new CellFormat(NumberFormats.BuiltIn(id));
        }

        return format;
    }

    private static SheetCell Interpret(object value, CellFormat format) => value switch
    {
        double or int => NumberFormats.Cell(Convert.ToDouble(value, CultureInfo.InvariantCulture), format.Kind) with { Unit = format.Unit },
        bool flag => SheetCell.Of(flag),
        DateTime date => NumberFormats.Cell(date, format.Kind),
        TimeSpan time => NumberFormats.Cell(time.TotalDays, NumberFormat.Elapsed),
        _ => SheetCell.Of(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
    };
}
