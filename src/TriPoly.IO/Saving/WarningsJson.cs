using System.Text.Json;

namespace TriPoly.IO;

/// <summary>Warnings as three lists side by side: their text, their kinds, and what else is known of each.</summary>
internal static class WarningsJson
{
    public static void Write(Utf8JsonWriter json, IReadOnlyList<FitWarning> warnings)
    {
        json.Texts("warnings", warnings.Select(warning => warning.Message));
        json.Texts("warningKinds", warnings.Select(warning => Words.Camel(warning.Kind)));
        json.Objects("warningDetails", warnings, warning =>
        {
            json.WriteBoolean("note", warning.IsNote);
            json.Texts("parameters", warning.Parameters);
            json.Numbers("rows", warning.Rows.Select(row => (double)row));
        });
    }

    /// <summary>
    /// The fit's warnings and then the analysis's. A kind that is absent, or newer than this version, is unspecified.
    /// </summary>
    public static IEnumerable<FitWarning> Read(JsonField root)
    {
        ValueList<WarningKind> kinds = root.List("warningKinds", KindOf);
        ValueList<JsonField> details = root.List("warningDetails", item => item);
        return root.List("warnings", item => item.Text())
            .Select((text, i) => new FitWarning(kinds.ElementAtOrDefault(i), text))
            .Select((warning, i) => i < details.Count ? WithDetails(warning, details[i]) : warning);
    }

    private static FitWarning WithDetails(FitWarning warning, JsonField details) => warning with
    {
        IsNote = details["note"].Boolean(),
        Parameters = details.List("parameters", item => item.Text()),
        Rows = details.List("rows", item => item.Integer()),
    };

    private static WarningKind KindOf(JsonField item) =>
        Words.TryParse(item.Text(), Words.Camel, out WarningKind kind) ? kind : WarningKind.Unspecified;
}
