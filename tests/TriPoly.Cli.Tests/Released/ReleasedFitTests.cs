using System.Text.Json.Nodes;
using TriPoly.IO;

namespace TriPoly.Cli.Tests;

/// <summary>A fit saved by a release opens whole.</summary>
public class ReleasedFitTests
{
    private static readonly JsonComparison Exact = new(tolerance: 0);

    /// <summary>The fields that are no part of a loaded fit, and the version, which may rise.</summary>
    private static readonly string[] NotLoaded =
    [
        "formatVersion", "source", "data", "fittedAs", "resolution", "optimalityGap", "group", "ranking", "yardsticks", "comparison",
    ];

    /// <summary>Each saved fit's file, and its group's name if the file has several fits.</summary>
    public static TheoryData<string, string?> SavedByTheTool()
    {
        TheoryData<string, string?> fits = [];
        foreach (Recording recording in Recording.All.Where(recording => recording.Words is ["fit" or "compare", ..]))
        {
            if (recording.Words.Contains("--by"))
            {
                foreach (JsonNode? group in JsonNode.Parse(recording.Output)!.AsArray().Where(group => group!["error"] is null))
                {
                    fits.Add(recording.Name, (string)group!["group"]!);
                }
            }
            else if (recording.Words.Contains("--json"))
            {
                fits.Add(recording.Name, null);
            }
        }

        return fits;
    }

    public static TheoryData<string> Estimates => Recording.Names(".estimate");

    [Theory]
    [MemberData(nameof(SavedByTheTool))]
    public void Loading_and_saving_again_keeps_every_field_exactly(string name, string? group)
    {
        string path = Recording.Named(name).OutputPath;
        Analysis analysis = group is null ? FitFile.LoadAnalysis(path) : FitFile.LoadGroup(path, group);
        Exact.AssertHolds(Fields(path, group), JsonNode.Parse(FitFile.ToJson(analysis))!);
        if (group is null)
        {
            Assert.Equal(analysis.Fit, FitFile.Load(path));
        }
    }

    [Theory]
    [InlineData(Recording.First)]
    [InlineData(Recording.Second)]
    public void A_fit_saved_without_an_analysis_opens_too(string release)
    {
        string path = Recording.PathOf(release, "without-analysis.json");
        Exact.AssertHolds(Fields(path, group: null), JsonNode.Parse(FitFile.ToJson(FitFile.Load(path)))!);
    }

    [Theory]
    [MemberData(nameof(Estimates))]
    public void A_three_point_estimate_keeps_its_distribution_exactly(string name)
    {
        var recording = Recording.Named(name);
        string savedAgain = DistributionFile.ToJson(DistributionFile.Load(recording.OutputPath));
        Exact.AssertHolds(JsonNode.Parse(recording.Output)!["distribution"]!, JsonNode.Parse(savedAgain)!["distribution"]!);
    }

    [Theory]
    [MemberData(nameof(SavedByTheTool))]
    public void Eval_gives_the_median_that_the_release_saved(string name, string? group)
    {
        string path = Recording.Named(name).OutputPath;
        JsonNode median = Fields(path, group)["quantiles"]!.AsArray().Single(quantile => (double)quantile!["probability"]! == 0.5)!;
        string[] choice = group is null ? [] : ["--group", group];
        double evaluated = Assert.Single(Outcome.Run(["eval", path, .. choice, "--quantile", "0.5"]).LastNumbers);
        Assert.Equal((double)median["value"]!, evaluated, 1e-12);
    }

    [Fact]
    public void What_sets_each_of_the_first_release_s_fits_apart_reaches_the_library_s_objects()
    {
        Assert.Equal(
            [Model.TwoSidedPower, Model.Trapezoidal, Model.Polygonal, Model.Triangular],
            Load("auto").Fit.Candidates.Select(candidate => candidate.Model));
        Assert.Equal((39, 0.9, 7), (Load("bootstrap").Replicates, Load("bootstrap").Level, Load("bootstrap").Fit.Estimator.Seed));
        Assert.NotEmpty(Load("bootstrap").DensityBand);
        Assert.Equal(["lower", "upper", "power"], Load("runaway").Fit.RunawayParameters);
        Assert.Equal((FitMethod.MM, double.PositiveInfinity), (Load("mm").Fit.Estimator.Method, Load("mm").Fit.UpperBound));
        Assert.Equal(StopReason.SearchLimit, Load("search-limit").Fit.StopReason);
        Assert.Equal("mode", Assert.Single(Load("standard-error").StandardErrors).Name);
        Assert.StartsWith("Skipped 1 ", Load("weights").Fit.Warnings[0], StringComparison.Ordinal);

        static Analysis Load(string kind) => FitFile.LoadAnalysis(Recording.PathOf(Recording.First, $"{kind}.json"));
    }

    [Fact]
    public void What_the_second_format_added_reaches_the_library_s_objects()
    {
        Assert.IsType<PertDistribution>(Load("pert.json").Fit.Distribution);
        Assert.Equal([20, 60, 80], Load("piecewise-linear.json").Fit.Estimator.Knots);
        Assert.Equal(Scale.Log, Load("log-pert.json").Fit.Estimator.Scale);
        Assert.True(Load("triangular.json").HasPredictive);
        Assert.Contains(Load("triangular.json").WarningDetails, warning => warning.Kind == WarningKind.NegativeValues);
        Assert.Equal(["mode", "upper"], Load("undetermined.choice").Fit.UndeterminedParameters);
        Assert.Contains(Load("compare.choice").Fit.Candidates, candidate => candidate.Distribution is LogScaleDistribution);

        var beyondDoubles = Assert.IsType<LogScaleDistribution>(Load("beyond-doubles.json").Fit.Distribution);
        Assert.True(beyondDoubles.Logarithm.Lower < Math.Log(double.Epsilon));

        static Analysis Load(string file) => FitFile.LoadAnalysis(Recording.PathOf(Recording.Second, file));
    }

    private static JsonObject Fields(string path, string? group)
    {
        JsonNode file = JsonNode.Parse(File.ReadAllText(path))!;
        JsonObject fields = (group is null ? file : file.AsArray().Single(fit => (string?)fit!["group"] == group)!).AsObject();
        Array.ForEach(NotLoaded, name => fields.Remove(name));
        return fields;
    }
}
