using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace TriPoly.IO;

/// <summary>A table in JSON, and the reading of a column from it.</summary>
internal sealed class JsonTable(List<string> names, IEnumerable<IEnumerable<JsonElement>> rows)
{
    private const string Damaged = "The JSON has text that is not valid Unicode. Write it again.";

    public static ScannedTable Read(TextReader text, ColumnReader settings, List<Prose> warnings)
    {
        var values = JsonText.Parse(text, settings.UnpackedLimit, settings.Cancellation);
        var table = Refusal.Guard(Damaged, () => JsonChoice.Of(values, settings));
        return table.Read(settings, warnings);
    }

    public bool HasColumn(string name) => names.Exists(own => UserText.SameName(own, name));

    public bool HasValues(ColumnReader settings)
    {
        var preview = PreviewTable.Read(Rows(settings), firstLine: 0);
        bool hasTimestamps = preview.TimestampColumns().Count > 0;
        return hasTimestamps || (!settings.ReadsTimestamps && preview.Rows.Exists(row => row.ValueCount > 0));
    }

    private static SheetCell Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined => default,
        JsonValueKind.Number when NumberIn(value) is var number && double.IsFinite(number) => SheetCell.Of(number),
        JsonValueKind.String => SheetCell.Of(value.GetString() ?? ""),
        _ => SheetCell.Of(value.GetRawText()),
    };

    // The JSON parser's own conversion rounds a tie up if zeros follow it.
    private static double NumberIn(JsonElement value) =>
        double.Parse(JsonMarshal.GetRawUtf8Value(value), NumberStyles.Float, CultureInfo.InvariantCulture);

    // As names, 1.0 and 1 differ, and null is none.
    private static SheetCell NamedCell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => Cell(value) with { Shown = value.GetRawText() },
        JsonValueKind.Null => Cell(value) with { Shown = "" },
        _ => Cell(value),
    };

    private SheetRows Rows(ColumnReader settings)
    {
        Func<JsonElement, SheetCell> cell = settings.By is null ? Cell : NamedCell;
        return new SheetRows(rows.Select((row, i) => new SheetRow(i + 1, [.. row.Select(cell)])), settings.LineLimit, Damaged);
    }

    private ScannedTable Read(ColumnReader settings, List<Prose> warnings)
    {
        var dialect = new Dialect('\0', "Item");
        var preview = PreviewTable.Read(Rows(settings), firstLine: 0);

        // Only a list of rows can hold its own header.
        var layout = names.Count == 0 && preview.Width > 1
            ? TableLayout.Find(preview, dialect, settings, warnings)
            : TableLayout.Named(
                names.Count == 0 ? [""] : names, preview, dialect, settings.WithHeaderLine(0), warnings);
        return Censoring.Scan(layout, warnings, tryRewind: () => true, found =>
        {
            using var all = Rows(settings);
            return Scanner.Scan(all, layout, found);
        });
    }
}
