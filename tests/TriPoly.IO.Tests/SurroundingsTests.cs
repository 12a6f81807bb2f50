using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Rows that are no data: comments, units, totals, statistics and notes.</summary>
public class SurroundingsTests
{
    private static readonly string Table = "task,hours\n" + Rows("T{0},{1}");

    [Theory]
    [InlineData("Total,217.5")]
    [InlineData("Total hours:,217.5")]
    [InlineData("Grand\u00A0Total,217.5")]
    [InlineData("Gesamt,217.5")]
    [InlineData("\u5408\u8A08,217.5")]
    [InlineData(",217.5")]
    [InlineData("Everything,217.5")]
    [InlineData("Average,18.1")]
    [InlineData("Total,217.5\nMean,18")]
    [InlineData("Mean,18.125\nMedian,17.75\nSD,4.1\nN,12\nMin,12.5\nMax,27")]
    [InlineData("Min,12.5\nMax,27")]
    [InlineData("Median,17.75")]
    [InlineData("\nTotal,300")]
    [InlineData("\nSummary,\nMean,18.1\nSpread,4.1\nCount,12\nTarget,20")]
    [InlineData("Total,n.a.\nStd dev,#DIV/0!")]
    [InlineData("Source: time sheets, spring 2024, rounded")]
    [InlineData("* rounded,to half hours")]
    [InlineData("\nAll values,are rounded\nAsk,the office")]
    [InlineData("#T13,500")]
    [InlineData("// T13,500")]
    [InlineData("task,hours")]
    public void What_follows_the_data_is_left_out_and_named(string footer) =>
        Assert.NotEmpty(Reader.From($"{Table}{footer}\n").Gives(Hours).Warnings);

    [Theory]
    [InlineData("217.5")]
    [InlineData("Total: 217.5")]
    [InlineData("n = 12")]
    [InlineData("(12 rows)")]
    [InlineData("\nMeasured in spring")]
    [InlineData("#500")]
    public void What_follows_a_single_column_is_left_out_and_named(string footer) =>
        Assert.NotEmpty(Reader.From($"hours\n{Rows("{1}")}{footer}\n").Gives(Hours).Warnings);

    [Theory]
    [InlineData("t,x\nA,1\nA,2\nA Total,3\nB,4\nB Total,4\nC,8\nC,9\nC Total,17\nGrand Total,24\n")]
    [InlineData("t,x\nA,1\nA,2\nSubtotal,3\n\nB,4\nSubtotal,4\nNorth total,7\nC,8\nC,9\nSubtotal,17\nSouth total,17\nTotal,24\n")]
    [InlineData("t,x\nA,1\nA,2\nA,NA\nA Total,8\nB,4\nB,8\nB,9\nB Total,21\nGrand Total,29\n")]
    [InlineData("t,x\nTotal,24\na,1\nb,2\nc,4\nd,8\ne,9\n")]
    [InlineData("t,x\nTotal A,3\na,1\nb,2\nTotal B,21\nc,4\nd,8\ne,9\n")]
    [InlineData("t,x\na,1\nb,2\nA Average,1.5\nc,4\nd,8\ne,9\nB Average,7\nGrand Average,4.8\n")]
    [InlineData("x,t\n1,a\n2,b\n4,c\n8,d\n9,e\n24,Total\n")]
    [InlineData("x,t\n1,a\n2,b\n# 3,z\n4,c\n8,d\n9,e\n")]
    [InlineData("team,t,x\nA,a,1\nA,b,2\n,Total,3\nB,c,4\nB,d,8\nB,e,9\n,Total,21\n")]
    [InlineData("id,x\n1,1 h\n2,2 h\n3,4 h\n4,8 h\n5,9 h\nTotal,1440 min\nCount,5\n")]
    public void Subtotals_are_left_out_wherever_they_stand(string file) => Reader.From(file).Gives(1, 2, 4, 8, 9);

    [Theory]
    [InlineData("Ann", "Bob", "Cy", "Min", "Max")]
    [InlineData("Ann", "Max", "Cy", "Di", "Max")]
    [InlineData("Total station", "Stock count", "Mean streets", "Median filter", "Variance analysis")]
    [InlineData("Easy", "Average", "Hard", "Average", "Average")]
    [InlineData("NY", "SD", "CA", "TX", "SD")]
    [InlineData("#1", "#2", "#3", "#4", "#5")]
    [InlineData("#ff0000", "#00ff00", "#red", "#blue", "#green")]
    [InlineData("a", "", "b", "c", "d")]
    public void Labels_that_only_look_like_summaries_are_data(params string[] labels)
    {
        double[] values = [3, 9, 5, 8, 9];
        var column = Reader.From("who,x\n" + string.Concat(labels.Zip(values, (label, value) => $"{label},{value}\n"))).Gives(values);
        Assert.Equal([2, 3, 4, 5, 6], Enumerable.Range(0, values.Length).Select(column.LineOf));
    }

    [Fact]
    public void A_person_called_max_counts_toward_the_total() =>
        Reader.From("who,x\nAnn,3\nBob,9\nMax,9\nTotal,21\n").Gives(3, 9, 9).Warns("Line 5");

    [Fact]
    public void Every_suspect_row_that_is_kept_is_named() =>
        Reader.From("t,x\na,1\nb,2\nA Total,50\nc,4\nB Total,70\nd,5\n").Gives(1, 2, 50, 4, 70, 5).Warns("line 4", "line 6");

    [Fact]
    public void A_summary_does_not_sway_the_decimal_mark() =>
        Assert.Single(Reader.From("t;x\na;1\nb;2\nc;4\nd;1\ne;1\nf;1\ng;1\nh;2\nMean;1.625\n").Warnings);

    [Theory]
    [InlineData("task,hours\n,(h)\n")]
    [InlineData("task,hours\n,-\n")]
    [InlineData("task,hours\n----,-----\n")]
    [InlineData("task,hours\n-,kg/m3\n")]
    [InlineData("Report\n\ntask,hours\nname,in minutes\n")]
    public void A_row_of_units_is_left_out(string header)
    {
        Assert.Equal("hours", Reader.From(header + Rows("T{0},{1}")).Gives(Hours).Name);
        Reader.WithColumn("hours").From(header + Rows("T{0},{1}")).Gives(Hours).Warns("holds units");
    }

    [Theory]
    [InlineData("T13,soon\n", "Line 14")]
    [InlineData("\nT13,1..5\n", "Line 15")]
    [InlineData("\nNote:,rounded\nT13,5\n", "Line 15")]
    [InlineData("Notebook,soon\n", "Line 14")]
    [InlineData("T13,-\n", "zero or for a missing value")]
    public void A_bad_cell_is_no_footnote(string rows, string place) => Reader.Refuses(Table + rows, place, "is not a number");

    [Fact]
    public void A_statistic_below_its_label_is_not_read() => Reader.Refuses("x\n1\n2\n6\n\nAverage\n3\n", "Line 6", "\"Average\"");

    [Theory]
    [InlineData("nan")]
    [InlineData("NaN")]
    [InlineData(".")]
    [InlineData("None")]
    public void Other_programs_marks_for_missing_are_skipped(string mark) =>
        Reader.From($"t,x\na,{mark}\nb,1\nc,2\n").Gives(1, 2).Warns("Skipped 1 ");

    [Theory]
    [InlineData("$-", "$5")]
    [InlineData("- \u20AC", "5 \u20AC")]
    [InlineData("\u2013", "\u00A35")]
    [InlineData(" -   ", " 5.00 ")]
    public void A_dash_is_zero_in_accounts(string dash, string five) => Reader.From($"t;x\na;{dash}\nb;{five}\nc;{dash}\n").Gives(0, 5, 0);

    [Fact]
    public void Pandas_numbered_header_is_named_in_any_column() =>
        Reader.WithColumn("2").From("0,1\n" + Rows("{1},{1}")).Warns("pandas", "WithHeaderLine");
}
