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
            ["Durations"], [], ["start", " Days "], [new DateTime(2024, 1, 2), 1.234], [null, "#N/A"], [new DateTime(2024, 1, 3), "2,5"], ["x"], [true, 1e-7]);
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

    [Fact]
    public void Other_containers_are_named()
    {
        Reader.Refuses(Book[..^30], "damaged workbook");
        Reader.Refuses([0xD0, 0xCF, 0x11, 0xE0, 0xA1], ".xls", "password");
        Reader.Refuses([0x1F, 0x8B, 8], "gzip");
    }
}
