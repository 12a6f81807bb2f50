using System.Text.Json;

namespace TriPoly.IO;

/// <summary>The fields that an analysis adds to a saved fit.</summary>
internal static class AnalysisJson
{
    private const string Predictive = "predictive";

    public static void Write(Utf8JsonWriter json, Analysis analysis)
    {
        json.Objects("intervals", analysis.Intervals, interval =>
        {
            json.WriteString("parameter", interval.Parameter);
            json.WriteString("method", Words.Lower(interval.Method));
            json.Number("level", interval.Level);
            WriteRange(json, interval.Low, interval.High, interval.Caveat);
        });
        json.Objects("standardErrors", analysis.StandardErrors, error =>
        {
            json.WriteString("parameter", error.Name);
            json.Number("value", error.Value);
        });
        json.Objects("quantiles", analysis.Quantiles, quantile =>
        {
            json.Number("probability", quantile.Probability);
            json.Number("value", quantile.Value);
            WriteRange(json, quantile.Low, quantile.High, quantile.Caveat);
            json.Number("empirical", quantile.Empirical);
            json.Number(Predictive, quantile.Predictive);
            json.WriteBoolean("extrapolated", quantile.IsExtrapolated);
        });

        json.WriteStartObject("goodnessOfFit");
        WriteTest(json, "kolmogorovSmirnov", analysis.GoodnessOfFit.KolmogorovSmirnov);
        WriteTest(json, "andersonDarling", analysis.GoodnessOfFit.AndersonDarling);
        WriteTest(json, "cramerVonMises", analysis.GoodnessOfFit.CramerVonMises);
        json.WriteEndObject();

        json.WriteStartObject("analysis");
        json.Number("level", analysis.Level);
        json.WriteNumber("replicates", analysis.Replicates);
        json.Number("resolution", analysis.Resolution);
        json.Number("observedFrom", analysis.ObservedFrom);
        json.Number("observedTo", analysis.ObservedTo);
        json.WriteBoolean("meanExtrapolated", analysis.IsMeanExtrapolated);
        json.WriteNumber("warningCount", analysis.Warnings.Count);
        json.WriteEndObject();

        json.Objects("densityBand", analysis.DensityBand, point =>
        {
            json.Number("x", point.X);
            WriteRange(json, point.Low, point.High, "");
        });
        if (analysis.DensityBandCaveat.Length > 0)
        {
            json.WriteString("densityBandCaveat", analysis.DensityBandCaveat);
        }

        if (analysis.HasPredictive)
        {
            DistributionJson.Write(json, analysis.Predictive, Predictive);
        }
    }

    public static BoundedDistribution? ReadPredictive(JsonField root) =>
        root.Optional(Predictive) is { } predictive ? DistributionJson.Read(predictive) : null;

    /// <summary>How many of the file's warnings, counted from the end, are the analysis's and not the fit's.</summary>
    public static int WarningCount(JsonField root) => root.Optional("analysis")?["warningCount"].Integer() ?? 0;

    public static Analysis Read(JsonField root, FitResult fit)
    {
        JsonField settings = root.Optional("analysis") ?? throw new InvalidDataException(
            $"The fit was saved without an analysis. Read it with {nameof(FitFile.Load)} or {nameof(FitFile.Parse)}.");
        return new Analysis(fit, ReadTests(root["goodnessOfFit"]))
        {
            Level = settings["level"].Number(),
            Replicates = settings["replicates"].Integer(),
            Resolution = settings["resolution"].Number(),
            ObservedFrom = Number(settings, "observedFrom", double.NegativeInfinity),
            ObservedTo = Number(settings, "observedTo", double.PositiveInfinity),
            IsMeanExtrapolated = settings.Optional("meanExtrapolated")?.Boolean() ?? false,
            WarningDetails = new ValueList<FitWarning>(WarningsJson.Read(root).Skip(fit.WarningDetails.Count)),
            Intervals = root.List("intervals", ReadInterval),
            StandardErrors = root.List(
                "standardErrors", item => new Parameter(item["parameter"].Text(), item["value"].Number())),
            Quantiles = root.List("quantiles", ReadQuantile),
            DensityBand = root.List(
                "densityBand", item => new BandPoint(item["x"].Number(), item["low"].Number(), item["high"].Number())),
            DensityBandCaveat = root.Optional("densityBandCaveat")?.Text() ?? "",
            PredictiveOrNull = ReadPredictive(root),
        };
    }

    private static GoodnessOfFit ReadTests(JsonField tests) =>
        new(Test(tests["kolmogorovSmirnov"]), Test(tests["andersonDarling"]), Test(tests["cramerVonMises"]));

    private static ConfidenceInterval ReadInterval(JsonField item) => new(
        item["parameter"].Text(),
        item["method"].Choice<IntervalMethod>(Words.Lower),
        item["level"].Number(),
        Number(item, "low", double.NegativeInfinity),
        Number(item, "high", double.PositiveInfinity),
        Caveat(item));

    private static QuantileEstimate ReadQuantile(JsonField item)
    {
        double low = Number(item, "low", double.NaN);
        double high = Number(item, "high", double.NaN);
        return new(item["probability"].Number(), item["value"].Number(), low, high, Caveat(item))
        {
            Empirical = Number(item, "empirical", double.NaN),
            Predictive = Number(item, Predictive, double.NaN),
            IsExtrapolated = item.Optional("extrapolated")?.Boolean() ?? false,
        };
    }

    private static void WriteRange(Utf8JsonWriter json, double low, double high, string caveat)
    {
        json.Number("low", low);
        json.Number("high", high);
        if (caveat.Length > 0)
        {
            json.WriteString("caveat", caveat);
        }
    }

    private static void WriteTest(Utf8JsonWriter json, string name, FitTest test)
    {
        json.WriteStartObject(name);
        json.Number("statistic", test.Statistic);
        json.Number("pValue", test.PValue);
        json.WriteEndObject();
    }

    private static FitTest Test(JsonField field) =>
        new(Number(field, "statistic", double.PositiveInfinity), Number(field, "pValue", double.NaN));

    private static double Number(JsonField field, string name, double whenNull) =>
        field.Optional(name)?.Number() ?? whenNull;

    private static string Caveat(JsonField field) => field.Optional("caveat")?.Text() ?? "";
}
