using System.Text.Json;
using System.Text.Json.Nodes;

namespace TriPoly.Cli.Tests;

/// <summary>
/// Checks that every field of one JSON value is in another, with the same type and value. More fields are allowed.
/// </summary>
/// <param name="tolerance">How far a number may differ: relatively above 1, and absolutely below it.</param>
internal sealed class JsonComparison(double tolerance)
{
    /// <summary>The fields that tell a list's items apart.</summary>
    private static readonly string[] Keys = ["model", "parameter", "method", "probability"];

    /// <summary>The names of fields that must keep their type, but not their value.</summary>
    public string[] AnyValue { get; init; } = [];

    /// <summary>The names of lists that may gain items, anywhere in their order.</summary>
    public string[] MayGrow { get; init; } = [];

    public static bool IsClose(double expected, double actual, double tolerance) =>
        expected.Equals(actual) || Math.Abs(actual - expected) <= tolerance * Math.Max(1, Math.Abs(expected));

    public void AssertHolds(JsonNode expected, JsonNode actual)
    {
        string[] faults = [.. Faults(expected, actual, "$")];
        Assert.True(faults.Length == 0, string.Join('\n', faults));
    }

    public IEnumerable<string> Faults(JsonNode? expected, JsonNode? actual, string path)
    {
        // More fits than before have a proved bound, or a predictive distribution.
        bool isNewlyFilled = NameOf(path) is "upperBound" or "predictive" && expected is null && KindOf(actual) == JsonValueKind.Number;
        if (KindOf(expected) != KindOf(actual) && !isNewlyFilled)
        {
            return [$"{path} was {KindOf(expected)}, and is {KindOf(actual)}."];
        }

        return expected switch
        {
            null => [],
            _ when AnyValue.Contains(NameOf(path)) => [],
            JsonObject fields => fields.SelectMany(field => FieldFaults(field.Key, field.Value, actual!.AsObject(), path)),
            JsonArray items => ListFaults(items, actual!.AsArray(), path),
            _ => IsSameValue(expected, actual!) ? [] : [$"{path} was {expected}, and is {actual}."],
        };
    }

    private static JsonValueKind KindOf(JsonNode? node) => node?.GetValueKind() ?? JsonValueKind.Null;

    private static string NameOf(string path) => path[(path.LastIndexOf('.') + 1)..];

    private static string KeyOf(JsonNode? item) =>
        item is JsonObject fields ? string.Join(' ', Keys.Select(key => fields[key])) : "";

    private IEnumerable<string> FieldFaults(string name, JsonNode? expected, JsonObject actual, string path) =>
        actual.ContainsKey(name) ? Faults(expected, actual[name], $"{path}.{name}") : [$"{path}.{name} is gone."];

    private IEnumerable<string> ListFaults(JsonArray expected, JsonArray actual, string path)
    {
        HashSet<string> oldKeys = [.. expected.Select(KeyOf)];
        bool mayGrow = MayGrow.Contains(NameOf(path));
        JsonNode?[] kept = [.. actual.Where(item => !mayGrow || oldKeys.Contains(KeyOf(item)))];
        return kept.Length == expected.Count
            ? expected.SelectMany((item, i) => Faults(item, kept[i], $"{path}[{i}]"))
            : [$"{path} had {expected.Count} items, and has {kept.Length} of their kinds."];
    }

    private bool IsSameValue(JsonNode expected, JsonNode actual) => KindOf(expected) == JsonValueKind.Number
        ? IsClose((double)expected, (double)actual, tolerance)
        : JsonNode.DeepEquals(expected, actual);
}
