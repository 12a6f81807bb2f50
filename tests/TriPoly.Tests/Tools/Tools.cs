using System.Globalization;

namespace TriPoly.Tests;

/// <summary>What most tests use, imported everywhere.</summary>
public static class Tools
{
    public static Support Unit { get; } = new(0, 1);

    /// <summary>The worked example of Kotz and van Dorp (2004).</summary>
    public static double[] EightPoints => [0.1, 0.25, 0.3, 0.4, 0.45, 0.6, 0.75, 0.8];

    public static PolygonalDistribution Case1 { get; } = new(Unit, [new(0.5, 0.25), new(0.5, 0.75)]);

    public static PolygonalDistribution Case2 { get; } = new(Unit, [new(1.0 / 3, 0.1), new(1.0 / 3, 0.5), new(1.0 / 3, 0.9)]);

    /// <summary>Asserts |actual − expected| ≤ tolerance · (1 + |expected|), or that the two are the same infinity.</summary>
    public static void Close(double expected, double actual, double tolerance)
    {
        bool isClose = double.IsFinite(expected) && Math.Abs(actual - expected) <= tolerance * (1 + Math.Abs(expected));
        Assert.True(expected == actual || isClose, $"Expected {expected:R}, got {actual:R}.");
    }

    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"Expected {expected:R}, got {actual:R}.");

    public static void AtMost(double value, double limit, double slack = 0) =>
        Assert.True(value <= limit + slack, $"{value:R} is above {limit:R}.");

    /// <summary>Asserts an argument error whose message holds each phrase.</summary>
    public static void Refuses(Func<object> action, params string[] phrases)
    {
        string message = Assert.ThrowsAny<ArgumentException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    public static Property Check<T>(Gen<T> cases, Action<T> assertions) => Prop.ForAll(cases.ToArbitrary(), assertions);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A made-up sample that a search is easily misled by.</summary>
    public static double[] Hard(string file) =>
        Repository.ReadColumn(Path.Combine(Repository.Root, "tests", "TriPoly.Tests", "Fits", "Data", file));

    public static string ReferencePath(string set, string file) => Path.Combine(ReferenceSetsAttribute.FolderOf(set), file);

    public static double[] ReferenceColumn(string set, string file) => Repository.ReadColumn(ReferencePath(set, file));

    public static string[][] ReferenceRows(string set, string file) =>
        [.. File.ReadLines(ReferencePath(set, file)).Skip(1).Select(line => line.Split(','))];
}
