namespace TriPoly.Cli.Tests;

/// <summary>A command of a release's <c>commands.txt</c>, and what that release gave for it.</summary>
internal sealed record Recording(string Release, string FileName, string[] Words)
{
    public const string First = "0629796", Second = "2cd6bf4";

    private static readonly string Folder = Path.Combine(Repository.Root, "tests", "TriPoly.Cli.Tests", "Released");

    public static IReadOnlyList<Recording> All { get; } = [.. CommandsOf(First), .. CommandsOf(Second)];

    public string Name => $"{Release}/{FileName}";

    public string OutputPath => PathOf(Release, FileName);

    public string Output => File.ReadAllText(OutputPath);

    public static Recording Named(string name) => All.Single(recording => recording.Name == name);

    /// <summary>The names of the recorded outputs that have this extension.</summary>
    public static TheoryData<string> Names(string extension) =>
        [.. All.Select(recording => recording.Name).Where(name => Path.GetExtension(name) == extension)];

    public static string PathOf(string release, string file) => Path.Combine(Folder, release, "outputs", file);

    /// <summary>What this build prints for the same command.</summary>
    public string RunAgain(params string[] more) => Outcome.Run([.. Words.Select(FullPath), .. more]).Success;

    private static IEnumerable<Recording> CommandsOf(string release) =>
        File.ReadLines(Path.Combine(Folder, release, "commands.txt"))
            .Where(line => line.Length > 0 && !line.StartsWith('#'))
            .Select(line => line.Split(' '))
            .Select(words => new Recording(release, words[0], words[1..]));

    private string FullPath(string word) => word switch
    {
        ['~', '/', .. var rest] => Path.Combine(Folder, rest),
        ['@', '/', .. var file] => PathOf(Release, file),
        _ when word.Contains('/') => Path.Combine(Repository.Root, word),
        _ => word,
    };
}
