using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace TriPoly.IO;

/// <summary>The cells of a sheet that hold an error such as #DIV/0!. ExcelDataReader reports them as empty, and they must not be skipped as such.</summary>
internal sealed class ErrorCells
{
    private readonly Dictionary<(int Row, int Column), string> _errors = [];

    public static ErrorCells None { get; } = new();

    /// <summary>The error in a cell, or an empty string. Rows count from 1 and columns from 0.</summary>
    public string this[int row, int column] => _errors.GetValueOrDefault((row, column), "");

    public static ErrorCells Read(ZipArchive archive, int sheet)
    {
        string? id = Elements(archive, "xl/workbook.xml", "sheet").Select(RelationshipId).ToList()[sheet];
        string target = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship").Where(link => link["Id"] == id).Select(link => link["Target"]).ToList()[0] ?? "";

        var cells = new ErrorCells();
        int row = 0, column = 0;
        foreach (var element in Elements(archive, target.StartsWith('/') ? target[1..] : $"xl/{target}", null))
        {
            if (element.LocalName == "row")
            {
                (row, column) = (element["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, -1);
            }
            else if (element.LocalName == "c")
            {
                column = element["r"] is { } place ? place.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, c) => (26 * sum) + c - 'A' + 1) - 1 : column + 1;
                if (element["t"] == "e" && element.ReadToDescendant("v", element.NamespaceURI))
                {
                    cells._errors[(row, column)] = element.ReadString();
                }
            }
        }

        return cells;
    }

    // The attribute's namespace differs between the transitional and the strict format.
    private static string? RelationshipId(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute())
        {
            if (sheet.LocalName == "id")
            {
                return sheet.Value;
            }
        }

        return null;
    }

    private static IEnumerable<XmlReader> Elements(ZipArchive archive, string part, string? name)
    {
        using var stream = archive.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && (name is null || xml.LocalName == name))
            {
                yield return xml;
            }
        }
    }
}
