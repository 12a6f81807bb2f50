using System.Globalization;
using System.Text;
using System.Xml;

namespace TriPoly.IO;

/// <summary>The parts of an .xlsx workbook, transitional or strict, wherever its relationships put them.</summary>
internal sealed class XlsxBook
{
    private const string Transitional = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private readonly ZipPackage _package;
    private readonly List<CellFormat> _formats = [];
    private readonly bool _hasLostStyles;

    public XlsxBook(ZipPackage package, string main)
    {
        _package = package;
        var links = Links(package, main);
        ReadMainPart(main, links);
        if (PartOfType(package, links, "sharedStrings", "xl/sharedStrings.xml") is { } strings)
        {
            ReadStrings(strings);
        }

        if (PartOfType(package, links, "styles", "xl/styles.xml") is { } styles)
        {
            ReadStyles(styles);
        }
        else
        {
            _hasLostStyles = links.Exists(link => link.Is("styles"));
        }
    }

    public List<Sheet> Sheets { get; } = [];

    public List<string> Strings { get; } = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Whether the program that wrote the file asks for the formulas to be worked out when it is opened.</summary>
    public bool AsksForCalculation { get; private set; }

    public static string? MainPart(ZipPackage package) =>
        PartOfType(package, Links(package, ""), "officeDocument", "xl/workbook.xml");

    public static bool IsTrue(string? flag) => flag is "1" or "true";

    /// <summary>Reads a string's runs, without the phonetic guides of Japanese.</summary>
    public static string ReadString(XmlPart xml)
    {
        var runs = new StringBuilder();
        for (int scope = xml.Inside; xml.Next(scope);)
        {
            if (xml.Name == "rPh")
            {
                xml.Skip();
            }
            else if (xml.Name == "t" && runs.Append(xml.Text()).Length > ColumnReader.MaxLineLength)
            {
                throw Limits.LongCell();
            }
        }

        // Control characters are written as _x000D_.
        string text = runs.ToString();
        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;
    }

    /// <summary>The number format of a cell's style. Without the styles, a duration would pass for a number of days.</summary>
    public CellFormat FormatOf(int style) =>
        _hasLostStyles && style > 0 ? throw Refusal.Of(Workbook.Damaged) : _formats.ElementAtOrDefault(style);

    private static string? PartOfType(ZipPackage package, List<Link> links, string type, string usual) =>
        links.Find(link => link.Is(type) && package.Has(link.Part))?.Part
        ?? (package.Has(usual) ? usual : null);

    private static List<Link> Links(ZipPackage package, string part)
    {
        string folder = part[..(part.LastIndexOf('/') + 1)];
        string list = $"{folder}_rels/{part[folder.Length..]}.rels";
        var links = new List<Link>();
        using var xml = package.Has(list) ? package.Open(list) : null;
        while (xml is not null && xml.Next(XmlPart.Document))
        {
            if (xml.Name == "Relationship" && xml["TargetMode"] != "External")
            {
                links.Add(new Link(xml["Id"] ?? "", xml["Type"] ?? "", Resolve(folder, xml["Target"] ?? "")));
            }
        }

        return links;
    }

    private static string Resolve(string folder, string target)
    {
        string path = Uri.UnescapeDataString(target).Replace('\\', '/');
        var steps = new List<string>();
        foreach (string step in (path.StartsWith('/') ? path : folder + path).Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step != ".")
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private void ReadMainPart(string main, List<Link> links)
    {
        // Each part serves one sheet, so that the unpacked size bounds the work.
        var parts = links.DistinctBy(link => link.Part.ToUpperInvariant())
            .DistinctBy(link => link.Id)
            .ToDictionary(link => link.Id);
        using var xml = _package.Open(main);
        while (xml.Next(XmlPart.Document))
        {
            CountsFrom1904 |= xml.Name == "workbookPr" && IsTrue(xml["date1904"]);
            AsksForCalculation |= xml.Name == "calcPr" && IsTrue(xml["fullCalcOnLoad"]);
            if (xml.Name == "sheet")
            {
                parts.Remove(xml["id", Transitional] ?? xml["id", Strict] ?? "", out var link);
                var rows = link is null ? [] : XlsxSheet.Rows(_package, link.Part, this);
                var merged = link is null ? [] : XlsxSheet.Merged(_package, link.Part);
                Sheets.Add(new Sheet(xml["name"] ?? "", xml["state"] is null or "visible", rows, merged));
            }
        }
    }

    private void ReadStrings(string part)
    {
        using var xml = _package.Open(part);
        while (xml.Next(XmlPart.Document))
        {
            if (xml.Name == "si")
            {
                Strings.Add(ReadString(xml));
            }
        }
    }

    private void ReadStyles(string part)
    {
        var custom = new Dictionary<int, CellFormat>();
        var styles = new List<int>();
        using var xml = _package.Open(part);
        while (xml.Next(XmlPart.Document))
        {
            // Conditional formats and named styles have elements of the same names.
            bool isWanted = xml.Name is "numFmts" or "cellXfs";
            for (int scope = xml.Inside; isWanted && xml.Next(scope);)
            {
                int id = int.Parse(xml["numFmtId"] ?? "0", CultureInfo.InvariantCulture);
                if (xml.Name == "numFmt")
                {
                    custom[id] = CellFormat.OfCode(xml["formatCode"] ?? "");
                }
                else if (xml.Name == "xf")
                {
                    styles.Add(id);
                }
            }
        }

        _formats.AddRange(styles.Select(id => custom.GetValueOrDefault(id, new CellFormat(NumberFormats.BuiltIn(id)))));
    }

    private sealed record Link(string Id, string Type, string Part)
    {
        public bool Is(string type) => Type.EndsWith($"/{type}", StringComparison.Ordinal);
    }
}
