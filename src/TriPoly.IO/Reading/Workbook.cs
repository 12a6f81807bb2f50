using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace TriPoly.IO;

/// <summary>Reads a column from an .xlsx workbook.</summary>
internal static class Workbook
{
    public static Column Read(ReplayStream source, ColumnReader settings)
    {
        var stream = Seekable(source, settings.WorkbookLimit);
        using var archive = Guard(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        using var reader = Guard(() => Open(archive, stream, settings.WorkbookLimit));
        var sheets = Guard(() => ListSheets(reader, settings));
        var sheet = settings.Sheet is null ? OnlyWithNumbers(sheets, settings) : Named(sheets, settings.Sheet, settings);

        var errors = Guard(() => ErrorCells.Read(archive, sheet.Index));
        var warnings = new List<string>();
        var dialect = new Dialect('\0', sheet.Name);
        var layout = TableLayout.Find([.. PreviewRow.Read(Rows(reader, sheet.Index, errors), settings.HeaderLine ?? 0)], dialect, settings, warnings);
        return new ColumnScanner(Rows(reader, sheet.Index, errors), layout, dialect, settings).Scan(warnings);
    }

    /// <summary>The parser meets damage with exceptions of many types. All but a failure of the machine mean the same to the user.</summary>
    public static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not OutOfMemoryException && !error.Data.Contains(nameof(Workbook)))
        {
            throw new InvalidDataException("The file is a damaged workbook, or an archive that is no .xlsx workbook. Save it again as .xlsx or CSV.", error);
        }
    }

    /// <summary>A refusal that passes through <see cref="Guard"/> as it is.</summary>
    public static InvalidDataException TooLarge(string cause) =>
        new($"{cause} Save the columns that you need as CSV.") { Data = { [nameof(Workbook)] = true } };

    private static Stream Seekable(ReplayStream source, long limit)
    {
        if (source.Source.CanSeek && source.Source.Position == source.Head.Length)
        {
            source.Source.Position = 0;
            return source.Source;
        }

        var copy = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, copy.Length + count <= limit ? count : throw PastLimit(limit));
        }

        copy.Position = 0;
        return copy;
    }

    private static IExcelDataReader Open(ZipArchive archive, Stream stream, long limit)
    {
        // An entry never unpacks to more than its stated length, so the sum is known before any work is done.
        if (archive.Entries.Sum(entry => (double)entry.Length) > limit)
        {
            throw PastLimit(limit);
        }

        // The parser asks for Windows-1252 by number, whatever the workbook's format.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        return ExcelReaderFactory.CreateOpenXmlReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
    }

    private static InvalidDataException PastLimit(long limit) => TooLarge($"The workbook unpacks to more than the limit of {UserText.Count(limit, "byte")}.");

    private static List<Sheet> ListSheets(IExcelDataReader reader, ColumnReader settings)
    {
        var sheets = new List<Sheet>();
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            bool isCandidate = settings.Sheet is null && reader.VisibleState == "visible"
                && (reader.ResultsCount == 1 || PreviewRow.Read(new SheetRows(reader, ErrorCells.None), 0).Any(row => row.NumberCount > 0));
            sheets.Add(new Sheet(sheets.Count, reader.Name ?? "", isCandidate));
        }

        return sheets;
    }

    private static Sheet OnlyWithNumbers(List<Sheet> sheets, ColumnReader settings) => sheets.FindAll(sheet => sheet.IsCandidate) switch
    {
        [var only] => only,
        [] => throw new InvalidDataException($"There is no data: no visible sheet starts with numbers. Choose one with {settings.Names.Sheet}: {Labels(sheets)}."),
        var several => throw new InvalidDataException($"Several sheets hold numbers: {Labels(several)}. Choose one with {settings.Names.Sheet}."),
    };

    private static Sheet Named(List<Sheet> sheets, string name, ColumnReader settings) =>
        sheets.Find(sheet => UserText.SameName(sheet.Name, name))
        ?? sheets.Find(sheet => sheet.Index + 1 == ColumnReader.PositionOf(name))
        ?? throw new InvalidDataException($"There is no sheet {UserText.Quote(name)}. Give {settings.Names.Sheet} a name or number from these: {Labels(sheets)}.");

    private static string Labels(List<Sheet> sheets) => UserText.List(sheets.ConvertAll(sheet => $"{sheet.Index + 1} ({UserText.Quote(sheet.Name)})"));

    private static SheetRows Rows(IExcelDataReader reader, int sheet, ErrorCells errors) => Guard(() =>
    {
        reader.Reset();
        for (int i = 0; i < sheet; i++)
        {
            reader.NextResult();
        }

        return new SheetRows(reader, errors);
    });

    private sealed record Sheet(int Index, string Name, bool IsCandidate);
}
