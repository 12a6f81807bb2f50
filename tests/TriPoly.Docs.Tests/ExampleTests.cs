using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace TriPoly.Docs.Tests;

/// <summary>Runs the manual's examples. They share the console and the working directory, so all are in one class.</summary>
public partial class ExampleTests
{
    private static readonly string[] Libraries = ["TriPoly", "TriPoly.IO", "TriPoly.Charts", "TriPoly.Studies"];

    public static TheoryData<string> WithCSharp => Page.Holding("^```csharp");

    public static TheoryData<string> WithFSharp => Page.Holding("^```fsharp");

    public static TheoryData<string> WithCommands => Page.Holding(Command().ToString());

    public static TheoryData<string> All => [.. Page.Names];

    [Theory]
    [MemberData(nameof(WithCSharp))]
    public async Task CSharp_runs_and_prints_what_its_comments_say(string name)
    {
        using var page = new Page(name);
        var options = ScriptOptions.Default.AddReferences(Libraries.Concat(["FsCheck", "FSharp.Core", "MathNet.Numerics"]).Select(Library))
            .AddReferences(typeof(Enumerable).Assembly).AddImports([.. Libraries, "System", "System.IO", "System.Linq", "System.Collections.Generic", "System.Threading"]);
        var (console, directory) = (Console.Out, Environment.CurrentDirectory);
        using var printed = new StringWriter(CultureInfo.CurrentCulture = CultureInfo.InvariantCulture);
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = page.Folder;
            var state = await CSharpScript.RunAsync("", options);
            foreach (string block in page.Blocks("csharp"))
            {
                state = await state.ContinueWithAsync(block);
            }
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = directory;
        }

        AssertClaims(page.Blocks("csharp"), printed.ToString());
    }

    [Theory]
    [MemberData(nameof(WithFSharp))]
    public void FSharp_runs_and_prints_what_its_comments_say(string name)
    {
        using var page = new Page(name);
        var lines = page.Blocks("fsharp").SelectMany(block => block.Split('\n')).Where(line => !line.StartsWith("#r", StringComparison.Ordinal));
        File.WriteAllLines(Path.Combine(page.Folder, "page.fsx"), [.. Libraries.Append("MathNet.Numerics").Select(library => $"#r @\"{Library(library)}\""), .. lines]);
        AssertClaims(page.Blocks("fsharp"), page.Dotnet("fsi", "page.fsx"));
    }

    [Theory]
    [MemberData(nameof(WithCommands))]
    public void Commands_run_and_print_what_is_shown(string name)
    {
        using var page = new Page(name);
        string printed = string.Concat(Command().Matches(page.Text).Select(match =>
            page.Dotnet([Library("TriPoly.Cli"), .. match.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)])));
        Assert.NotEmpty(printed);
        Assert.All(page.Blocks("console"), shown => Assert.Contains(shown, printed, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Links_lead_somewhere(string name)
    {
        using var page = new Page(name);
        Assert.All(Link().Matches(page.Text), link => Assert.True(Path.Exists(Path.Combine(Repository.Root, Path.GetDirectoryName(name), link.Groups[1].Value)), link.Value));
    }

    private static string Library(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    /// <summary>Each value claimed in a comment is a printed line, in order. A number is compared to the digits shown.</summary>
    private static void AssertClaims(string[] blocks, string printed)
    {
        var lines = new Queue<string>(printed.ReplaceLineEndings("\n").Split('\n'));
        foreach (string claim in Claim().Matches(string.Concat(blocks)).Select(match => match.Groups[1].Value))
        {
            bool Matches(string line) => line == claim || (double.TryParse(claim, CultureInfo.InvariantCulture, out double expected) && double.TryParse(line, CultureInfo.InvariantCulture, out double actual)
                && Math.Abs(actual - expected) <= (claim.Contains('.') ? 0.5 * Math.Pow(10, claim.IndexOf('.') + 1 - claim.Length) : 0));
            do
            {
                Assert.True(lines.Count > 0, $"\"{claim}\" is not printed in:\n{printed}");
            }
            while (!Matches(lines.Dequeue()));
        }
    }

    [GeneratedRegex(@"(?:Console\.WriteLine|printfn).*?\s// (.+)$", RegexOptions.Multiline)]
    private static partial Regex Claim();

    [GeneratedRegex(@"^(?:tripoly|dotnet run --project src/TriPoly\.Cli --) ((?:fit|eval|sample) [^>#\n]*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
