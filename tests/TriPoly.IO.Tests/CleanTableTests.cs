using System.Globalization;
using Xunit.Abstractions;
using static System.FormattableString;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Tables in which every row is data, though its label looks like a statistic and its numbers may add up.</summary>
public class CleanTableTests(ITestOutputHelper output)
{
    private static readonly string[] Lookalikes =
    [
        "Total", "Subtotal", "Sum", "All", "Overall", "Result", "Gesamt", "Average", "Mean", "Media", "N", "Count", "Min", "Max", "Minimum",
        "Maximum", "Lowest", "Highest", "Largest", "Median", "SD", "Range", "Mode", "P90", "Total knee", "Total hip", "Above average",
        "Stock count", "Grand total", "",
    ];

    private static readonly string[] Others = ["Partial", "Y", "Low", "High", "Good", "Poor", "Radical", "Ann", "Zoe", "b"];
    private static readonly int[] Sizes = [5, 6, 7, 8, 10, 12, 15, 20, 30, 50, 100, 200, 500];

    private static readonly Func<Random, double>[] Laws =
    [
        random => random.Next(1, 4),
        random => random.Next(0, 6),
        random => random.Next(1, 7),
        random => random.Next(1, 11),
        random => random.Next(1, 21),
        random => random.Next(1, 101),
        random => random.Pick(1, 2, 3, 5, 8, 13),
        random => 5 * random.Next(12, 25),
        random => Math.Ceiling(-4 * Math.Log(1 - random.NextDouble())),
        random => Math.Round(-10 * Math.Log(1 - random.NextDouble()), 1),
    ];

    private static readonly Func<IEnumerable<Row>, IEnumerable<Row>>[] Orders =
    [
        rows => rows,
        rows => rows.OrderBy(row => row.Value),
        rows => rows.OrderBy(row => row.Label, StringComparer.Ordinal),
        rows => rows.OrderBy(row => row.Label, StringComparer.Ordinal).ThenBy(row => row.Value),
    ];

    /// <summary>TRIPOLY_TABLES sets the number of tables.</summary>
    [Fact]
    public void Under_one_in_ten_thousand_loses_a_row_and_under_one_in_a_hundred_gets_a_warning()
    {
        int tables = int.Parse(Environment.GetEnvironmentVariable("TRIPOLY_TABLES") ?? "10000", CultureInfo.InvariantCulture);
        var random = new Random(19);
        var outcomes = new List<(int Size, bool Lost, bool Warned)>();
        for (int table = 0; table < tables; table++)
        {
            var rows = Draw(random);
            var column = Reader.From("kind,x\n" + string.Concat(rows.Select(row => Invariant($"{row.Label},{row.Value}\n"))));
            outcomes.Add((rows.Count, !column.Sample.Values.SequenceEqual(rows.Select(row => row.Value)), column.Warnings.Count > 0));
        }

        foreach (var size in outcomes.GroupBy(outcome => outcome.Size).OrderBy(size => size.Key))
        {
            output.WriteLine(
                $"{size.Key} rows: {size.Count(one => one.Lost)} lost, {size.Count(one => one.Warned)} warned, of {size.Count()}");
        }

        Assert.InRange(outcomes.Count(outcome => outcome.Lost), 0, (tables - 1) / 10_000);
        Assert.InRange(outcomes.Count(outcome => outcome.Warned), 0, (tables - 1) / 100);
    }

    // Categories are equally common or not, and in some tables the first has larger values.
    private static List<Row> Draw(Random random)
    {
        string[] labels = [.. random.GetItems(Lookalikes, random.Pick(1, 1, 2, 3)), .. random.GetItems(Others, random.Pick(1, 1, 2, 3, 4))];
        int[] shares = [.. labels.SelectMany((_, i) => Enumerable.Repeat(i, random.Pick(1, 1, 1, 4)))];
        var law = random.Pick(Laws);
        int factor = random.Pick(1, 1, 1, 2);
        var drawn = random.GetItems(shares, random.Pick(Sizes)).Select(i => new Row(labels[i], law(random) * (i == 0 ? factor : 1)));
        List<Row> rows = [.. random.Pick(Orders)(drawn)];
        rows.Reverse(0, random.Pick(0, rows.Count));
        return rows;
    }

    private sealed record Row(string Label, double Value);
}
