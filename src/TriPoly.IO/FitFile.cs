using System.Text;
using System.Text.Json;

namespace TriPoly.IO;

/// <summary>
/// Saves fits as JSON, the format of <c>tripoly fit --json</c>, and loads them again with every number unchanged.
/// </summary>
public static class FitFile
{
    /// <summary>The newest version that can be read. A fit is written in the oldest version that can hold it.</summary>
    public static int FormatVersion => FormatVersions.Newest;

    // Far above any saved fit, and low enough that a data file given by mistake is refused at once.
    private const int MostCharacters = 16 << 20;

    // An array of fits is as long as its groups make it, up to what a string holds.
    private const int MostCharactersOfGroups = 1_000_000_000;

    /// <summary>The fit as one JSON object.</summary>
    public static string ToJson(FitResult fit) =>
        FitWriter.Write(fit ?? throw new ArgumentNullException(nameof(fit)), null, null);

    /// <summary>The fit with its intervals, quantiles and goodness of fit, as one JSON object.</summary>
    public static string ToJson(Analysis analysis) =>
        FitWriter.Write((analysis ?? throw new ArgumentNullException(nameof(analysis))).Fit, analysis, null);

    /// <summary>Writes the fit. A file already there is replaced only once the new one is complete.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Save(string path, FitResult fit) => OutputFile.Write(path, ToJson(fit));

    /// <inheritdoc cref="Save(string, FitResult)"/>
    public static void Save(string path, Analysis analysis) => OutputFile.Write(path, ToJson(analysis));

    /// <summary>Reads a fit from JSON. Fields that this version does not know are ignored.</summary>
    /// <exception cref="InvalidDataException">The text is no saved fit, is damaged, or has a newer format.</exception>
    public static FitResult Parse(string json) => Read(json, null, FitReader.Fit);

    /// <summary>Reads a fit and its analysis from JSON.</summary>
    /// <exception cref="InvalidDataException">
    /// As for <see cref="Parse"/>, or the fit was saved without an analysis.
    /// </exception>
    public static Analysis ParseAnalysis(string json) => Read(json, null, ReadAnalysis);

    /// <summary>Reads a fit from a file, as <see cref="Parse"/> does from text.</summary>
    public static FitResult Load(string path) => Parse(ReadText(path));

    /// <summary>Reads a fit and its analysis from a file, as <see cref="ParseAnalysis"/> does from text.</summary>
    public static Analysis LoadAnalysis(string path) => ParseAnalysis(ReadText(path));

    /// <summary>Reads one group's fit and analysis from a file of groups.</summary>
    /// <exception cref="InvalidDataException">
    /// As for <see cref="Parse"/>, or the file has no such group, or that group was not fitted.
    /// </exception>
    public static Analysis LoadGroup(string path, string group) =>
        Read(ReadText(path), group ?? throw new ArgumentNullException(nameof(group)), ReadAnalysis);

    /// <summary>Reads a saved fit, or a distribution with no fit around it.</summary>
    internal static SavedItem ReadDistribution(Stream stream, string? group = null) =>
        Read(ReadText(stream), group, SavedItem.Read);

    /// <summary>Reads the group that is named, or else all that the file holds.</summary>
    internal static List<SavedGroup> ReadGroups(Stream stream, string? group) =>
        ReadDocument(ReadText(stream), root => SavedGroups.Read(root, group, fit => SavedItem.Read(OfKnownVersion(fit))));

    private static Analysis ReadAnalysis(JsonField root) => AnalysisJson.Read(root, FitReader.Fit(root));

    private static string ReadText(string path)
    {
        using var stream = File.OpenRead(path);
        return ReadText(stream);
    }

    // Windows PowerShell redirects output as UTF-16 with a byte-order mark, which the reader detects.
    private static string ReadText(Stream stream)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        var text = new StringBuilder();
        char[] buffer = new char[1 << 14];
        int most = 0;
        for (int count; (count = reader.Read(buffer)) > 0;)
        {
            most = most > 0 ? most : MostCharactersAfter(buffer.AsSpan(0, count));
            if (text.Append(buffer, 0, count).Length > most)
            {
                throw JsonField.Damaged("it is far too large");
            }
        }

        return text.ToString();
    }

    private static int MostCharactersAfter(ReadOnlySpan<char> start) =>
        start.TrimStart() is ['[', .. var rest] && rest.TrimStart() is [] or ['{', ..] ? MostCharactersOfGroups : MostCharacters;

    private static T Read<T>(string json, string? group, Func<JsonField, T> read) =>
        ReadDocument(json, root => read(OfKnownVersion(SavedGroups.Choose(root, group))));

    private static JsonField OfKnownVersion(JsonField fit)
    {
        int version = fit["formatVersion"].Integer(least: 1);
        return version <= FormatVersion
            ? fit
            : throw new InvalidDataException(
                $"The fit was saved with formatVersion {version}, but this TriPoly reads up to {FormatVersion}. "
                + "Update TriPoly, or fit the data again.");
    }

    private static T ReadDocument<T>(string json, Func<JsonField, T> read)
    {
        ArgumentNullException.ThrowIfNull(json);
        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            using var document = JsonDocument.Parse(json.TrimStart('\uFEFF'), options);
            return read(new JsonField(document.RootElement, ""));
        }
        catch (JsonException error)
        {
            string cause = error.LineNumber is { } line
                ? $"it is not valid JSON at line {line + 1}"
                : "it has a field twice";
            throw JsonField.Damaged(cause, error);
        }
        catch (InvalidOperationException error)
        {
            throw JsonField.Damaged("it has text that is not valid Unicode", error);
        }
        catch (ArgumentException error)
        {
            throw JsonField.Damaged(UserText.Reason(error).TrimEnd('.'), error);
        }
    }
}
