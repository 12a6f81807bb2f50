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
        (Reader with { WorkbookLimit = 100_000 }).Refuses(book, "unpacks to more than the limit of 100,000 bytes");
    }

    [Theory]
    [InlineData("<row r='2000000000'><c r='A2000000000'><v>1</v></c></row>")]
    [InlineData("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>")]
    [InlineData("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")]
    public void A_small_sheet_that_spans_too_much_is_refused(string xml) =>
        Assert.Matches("past the limit|damaged", Assert.Throws<InvalidDataException>(() => Reader.From(Xlsx.Of(("Data", xml)))).Message);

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
