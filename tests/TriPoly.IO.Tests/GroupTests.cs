using System.Text;
using System.Text.Json;
using FsCheck;
using static System.FormattableString;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class GroupTests
{
    private static readonly string[] Names =
        ["007", "1.0", "1", "=SUM(A1)", "NA", "Total", "#1", "#red", "//x", "", "a", "A", "Max", "Mean", "SD", "0-5", "2 h", "5\" pipe"];

    [SeededProperty(MaxTest = 300)]
    public void Any_names_in_any_format_give_their_own_values_and_lines(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string[] names = [.. random.GetItems(Names, random.Next(1, 8)).Distinct()];
        var rows = names.SelectMany(name => Enumerable.Repeat(name, random.Next(4, 30)))
            .Select(name => (Name: name, Value: random.Next(10_000_000, 20_000_000) / 10_000.0))
            .ToArray();
        random.Shuffle(rows.AsSpan(0, random.Pick(0, rows.Length)));
        bool isNameFirst = random.Next(2) == 0;
        object?[] Row(string name, object value) => isNameFirst ? [name, value] : [value, name];
        object?[][] table = [Row("team", "hours"), .. rows.Select(row => Row(row.Name, row.Value))];
        byte[] file = random.Pick(
            Xlsx.Of(table),
            Ods.Of(Ods.Rows(table)),
            JsonSerializer.SerializeToUtf8Bytes(table),
            Encoding.UTF8.GetBytes(string.Concat(table.Select(row => Invariant($"{row[0]},{row[1]}\n")))));

        var groups = Reader.WithDecimalMark(DecimalMark.Point)
            .ReadGroups(new MemoryStream(random.Pick(file, Gzipped(file))), random.Pick("Team", isNameFirst ? "1" : "2"));

        var expected = rows.Select((row, i) => (row.Name, row.Value, Line: i + 2)).GroupBy(row => row.Name).ToList();
        Assert.Equal(expected.Select(group => group.Key), groups.Select(group => group.Name));
        foreach (var (own, group) in expected.Zip(groups))
        {
            group.Column.Gives([.. own.Select(row => row.Value)]);
            Assert.Equal(own.Select(row => row.Line), Enumerable.Range(0, own.Count()).Select(group.Column.LineOf));
            Assert.Empty(group.FileWarnings);
        }
    }

    [Theory]
    [InlineData("g,x\nA,1\nA,2\nA Total,3\nB,4\nB,8\nB Total,12\nGrand Total,15\n", "A: 1 2; B: 4 8")]
    [InlineData("g,x\nA,1\nA,2\nTotal,3\nB,4\nB,8\nTotal,12\nTotal,15\n", "A: 1 2; B: 4 8")]
    [InlineData("g,x\nA,11\nA,12\nB,14\nB,18\n,55\n", "A: 11 12; B: 14 18")]
    [InlineData("g,x\nA,1\nA,2\nMean,1.5\nMedian,1.5\nB,4\nB,8\nMean,6\nMedian,6\n", "A: 1 2; B: 4 8")]
    [InlineData("g,t,x\nA,a,1\nA,b,2\nA,Total,3\nB,c,4\nB,d,8\nB,Total,12\n", "A: 1 2; B: 4 8")]
    [InlineData("g,x\nA,1\nA,2\n# A,3\n#checked\nB,4\nB,8\n\nSource: the office\n", "A: 1 2; B: 4 8")]
    [InlineData("g,x\nA,33\nA,31\nA,42\nB,44\nB,35\nB,50\nEverything,235\n", "A: 33 31 42; B: 44 35 50")]
    [InlineData("g,x\nA,1\nA,2\nTotal,3\nTotal,5\nTotal,4\n", "A: 1 2; Total: 3 5 4")]
    [InlineData("g,x\nA,1\nA,2\n\nMean,1.5\nMean,5\n", "A: 1 2; Mean: 1.5 5")]
    [InlineData("```\ng,x\nA,1\nA,2\n```\n", "A: 1 2")]
    [InlineData("g,x\nA,1\nSubtotal,3\nSubtotal,5\n", "A: 1; Subtotal: 3 5")]
    [InlineData("g,x\nAverage,7.5\nA,1\nAverage,9\nA,2.25\nA,4\nTotal,23.75\n", "Average: 7.5 9; A: 1 2.25 4")]
    [InlineData("g,t,x\nA,a,1\nA,b,2\nA,Sum,3\nTotal,c,4\nTotal,d,8\nTotal,Subtotal,12\n", "A: 1 2; Total: 4 8")]
    public void Summaries_are_left_out_and_groups_named_like_them_are_kept(string file, string expected) =>
        Assert.Equal(expected, Listed(Groups(Reader, file)));

    [Theory]
    [InlineData("g,x\n1,5\n2,6\n1,7\n", "1: 5 7; 2: 6")]
    [InlineData("g,x\n\u00E9,5\n e\u0301 ,6\n\"\u00E9\",7\ne,8\n", "\u00E9: 5 6 7; e: 8")]
    [InlineData("g,x\n\"a \"\"b\"\", c\",5\na  b,6\na b,7\n", "a \"b\", c: 5; a  b: 6; a b: 7")]
    [InlineData("g,x\nB,NA\nA,1\nB,2\n", "B: 2; A: 1")]
    [InlineData("g;x\nA;1,250\nB;2,5\n", "A: 1.25; B: 2.5")]
    [InlineData("g,x\n1,1 h\n2,30 min\n", "1: 60; 2: 30")]
    [InlineData("""[{"g":1.0,"x":5},{"g":1,"x":6},{"g":null,"x":7},{"x":8},{"g":true,"x":9}]""", "1.0: 5; 1: 6; : 7 8; true: 9")]
    public void Names_are_text_and_the_file_is_read_as_one(string file, string expected) =>
        Assert.Equal(expected, Listed(Groups(Reader, file)));

    [Fact]
    public void A_stray_byte_spoils_no_other_name()
    {
        byte[] file = [.. "g,x\n\u00E4,1\n\u00F6,2\n\u00E4,3\n\u00F6,4\n"u8, 0xE4, .. ",5\n"u8];
        var groups = Reader.ReadGroups(new MemoryStream(file), "g");
        Assert.Equal("\u00E4: 1 3 5; \u00F6: 2 4", Listed(groups));
        Assert.Contains("stray bytes", Assert.Single(groups[0].FileWarnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_without_a_header_is_grouped_by_position() =>
        Assert.Equal("A: 5; 007: 6 8; 1: 7", Listed(Groups(Reader, "A,5\n007,6\n1,7\n007,8\n", "1")));

    [Fact]
    public void Each_row_of_a_grid_may_be_a_group() =>
        Assert.Equal("1: 5 6 9; #2: 7 8", Listed(Groups(Reader.WithColumn("all"), "g,a,b\n1,5,6\n#2,7,8\n1,9,\n")));

    [Fact]
    public void Stored_cells_are_named_as_a_spreadsheet_shows_them()
    {
        object[] cells = [7, 0.1 + 0.2, 1e-5, 1234567890123456, true, new DateTime(2024, 3, 5), new DateTime(2024, 3, 5, 9, 30, 0)];
        byte[] book = Xlsx.Of([["g", "x"], .. cells.Select(cell => new[] { cell, 5.5 })]);
        Assert.Equal(
            ["7", "0.3", "0.00001", "1234567890123456", "TRUE", "2024-03-05", "2024-03-05 09:30:00"],
            Reader.ReadGroups(new MemoryStream(book), "g").Select(group => group.Name));
    }

    [Fact]
    public void Bins_are_counted_and_closed_in_each_group()
    {
        var groups = Groups(Reader, "g,bin,count\nA,1-5,2\nA,6-10,3\nB,1-5,4\nB,6-10,1\nC,1-10,4\nC,11-20,5\n");
        Assert.Equal(Sample.OfCells([Cell.Between(0.5, 5.5), Cell.Between(5.5, 10.5)], [4, 1]), groups[1].Column.Sample);
        Assert.Equal(Sample.OfCells([Cell.Between(0.5, 10.5), Cell.Between(10.5, 20.5)], [4, 5]), groups[2].Column.Sample);
        Assert.Equal(2, groups[0].FileWarnings.Count);
    }

    [Theory]
    [InlineData("B,1,2,NA", "its weight is missing")]
    [InlineData("B,,,1", "is missing")]
    [InlineData("B,1,2,0", "every weight is zero")]
    [InlineData("B,1,,1\nB,2,,1\nB,1,2,0", "none has a right end")]
    [InlineData("B,,1,1", "none has a left end")]
    [InlineData("B,1,2,1e308\nB,1,2,1e308", "cannot be used")]
    public void A_group_without_data_is_reported_and_stops_no_other(string rows, string cause)
    {
        var groups = Groups(Reader.WithEnds("lo", "hi").WithWeights("n"), $"g,lo,hi,n\nA,1,2,3\n{rows}\nC,4,,1\nC,,6,2\n");
        Assert.Equal([true, false, true], groups.Select(group => group.HasData));
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => groups[1].Column).Message, StringComparison.Ordinal);
        Assert.Equal(Sample.OfCells([Cell.Above(4), Cell.AtMost(6)], [1, 2]), groups[2].Column.Sample);
    }

    [Fact]
    public void The_warnings_of_the_file_are_given_once()
    {
        var groups = Groups(Reader, "g,x\nA,1\nB,NA\nB,\n#1,NA\nA,2\n");
        Assert.Equal([("A", true), ("B", false), ("#1", false)], groups.Select(group => (group.Name, group.HasData)));
        Assert.StartsWith("Skipped 3 ", Assert.Single(groups[1].FileWarnings), StringComparison.Ordinal);
        Assert.Empty(groups[0].Column.Warnings);
    }

    [Theory]
    [InlineData("x", null, "g,x\nA,1\n", "The values and the groups are both column 2")]
    [InlineData("n", "n", "n,x\n2,1\n", "The weights and the groups are both column 1")]
    [InlineData("team", null, "g,x\nA,1\n", "There is no column \"team\"")]
    [InlineData("g", null, "g,x\n1,1\n#1,soon\n", "Line 3")]
    public void Bad_choices_and_cells_are_refused(string by, string? weights, string file, string cause)
    {
        var reader = weights is null ? Reader.WithColumn("x") : Reader.WithWeights(weights);
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Groups(reader, file, by)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Many_groups_take_little_memory_each()
    {
        const int Count = 100_000;
        string file = "g,x\n" + string.Concat(Enumerable.Range(0, Count).Select(i => Invariant($"{i},{i % 97}\n")));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(Count, Groups(Reader, file).Count);
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Count, 0, 2000);
    }

    private static IReadOnlyList<ColumnGroup> Groups(ColumnReader reader, string file, string by = "g") =>
        reader.ReadGroups(new MemoryStream(Encoding.UTF8.GetBytes(file)), by);

    private static string Listed(IEnumerable<ColumnGroup> groups) => string.Join(
        "; ", groups.Select(group => $"{group.Name}: {string.Join(' ', group.Column.Sample.Values.Select(x => Invariant($"{x}")))}"));
}
