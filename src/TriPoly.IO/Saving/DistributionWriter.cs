using System.Text.Json;

namespace TriPoly.IO;

/// <summary>Writes a distribution in the fields that a fit has for it. Without data, it has no likelihood.</summary>
internal static class DistributionWriter
{
    public static string Write(BoundedDistribution distribution) => Write(distribution, _ => { });

    public static string Write(ThreePoint estimate, IReadOnlyList<FitWarning> warnings) =>
        Write(estimate.Distribution, json => WriteEstimate(json, estimate, warnings));

    private static string Write(BoundedDistribution distribution, Action<Utf8JsonWriter> moreFields) =>
        JsonWriting.Document(json =>
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", FormatVersions.Of(distribution));
            DistributionJson.Write(json, distribution);
            moreFields(json);
            json.WriteEndObject();
        });

    private static void WriteEstimate(Utf8JsonWriter json, ThreePoint estimate, IReadOnlyList<FitWarning> warnings)
    {
        json.WriteString("model", Words.Of(estimate.Model));
        json.WriteStartObject("threePoint");
        json.Number("low", estimate.Low);
        json.Number("mode", estimate.Mode);
        json.Number("high", estimate.High);
        json.Number("lowProbability", estimate.LowProbability);
        json.Number("highProbability", estimate.HighProbability);
        json.WriteEndObject();

        json.Number("mean", estimate.Distribution.Mean);
        json.Objects("quantiles", ThreePoint.ShownProbabilities, probability =>
        {
            json.Number("probability", probability);
            json.Number("value", estimate.Distribution.Quantile(probability));
        });
        WarningsJson.Write(json, warnings);
    }
}
