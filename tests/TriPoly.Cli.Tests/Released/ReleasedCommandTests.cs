using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TriPoly.Cli.Tests;

/// <summary>
/// A script written for a release keeps working: its flags, fields, labels and seeded draws all hold.
/// </summary>
public partial class ReleasedCommandTests
{
    /// <summary>
    /// A certified log-likelihood is fixed to 1e-6, so a better search may move a figure in its sixth digit.
    /// </summary>
    internal const double FitTolerance = 1e-5;

    /// <summary>
    /// Draws and values come from closed forms, where only the platform's own functions may round otherwise.
    /// </summary>
    private const double FormulaTolerance = 1e-13;

    /// <summary>
    /// The profiles of coarsely rounded data come from a search that seeks their ends to three digits and no more.
    /// </summary>
    private const double CellProfilePrecision = 1e-3;

    private const string CoarselyRounded = $"{Recording.First}/weights.json";

    private static readonly JsonComparison Fits = new(FitTolerance)
    {
        // Prose may be reworded, warnings may be added, and a search may take another path.
        AnyValue =
        [
            "warnings", "warningKinds", "warningCount", "caveat", "densityBandCaveat", "proofScope", "error",
            "iterations", "innerIterations",
        ],
        MayGrow = ["candidates", "intervals", "standardErrors", "quantiles"],
    };

    public static TheoryData<string> Recorded(string extension) => Recording.Names(extension);

    [Theory]
    [MemberData(nameof(Recorded), ".help")]
    public void Every_flag_is_still_offered(string name)
    {
        var recording = Recording.Named(name);
        HashSet<string> released = FlagsIn(recording.Output);

        Assert.NotEmpty(released);
        Assert.Superset(released, FlagsIn(recording.RunAgain()));

        static HashSet<string> FlagsIn(string help) => [.. OfferedFlag().Matches(help).Select(match => match.Groups[1].Value)];
    }

    [Theory]
    [MemberData(nameof(Recorded), ".json")]
    [MemberData(nameof(Recorded), ".groups")]
    [MemberData(nameof(Recorded), ".estimate")]
    public void Every_field_of_a_fit_keeps_its_place_type_and_value(string name)
    {
        var recording = Recording.Named(name);
        JsonNode released = JsonNode.Parse(recording.Output)!;
        JsonNode present = JsonNode.Parse(recording.RunAgain())!;
        if (name == CoarselyRounded)
        {
            // The release measured another fit than the one it printed, so its statistics were wrong.
            string[] corrected = [.. Fits.AnyValue, "statistic"];
            new JsonComparison(CellProfilePrecision) { AnyValue = corrected, MayGrow = Fits.MayGrow }.AssertHolds(released, present);
            new JsonComparison(FitTolerance) { AnyValue = [.. corrected, "low", "high"], MayGrow = Fits.MayGrow }
                .AssertHolds(released, present);
            return;
        }

        Fits.AssertHolds(released, present);
    }

    [Theory]
    [MemberData(nameof(Recorded), ".values")]
    public void Seeded_draws_evaluated_values_and_exported_expressions_are_the_same(string name)
    {
        var recording = Recording.Named(name);
        Assert.Equal(Words(recording.Output), Words(recording.RunAgain()), (old, word) => IsSame(old, word, FormulaTolerance));

        // The separators are kept as words, so that the layout is compared too.
        static string[] Words(string text) => Regex.Split(text, "([\t\n (){},=*/+])");
    }

    [Theory]
    [MemberData(nameof(Recorded), ".summary")]
    public void The_summary_keeps_its_labels_and_headings_in_order(string name)
    {
        var recording = Recording.Named(name);
        AssertInOrder(Labels(recording.Output), Labels(recording.RunAgain()));
    }

    [Theory]
    [MemberData(nameof(Recorded), ".tables")]
    public void A_study_keeps_its_files_columns_and_seeded_figures(string name)
    {
        var recording = Recording.Named(name);
        string folder = Directory.CreateTempSubdirectory("tripoly-").FullName;
        try
        {
            recording.RunAgain("--out", folder);
            Assert.True(File.Exists(Path.Combine(folder, Path.ChangeExtension(recording.FileName, "html"))));
            Assert.All(recording.Output.Split("==> ", StringSplitOptions.RemoveEmptyEntries), excerpt =>
            {
                string[] lines = excerpt.Split('\n', StringSplitOptions.RemoveEmptyEntries);
                string file = lines[0].Split(' ')[0];
                AssertTableHolds(Cells(lines[1..]), Cells(File.ReadAllLines(Path.Combine(folder, file))));
            });
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }

        static string[][] Cells(string[] lines) => [.. lines.Select(line => line.Split(','))];
    }

    [Theory]
    [InlineData("""{ "n": 1, "added": 0, "intervals": [{ "method": "new" }, { "method": "old", "low": null }] }""", "")]
    [InlineData("""{ "intervals": [{ "method": "old", "low": null }] }""", "$.n is gone.")]
    [InlineData("""{ "n": "1", "intervals": [{ "method": "old", "low": null }] }""", "$.n was Number, and is String.")]
    [InlineData("""{ "n": 1.001, "intervals": [{ "method": "old", "low": null }] }""", "$.n was 1, and is 1.001.")]
    [InlineData("""{ "n": 1, "intervals": [{ "method": "old" }] }""", "$.intervals[0].low is gone.")]
    [InlineData("""{ "n": 1, "intervals": [{ "method": "new" }] }""", "$.intervals had 1 items, and has 0 of their kinds.")]
    public void The_comparison_allows_additions_and_notices_the_rest(string json, string fault)
    {
        var released = JsonNode.Parse("""{ "n": 1, "intervals": [{ "method": "old", "low": null }] }""");
        Assert.Equal(fault, string.Concat(Fits.Faults(released, JsonNode.Parse(json), "$")));
    }

    /// <summary>
    /// Every heading of each table, and the first cell of its other rows. A line of one cell is prose.
    /// </summary>
    private static IEnumerable<string> Labels(string summary)
    {
        foreach (var (index, block) in summary.Split("\n\n").Index())
        {
            string[][] rows = [.. block.Split('\n').Select(line => Gutter().Split(line)).Where(cells => cells.Length > 1)];

            // The first block is a list of facts, with no headings.
            var headings = index > 0 && rows.Length > 0 ? rows[0] : [];
            var body = rows.Skip(headings.Length > 0 ? 1 : 0);
            foreach (string label in headings.Concat(body.Select(cells => cells[0])))
            {
                yield return label;
            }
        }
    }

    private static void AssertInOrder(IEnumerable<string> released, IEnumerable<string> present)
    {
        List<string> rest = [.. present];
        Assert.NotEmpty(released);
        foreach (string label in released)
        {
            int place = rest.IndexOf(label);
            Assert.True(place >= 0, $"\"{label}\" is gone or has moved. What follows is: {string.Join(", ", rest)}");
            rest.RemoveRange(0, place + 1);
        }
    }

    private static void AssertTableHolds(string[][] released, string[][] present)
    {
        // Scripts also read columns by number, so new ones go at the end.
        string[] header = released[0];
        Assert.Equal(header, present[0].Take(header.Length));

        int[] repeatable = [.. Enumerable.Range(0, header.Length).Where(column => !IsTime(header[column]))];
        foreach (string[] row in released[1..].Where(row => !row.Any(IsTime)))
        {
            Assert.Contains(present, other => repeatable.All(column => IsSame(row[column], other[column], FitTolerance)));
        }

        static bool IsTime(string name) => name.Contains("seconds", StringComparison.Ordinal);
    }

    private static bool IsSame(string released, string present, double tolerance) =>
        double.TryParse(released, CultureInfo.InvariantCulture, out double expected)
        && double.TryParse(present, CultureInfo.InvariantCulture, out double actual)
            ? JsonComparison.IsClose(expected, actual, tolerance)
            : released == present;

    [GeneratedRegex(@"^  (?:-\S, )*(--[a-z-]+)", RegexOptions.Multiline)]
    private static partial Regex OfferedFlag();

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gutter();
}
