using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace TriPoly.Studies;

/// <summary>Keeps each cell's finished replications in a file of its own, named by a hash of all that they depend on.</summary>
internal sealed partial class CellStore(string directory)
{
    private readonly string _folder = Directory.CreateDirectory(Path.Combine(directory, "cells")).FullName;

    /// <summary>The first replications of the cell; none if its file is missing or damaged, since they can be computed again.</summary>
    public IReadOnlyList<Trial[]> Load(CellPlan plan)
    {
        string key = KeyOf(plan), path = PathOf(key);
        try
        {
            SavedCell? saved = File.Exists(path) ? JsonSerializer.Deserialize(File.ReadAllBytes(path), Json.Default.SavedCell) : null;
            return saved?.Key == key && saved.Checksum == Checksum(saved.Replications) ? saved.Replications : [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    public void Save(CellPlan plan, Trial[][] replications)
    {
        string key = KeyOf(plan);
        AtomicFile.Write(PathOf(key), JsonSerializer.Serialize(new SavedCell(key, Checksum(replications), replications), Json.Default.SavedCell));
    }

    private static string KeyOf(CellPlan plan) => $"TriPoly {typeof(Estimator).Assembly.GetName().Version}; {plan.Key}";

    private static string Checksum(Trial[][] replications) => Hash(JsonSerializer.SerializeToUtf8Bytes(replications, Json.Default.TrialArrayArray));

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 12);

    private string PathOf(string key) => Path.Combine(_folder, $"{Hash(Encoding.UTF8.GetBytes(key))}.json");

    private sealed record SavedCell(string Key, string Checksum, Trial[][] Replications);

    [JsonSerializable(typeof(SavedCell))]
    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
    private sealed partial class Json : JsonSerializerContext;
}
