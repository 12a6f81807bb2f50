namespace TriPoly.IO;

/// <summary>
/// Saves distributions that no data was fitted for, and loads the distribution of any saved file, a fit's among them.
/// <c>tripoly sample</c>, <c>eval</c> and <c>export</c> read these files.
/// </summary>
public static class DistributionFile
{
    /// <summary>The distribution as one JSON object.</summary>
    public static string ToJson(BoundedDistribution distribution) =>
        DistributionWriter.Write(distribution ?? throw new ArgumentNullException(nameof(distribution)));

    /// <summary>The estimate in the format of <c>tripoly three-point --json</c>.</summary>
    public static string ToJson(ThreePoint estimate) =>
        DistributionWriter.Write(estimate ?? throw new ArgumentNullException(nameof(estimate)), estimate.WarningDetails);

    /// <summary>Writes the JSON. A file already there is replaced only once the new one is complete.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Save(string path, BoundedDistribution distribution) => OutputFile.Write(path, ToJson(distribution));

    /// <inheritdoc cref="Save(string, BoundedDistribution)"/>
    public static void Save(string path, ThreePoint estimate) => OutputFile.Write(path, ToJson(estimate));

    /// <summary>Reads the distribution from JSON, with every number unchanged.</summary>
    /// <exception cref="InvalidDataException">The text holds no distribution, is damaged, or has a newer format.</exception>
    public static BoundedDistribution Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json));
        return FitFile.ReadDistribution(stream).Distribution;
    }

    /// <summary>Reads the distribution from a file, as <see cref="Parse"/> does from text.</summary>
    public static BoundedDistribution Load(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return FitFile.ReadDistribution(stream).Distribution;
    }
}
