using System.Text;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class ColumnChoiceTests
{
    private static readonly ColumnReader All = Reader.WithColumn("all");

    [Theory]
    [InlineData("ticket,took", "48{0:00}3,{1} min")]
    [InlineData("id,took", "{0}.0,{1} s")]
    [InlineData("no,weight", "{0},{1} kg")]
    [InlineData("TicketID;took", "40{0}7;{1} h")]
    [InlineData("id,priority no,time", "{0},3,PT{1}M")]
    [InlineData("start,took", "09:{0:00}:00,{1} min")]
    [InlineData("time,x", "09:{0:00}:00,{1}")]
    [InlineData("when,x", "2024-01-02 09:{0:00}:00,{1}")]
    [InlineData("age,x", "18-24,{1}")]
    [InlineData("season,x", "20{0:00}-20{0:00},{1}")]
    [InlineData("size,x", "5 kg,{1}")]
    [InlineData("day,x", "{0} May,{1}")]
    [InlineData("\"\",\"x\"", "\"{0}\",{1}")]
    [InlineData("\"x\"", "\"{0}\" {1}")]
    [InlineData("x", "{0}\t{1}")]
    [InlineData(",0", "{0},{1}")]
    [InlineData("n,5min", "a,{1}")]
    [InlineData("2024 results\ntask,x", "a,{1}")]
    public void The_measured_column_is_chosen(string header, string row) => Reader.From($"{header}\n{Rows(row)}").Gives(Hours);

    [Theory]
    [InlineData("team,took", "3,{1} min", "several numeric columns")]
    [InlineData("ref code,mass", "48{0:00}7,{1} kg", "several numeric columns")]
    [InlineData("emp,time", "48{0:00}7,0:{1:00}:00", "several numeric columns")]
    [InlineData("cost,took", "{1},{0} h", "several numeric columns")]
    [InlineData("cost,mass", "{1},{0} kg", "several numeric columns")]
    [InlineData("year,time", "20{0:00},2:{0:00}:00", "several numeric columns")]
    [InlineData("id,wait,service", "{0},{1} min,{1} min", "several numeric columns")]
    [InlineData("id,hours", "{0},about {1}", "look like row numbers")]
    [InlineData("id,hours", "{0},", "look like row numbers")]
    public void An_id_is_never_fitted_in_place_of_the_measurements(string header, string row, string refusal) =>
        Reader.Refuses($"{header}\n{Rows(row)}", refusal, "WithColumn");

    [Fact]
    public void A_column_that_is_passed_over_is_named()
    {
        Reader.From("hours,start\n2,11:00\n5,09:30\n3,14:00\n").Gives(2, 5, 3).Warns("passed over column 2 (\"start\")", "times");
        Reader.From("time,visitors\n09:00,12\n10:00,31\n11:00,7\n").Gives(12, 31, 7).Warns("passed over column 1");
        Reader.From("place,name\n" + Rows("{0},a")).Warns("look like row numbers");
    }

    [Theory]
    [InlineData("Times (s)\n125 140\n155 150\n160\n")]
    [InlineData("times\n125 140 155\n150 160\n")]
    [InlineData("125 140\n155\n150 160\n")]
    [InlineData("times\n125,140,155\n150,160\n")]
    public void A_grid_is_not_read_as_thousands(string file)
    {
        Reader.Refuses(file, "is ambiguous", "WithColumn(\"all\")");
        All.From(file).Gives(125, 140, 155, 150, 160);
    }

    [Theory]
    [InlineData("seconds\n3 125\n7 140\n12 155\n")]
    [InlineData("Seconds by team\n1 125\n1 140\n2 155\n")]
    public void Keys_are_not_read_as_thousands(string file)
    {
        Reader.Refuses(file, "is ambiguous", "Separator.None");
        Reader.WithColumn("2").From(file).Gives(125, 140, 155);
    }

    [Fact]
    public void A_comma_that_is_only_ever_quoted_separates_nothing() =>
        Reader.From("days  note\n2839.62  \"1,2\n3,4\"\n-772.14  a\n2443.6  \"x, y\"\n").Gives(2839.62, -772.14, 2443.6);

    [Fact]
    public void Row_numbers_are_not_read_as_whole_parts_or_thousands()
    {
        Reader.From("x\n1 125,5\n2 140,5\n3 155,25\n").Gives(125.5, 140.5, 155.25);
        Reader.Refuses("x\n1,12\n2,14\n3,15\n4,15\n5,16\n", "is ambiguous");
    }

    [Theory]
    [InlineData("cost\n1 200\n950\n12 500\n", 1200.0, 950.0, 12_500.0)]
    [InlineData("cost\n1 200\n2 050\n3 500\n", 1200.0, 2050.0, 3500.0)]
    [InlineData("cost\n1 200\n1 350\n2 500\n", 1200.0, 1350.0, 2500.0)]
    [InlineData("cost\n1 200,5\n4 350,5\n", 1200.5, 4350.5)]
    [InlineData("cost\n1\u00A0200\n2\u00A0350\n3\u00A0500\n", 1200.0, 2350.0, 3500.0)]
    [InlineData("cost\n1 200 \u20AC\n2 350 \u20AC\n", 1200.0, 2350.0)]
    [InlineData("cost\n123,456.50\n234,567.25\n", 123_456.5, 234_567.25)]
    [InlineData("cost\n1,234,567\n12,345,678\n", 1_234_567.0, 12_345_678.0)]
    public void Thousands_are_read_where_the_file_shows_them(string file, params double[] expected) => Reader.From(file).Gives(expected);

    [Theory]
    [InlineData("1.5,2,3,4.5")]
    [InlineData("1,5;2\n3;4,5\n")]
    [InlineData("1,5 2\n3 4,5\n")]
    [InlineData("1.5\n2 3 4.5\n")]
    [InlineData("Mon\tTue\n1.5\t2\nNA\t3\n4.5\t\n")]
    [InlineData("week,Mon,Tue,Total\nA,1.5,2,3.5\nB,3,4.5,7.5\nTotal,4.5,6.5,11\n")]
    [InlineData("id,a,b\n1,1.5,2\n2,3,4.5\n")]
    [InlineData(" [1] 1.5 2.0\n [3] 3.0 4.5\n")]
    [InlineData("[[1.5, 2], [3, 4.5]]")]
    public void Every_cell_of_a_grid_is_read(string file) => All.From(file).Gives(1.5, 2, 3, 4.5);

    [Fact]
    public void A_grid_keeps_its_places_and_a_column_called_all_its_meaning()
    {
        Assert.Equal(2, All.From("1 2\n3 4\n").LineOf(2));
        All.From("Task total\n125 140\n155 150\n160 175\n").Gives(125, 140, 155, 150, 160, 175);
        All.Refuses("1 2 3\n4 x 6\n7 8 9\n", "Line 2, column 2: \"x\"");
        All.Refuses("[12.5 14 15.5]", "\"[12.5\"");
        All.WithWeights("1").Refuses("1 2\n3 4\n", "no column of weights");
        All.From("some,all\n1,5\n2,6\n").Gives(5, 6);
    }

    [Fact]
    public void Accents_are_decomposed_as_unicode_says()
    {
        int[] codes = [.. Enumerable.Range(0xC0, 0x280), .. Enumerable.Range(0x386, 0x17A), .. Enumerable.Range(0x1E00, 0x100)];
        string[] letters = [.. codes.Select(code => (char)code).Where(char.IsLetter).Select(char.ToString), "\u304C\u30D1", "\uD55C\uAC00"];
        string[] decomposed = [.. letters.Select(letter => letter.Normalize(NormalizationForm.FormD))];
        Assert.Equal(decomposed.Select(Accents.Decompose), letters.Select(Accents.Decompose));
        Assert.NotEqual(Accents.Decompose("\u00E9"), Accents.Decompose("\u00E8"));
    }
}
