using System.Globalization;

namespace TriPoly.Cli.Tests;

/// <summary>The command that ends the summary of <c>compare</c>.</summary>
public sealed class FitCommandLineTests : IDisposable
{
    private readonly Processes _processes = new();

    public static TheoryData<string, int, string> Cases => new()
    {
        { "whole", 1, "" },
        { "whole", 2, "--criterion aic" },
        { "whole", 3, "--lower -0.5 --upper 20" },
        { "whole", 4, "--resolution auto --percentiles 50 80" },
        { "long", 1, "" },
        { "long", 2, "--lower 0" },
        { "two peaks", 1, "" },
        { "pointed", 1, "--lower 0 --upper 1" },
    };

    public void Dispose() => _processes.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_gives_the_recommended_fit(string shape, int seed, string flags)
    {
        string data = "x\n" + string.Join('\n', Draw(shape, seed).Select(x => x.ToString(CultureInfo.InvariantCulture)));
        string printed = Outcome.Piping(data, $"compare - {flags}").Success.TrimEnd().Split('\n')[^1];
        string[] words = [.. printed.Split('\'').SelectMany((part, i) => i % 2 == 1 ? [part] : part.Split(' ')).Where(word => word != "")];

        var expected = Outcome.Piping(data, $"compare - {flags} --json").Json;
        var actual = Outcome.Run([.. words[1..], "--json"], data).Json;

        Assert.Equal(["tripoly", "fit", "-"], words[..3]);
        Assert.All(["distribution", "logLikelihood", "resolution"], name => Assert.Equal($"{expected[name]!}", $"{actual[name]!}"));
    }

    [UnixFact]
    public async Task A_shell_takes_its_names_as_text_and_no_file_is_written_again()
    {
        const string Name = "Bob's $(cost) *";
        string path = _processes.PathOf("my data.csv");
        await File.WriteAllTextAsync(path, $"other,{Name}\n" + string.Concat(Draw("whole", 1).Select((x, i) => $"{i * i},{x}\n")));
        string printed = Outcome.Of("compare {} --column {} --save {}", path, Name, _processes.PathOf("fit.json")).Success;
        string command = printed.TrimEnd().Split('\n')[^1];

        string repeated = (await _processes.ShellAsync(command)).Success;

        Assert.DoesNotContain("--save", command, StringComparison.Ordinal);
        Assert.Equal(printed.Split('\n')[0], repeated.Split('\n')[0]);
    }

    private static IEnumerable<double> Draw(string shape, int seed) => shape switch
    {
        "whole" => new TriangularDistribution(0.5, 3, 9).Draw(60, seed).Select(x => Math.Round(x)),
        "long" => new LogScaleDistribution(new TriangularDistribution(-1, 1, 5)).Draw(80, seed),
        "two peaks" => [.. new TriangularDistribution(1, 2, 3).Draw(70, seed), .. new TriangularDistribution(6, 8, 9).Draw(70, seed + 1)],
        _ => [.. new TriangularDistribution(0, 0.1, 1).Draw(400, seed), .. new TriangularDistribution(0, 0.9, 1).Draw(400, seed + 1)],
    };
}
