using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace TriPoly.IO.Tests;

/// <summary>Writes minimal workbooks. A cell is a number, a string, a date, a boolean, an error such as "#N/A", or null.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Of(params object?[][] rows) => Of(("Sheet1", Sheet(rows)));

    /// <summary>A sheet whose name starts with an underscore is hidden.</summary>
    public static byte[] Of(params (string Name, string Xml)[] sheets)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            Add(zip, "xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relationships}'><sheets>" + string.Concat(sheets.Select(
                (sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}' {(sheet.Name[0] == '_' ? "state='hidden'" : "")}/>")) + "</sheets></workbook>");
            Add(zip, "xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>" + string.Concat(sheets.Select(
                (_, i) => $"<Relationship Id='r{i}' Type='{Relationships}/worksheet' Target='worksheets/sheet{i}.xml'/>"))
                + $"<Relationship Id='s' Type='{Relationships}/styles' Target='styles.xml'/></Relationships>");
            Add(zip, "xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/></cellXfs></styleSheet>");
            for (int i = 0; i < sheets.Length; i++)
            {
                Add(zip, $"xl/worksheets/sheet{i}.xml", $"<worksheet xmlns='{Main}'><sheetData>{sheets[i].Xml}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    public static string Sheet(params object?[][] rows) => string.Concat(rows.Select(
        (row, r) => $"<row r='{r + 1}'>{string.Concat(row.Select((cell, c) => Cell($"{(char)('A' + c)}{r + 1}", cell)))}</row>"));

    private static string Cell(string place, object? value) => value switch
    {
        null => "",
        string text when text.StartsWith('#') => $"<c r='{place}' t='e'><v>{text}</v></c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        bool flag => $"<c r='{place}' t='b'><v>{(flag ? 1 : 0)}</v></c>",
        DateTime date => FormattableString.Invariant($"<c r='{place}' s='1'><v>{date.ToOADate()}</v></c>"),
        _ => $"<c r='{place}'><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v></c>",
    };

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var entry = zip.CreateEntry(name).Open();
        entry.Write(Encoding.UTF8.GetBytes(xml));
    }
}
