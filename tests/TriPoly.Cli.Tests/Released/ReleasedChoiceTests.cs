using System.Text.Json.Nodes;

namespace TriPoly.Cli.Tests;

/// <summary>Where the tool chooses a fit, a later version may choose another. The fields around that choice are kept.</summary>
public class ReleasedChoiceTests
{
    /// <summary>The fields whose presence or parts depend on the family that is chosen.</summary>
    private static readonly string[] OfTheChosenFit = ["distribution", "predictive", "proofScope", "intervals", "standardErrors"];

    public static TheoryData<string> Recorded => Recording.Names(".choice");

    [Theory]
    [MemberData(nameof(Recorded))]
    public void Every_field_is_still_written(string name)
    {
        var recording = Recording.Named(name);
        HashSet<string> released = [.. Paths(JsonNode.Parse(recording.Output), "$")];

        Assert.NotEmpty(released);
        Assert.Empty(released.Except(Paths(JsonNode.Parse(recording.RunAgain()), "$")));
    }

    [Theory]
    [InlineData("ranking")]
    [InlineData("yardsticks")]
    public void Each_model_of_a_comparison_keeps_its_figures_wherever_it_is_ranked(string list)
    {
        var recording = Recording.Named($"{Recording.Second}/compare.choice");
        JsonObject released = ByName(recording.Output);

        // The release recommended this triangle with probability below zero. It is now fitted from zero.
        released.Remove("triangular");

        Assert.NotEmpty(released);
        new JsonComparison(ReleasedCommandTests.FitTolerance).AssertHolds(released, ByName(recording.RunAgain()));

        // The knots of a piecewise linear fit are themselves a choice, which no proof covers.
        JsonObject ByName(string json) => new(
            JsonNode.Parse(json)![list]!.AsArray()
                .Select(row => KeyValuePair.Create((string)row!["name"]!, (JsonNode?)row.DeepClone()))
                .Where(row => !row.Key.Contains("piecewise-linear", StringComparison.Ordinal)));
    }

    /// <summary>The path of every field, with no regard to the order or the number of a list's items.</summary>
    private static IEnumerable<string> Paths(JsonNode? node, string path) => node switch
    {
        JsonArray items => items.SelectMany(item => Paths(item, $"{path}[]")),
        JsonObject fields when !path.EndsWith(".parameters", StringComparison.Ordinal) => fields
            .Where(field => !OfTheChosenFit.Contains(field.Key))
            .SelectMany(field => Paths(field.Value, $"{path}.{field.Key}").Prepend($"{path}.{field.Key}")),
        _ => [],
    };
}
