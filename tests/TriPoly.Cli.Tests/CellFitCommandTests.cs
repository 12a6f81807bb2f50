using System.Text.Json.Nodes;

namespace TriPoly.Cli.Tests;

/// <summary>Rounded and unfinished data, from the file to the output.</summary>
public sealed class CellFitCommandTests : IDisposable
{
    private const string Days = "x,w\n0,2\n1,13\n2,28\n3,33\n4,46\n5,30\n6,25\n7,11\n8,7\n9,5\n";
    private const string FitDays = "fit - --column x --weights w --lower 0";
    private const string Unfinished = "from,to,n\n0,1,1\n1,2,3\n2,3,5\n3,4,7\n4,,48\n";
    private const string FitUnfinished = "fit - --left from --right to --weights n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tripoly-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Rounding_that_refutes_the_exact_fit_gives_the_cells_fit_and_says_so()
    {
        JsonNode json = Outcome.Piping(Days, $"{FitDays} --json").Json;
        Assert.Equal(("cells", 1, 1), ((string)json["fittedAs"]!, (double)json["resolution"]!, (int)json["formatVersion"]!));
        Assert.Equal("rounding", (string)json["warningKinds"]![0]!);
        Assert.InRange((double)json["distribution"]!["mode"]!, 3, 3.5);
        Assert.Matches("^Data .*cells of width 1.*--resolution 0", Outcome.Piping(Days, FitDays).Success);
    }

    [Fact]
    public void A_resolution_of_zero_keeps_the_values_exact_and_the_statistics_are_that_fits()
    {
        JsonNode json = Outcome.Piping(Days, $"{FitDays} --resolution 0 --json").Json;
        Assert.Equal(("values", 0), ((string)json["fittedAs"]!, (double)json["distribution"]!["mode"]!));
        Assert.InRange((double)json["goodnessOfFit"]!["kolmogorovSmirnov"]!["statistic"]!, 0.19, 0.22);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--resolution 1")]
    [InlineData("--resolution auto")]
    public void One_zero_does_not_put_the_mode_on_the_bound(string flag)
    {
        // The root of the likelihood's gradient, found with 15-digit arithmetic.
        string values = "days\n" + "0 1 2 2 3 3 3 4 4 4 4 4 5 5 5 5 6 6 6 7 7 8 9".Replace(' ', '\n');
        JsonNode fitted = Outcome.Piping(values, $"fit - --lower 0 --json {flag}").Json["distribution"]!;
        Assert.Equal(3.9779575, (double)fitted["mode"]!, 1e-5);
        Assert.Equal(9.7643737, (double)fitted["upper"]!, 1e-5);
    }

    [Fact]
    public void A_ridge_is_said_beside_the_number_in_the_report_and_when_the_fit_is_used()
    {
        string saved = Path.Combine(_folder.FullName, "fit.json");
        string report = Path.Combine(_folder.FullName, "fit.html");
        string summary = Outcome.Piping(Unfinished, $"{FitUnfinished} --lower 0 --save {{}} --report {{}}", saved, report).Success;

        Assert.Matches(@"\nupper +8 \(not determined by the data\)", summary);
        Assert.Matches(@"\n10% +2\.5 +\d", summary);
        Assert.Contains("Turnbull", File.ReadAllText(report), StringComparison.Ordinal);
        Assert.Contains("did not determine mode, upper", Outcome.Of("eval {} --cdf 1", saved).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_cells_and_flags_are_refused_by_line_or_name()
    {
        Outcome.Piping(Unfinished, $"{FitUnfinished} --lower 1").IsRefusal("cell (0, 1] in line 2", "below --lower 1");
        Outcome.Piping(Unfinished, $"{FitUnfinished} --upper 4").IsRefusal("\"above 4\" in line 6", "--upper 4");
        Outcome.Piping("a,b\n1,\n2,\n3,\n", "fit - --left a --right b").IsRefusal("censored on one side");
        Outcome.Piping(Unfinished, $"{FitUnfinished} --lower 0 --upper 9 --method mm").IsRefusal("--method mm takes exact values");
        Outcome.Piping(Days, $"{FitDays} --resolution -1").IsRefusal("--resolution", "positive step");
    }
}
