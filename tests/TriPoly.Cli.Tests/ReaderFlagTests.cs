using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

public class ReaderFlagTests
{
    [Theory]
    [InlineData("x\n1:30\n2:00\n4:00\n", "--clock h:mm", 90, "minutes")]
    [InlineData("x\n1:30\n2:00\n4:00\n", "--clock m:ss", 1.5, "minutes")]
    [InlineData("x\n1d 4h\n2d\n3d\n", "--hours-per-day 8", 12, "hours")]
    [InlineData("x\n1.200\n950\n1.500\n", "--decimal comma", 950, "")]
    [InlineData("Times (s)\n125 140\n155 150\n", "--column all", 125, "")]
    public void A_refusal_names_the_flag_that_settles_it(string file, string flags, double least, string unit)
    {
        Piping(file, "fit -").IsRefusal(flags.TrimEnd('8', ' '));
        var data = Piping(file, $"fit - --json {flags}").Json["data"]!;
        Assert.Equal((least, unit), ((double)data["min"]!, (string)data["unit"] ?? ""));
    }

    [Fact]
    public void A_warning_names_the_flag_that_keeps_all_rows()
    {
        const string File = "x\n12.5\n14\n15.25\n19\n17.75\n78.5\n";
        var judged = Piping(File, "fit - --json");

        Assert.Equal(5, (int)judged.Json["data"]!["count"]!);
        Assert.Contains("--keep-all-rows", judged.Json["warnings"]!.ToString(), StringComparison.Ordinal);
        Assert.Equal(6, (int)Piping(File, "fit - --json --keep-all-rows").Json["data"]!["count"]!);
    }

    [Fact]
    public void The_summary_names_the_unit() => Assert.Contains(
        "3 values from column 2 (\"took\"), in hours: least 0.5, greatest 4, mean 2",
        Piping("id,took\n1,0:30:00\n2,1h 30m\n3,PT4H\n", "fit - --unit hours").Success,
        StringComparison.Ordinal);

    // Only the real tool runs without the globalization libraries.
    [Fact]
    public async Task A_name_matches_whether_or_not_its_accents_are_composed()
    {
        using var processes = new Processes();
        string file = processes.PathOf("data.csv");
        await File.WriteAllTextAsync(file, "a,dure\u0301e\n1,5\n2,6\n4,9\n");
        var fit = processes.Start("dotnet", Processes.Tool, "fit", file, "--json", "--column", "DUR\u00C9E");
        Outcome outcome = await Processes.FinishAsync(fit);
        Assert.Equal(2, (int)outcome.Json["source"]!["column"]!);
    }

    [Theory]
    [InlineData("--left a", "--left and --right go together")]
    [InlineData("--left a --right b --column a", "in place of --column")]
    [InlineData("--left b --right a", "Line 2", "above the right end")]
    [InlineData("--unit weeks", "--unit is \"weeks\"", "minutes")]
    [InlineData("--clock 12", "--clock is \"12\"")]
    [InlineData("--hours-per-day 25", "--hours-per-day is \"25\"")]
    public void Bad_usage_names_the_flag(string flags, params string[] words) => Piping("a,b\n1,2\n", $"fit - {flags}").IsRefusal(words);
}
