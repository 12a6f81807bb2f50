using System.Text.Json;

namespace TriPoly.IO;

/// <summary>Chooses among the lists in JSON, which are to it what sheets are to a workbook.</summary>
internal static class JsonChoice
{
    public static JsonTable Of(List<JsonElement> values, ColumnReader settings)
    {
        if (values is not [{ ValueKind: JsonValueKind.Object } root])
        {
            var list = values is [var only] ? JsonShapes.OfList(only.EnumerateArray()) : JsonShapes.OfList(values);
            return settings.Sheet is null ? list : throw NoLists(settings);
        }

        if (root.TryGetProperty("formatVersion", out _))
        {
            throw Refusal.Of("The file is a saved fit, which holds no data. Give the file that it was fitted to.");
        }

        List<Entry> entries = [.. JsonShapes.TablesIn(root, path: "").Select((found, i) => new Entry(i + 1, found.Path, found.Table))];
        return settings.Sheet is { } name ? Named(entries, name, settings)
            : entries.Count == 0 ? JsonShapes.OfObject(root)
            : OnlyWithValues(entries, settings);
    }

    private static JsonTable OnlyWithValues(List<Entry> entries, ColumnReader settings)
    {
        string? column = settings.Values;
        var withColumn = entries.FindAll(entry => column is not null && entry.Table.HasColumn(column));
        var candidates = withColumn.Count > 0 ? withColumn : entries;
        if (candidates is [var only])
        {
            return only.Table;
        }

        // If none has values, the refusal of the first says what is wrong.
        var withValues = candidates.FindAll(entry => entry.Table.HasValues(settings));
        return withValues.Count <= 1 ? withValues.FirstOrDefault(candidates[0]).Table : throw settings.Ask(
            $"Several lists in the JSON hold values: {Labels(withValues)}. Choose one with {Remedy.Sheet}.", Choices(withValues));
    }

    private static JsonTable Named(List<Entry> entries, string name, ColumnReader settings)
    {
        if (entries is [] or [{ Path: "" }])
        {
            throw NoLists(settings);
        }

        var named = entries.Find(entry => entry.Path == name)
            ?? entries.Find(entry => UserText.SameName(entry.Path, name))
            ?? entries.Find(entry => entry.Number == ColumnReader.PositionOf(name));
        return named?.Table ?? throw settings.Ask(
            $"The JSON has no list {UserText.Quote(name)}. Give {Remedy.Sheet} a name or number from these: {Labels(entries)}.",
            Choices(entries));
    }

    private static InvalidDataException NoLists(ColumnReader settings) =>
        Refusal.Of($"This JSON is one table, and has no sheets or named lists. Leave out {settings.Wording(Remedy.Sheet)}.");

    private static string Labels(List<Entry> entries) =>
        UserText.List(entries.ConvertAll(entry => $"{entry.Number} ({UserText.Quote(entry.Path)})"));

    private static IEnumerable<Advice> Choices(List<Entry> entries) =>
        entries.Select(entry => new Advice(Setting.Sheet, string.IsNullOrWhiteSpace(entry.Path) ? $"{entry.Number}" : entry.Path));

    private sealed record Entry(int Number, string Path, JsonTable Table);
}
