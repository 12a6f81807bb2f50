using System.Text;
using System.Text.Json.Nodes;

namespace TriPoly.IO.Tests;

public sealed class FitFileTests : IDisposable
{
    private static readonly double[] Swiss = Repository.ReadColumn(Repository.SamplePath("swiss-agriculture.csv"));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tripoly-");

    public void Dispose() => _folder.Delete(recursive: true);

    [SeededProperty(MaxTest = 60)]
    public void Any_fit_and_its_analysis_come_back_equal(int seed)
    {
        var random = new Random(seed);
        double scale = Math.Pow(10, random.Next(-30, 30));
        double[] values = new TriangularDistribution(-scale, random.NextDouble() * scale, scale).Draw(random.Next(5, 30), seed);
        var sample = random.Next(2) == 0 ? new Sample(values) : new Sample(values, values.Select(_ => (double)random.Next(1, 4)));
        Support[] supports = [new(-scale, scale), Support.Unknown, Support.KnownLower(-scale), Support.KnownUpper(scale)];
        Estimator estimator = new Estimator(random.GetItems(Enum.GetValues<Model>(), 1)[0])
            .WithSupport(supports[random.Next(4)])
            .WithCriterion((Criterion)random.Next(2))
            .WithSeed(random.Next() - (1 << 30))
            .WithSearchBudget(random.Next(20));
        if (estimator is { Model: Model.Polygonal or Model.Triangular, Support.IsKnown: true })
        {
            estimator = (estimator.Model == Model.Polygonal ? estimator.WithComponents(2) : estimator)
                .WithMethod(FitMethod.MM)
                .WithTolerance(random.NextDouble() + 0.01);
        }

        FitResult fit = estimator.Fit(sample);
        Analysis analysis = Analysis.Of(fit, sample, new AnalysisOptions().WithReplicates(random.Next(4) == 0 ? 5 : 0));

        Assert.Equal(fit, FitFile.Parse(FitFile.ToJson(fit)));
        Assert.Equal(fit, FitFile.Parse(FitFile.ToJson(analysis)));
        Assert.Equal(analysis, FitFile.ParseAnalysis(FitFile.ToJson(analysis)));
    }

    [Fact]
    public void Notes_outliers_and_extrapolation_come_back()
    {
        double[] values = [.. new TriangularDistribution(1, 1, 9).Draw(30, 1), 500];
        var cutOff = Sample.OfCells(values.Select(x => x < 5 ? Cell.Exactly(x) : Cell.Above(5)));

        Analysis whole = FitFile.ParseAnalysis(FitFile.ToJson(Analysis.Of(Estimate.Triangular(values), values)));
        Analysis censored = FitFile.ParseAnalysis(FitFile.ToJson(Analysis.Of(Estimate.Triangular(cutOff), cutOff)));

        FitWarning outlier = whole.WarningDetails.Single(warning => warning.Kind == WarningKind.Outlier);
        FitWarning edge = whole.WarningDetails.Single(warning => warning.Kind == WarningKind.Edge);
        Assert.Equal((false, 30), (outlier.IsNote, Assert.Single(outlier.Rows)));
        Assert.Equal((true, "lower"), (edge.IsNote, Assert.Single(edge.Parameters)));
        Assert.Equal((5, true, true), (censored.ObservedTo, censored.IsMeanExtrapolated, censored.Quantiles[^1].IsExtrapolated));
    }

    // These files are never regenerated: every later version must read them. The maxima come from independent solvers.
    [Theory]
    [InlineData("triangular", -209.6131197)]
    [InlineData("polygonal", -209.4243177)]
    [InlineData("trapezoidal", -211.3677737)]
    [InlineData("two-sided-power", -210.9194331)]
    public void A_version_1_file_of_each_family_is_read(string family, double maximum)
    {
        Analysis analysis = FitFile.LoadAnalysis(Version1(family));
        FitResult fit = analysis.Fit;

        Assert.Equal((family, 47, StopReason.Certified), (fit.Distribution.Family, fit.SampleSize, fit.StopReason));
        Assert.Equal(maximum, fit.LogLikelihood, 1e-6);
        Assert.Equal(maximum, fit.Distribution.LogLikelihood(Swiss), 1e-6);
        Assert.Equal(maximum, fit.Estimator.Fit(Swiss).LogLikelihood, 1e-6);
        Assert.Equal(fit.Distribution.Median, analysis.Quantiles.Single(q => q.Probability == 0.5).Value, 1e-12);
    }

    [Fact]
    public void Optional_fields_may_be_absent_and_unknown_ones_present()
    {
        const string Json = """
            { "formatVersion": 1, "model": "polygonal", "method": "global", "n": 1000, "later": [1],
              "distribution": { "family": "polygonal", "lower": 0, "upper": 1,
                "components": [ { "weight": 0.5, "mode": 0.25 }, { "weight": 0.5, "mode": 0.75 } ] },
              "logLikelihood": 128.17, "upperBound": null, "stopReason": "searchLimit" }
            """;
        FitResult fit = FitFile.Parse(Json);

        Assert.Equal(new PolygonalDistribution(new Support(0, 1), [new(0.5, 0.25), new(0.5, 0.75)]), fit.Distribution);
        Assert.Equal((double.PositiveInfinity, StopReason.SearchLimit, 3), (fit.UpperBound, fit.StopReason, fit.ParameterCount));
        Assert.Contains(
            "without an analysis",
            Assert.Throws<InvalidDataException>(() => FitFile.ParseAnalysis(Json)).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 3", "formatVersion 3, but this TriPoly reads up to 2")]
    [InlineData("\"formatVersion\": 1,", "", "has no \"formatVersion\"")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 1, \"n\": 3", "field twice")]
    [InlineData("\"n\": 47,", "\"n\": 47", "not valid JSON at line 6")]
    [InlineData("\"n\": 47", "\"n\": \"47\"", "\"n\" must be a finite number")]
    [InlineData("\"n\": 47", "\"n\": 1e999", "\"n\" must be a finite number")]
    [InlineData("\"family\": \"polygonal\"", "\"family\": \"beta\"", "\"distribution.family\" must be a family")]
    [InlineData("\"weight\"", "\"share\"", "\"distribution.components[0]\" has no \"weight\"")]
    [InlineData("\"upper\": 100", "\"upper\": 10", "must lie between 0 and 10")]
    [InlineData("\"certified\"", "\"sure\"", "one of certified, converged")]
    [InlineData("\"certified\"", "\"\\uD800\"", "not valid Unicode")]
    public void Damage_is_named(string before, string after, string cause)
    {
        string json = File.ReadAllText(Version1("polygonal")).Replace(before, after, StringComparison.Ordinal);
        string message = Assert.Throws<InvalidDataException>(() => FitFile.Parse(json)).Message;
        Assert.True(
            message.Contains(cause, StringComparison.Ordinal) && !message.Contains("Parameter '", StringComparison.Ordinal),
            message);
    }

    [SeededProperty(MaxTest = 500)]
    public void A_file_with_any_value_replaced_is_refused_or_gives_a_sound_distribution(int seed)
    {
        var random = new Random(seed);
        JsonNode root = JsonNode.Parse(File.ReadAllText(Version1(random.GetItems(["triangular", "polygonal", "trapezoidal",
            "two-sided-power"], 1)[0])))!;
        JsonNode node = root;
        do
        {
            JsonNode[] children = [.. (node is JsonArray items ? items : node.AsObject().Select(field => field.Value)).OfType<JsonNode>()];
            node = node == root && random.Next(3) == 0 ? root["distribution"]! : children[random.Next(children.Length)];
        }
        while (node is JsonObject or JsonArray { Count: > 0 } && random.Next(4) > 0);
        node.ReplaceWith(JsonNode.Parse(random.GetItems(["null", "-1", "0", "1e308", "1e-320", "0.5", "\"x\"", "[]", "[[]]", "{}",
            "true"], 1)[0]));

        try
        {
            BoundedDistribution distribution = FitFile.ParseAnalysis(root.ToJsonString()).Fit.Distribution;
            Assert.InRange(distribution.Median, distribution.Lower, distribution.Upper);
        }
        catch (InvalidDataException refusal)
        {
            Assert.Contains("saved", refusal.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Saving_replaces_a_file_whole_and_leaves_nothing_else()
    {
        string path = Path.Combine(_folder.FullName, "fit.json");
        FitResult fit = new Estimator(Model.Triangular).Fit(Swiss);
        File.WriteAllText(path, "old");
        using (var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)))
        {
            FitFile.Save(path, fit);
            Assert.Equal("old", reader.ReadToEnd());
        }

        Assert.Equal(fit, FitFile.Load(path));
        Assert.NotNull(Record.Exception(() => FitFile.Save(_folder.CreateSubdirectory("taken").FullName, fit)));
        Assert.Single(_folder.GetFiles());

        File.WriteAllText(path, FitFile.ToJson(fit), Encoding.Unicode);
        Assert.Equal(fit, FitFile.Load(path));
    }

    private static string Version1(string family) =>
        Path.Combine(Repository.Root, "tests", "TriPoly.IO.Tests", "Version1", $"{family}.json");
}
