using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class WorkbookTests
{
    private static readonly byte[] Book = Xlsx.Of(
        ("Notes", Xlsx.Sheet(["Read me"])), ("March", Xlsx.Sheet(["x"], [1], [2])), ("April", Xlsx.Sheet(["x"], [3], [4])));

    [Fact]
    public void A_sheet_is_read_below_its_title()
    {
        byte[] book = Xlsx.Of(
            ["Durations"],
            [],
            ["start", " Days "],
            [new DateTime(2024, 1, 2), 1.234],
            [null, "#N/A"],
            [new DateTime(2024, 1, 3), "2,5"],
            ["x"],
            [true, 1e-7]);
        var column = Reader.From(book);

        column.Gives(1.234, 2.5, 1e-7);
        Assert.Equal("3 values from column 2 (\"Days\") of sheet \"Sheet1\"", column.ToString());
        Assert.Equal(["Skipped 2 empty or NA cells in column 2 (\"Days\"), the first in row 5."], column.Warnings);
        Assert.Equal(8, column.LineOf(2));
        Assert.Equal(column.Sample, Reader.Read(new PipeStream(book, 7)).Sample);
    }

    [Fact]
    public void A_sheet_is_chosen_by_name_or_number_or_as_the_only_visible_one_with_numbers()
    {
        Reader.WithSheet("april").From(Book).Gives(3, 4);
        Reader.WithSheet("2").From(Book).Gives(1, 2);
        Reader.From(Xlsx.Of(("Notes", Xlsx.Sheet(["Read me"])), ("_Lists", Xlsx.Sheet([9])), ("Data", Xlsx.Sheet([5])))).Gives(5);
        Reader.Refuses(Book, "Several sheets hold numbers: 2 (\"March\"), 3 (\"April\")", "WithSheet");
        Reader.WithSheet("May").Refuses(Book, "no sheet \"May\"", "1 (\"Notes\")");
    }

    [Fact]
    public void Errors_dates_and_booleans_are_bad_cells()
    {
        Reader.Refuses(Xlsx.Of(["x"], [1], ["#DIV/0!"]), "Row 3, column 1 (\"x\"): \"#DIV/0!\" is not a number");
        Reader.Refuses(Xlsx.Of(["x"], [1], [new DateTime(2024, 1, 2)]), "Row 3", "2024-01-02");
        Reader.Refuses(Xlsx.Of(["x"], [1], [true]), "Row 3", "True");
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("ods")]
    public void One_workbook_reads_the_same_in_every_format(string format)
    {
        byte[] book = Stored($"written/libreoffice.{format}");
        Reader.Refuses(book, "Several sheets hold numbers", "4 (\"Grid\").");

        var durations = Reader.WithSheet("Durations");
        durations.WithColumn("elapsed").WithUnit(DurationUnit.Hours).From(book).Gives([.. Hours.Select(hours => 2 * hours)]);
        durations.WithColumn("clock").From(book).Gives([.. Hours.Select(hours => 30 * hours)]);
        durations.WithColumn("short").From(book).Gives(Hours);
        durations.WithColumn("start").Refuses(book, "Row 2", "is not a number");
        durations.WithColumn("day").Refuses(book, "Row 2", "2024-03-04");

        var report = Reader.WithSheet("Report").From(book).Gives(Hours);
        report.Warns("2 hidden or filtered rows, the first in row 6", format == "xls" ? "Row 16 is the sum" : "row 16", "notes");
        Reader.WithSheet("Errors").Refuses(book, "Row 5", "#DIV/0!");
        Reader.WithSheet("Grid").WithColumn("all").From(book).Gives(5, 5, 5, 7, 5, 5, 5, 7, 5, 5, 5, 7);
        Reader.WithSheet("Hidden").From(Gzipped(book)).Gives(99);
    }

    [Theory]
    [InlineData("xlsxwriter.xlsx")]
    [InlineData("xlwt.xls")]
    public void Formulas_without_values_are_neither_zeros_nor_passed_over(string file) =>
        Reader.Refuses(Stored($"written/{file}"), "12 formulas without a saved value in column 2");

    [Theory]
    [InlineData("0.00", "Number")]
    [InlineData("General", "Number")]
    [InlineData("General\" days\"", "Number")]
    [InlineData("G/\u6A19\u6E96", "Number")]
    [InlineData("0.0 h", "Number")]
    [InlineData("0.00E+00", "Number")]
    [InlineData("[Red]#,##0;[Blue]\\-#,##0", "Number")]
    [InlineData("_($* #,##0.00_);_($* \"-\"??_)", "Number")]
    [InlineData("@", "Number")]
    [InlineData("mmm", "Date")]
    [InlineData("d/m h:mm", "Date")]
    [InlineData("[$-411]ggge\"\u5E74\"m\"\u6708\"", "Date")]
    [InlineData("[$-409]h:mm AM/PM;@", "Date")]
    [InlineData("h:mm;@", "Clock")]
    [InlineData("mm:ss.00", "Clock")]
    [InlineData("d \"days\" h:mm", "Clock")]
    [InlineData("h\"h \"mm\"m\"", "Clock")]
    [InlineData("[h]:mm", "Elapsed")]
    [InlineData("[mm]", "Elapsed")]
    [InlineData("[ss].000", "Elapsed")]
    public void A_format_s_code_tells_numbers_dates_and_durations_apart(string code, string kind) =>
        Assert.Equal(kind, FormatCodes.KindOf(code).ToString());

    [Fact]
    public void No_built_in_date_format_passes_for_a_number()
    {
        int[] dates = [.. Enumerable.Range(14, 9), .. Enumerable.Range(27, 10), 45, 47, .. Enumerable.Range(50, 9)];
        Assert.All(dates, id => Assert.StartsWith("2024-03-04", NumberFormats.Cell(45355, NumberFormats.BuiltIn(id)).Text));
    }

    [Fact]
    public void A_string_is_its_runs_without_the_phonetic_guide()
    {
        const string Runs = "<r><t>hou</t></r><r><t>rs_x000D_</t></r><rPh><t>guide</t></rPh>";
        string sheet = $"<row><c t='inlineStr'><is>{Runs}</is></c></row><row><c><v>1</v></c></row>";
        Assert.Equal("hours", Reader.From(Xlsx.Of(("Data", sheet))).Gives(1).Name);
    }
}
