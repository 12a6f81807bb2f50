using System.Text.RegularExpressions;

namespace TriPoly.Cli.Tests;

/// <summary>Runs a page's shell blocks as one script, as a reader would.</summary>
public sealed class WalkThroughTests : IDisposable
{
    private readonly Processes _processes = new();

    public void Dispose() => _processes.Dispose();

    [UnixFact("paste", "awk", "sort")]
    public async Task The_schedule_ends_in_the_promise_that_its_page_makes()
    {
        string promise = (await RunAsync("schedule.md")).TrimEnd().Split('\n')[^1];
        Assert.Contains($"Promise **{promise}**", Page("schedule.md"), StringComparison.Ordinal);
    }

    [UnixFact]
    public Task The_three_point_page_prints_what_it_shows() => RunAsync("three-point.md");

    [UnixFact]
    public Task The_export_page_prints_what_it_shows() => RunAsync("export.md");

    private static string Page(string name) => File.ReadAllText(Path.Combine(Repository.Root, "docs", name));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(Page(page), $"(?ms)^```{language}\n(.*?)^```").Select(block => block.Groups[1].Value);

    private async Task<string> RunAsync(string page)
    {
        string data = Directory.CreateDirectory(_processes.PathOf("notebooks/data")).FullName;
        File.Copy(Repository.SamplePath("tracker-export.csv"), Path.Combine(data, "tracker-export.csv"));
        string printed = (await _processes.ShellAsync($"set -e\n{string.Concat(Blocks(page, "sh"))}")).Success;
        Assert.Contains(Assert.Single(Blocks(page, "console")), printed, StringComparison.Ordinal);
        return printed;
    }
}
