using System.Text.Json;

namespace TriPoly.IO;

/// <summary>The columns of a list of JSON records. A field of a nested object is named by its path, as in time.hours.</summary>
internal sealed class JsonRecords
{
    private const int RecordsThatGiveAllNames = 100;

    // A field may be left out until it has a value, so later records are searched too: these, and then one in a hundred.
    private const int RecordsSearched = 10_000;

    // Objects whose keys are IDs would add columns without end.
    private const int MostLateNames = 100;

    // An object's path is repeated for each field within it.
    private const int LongestPath = 1000;

    private readonly Dictionary<string, int> _columns = [];

    public JsonRecords(IEnumerable<JsonElement> items)
    {
        foreach (var record in items.Take(RecordsThatGiveAllNames))
        {
            AddNames(record, path: "");
        }

        int most = Names.Count == 0 ? 0 : Names.Count + MostLateNames;
        var later = items.Where((_, i) => i < RecordsSearched || i % RecordsThatGiveAllNames == 0).Skip(RecordsThatGiveAllNames);
        foreach (var record in later.TakeWhile(_ => Names.Count < most))
        {
            AddNames(record, path: "");
        }
    }

    public List<string> Names { get; } = [];

    public static string PathOf(string parent, JsonProperty field) => parent.Length switch
    {
        0 => field.Name,
        <= LongestPath => $"{parent}.{field.Name}",
        _ => throw Limits.TooLarge($"An object in the JSON has a name past the limit of {UserText.Count(LongestPath, "character")}."),
    };

    public JsonElement[] Cells(JsonElement record)
    {
        var cells = new JsonElement[Names.Count];
        Fill(cells, record, path: "");
        return cells;
    }

    private void AddNames(JsonElement record, string path)
    {
        if (record.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        foreach (var field in record.EnumerateObject())
        {
            string name = PathOf(path, field);
            if (field.Value.ValueKind == JsonValueKind.Object)
            {
                AddNames(field.Value, name);
            }
            else if (_columns.TryAdd(name, Names.Count))
            {
                Names.Add(name);
            }
        }
    }

    private void Fill(JsonElement[] cells, JsonElement record, string path)
    {
        foreach (var field in record.EnumerateObject())
        {
            string name = PathOf(path, field);
            if (_columns.TryGetValue(name, out int column))
            {
                cells[column] = field.Value;
            }

            if (field.Value.ValueKind == JsonValueKind.Object)
            {
                Fill(cells, field.Value, name);
            }
        }
    }
}
