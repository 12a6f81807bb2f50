using System.Globalization;

namespace TriPoly.IO;

/// <summary>Streams the rows of an .xlsx worksheet.</summary>
internal static class XlsxSheet
{
    public static IEnumerable<SheetRow> Rows(ZipPackage package, string part, XlsxBook book)
    {
        using var xml = package.Open(part);
        var formulas = new XlsxFormulas(() => book.AsksForCalculation && !HasResults(package, part));
        int line = 0;
        while (xml.Next(XmlPart.Document))
        {
            if (xml.Name == "row")
            {
                line = xml["r"] is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : line + 1;
                if (ReadRow(xml, line, book, formulas) is { Cells.Count: > 0 } row)
                {
                    yield return row;
                }
            }
        }
    }

    /// <summary>The merged cells, which are listed after the rows.</summary>
    public static IEnumerable<MergedRange> Merged(ZipPackage package, string part)
    {
        using var xml = package.Open(part);
        while (xml.Next(XmlPart.Document))
        {
            if (xml.Name == "mergeCell" && xml["ref"] is { } range)
            {
                yield return MergedRange.Parse(range);
            }
        }
    }

    // One formula with a result shows that the sheet was calculated, and so that its zeros are results too.
    private static bool HasResults(ZipPackage package, string part)
    {
        using var xml = package.Open(part);
        bool isInFormulaCell = false;
        while (xml.Next(XmlPart.Document))
        {
            if (isInFormulaCell && xml.Name == "v" && !XlsxFormulas.IsEmptyOrZero(xml.Text()))
            {
                return true;
            }

            isInFormulaCell = xml.Name == "f";
        }

        return false;
    }

    private static SheetRow ReadRow(XmlPart xml, int line, XlsxBook book, XlsxFormulas formulas)
    {
        var row = new SheetRow(line, [], XlsxBook.IsTrue(xml["hidden"]));
        int column = -1;
        for (int scope = xml.Inside; xml.Next(scope);)
        {
            if (xml.Name == "c")
            {
                column = xml["r"] is { } reference ? CellAddress.ColumnOf(reference) : column + 1;
                row.Put(column, ReadCell(xml, line, column, book, formulas));
            }
        }

        return row;
    }

    private static SheetCell ReadCell(XmlPart xml, int line, int column, XlsxBook book, XlsxFormulas formulas)
    {
        string? type = xml["t"];
        var format = int.TryParse(xml["s"], CultureInfo.InvariantCulture, out int style) ? book.FormatOf(style) : default;
        string value = "";
        bool hasFormula = false;
        Formula? formula = null;
        for (int scope = xml.Inside; xml.Next(scope);)
        {
            if (xml.Name == "f")
            {
                (hasFormula, formula) = (true, formulas.Read(xml, line, column));
            }
            else if (xml.Name is "v" or "is")
            {
                value = xml.Name == "v" ? xml.Text() : XlsxBook.ReadString(xml);
            }
        }

        if (hasFormula && type is null or "n" && formulas.IsPlaceholder(value))
        {
            return SheetCell.UnsavedFormula;
        }

        return value.Length == 0 ? default : Interpret(value, type, format.Kind, book) with { Unit = format.Unit, Formula = formula };
    }

    private static SheetCell Interpret(string value, string? type, NumberFormat format, XlsxBook book) => type switch
    {
        "s" => SheetCell.Of(book.Strings[int.Parse(value, CultureInfo.InvariantCulture)]),
        "b" => SheetCell.Of(XlsxBook.IsTrue(value)),
        "d" when value.Contains('-', StringComparison.Ordinal)
            && DateTime.TryParse(value, CultureInfo.InvariantCulture, out var date)
            => NumberFormats.Cell(date, format),
        null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            => NumberFormats.Cell(number, format, book.CountsFrom1904),
        _ => SheetCell.Of(value),
    };
}
