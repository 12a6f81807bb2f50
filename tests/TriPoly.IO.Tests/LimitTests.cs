using System.Text;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("1\n", "more than 100,000 lines")]
    [InlineData("\n", "no data")]
    [InlineData("1", "Line 1 is longer than the limit")]
    [InlineData("1\t ", "Line 1 is longer than the limit")]
    [InlineData("1,", "Line 1 is longer than the limit")]
    public void An_endless_input_is_refused(string repeated, string cause)
    {
        var endless = new PipeStream(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(repeated, 4096))), 4096, isEndless: true);
        var reader = Reader with { LineLimit = 100_000 };
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => reader.Read(endless)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_may_reach_the_limit_but_not_pass_it()
    {
        string note = new('a', ColumnReader.MaxLineLength - 2);
        Reader.From($"x,note\n1,b\n2,{note}\n3,c\n").Gives(1, 2, 3);
        Reader.Refuses($"x,note\n1,b\n2,{note}a\n3,c\n", "Line 3 is longer than the limit of 1,000,000 characters");
    }

    [Fact]
    public void A_workbook_is_judged_by_its_unpacked_size()
    {
        byte[] book = Xlsx.Of(("Data", Xlsx.Sheet([1]) + new string(' ', 200_000)));
        Assert.True(book.Length < 5000);
        Reader.From(book).Gives(1);
        (Reader with { UnpackedLimit = 100_000 }).Refuses(book, "unpacks to more than the limit of 100,000 bytes");
    }

    [Theory]
    [InlineData("<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>")]
    [InlineData("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>")]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    public void A_small_sheet_that_spans_too_much_is_refused(string xml) =>
        Reader.Refuses(Xlsx.Of(("Data", xml)), "past the limit");

    [Theory]
    [InlineData(2_000_000, 1)]
    [InlineData(1, 2_000_000_000)]
    [InlineData(1_000_000, 16_000)]
    public void A_few_bytes_of_repeats_are_held_to_the_same_limits(int rows, int columns)
    {
        string cell = $"<t:table-cell t:number-columns-repeated='{columns}' o:value-type='float' o:value='1'/>";
        Reader.Refuses(Ods.Of($"<t:table-row t:number-rows-repeated='{rows}'>{cell}</t:table-row>"), "past the limit");
    }

    [Theory]
    [InlineData(100, 16_000, 900_000)]
    [InlineData(1_000_000, 1, 900_000)]
    [InlineData(1_000_000, 200, 1)]
    [InlineData(1_000_000, 1, 5)]
    public void Repeats_are_judged_by_what_they_expand_to(int rows, int columns, int length)
    {
        string cell = $"<t:table-cell t:number-columns-repeated='{columns}'><x:p>{new string('a', length)}</x:p></t:table-cell>";
        string number = "<t:table-cell o:value-type='float' o:value='1'/>";
        string repeated = $"<t:table-row t:number-rows-repeated='{rows}'>{number}{cell}</t:table-row>";
        Reader.Refuses(Ods.Of(Ods.Rows(["x"], [2], [3]) + repeated), "expand past the limit");
    }

    [Fact]
    public void Shared_strings_and_merged_cells_are_judged_by_what_they_expand_to()
    {
        static byte[] Sharing(int length)
        {
            string rows = string.Concat(Enumerable.Range(0, 2000).Select(i => $"<row><c t='s'><v>0</v></c><c><v>{i % 7}.5</v></c></row>"));
            string strings = $"<sst><si><t>{new string('a', length)}</t></si></sst>";
            return Zip.Of([.. Zip.Parts(Xlsx.Of(("Data", rows))), ("xl/sharedStrings.xml", strings)]);
        }

        Assert.Equal(2000, Reader.From(Sharing(1000)).Count);
        Reader.Refuses(Sharing(500_000), "expand past the limit");

        object?[][] rest = [.. Enumerable.Range(0, 2000).Select(i => new object?[] { null, i % 7 })];
        byte[] merged = Xlsx.Merged("A2:A2002", [["team", "x"], [new string('a', 500_000), 1], .. rest]);
        var refusal = Assert.Throws<InvalidDataException>(() => Reader.ReadGroups(new MemoryStream(merged), by: "team"));
        Assert.Contains("expand past the limit", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_format_is_judged_by_its_unpacked_size()
    {
        var reader = Reader with { UnpackedLimit = 5000 };
        string spaces = new(' ', 6000);
        reader.Refuses(Gzipped(Encoding.ASCII.GetBytes($"1\n2{spaces}\n")), "limit of 5,000 bytes");
        reader.Refuses(Gzipped(Xlsx.Of(("Data", Xlsx.Sheet([1]) + spaces))), "limit of 5,000 bytes");
        reader.Refuses(Ods.Of(Ods.Rows([1]) + spaces), "limit of 5,000 bytes");
        reader.Refuses(Stored("awkward/hours.xls"), "limit of 5,000 bytes");
        reader.Refuses($"[1, 2{spaces}]", "limit of 5,000 characters");
    }

    [Fact]
    public void Every_format_is_held_to_the_limit_on_lines()
    {
        var reader = Reader with { LineLimit = 11 };
        reader.Refuses(Stored("awkward/hours.csv.gz"), "more than 11 lines");
        reader.Refuses(Stored("awkward/list.json"), "limit of 11 rows");
        reader.WithColumn("all").Refuses(Stored("awkward/grid.txt"), "more than 11 values");
    }

    [Fact]
    public void Every_format_is_held_to_the_limit_on_a_cell()
    {
        string cell = new('a', ColumnReader.MaxLineLength + 1);
        Reader.Refuses(Xlsx.Of([1], [cell]), "limit of 1,000,000 characters");
        Reader.Refuses(Ods.Of(Ods.Rows([1], [cell])), "limit of 1,000,000 characters");
        Reader.Refuses($"[1, \"{cell}\"]", "limit of 1,000,000 characters");
        Reader.Refuses(Gzipped(Encoding.ASCII.GetBytes($"1\n{cell}\n")), "limit of 1,000,000 characters");
    }

    [Fact]
    public void Endless_nesting_is_refused()
    {
        Reader.Refuses(Xlsx.Of(("Data", string.Concat(Enumerable.Repeat("<row>", 100_000)))), "damaged");
        Reader.Refuses(new string('[', 100_000), "not valid JSON");
        Reader.Refuses(Gzipped(Stored("awkward/hours.csv.gz")), "gzip twice");
    }

    [Fact]
    public void Reading_allocates_a_small_multiple_of_the_numbers()
    {
        const int Rows = 500_000;
        byte[] file = Encoding.ASCII.GetBytes("task,x\n" + string.Concat(Enumerable.Range(0, Rows).Select(i => $"task {i},{i}.25\n")));

        long before = GC.GetAllocatedBytesForCurrentThread();
        var column = Reader.From(file);
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(Enumerable.Range(0, Rows).Select(i => i + 0.25), column.Sample.Values);
        Assert.InRange(allocated, 8L * Rows, 4 * 8L * Rows);
    }
}
