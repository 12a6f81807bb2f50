using System.Text.Json;

namespace TriPoly.IO;

/// <summary>A value in a saved fit that knows its path, so that an error can name it.</summary>
internal sealed class JsonField(JsonElement element, string path)
{
    /// <summary>How every refusal of a field ends.</summary>
    public const string Remedy = "Save the fit again.";

    public JsonField this[string name] => Has(name)
        ? new JsonField(element.GetProperty(name), path.Length == 0 ? name : $"{path}.{name}")
        : throw Damaged($"{Label} has no \"{name}\"");

    public bool IsArray => element.ValueKind == JsonValueKind.Array;

    public bool IsObject => element.ValueKind == JsonValueKind.Object;

    private string Label => path.Length == 0 ? "it" : $"\"{path}\"";

    public static InvalidDataException Damaged(string cause, Exception? inner = null) =>
        new($"This is no saved fit, or it is damaged: {cause}. {Remedy}", inner);

    public bool Has(string name) => IsObject ? element.TryGetProperty(name, out _) : throw Expected("an object");

    public JsonField? Optional(string name) =>
        Has(name) && element.GetProperty(name).ValueKind != JsonValueKind.Null ? this[name] : null;

    public double Number() =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Expected("a finite number");

    public int Integer(int least = 0) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetInt32(out int value) && value >= least
            ? value
            : throw Expected($"a whole number from {least} to {int.MaxValue}");

    public bool Boolean() => element.ValueKind is JsonValueKind.True or JsonValueKind.False
        ? element.GetBoolean()
        : throw Expected("true or false");

    public string Text() => element.ValueKind == JsonValueKind.String ? element.GetString()! : throw Expected("text");

    public T Choice<T>(Func<T, string> nameOf)
        where T : struct, Enum =>
        Words.TryParse(Text(), nameOf, out T value)
            ? value
            : throw Expected($"one of {string.Join(", ", Words.All(nameOf))}");

    /// <summary>The items of an array field, which counts as empty when it is absent.</summary>
    public ValueList<T> List<T>(string name, Func<JsonField, T> read) =>
        Optional(name) is { } list ? new(list.Items().Select(read)) : ValueList<T>.Empty;

    public InvalidDataException Expected(string what) =>
        Damaged($"{Label} must be {what}, but is {UserText.Quote(element.GetRawText().Trim('"'))}");

    public IEnumerable<JsonField> Items() => IsArray
        ? element.EnumerateArray().Select((item, i) => new JsonField(item, $"{path}[{i}]"))
        : throw Expected("an array");
}
