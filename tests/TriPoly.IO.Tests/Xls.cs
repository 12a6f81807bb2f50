using System.Text;
using OpenMcdf;

namespace TriPoly.IO.Tests;

/// <summary>
/// Writes minimal .xls workbooks from the records of Microsoft's [MS-XLS]. A cell is a number, a string, a boolean, a
/// <see cref="Formatted"/>, null, or the eight bytes of a formula's result.
/// </summary>
internal static class Xls
{
    public const byte Worksheet = 0;
    public const byte Chart = 2;

    public const int DateMode = 0x0022;
    public const int FilePass = 0x002F;
    public const int MergeCells = 0x00E5;
    public const int RecalcId = 0x01C1;
    public const int BoolErr = 0x0205;
    public const int Row = 0x0208;

    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int BoundSheet = 0x0085;
    private const int Style = 0x00E0;
    private const int Number = 0x0203;
    private const int Label = 0x0204;
    private const int Format = 0x041E;
    private const int StartOfPart = 0x0809;
    private const int FirstCustomId = 164;

    public static byte[] Of(params object?[][] rows) => With(globals: [], rows);

    public static byte[] With(byte[] globals, params object?[][] rows) =>
        Container("Workbook", Records([.. globals, .. Styles(Codes(rows))], new Sheet("Sheet1", Cells(rows))));

    public static byte[] Of(params Sheet[] sheets) => Container("Workbook", Records(Styles([]), sheets));

    public static byte[] Container(string name, byte[] content)
    {
        var bytes = new MemoryStream();
        using (var container = RootStorage.Create(bytes, flags: StorageModeFlags.LeaveOpen))
        using (var part = container.CreateStream(name))
        {
            part.Write(content);
        }

        return bytes.ToArray();
    }

    public static byte[] Records(byte[] globals, params Sheet[] sheets)
    {
        static byte[] Entry(Sheet sheet, int offset) => Record(
            BoundSheet, [.. BitConverter.GetBytes(offset), sheet.Visibility, sheet.Type, (byte)sheet.Name.Length, .. Wide(sheet.Name)]);

        byte[][] parts = [.. sheets.Select(sheet => Part(sheet.Type == Chart ? 0x20 : 0x10, sheet.Records))];
        int first = Part(5, [.. globals, .. sheets.SelectMany(sheet => Entry(sheet, 0))]).Length;
        var entries = sheets.SelectMany((sheet, i) => Entry(sheet, first + parts[..i].Sum(part => part.Length)));
        return [.. Part(5, [.. globals, .. entries]), .. parts.SelectMany(part => part)];
    }

    public static byte[] Cells(params object?[][] rows)
    {
        var codes = Codes(rows);
        return [.. rows.SelectMany((row, r) => row.SelectMany((cell, c) => Cell(Words(r, c), cell, codes)))];
    }

    public static byte[] Record(int type, byte[] body) => [.. Words(type, body.Length), .. body];

    public static byte[] Words(params int[] words) => [.. words.SelectMany(word => BitConverter.GetBytes((ushort)word))];

    private static byte[] Part(int kind, byte[] records) =>
        [.. Record(StartOfPart, Words(0x0600, kind, 0, 1997, 0, 0, 6, 0)), .. records, .. Record(EndOfPart, [])];

    private static List<string> Codes(object?[][] rows) =>
        [.. rows.SelectMany(row => row).OfType<Formatted>().Select(cell => cell.Code).Distinct()];

    private static byte[] Styles(List<string> codes)
    {
        var formats = codes.SelectMany((code, i) => Record(Format, [.. Words(FirstCustomId + i, code.Length), .. Wide(code)]));
        int[] ids = [0, .. Enumerable.Range(FirstCustomId, codes.Count)];
        return [.. formats, .. ids.SelectMany(id => Record(Style, [.. Words(0, id), .. new byte[16]]))];
    }

    private static byte[] Wide(string text) => [1, .. Encoding.Unicode.GetBytes(text)];

    private static byte[] Cell(byte[] place, object? value, List<string> codes) => value switch
    {
        null => [],
        string text => Record(Label, [.. place, .. Words(0, text.Length), .. Wide(text)]),
        bool flag => Record(BoolErr, [.. place, .. Words(0, flag ? 1 : 0)]),
        byte[] result => Record(Formula, [.. place, .. Words(0), .. result, .. new byte[8]]),
        Formatted cell => Record(Number, [.. place, .. Words(1 + codes.IndexOf(cell.Code)), .. BitConverter.GetBytes(cell.Value)]),
        _ => Record(Number, [.. place, .. Words(0), .. BitConverter.GetBytes(Convert.ToDouble(value, null))]),
    };

    public sealed record Sheet(string Name, byte[] Records, byte Visibility = 0, byte Type = Worksheet);
}
