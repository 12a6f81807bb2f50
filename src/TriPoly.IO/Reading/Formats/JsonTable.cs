using System.Text.Json;

namespace TriPoly.IO;

/// <summary>
/// Reads JSON as a table: a list of values, of rows or of records, or an object that holds such a list or columns.
/// </summary>
internal sealed class JsonTable(List<string> names, IEnumerable<IEnumerable<JsonElement>> rows)
{
    private const string Damaged = "The JSON has text that is not valid Unicode. Write it again.";

    public static ScannedTable Read(TextReader text, ColumnReader settings, List<Prose> warnings)
    {
        var values = JsonText.Parse(text, settings.UnpackedLimit, settings.Cancellation);
        var table = Refusal.Guard(Damaged, () => values is [var only] ? Of(only) : OfList(values));
        return table.Read(settings, warnings);
    }

    private static JsonTable Of(JsonElement value)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            return OfList(value.EnumerateArray());
        }

        if (value.TryGetProperty("formatVersion", out _))
        {
            throw Refusal.Of("The file is a saved fit, which holds no data. Give the file that it was fitted to.");
        }

        return OfPandasSplit(value) ?? (IsPandasIndex(value) ? OfList(Items(value)) : OfFields(value));
    }

    private static JsonTable OfFields(JsonElement value)
    {
        var lists = value.EnumerateObject().Where(field => IsNested(field.Value)).ToList();
        var arrays = lists.FindAll(field => field.Value.ValueKind == JsonValueKind.Array);
        if (arrays is [var only] && only.Value.EnumerateArray().Any(IsNested))
        {
            return Of(only.Value);
        }

        // An API may wrap its answer, as in {"data": {"issues": [...]}}.
        if (lists is [var wrapper] && Items(wrapper.Value).Any(item => item.ValueKind == JsonValueKind.Array))
        {
            return Of(wrapper.Value);
        }

        // pandas writes each column as an object, with the row numbers as its keys.
        return arrays.Count > 0 ? OfColumns(arrays)
            : lists.Count > 0 ? OfColumns(lists)
            : value.EnumerateObject().All(field => WrittenNumber.IsDigits(field.Name)) ? OfList(Items(value))
            : OfList([value]);
    }

    // {"columns": [...], "index": [...], "data": [...]}, where a series has a "name" in place of the columns.
    private static JsonTable? OfPandasSplit(JsonElement value)
    {
        List<JsonElement>? ListOf(string name) =>
            value.TryGetProperty(name, out var list) && list.ValueKind == JsonValueKind.Array ? [.. Items(list)] : null;

        var columns = ListOf("columns") ?? (value.TryGetProperty("name", out var name) && ListOf("index") is not null ? [name] : null);
        if (columns is null || columns.Exists(IsNested) || ListOf("data") is not { } data
            || data.Exists(row => row.ValueKind == JsonValueKind.Object))
        {
            return null;
        }

        var names = columns.ConvertAll(column => column.ToString());
        var rows = data.Select(row => IsNested(row) ? Items(row) : [row]);

        // An index of text labels the rows, and may mark one as a total.
        return ListOf("index") is [{ ValueKind: JsonValueKind.String }, ..] labels && labels.Count == data.Count
            ? new JsonTable(["", .. names], rows.Zip(labels, (row, label) => row.Prepend(label)))
            : new JsonTable(names, rows);
    }

    // {"0": {"hours": 12.5}, "1": {...}} has a record for each row number. Years are more likely the names of columns.
    private static bool IsPandasIndex(JsonElement value)
    {
        var fields = value.EnumerateObject();
        return fields.All(field => WrittenNumber.IsDigits(field.Name) && field.Value.ValueKind == JsonValueKind.Object)
            && fields.Any(field => !Years.Include(ColumnReader.PositionOf(field.Name)))
            && fields.First().Value.EnumerateObject().Any(field => !WrittenNumber.IsDigits(field.Name));
    }

    private static JsonTable OfList(IEnumerable<JsonElement> items)
    {
        var records = new JsonRecords(items);
        return new JsonTable(records.Names, items.Select(item => item.ValueKind switch
        {
            JsonValueKind.Object when records.Names.Count > 0 => records.Cells(item),
            JsonValueKind.Array => Items(item),
            _ => [item],
        }));
    }

    private static JsonTable OfColumns(List<JsonProperty> columns)
    {
        var cells = columns.ConvertAll(column => Items(column.Value).ToList());
        var rows = Enumerable.Range(0, cells.Max(column => column.Count));
        return new JsonTable(
            columns.ConvertAll(column => column.Name), rows.Select(r => cells.Select(c => c.ElementAtOrDefault(r))));
    }

    private static bool IsNested(JsonElement value) => value.ValueKind is JsonValueKind.Array or JsonValueKind.Object;

    private static IEnumerable<JsonElement> Items(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array
            ? list.EnumerateArray()
            : list.EnumerateObject().Select(field => field.Value);

    private static SheetCell Cell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Undefined => default,
        JsonValueKind.Number when value.TryGetDouble(out double number) && double.IsFinite(number) =>
            SheetCell.Of(number),
        JsonValueKind.String => SheetCell.Of(value.GetString() ?? ""),
        _ => SheetCell.Of(value.GetRawText()),
    };

    // As names, 1.0 and 1 differ, and null is none.
    private static SheetCell NamedCell(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => Cell(value) with { Shown = value.GetRawText() },
        JsonValueKind.Null => Cell(value) with { Shown = "" },
        _ => Cell(value),
    };

    private ScannedTable Read(ColumnReader settings, List<Prose> warnings)
    {
        Func<JsonElement, SheetCell> cell = settings.By is null ? Cell : NamedCell;
        SheetRows Rows() =>
            new(rows.Select((row, i) => new SheetRow(i + 1, [.. row.Select(cell)])), settings.LineLimit, Damaged);
        var dialect = new Dialect('\0', "Item");
        var preview = PreviewTable.Read(Rows(), firstLine: 0);

        // Only a list of rows can hold its own header.
        var layout = names.Count == 0 && preview.Width > 1
            ? TableLayout.Find(preview, dialect, settings, warnings)
            : TableLayout.Named(
                names.Count == 0 ? [""] : names, preview, dialect, settings.WithHeaderLine(0), warnings);
        return Censoring.Scan(layout, warnings, tryRewind: () => true, found =>
        {
            using var all = Rows();
            return Scanner.Scan(all, layout, found);
        });
    }
}
