using System.Text;
using static TriPoly.Cell;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Rows that have not finished: those with no end, and those that a status marks.</summary>
public class OpenRowTests
{
    private const string Log = "team,start,end\n"
        + "a,2026-03-02 09:00,2026-03-02 09:20\nb,2026-03-02 09:10,\na,2026-03-02 09:30,2026-03-02 10:00\n";

    private static readonly ColumnReader Between = Reader.WithStartTime("start").WithEndTime("end");

    [Theory]
    [InlineData(",")]
    [InlineData("")]
    [InlineData(",NaT")]
    [InlineData(",null")]
    [InlineData(",-")]
    [InlineData(",0001-01-01T00:00:00Z")]
    [InlineData(",9999-12-31 23:59:59")]
    [InlineData(",0000-00-00 00:00:00")]
    public void A_row_with_no_end_is_censored_at_the_latest_timestamp(string end) => Assert.Equal(
        [Exactly(20), Above(50), Exactly(30)],
        Between.From(Log.Replace("09:10,", $"09:10{end}", StringComparison.Ordinal)).Sample.Cells);

    [Fact]
    public void The_latest_timestamp_may_be_a_start() =>
        Assert.Equal([Exactly(20), Above(80), Exactly(30), Above(0)], Between.From($"{Log}c,2026-03-02 10:30,\n").Sample.Cells);

    [Theory]
    [InlineData("2026-03-02 11:00", 110)]
    [InlineData("02/Mar/26 11:00 AM", 110)]
    [InlineData("2026-03-03", 890)]
    public void A_stated_time_takes_its_place(string asOf, double minutes) =>
        Assert.Equal(Above(minutes), Between.WithAsOf(asOf).From(Log).Sample.Cells[1]);

    [Theory]
    [InlineData("2026-07-01 12:00", 120)]
    [InlineData("2026-07-01T12:00Z", 240)]
    public void A_stated_time_without_an_offset_has_that_of_the_latest_timestamp(string asOf, double minutes) => Assert.Equal(
        Above(minutes),
        Between.WithAsOf(asOf).From("start,end\n2026-01-01T09:00+01:00,2026-01-01T09:20+01:00\n2026-07-01T10:00+02:00,\n").Sample.Cells[1]);

    [Fact]
    public void A_stated_time_must_suit_the_table()
    {
        Between.WithAsOf("2026-03-02 09:05").Refuses(Log, "Line 3", "after it was last seen", "WithAsOf");
        Between.WithAsOf("2026-03-02T11:00Z").Refuses(Log, "no offset");
        Between.WithAsOf("03/04/2026").Refuses(Log, "is ambiguous", "DateOrder.DayFirst");
        Between.WithAsOf("2026-03-02 09:45").From(Log).Warns("The table runs to 2026-03-02 10:00");
        Assert.Throws<ArgumentException>(() => Between.WithAsOf("yesterday"));
    }

    [Fact]
    public void Open_rows_can_be_skipped_and_are_then_counted()
    {
        Column column = Between.WithOpenRows(OpenRows.Skip).From(Log).Gives(20, 30);

        column.Warns("Skipped 1 open row, in line 3");
        Assert.True(column.Sample.IsExact);
        Assert.Equal(4, column.LineOf(1));
    }

    [Theory]
    [InlineData(OpenRows.Censored)]
    [InlineData(OpenRows.Skip)]
    public void A_group_of_open_rows_is_listed_without_data(OpenRows treatment)
    {
        var groups = Between.WithOpenRows(treatment).ReadGroups(new MemoryStream(Encoding.UTF8.GetBytes(Log)), "team");
        Assert.Equal([("a", true), ("b", false)], groups.Select(group => (group.Name, group.HasData)));
    }

    [Fact]
    public void A_table_of_open_rows_is_refused() => Between.Refuses("start,end\n2026-03-02,\n2026-03-03,\n", "is still open");

    [Theory]
    [InlineData("1", "0", null)]
    [InlineData("1.0", "0.0", null)]
    [InlineData("TRUE", "False", null)]
    [InlineData("Yes", "no", null)]
    [InlineData("yes", "", null)]
    [InlineData("2.0", "1.0", "2")]
    [InlineData("Done", "In progress", "done")]
    [InlineData("Fixed", "", "Fixed")]
    public void A_status_censors_the_rows_that_it_does_not_mark(string finished, string open, string? mark)
    {
        var reader = mark is null ? Reader.WithFinished("status") : Reader.WithFinished("status", mark);
        string file = $"status,days\n{finished},3\n{open},5\n{finished},4.5\n";

        Assert.Equal([Exactly(3), Above(5), Exactly(4.5)], reader.From(file).Sample.Cells);
        reader.WithOpenRows(OpenRows.Skip).From(file).Gives(3, 4.5);
    }

    [Fact]
    public void Other_marks_are_a_question()
    {
        const string File = "time,status\n3,1\n5,2\n";
        var question = Assert.Throws<InvalidDataException>(() => Reader.WithFinished("status").From(File));
        Advice second = ColumnReader.ChoicesIn(question)[1];

        Assert.Equal([Above(3), Exactly(5)], Reader.WithChoice(second).From(File).Sample.Cells);
        Reader.WithFinished("status", "Done").Refuses(File, "No row has \"Done\"", "\"1\", \"2\"");
    }

    [Fact]
    public void Several_words_that_were_taken_as_open_are_named() =>
        Reader.WithFinished("status", "Done").From("days,status\n3,Done\n5,Closed\n4,New\n").Warns("\"Closed\", \"New\"");

    [Fact]
    public void A_status_goes_with_weights_units_and_a_total()
    {
        var reader = Reader.WithColumn("took").WithWeights("n").WithFinished("done");
        Column column = reader.From("task,took,done,n\na,1:30:20,1,2\nb,2:00:30,0,3\nc,0:45:15,1,1\n\nTotal,4:16:05,,6\n");

        Assert.Equal(Above(120.5), column.Sample.Cells[1]);
        Assert.Equal([2, 3, 1], column.Sample.Weights);
    }

    [Fact]
    public void A_long_table_keeps_each_status_with_its_row()
    {
        string rows = string.Concat(Enumerable.Range(1, 50_000).Select(i => $"{i}.5,{i % 2}\n"));
        var cells = Reader.WithFinished("done").From($"days,done\n{rows}").Sample.Cells;
        Assert.Equal([Exactly(49_999.5), Above(50_000.5)], cells.TakeLast(2));
    }

    [Fact]
    public void Beside_timestamps_a_status_censors_a_row_at_its_end()
    {
        Assert.Equal([Above(20), Above(50), Exactly(30)], Between.WithFinished("team", "c").From(Marked("c")).Sample.Cells);
        Between.WithFinished("team", "b").Refuses(Log, "Line 3", "marked as finished, but has no end");

        static string Marked(string mark) => Log.Replace("a,2026-03-02 09:30", $"{mark},2026-03-02 09:30", StringComparison.Ordinal);
    }

    [Fact]
    public void A_status_does_not_go_with_cells() =>
        Reader.WithEnds("a", "b").WithFinished("done").Refuses("a,b,done\n1,2,1\n", "Leave out WithFinished");
}
