using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Number formats with several sections, and those that the system supplies.</summary>
public class NumberFormatTests
{
    [Theory]
    [InlineData("[=0]\"-\";[>0][h]:mm;General")]
    [InlineData("[=0]\"\";h:mm")]
    [InlineData("[=0]0;[h]:mm")]
    [InlineData("[Red][<0]\"a;b\";[Blue]h:mm:ss")]
    [InlineData("[<0.04]mm:ss;[h]:mm:ss")]
    [InlineData("[>=1]0.0\" days\";h:mm")]
    [InlineData("[>=1]d/m/yyyy;h:mm")]
    [InlineData("[h]\\;mm;-[h]:mm;;@")]
    [InlineData("[$-F400]h:mm:ss\\ AM/PM")]
    [InlineData("[$-f400]h:mm:ss")]
    [InlineData("[$-x-systime]h:mm:ss\\ AM/PM")]
    public void A_time_in_any_section_that_shows_the_value_makes_a_duration(string code) => Assert.All(
        Books(code, 0, 0.0625, 0.125, 1.5), book => Assert.Equal("minutes", Reader.From(book).Gives(0, 90, 180, 2160).Unit));

    [Theory]
    [InlineData("[=0]\"-\";0.00")]
    [InlineData("[=0]\"h:mm\";General")]
    [InlineData("0.0\";h:mm\"")]
    [InlineData(";;;")]
    public void Other_sections_leave_a_number(string code) =>
        Assert.All(Books(code, 0, 0.0625, 1.5), book => Reader.From(book).Gives(0, 0.0625, 1.5));

    [Theory]
    [InlineData("[=0]\"\";yyyy-mm-dd")]
    [InlineData("[<1]General;d mmm")]
    [InlineData("[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy")]
    [InlineData("[$-x-sysdate]dddd")]
    [InlineData("\u4E0A\u5348/\u4E0B\u5348h:mm")]
    public void A_date_in_any_section_is_no_number(string code) =>
        Assert.All(Books(code, 45355, 45356), book => Reader.Refuses(book, "2024-03-04"));

    [Theory]
    [InlineData("General;[h]:mm")]
    [InlineData("0.00;h:mm")]
    public void A_section_for_negative_numbers_decides_nothing(string code) => Assert.Equal(NumberFormat.Number, FormatCodes.KindOf(code));

    [Fact]
    public void An_OpenDocument_number_is_a_duration_if_its_clock_shows_it_as_days()
    {
        static byte[] Book(params (string Value, string Shown)[] cells) => Ods.Of(string.Concat(cells.Select(cell =>
            $"<t:table-row><t:table-cell o:value-type='float' o:value='{cell.Value}'>"
            + $"<x:p>{cell.Shown}</x:p></t:table-cell></t:table-row>")));

        Reader.From(Book(("0.0625", "1:30"), ("0", "-"), ("1.5", "36:00:00"), ("0.03125", "45:00"))).Gives(90, 0, 2160, 45);
        Reader.From(Book(("100", "01:00"), ("0", "00:00"), ("2400", "24:00"))).Gives(100, 0, 2400);
    }

    [Fact]
    public void A_unit_counts_in_a_later_section() => Reader
        .From(Xlsx.Of(["x"], [new Formatted(3, "[=0]\"none\";0.0\" kg\"")], [new Formatted(5, "[=0]\"none\";General\" lb\"")]))
        .Gives(3, 5)
        .Warns("\"kg\"", "\"lb\"");

    private static byte[][] Books(string code, params double[] values)
    {
        object?[][] rows = [["took"], .. values.Select(value => new object?[] { new Formatted(value, code) })];
        return [Xlsx.Of(rows), Xls.Of(rows)];
    }
}
