using System.Text.Json;

namespace TriPoly.IO;

/// <summary>Finds the tables in JSON: lists of values, of rows or of records, columns, and the layouts of pandas.</summary>
internal static class JsonShapes
{
    /// <summary>Each table in a value, with its path. An API may wrap one at any depth, beside other lists.</summary>
    public static IEnumerable<(string Path, JsonTable Table)> TablesIn(JsonElement value, string path)
    {
        if (AsOneTable(value) is { } whole)
        {
            return [(path, whole)];
        }

        var fields = NestedFields(value).FindAll(field => Items(field.Value).Any());
        var columns = fields.FindAll(field => IsColumn(field.Value));
        var others = fields.Where(field => !IsColumn(field.Value));
        var tables = others.SelectMany(field => TablesIn(field.Value, JsonRecords.PathOf(path, field)));
        string columnPaths = string.Join("+", columns.Select(column => JsonRecords.PathOf(path, column)));
        return columns.Count == 0 ? tables : tables.Append((columnPaths, OfColumns(columns)));
    }

    /// <summary>The table of an object that holds no list: its fields are columns, values, or those of one record.</summary>
    public static JsonTable OfObject(JsonElement value) =>
        NestedFields(value) is [_, ..] columns ? OfColumns(columns)
        : HasRowNumbers(value) ? OfList(Items(value))
        : OfList([value]);

    public static JsonTable OfList(IEnumerable<JsonElement> items)
    {
        var records = new JsonRecords(items);
        return new JsonTable(records.Names, items.Select(item => item.ValueKind switch
        {
            JsonValueKind.Object when records.Names.Count > 0 => records.Cells(item),
            JsonValueKind.Array => Items(item),
            _ => [item],
        }));
    }

    private static JsonTable? AsOneTable(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? OfList(Items(value))
        : OfPandasSplit(value) is { } split ? split
        : IsPandasIndex(value) ? OfList(Items(value))
        : IsPandasColumns(value) ? OfColumns(NestedFields(value))
        : null;

    private static List<JsonProperty> NestedFields(JsonElement value) =>
        [.. value.EnumerateObject().Where(field => IsNested(field.Value))];

    // A plain list, or an object as pandas writes one column.
    private static bool IsColumn(JsonElement value) =>
        !Items(value).Any(IsNested) && (value.ValueKind == JsonValueKind.Array || HasRowNumbers(value));

    private static bool HasRowNumbers(JsonElement value) => value.EnumerateObject().All(field => WrittenNumber.IsDigits(field.Name));

    // Several columns, each an object with the rows' labels as its keys.
    private static bool IsPandasColumns(JsonElement value)
    {
        static IEnumerable<string> Keys(JsonElement column) => column.EnumerateObject().Select(field => field.Name);

        var columns = NestedFields(value).ConvertAll(field => field.Value);
        return columns.Count > 1
            && columns.TrueForAll(column => column.ValueKind == JsonValueKind.Object && Keys(column).SequenceEqual(Keys(columns[0])))
            && columns.Exists(column => !Items(column).Any(IsNested));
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
}
