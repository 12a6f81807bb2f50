using System.Globalization;

namespace TriPoly.IO;

/// <summary>Streams the sheets of an OpenDocument spreadsheet, which are all in one part.</summary>
internal static class OdsBook
{
    public const string Content = "content.xml";

    private const string Manifest = "META-INF/manifest.xml";
    private const string Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    public static IEnumerable<Sheet> Sheets(ZipPackage package)
    {
        RefusePassword(package);
        using var xml = package.Open(Content);
        var hiddenStyles = ReadUpToSheets(xml);
        while (xml.Next(XmlPart.Document))
        {
            if (xml.Name == "table" && xml["name", Table] is { } name)
            {
                var rows = Rows(xml, xml.Inside);
                bool isVisible = !hiddenStyles.Contains(xml["style-name", Table] ?? "");
                yield return new Sheet(name, isVisible, rows, rows.SelectMany(row => row.Merged ?? []));
            }
        }
    }

    private static void RefusePassword(ZipPackage package)
    {
        using var xml = package.Has(Manifest) ? package.Open(Manifest) : null;
        while (xml is not null && xml.Next(XmlPart.Document))
        {
            if (xml.Name == "encryption-data")
            {
                throw UnreadFormats.Unread("an OpenDocument file with a password", "Save it without one.");
            }
        }
    }

    // Gives the names of the styles that hide a sheet.
    private static HashSet<string> ReadUpToSheets(XmlPart xml)
    {
        var hidden = new HashSet<string>();
        string style = "";
        while (xml.Next(XmlPart.Document))
        {
            if (xml.Name == "spreadsheet")
            {
                return hidden;
            }

            style = xml.Name == "style" ? xml["name", Style] ?? "" : style;
            if (xml.Name == "table-properties" && xml["display", Table] == "false")
            {
                hidden.Add(style);
            }
        }

        throw UnreadFormats.Unread("an OpenDocument text or presentation");
    }

    private static IEnumerable<SheetRow> Rows(XmlPart xml, int scope)
    {
        for (long above = 0; xml.Next(scope);)
        {
            if (xml.Name != "table-row")
            {
                continue;
            }

            // Blank rows fill every sheet to its end, so only the others are held to the limits.
            int repeats = Repeats(xml["number-rows-repeated", Table]);
            var row = ReadRow(xml, (int)Math.Min(above + 1, int.MaxValue));
            above += repeats;
            if (row.Cells.Count > 0)
            {
                SheetRow.CheckRange(above, row.Cells.Count);
                yield return row;
                for (int i = 1; i < repeats; i++)
                {
                    yield return row with { Line = row.Line + i, Merged = null };
                }
            }
        }
    }

    private static SheetRow ReadRow(XmlPart xml, int line)
    {
        var row = new SheetRow(line, [], xml["visibility", Table] is "collapse" or "filter");
        long column = 0;
        for (int scope = xml.Inside; xml.Next(scope);)
        {
            if (xml.Name is "table-cell" or "covered-table-cell")
            {
                int repeats = Repeats(xml["number-columns-repeated", Table]);
                NoteMerged(xml, row, column);
                var cell = ReadCell(xml, line, column);
                for (int i = 0; i < repeats && !cell.IsEmpty; i++)
                {
                    row.Put(column + i, cell);
                }

                column += repeats;
            }
        }

        return row;
    }

    private static void NoteMerged(XmlPart xml, SheetRow row, long column)
    {
        if (xml["number-rows-spanned", Table] is { } rows && column < SheetRow.MostColumns)
        {
            int lastRow = (int)Math.Min(row.Line + (Repeats(rows) - 1L), SheetRow.MostRows);
            int lastColumn = (int)Math.Min(column + Repeats(xml["number-columns-spanned", Table]) - 1, SheetRow.MostColumns);
            (row.Merged ??= []).Add(new MergedRange(row.Line, lastRow, (int)column, lastColumn));
        }
    }

    private static int Repeats(string? count) => Math.Max(int.Parse(count ?? "1", CultureInfo.InvariantCulture), 1);

    private static SheetCell ReadCell(XmlPart xml, int line, long column)
    {
        string? type = xml["value-type", Office];
        string? formula = xml["formula", Table];
        string? value = xml[type is "date" or "time" or "boolean" or "string" ? $"{type}-value" : "value", Office];
        string? paragraphs = ReadShownText(xml);

        // A formula that gave an empty text has an empty paragraph.
        if (formula is not null && value is null && paragraphs is null)
        {
            return SheetCell.UnsavedFormula;
        }

        string shown = paragraphs ?? "";

        // A formula that fails has the value 0 or none, and shows its error.
        bool isError = formula is not null && (CellText.IsError(shown) || shown == "#N/A");
        var cell = value is null || isError ? SheetCell.Of(shown) : OdsCells.Interpret(type, value, shown);
        return formula is null || cell.IsEmpty ? cell : cell with { Formula = Formula.Read(formula, line, (int)column) };
    }

    private static string? ReadShownText(XmlPart xml)
    {
        var paragraphs = new List<string>();
        int length = 0;
        for (int scope = xml.Inside; xml.Next(scope);)
        {
            if (xml.Name == "p")
            {
                paragraphs.Add(xml.Text(space: "s"));
                length += length <= ColumnReader.MaxLineLength ? paragraphs[^1].Length + 1 : throw Limits.LongCell();
            }
            else
            {
                // A comment or a drawing.
                xml.Skip();
            }
        }

        return paragraphs.Count == 0 ? null : string.Join('\n', paragraphs);
    }
}
