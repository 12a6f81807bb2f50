using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace TriPoly.Docs.Tests;

/// <summary>
/// Runs the manual's examples. They share the console and the working directory, so all are in one class.
/// </summary>
public partial class ExampleTests
{
    private static readonly string[] Libraries = ["TriPoly", "TriPoly.IO", "TriPoly.Charts", "TriPoly.Workflow", "TriPoly.Studies"];

    /// <summary>These are referred to, but an example must import their namespaces itself.</summary>
    private static readonly string[] OtherAssemblies = ["TriPoly.FsCheck", "TriPoly.FSharp", "FsCheck", "MathNet.Numerics"];

    /// <summary>What a new project imports without being asked.</summary>
    private static readonly string[] ImplicitUsings =
        ["System", "System.IO", "System.Linq", "System.Collections.Generic", "System.Threading"];

    public static TheoryData<string> WithCSharp => Page.Holding("^```csharp");

    public static TheoryData<string> WithFSharp => Page.Holding("^```fsharp");

    public static TheoryData<string> WithCommands => Page.Holding(Command().ToString());

    public static TheoryData<string> All => [.. Page.Names];

    [Theory]
    [MemberData(nameof(WithCSharp))]
    public async Task CSharp_runs_and_prints_what_its_comments_say(string name)
    {
        using var page = new Page(name);
        var options = ScriptOptions.Default
            .AddReferences(Libraries.Concat(OtherAssemblies).Append("FSharp.Core").Select(Library))
            .AddReferences(typeof(Enumerable).Assembly)
            .AddImports([.. Libraries, .. ImplicitUsings]);
        var console = Console.Out;
        var directory = Environment.CurrentDirectory;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var printed = new StringWriter(CultureInfo.InvariantCulture);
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

        // This build's assemblies stand in for the packages that the page refers to.
        var references = Libraries.Concat(OtherAssemblies).Select(library => $"#r @\"{Library(library)}\"");
        var lines = page.Blocks("fsharp")
            .SelectMany(block => block.Split('\n'))
            .Where(line => !line.StartsWith("#r", StringComparison.Ordinal));
        File.WriteAllLines(Path.Combine(page.Folder, "page.fsx"), [.. references, .. lines]);
        AssertClaims(page.Blocks("fsharp"), page.Dotnet("fsi", "page.fsx"));
    }

    [Theory]
    [MemberData(nameof(WithCommands))]
    public void Commands_run_and_print_what_is_shown(string name)
    {
        using var page = new Page(name);
        var commands = Command().Matches(page.Text)
            .Select(match => match.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        string printed = string.Concat(commands.Select(words => page.Dotnet([Library("TriPoly.Cli"), .. words])));
        Assert.NotEmpty(printed);
        Assert.All(page.Blocks("console"), shown => Assert.Contains(shown, printed, StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void Links_lead_somewhere(string name)
    {
        string folder = Path.Combine(Repository.Root, Path.GetDirectoryName(name));
        var targets = Link().Matches(Page.Read(name)).Select(link => link.Groups[1].Value);
        Assert.All(targets, target => Assert.True(Path.Exists(Path.Combine(folder, target)), target));
    }

    private static string Library(string name) => Path.Combine(AppContext.BaseDirectory, name + ".dll");

    /// <summary>
    /// Each value claimed in a comment is a printed line, in order. A number is compared to the digits shown.
    /// </summary>
    private static void AssertClaims(string[] blocks, string printed)
    {
        var lines = new Queue<string>(printed.ReplaceLineEndings("\n").Split('\n'));
        foreach (string claim in Claim().Matches(string.Concat(blocks)).Select(match => match.Groups[1].Value))
        {
            do
            {
                Assert.True(lines.Count > 0, $"\"{claim}\" is not printed in:\n{printed}");
            }
            while (!Shows(lines.Dequeue(), claim));
        }
    }

    private static bool Shows(string line, string claim)
    {
        if (line == claim)
        {
            return true;
        }

        // A claim with no decimals is exact. Any other may be rounded in its last place.
        int point = claim.IndexOf('.');
        double rounding = point < 0 ? 0 : 0.5 * Math.Pow(10, point + 1 - claim.Length);
        return double.TryParse(claim, CultureInfo.InvariantCulture, out double expected)
            && double.TryParse(line, CultureInfo.InvariantCulture, out double actual)
            && Math.Abs(actual - expected) <= rounding;
    }

    [GeneratedRegex(@"(?:Console\.WriteLine|printfn).*?\s// (.+)$", RegexOptions.Multiline)]
    private static partial Regex Claim();

    [GeneratedRegex(@"^(?:tripoly|dotnet run --project src/TriPoly\.Cli --) ((?:fit|eval|sample) [^>#\n]*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
