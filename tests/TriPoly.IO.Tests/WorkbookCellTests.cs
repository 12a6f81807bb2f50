using static System.FormattableString;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>What a workbook knows of a cell beyond its value: its formula, its unit, and the cells merged with it.</summary>
public class WorkbookCellTests
{
    private static readonly object?[][] Table = [["task", "hours"], ["a", 3], ["b", 9], ["c", 5], ["d", 8]];

    [Theory]
    [InlineData("PERCENTILE(B2:B5,0.8)")]
    [InlineData("_xlfn.QUARTILE.INC($B$2:$B$5, 3)")]
    [InlineData("ROUND(AVERAGE(B2:B5),1)")]
    [InlineData("COUNTIF(B2:B5,\">4\")")]
    [InlineData("SUMIF(A2:A5,A6,B2:B5)")]
    [InlineData("MAX(B2:B5)-MIN(B2:B5)")]
    [InlineData("SUBTOTAL(9,B:B)")]
    [InlineData("B2+B3+B5")]
    [InlineData("SUM(B2,B4)")]
    [InlineData("(B2+B3+B4)/3")]
    public void A_formula_that_sums_up_its_column_is_left_out(string formula) => Assert.All(
        Books([.. Table, ["e", new Computed(formula, 7)]]), book => Reader.From(book).Gives(3, 9, 5, 8).Warns("row 6"));

    [Theory]
    [InlineData("B5+1")]
    [InlineData("B3-B2")]
    [InlineData("MAX(B3,7)")]
    [InlineData("SUM(3,4)")]
    [InlineData("SUM(C2:C5)")]
    [InlineData("B5+C6")]
    [InlineData("SUM(Other!B2:B5)")]
    [InlineData("Other!B2+Other!B3")]
    [InlineData("INDEX(B2:B5,2)")]
    [InlineData("C6*AVERAGE(B2:B5)")]
    [InlineData("LEN(\"B2:B5\")")]
    public void Other_formulas_are_data(string formula) => Assert.All(
        Books([.. Table, ["e", new Computed(formula, 7)]]), book => Assert.Empty(Reader.From(book).Gives(3, 9, 5, 8, 7).Warnings));

    [Theory]
    [InlineData("AVERAGE(B{0}:B{1})")]
    [InlineData("SUM(B$2:B{1})")]
    [InlineData("B{0}+B{1}")]
    [InlineData("C{2}/SUM(C:C)")]
    public void A_figure_that_is_filled_down_is_data(string formula)
    {
        object?[] Row(int row) => ["e", new Computed(string.Format(null, formula, row - 2, row - 1, row), row)];
        Assert.All(Books([.. Table, Row(6), Row(7)]), book => Reader.From(book).Gives(3, 9, 5, 8, 6, 7));
    }

    [Fact]
    public void Statistics_that_are_filled_down_or_worked_out_from_others_are_left_out()
    {
        object?[][] footer =
        [
            ["e", new Computed("LARGE(B$2:B$5,C6)", 9)],
            ["f", new Computed("LARGE(B$2:B$5,C7)", 8)],
            ["g", new Computed("B6/B7", 1.125)],
        ];
        Assert.All(Books([.. Table, .. footer]), book => Reader.From(book).Gives(3, 9, 5, 8));
    }

    [Fact]
    public void A_shared_formula_counts_in_each_of_its_cells()
    {
        const string First = "<f t='shared' si='0'>AVERAGE(A2:A3)</f>";
        const string Copy = "<f t='shared' si='0'/>";
        string top = Xlsx.Sheet(["x", "y"], [1, 3], [2, 9]);
        string across = $"<row><c>{First}<v>1.5</v></c><c>{Copy}<v>6</v></c></row>";
        string down = $"<row><c>{First}<v>1.5</v></c></row><row><c>{Copy}<v>1.75</v></c></row>";

        Reader.WithColumn("y").From(Xlsx.Of(("Data", top + across))).Gives(3, 9);
        Reader.WithColumn("x").From(Xlsx.Of(("Data", top + down))).Gives(1, 2, 1.5, 1.75);
    }

    [Theory]
    [InlineData("[$\u20AC-407]#,##0.00", "[$$-409]#,##0.00")]
    [InlineData("_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\)", "#,##0\\ \u00A3")]
    [InlineData("[$EUR] 0", "\\$0")]
    [InlineData("0.0\" hrs\"", "General\" days\"")]
    [InlineData("0 \\m\\i\\n", "0.0 h")]
    [InlineData("0\" kg\"", "0\" lb\"")]
    [InlineData("[$R$-416]0", "$0")]
    [InlineData("[$CHF] 0", "0 \u20AC")]
    public void Formats_in_two_currencies_or_units_are_named(string first, string second) =>
        Reader.From(TwoFormats(first, second)).Gives(3, 9, 5).Warns("Row 4", "row 2");

    [Theory]
    [InlineData("0.0\" hrs\"", "0\" h\"")]
    [InlineData("0\" box\"", "0.00\" box\"")]
    [InlineData("0\" day\"", "0\" days\"")]
    [InlineData("[$\u20AC-407]0", "0.00\\ [$EUR];[Red]-0.00")]
    [InlineData("$0", "$0.0,\"K\"")]
    [InlineData("0\" kg\"", "0.00E+00")]
    [InlineData("0\" kg\"", "[Blue][$-409]General")]
    [InlineData("0\" h\"", "[<1]0\" min\";0\" h\"")]
    public void Formats_in_one_unit_change_nothing(string first, string second) =>
        Assert.Empty(Reader.From(TwoFormats(first, second)).Gives(3, 9, 5).Warnings);

    [Fact]
    public void A_row_that_was_taken_for_a_summary_at_first_keeps_its_unit() => Reader
        .From(Xlsx.Of(["who", "x"], ["Ann", new Formatted(9, "$0")], ["Max", new Formatted(3, "0 \u20AC")], ["Bo", 5], ["Cy", 4]))
        .Gives(9, 3, 5, 4)
        .Warns("different units");

    [Fact]
    public void A_censored_value_may_stand_far_down_a_sheet()
    {
        object?[][] rows = [["x"], .. Enumerable.Range(0, 150).Select(i => new object?[] { (i % 89) + 0.5 }), ["90+"], [7]];
        Assert.All(Books(rows), book => Assert.Equal([Cell.Above(90), Cell.Exactly(7)], Reader.From(book).Sample.Cells.Skip(150)));
    }

    [Fact]
    public void An_OpenDocument_cell_shows_its_unit_unless_it_is_scaled()
    {
        static string Number(double value, string shown) => OdsRow(Invariant($"o:value-type='float' o:value='{value}'"), shown);

        Reader.From(Ods.Of(Number(1200, "$1,200.00") + Number(14, "14,00 \u20AC"))).Gives(1200, 14).Warns("Row 2", "different units");
        Assert.Empty(Reader.From(Ods.Of(Number(800, "800 g") + Number(1200, "1.2 kg"))).Gives(800, 1200).Warnings);
    }

    [Fact]
    public void An_OpenDocument_date_is_a_duration_if_it_shows_days_and_hours()
    {
        static string Date(string value, string shown) => OdsRow($"o:value-type='date' o:date-value='{value}'", shown);
        string durations = Date("1899-12-30T12:30:00", "30d 12h 30m") + Date("1900-01-01T03:00:00", "1d 3h 00m");

        Reader.WithUnit(DurationUnit.Hours).From(Ods.Of(durations)).Gives(12.5, 51);
        Reader.Refuses(Ods.Of(durations + Date("1900-03-05", "05/03/1900")), "1900-03-05");
        Reader.Refuses(Ods.Of(durations + Date("2024-03-05T03:00:00", "5d 3h 00m")), "2024-03-05");
    }

    [Fact]
    public void A_formula_that_gave_an_empty_text_is_not_one_without_a_value()
    {
        const string Unsaved = "<t:table-row><t:table-cell t:formula='of:=[.B4]'/></t:table-row>";
        string values = Ods.Rows(["x"], [3], [9]);

        Assert.Empty(Reader.From(Ods.Of(values + OdsRow("t:formula='of:=[.B4]'", ""))).Gives(3, 9).Warnings);
        Reader.From(Ods.Of(values + Unsaved)).Gives(3, 9).Warns("1 formula without a saved value");
    }

    [Fact]
    public void A_formula_s_zero_is_a_value_if_another_formula_has_a_result()
    {
        static byte[] AskingForCalculation(params double[] results)
        {
            byte[] book = Xlsx.Of([["overtime"], [2], .. results.Select(result => new object?[] { new Computed("MAX(C1,0)", result) })]);
            const string Asking = "</sheets><calcPr fullCalcOnLoad='1'/>";
            return Zip.Of([.. Zip.Parts(book).Select(part => (part.Name, part.Text.Replace("</sheets>", Asking)))]);
        }

        Assert.Empty(Reader.From(AskingForCalculation(0, 0, 3, 0)).Gives(2, 0, 0, 3, 0).Warnings);
        Reader.From(AskingForCalculation(0)).Gives(2).Warns("1 formula without a saved value");
    }

    [Fact]
    public void A_merged_cell_names_all_its_rows_and_a_merged_number_counts_once()
    {
        object?[][] rows = [["hours", "team"], [3, "A"], [9], [5, 7], [], [8], [4]];
        string ods = Ods.Rows(rows)
            .Replace("o:value-type='string'><x:p>A", "t:number-rows-spanned='2' o:value-type='string'><x:p>A")
            .Replace("o:value='7'", "o:value='7' t:number-rows-spanned='3'")
            .Replace("o:value='5'", "o:value='5' t:number-rows-spanned='2'");

        Assert.All([Xlsx.Merged("B2:B3 B4:B6 A4:A5", rows), Ods.Of(ods)], book =>
        {
            var groups = Reader.ReadGroups(new MemoryStream(book), by: "team");
            Assert.Equal(["A", "7", ""], groups.Select(group => group.Name));
            Assert.Equal([[3, 9], [5, 8], [4]], groups.Select(group => group.Column.Sample.Values.ToArray()));
        });
    }

    private static byte[][] Books(object?[][] rows) => [Xlsx.Of(rows), Ods.Of(Ods.Rows(rows))];

    private static byte[] TwoFormats(string first, string second) =>
        Xlsx.Of(["x"], [new Formatted(3, first)], [9], [new Formatted(5, second)]);

    private static string OdsRow(string attributes, string shown) =>
        $"<t:table-row><t:table-cell {attributes}><x:p>{shown}</x:p></t:table-cell></t:table-row>";
}
