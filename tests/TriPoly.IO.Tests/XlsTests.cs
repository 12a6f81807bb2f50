using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>The records of .xls workbooks that no stored file has.</summary>
public class XlsTests
{
    private static readonly byte[] Values = Xls.Cells(["x"], [3], [9]);

    [Theory]
    [InlineData(0x00, "#NULL!")]
    [InlineData(0x07, "#DIV/0!")]
    [InlineData(0x0F, "#VALUE!")]
    [InlineData(0x17, "#REF!")]
    [InlineData(0x1D, "#NAME?")]
    [InlineData(0x24, "#NUM!")]
    public void An_error_is_a_bad_cell_whether_typed_or_worked_out(byte code, string text) =>
        Assert.All(WithError(code), book => Reader.Refuses(book, "Row 4", text));

    [Fact]
    public void The_error_for_no_value_is_skipped() => Assert.All(WithError(0x2A), book => Reader.From(book).Gives(3, 9).Warns("row 4"));

    [Fact]
    public void A_boolean_is_no_number() => Reader.Refuses(Xls.Of(["x"], [3], [9], [true]), "Row 4", "True");

    [Fact]
    public void A_formula_gives_its_number_and_its_empty_text_is_unsaved_only_if_nothing_was_calculated()
    {
        byte[] emptyText = [3, 0, 0, 0, 0, 0, 0xFF, 0xFF];
        object?[][] rows = [["x"], [3], [emptyText], [BitConverter.GetBytes(0.0)], [BitConverter.GetBytes(2.5)]];
        var calculated = Reader.From(Xls.With(Xls.Record(Xls.RecalcId, new byte[8]), rows)).Gives(3, 0, 2.5);

        Assert.DoesNotContain(calculated.Warnings, warning => warning.Contains("formula", StringComparison.Ordinal));
        Reader.From(Xls.Of(rows)).Gives(3, 0, 2.5).Warns("1 formula without a saved value");
    }

    [Fact]
    public void Charts_and_hidden_sheets_are_passed_over_and_each_sheet_keeps_its_own_marks()
    {
        byte[] hiddenRow = Xls.Record(Xls.Row, Xls.Words(2, 0, 1, 255, 0, 0, 0x0120, 0));
        byte[] book = Xls.Of(
            new Xls.Sheet("Chart", [], Type: Xls.Chart),
            new Xls.Sheet("Lists", Xls.Cells([7], [8], [9]), Visibility: 1),
            new Xls.Sheet("Secret", Xls.Cells([6]), Visibility: 2),
            new Xls.Sheet("Data", [.. hiddenRow, .. Values]));

        Reader.From(book).Gives(3, 9).Warns("1 hidden or filtered row");
        Assert.Empty(Reader.WithSheet("Lists").From(book).Gives(7, 8, 9).Warnings);
    }

    [Fact]
    public void A_merged_cell_names_all_its_rows()
    {
        byte[] cells = Xls.Cells(["team", "hours"], ["A", 3], [null, 9], ["B", 5]);
        byte[] book = Xls.Of(new Xls.Sheet("Data", [.. cells, .. Xls.Record(Xls.MergeCells, Xls.Words(1, 1, 2, 0, 0))]));
        var groups = Reader.ReadGroups(new MemoryStream(book), by: "team");
        Assert.Equal([[3, 9], [5]], groups.Select(group => group.Column.Sample.Values.ToArray()));
    }

    // The lengths lie on both sides of the 29 February 1900 that Excel counts.
    [Theory]
    [InlineData(0, "h:mm")]
    [InlineData(1, "h:mm")]
    [InlineData(0, "[h]:mm")]
    [InlineData(1, "[h]:mm")]
    public void Durations_are_the_same_in_both_date_systems(int countsFrom1904, string code)
    {
        double[] days = [0.25, 1.5, 59.5, 61.5, 300];
        object?[][] rows = [["took"], .. days.Select(length => new object?[] { new Formatted(length, code) })];
        Reader.WithUnit(DurationUnit.Hours)
            .From(Xls.With(Xls.Record(Xls.DateMode, Xls.Words(countsFrom1904)), rows))
            .Gives(6, 36, 1428, 1476, 7200);
    }

    [Theory]
    [InlineData("Book")]
    [InlineData("WORKBOOK")]
    public void The_records_may_be_under_another_name(string name) =>
        Reader.From(Xls.Container(name, Xls.Records([], new Xls.Sheet("Data", Values)))).Gives(3, 9);

    [Fact]
    public void What_is_not_read_is_named()
    {
        Reader.Refuses(Xls.With(Xls.Record(Xls.FilePass, new byte[6]), [1]), "password");
        Reader.Refuses(Xls.Container("WordDocument", [1]), "a Word document");
        Reader.Refuses(Xls.Container("Contents", [1]), "an Office file that is no workbook");
    }

    [Theory]
    [InlineData(0x0009, 4)]
    [InlineData(0x0209, 6)]
    [InlineData(0x0409, 6)]
    [InlineData(0x0809, 8)]
    [InlineData(0x0809, 16)]
    public void Records_without_a_container_are_named(int start, int length) =>
        Reader.Refuses([.. Xls.Record(start, new byte[length]), .. Values], "an early form of .xls");

    // The parser's failures do not tell damage from what it lacks.
    [Fact]
    public void A_workbook_on_which_the_parser_fails_is_not_said_to_be_damaged()
    {
        byte[] whole = Xls.Of(new Xls.Sheet("Data", Values));
        byte[][] unread = [whole[..600], Xls.Container("Workbook", [1, 2, 3, 4, 5, 6, 7, 8])];
        Assert.All(unread, book => Reader.Refuses(book, "could not be read", "may be damaged, or use a feature", "as .xlsx or CSV"));
    }

    private static byte[][] WithError(byte code) =>
    [
        Xls.Of(new Xls.Sheet("Data", [.. Values, .. Xls.Record(Xls.BoolErr, [.. Xls.Words(3, 0, 0), code, 1])])),
        Xls.Of(["x"], [3], [9], [new byte[] { 2, 0, code, 0, 0, 0, 0xFF, 0xFF }]),
    ];
}
