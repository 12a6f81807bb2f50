using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>The time from a start to an end, in each way that timestamps are written.</summary>
public class TimestampTests
{
    private static readonly ColumnReader Between = Reader.WithStartTime("start").WithEndTime("end");
    private static readonly ColumnReader InMinutes = Between.WithUnit(DurationUnit.Minutes);

    // Each is measured from 2026-03-14 00:30 on its own clock, or in UTC. 13:05 is 755 minutes later.
    [Theory]
    [InlineData("2026-03-14T13:05", 755)]
    [InlineData("2026-03-14 13:05:30", 755.5)]
    [InlineData("2026-03-14 13:05:01,5", 755.025)]
    [InlineData("2026-03-14T13:05:01.500000000", 755.025)]
    [InlineData("2026-03-14T24:00:00", 1410)]
    [InlineData("20260314T130500", 755)]
    [InlineData("2026/3/14 13:05", 755)]
    [InlineData("2026. 03. 14. 13:05", 755)]
    [InlineData("2026\u5E743\u670814\u65E5 13:05", 755)]
    [InlineData("2026/3/14 \u4E0B\u5348 01:05:00", 755)]
    [InlineData("2026-03-14 \uC624\uC804 12:45", 15)]
    [InlineData("3/14/2026 1:05:00 PM", 755)]
    [InlineData("3/14/26, 1:05\u202FPM", 755)]
    [InlineData("03-14-2026 12:45 am", 15)]
    [InlineData("14/03/2026 12:30 p. m.", 720)]
    [InlineData("14.03.26 13:05", 755)]
    [InlineData("14.3.2026 13.05.30", 755.5)]
    [InlineData("14/Mar/26 1:05 PM", 755)]
    [InlineData("14/M\u00E4r/26 13:05", 755)]
    [InlineData("14 de marzo de 2026, 13:05", 755)]
    [InlineData("14-MAR-26 01.05.00.000000 PM", 755)]
    [InlineData("14MAR2026:13:05:00", 755)]
    [InlineData("Saturday, March 14th, 2026 at 1:05 PM", 755)]
    [InlineData("Sat Mar 14 13:05:00 2026", 755)]
    public void A_local_time_is_read_in_every_usual_form(string end, double minutes) =>
        InMinutes.From($"start\tend\n2026-03-14 00:30\t{end}\n").Gives(minutes);

    [Theory]
    [InlineData("2026-03-14T13:05:00Z")]
    [InlineData("2026-03-14 13:05:00 UTC")]
    [InlineData("2026-03-14T14:05:00.000+0100")]
    [InlineData("2026-03-14 08:05:00-05")]
    [InlineData("2026-03-14T18:35+05:30[Asia/Kolkata]")]
    [InlineData("2026-03-15 02:05:00 +1300 NZDT")]
    [InlineData("Sat, 14 Mar 2026 13:05:00 GMT")]
    [InlineData("Sat Mar 14 09:05:00 EDT 2026")]
    [InlineData("Sat Mar 14 14:05:00 2026 +0100")]
    [InlineData("Sat Mar 14 2026 14:05:00 GMT+0100 (Central European Standard Time)")]
    [InlineData("14/Mar/2026:06:05:00 -0700")]
    [InlineData("1773493500")]
    [InlineData("1773493500000.0")]
    public void A_time_with_an_offset_is_one_instant(string end) => InMinutes.From($"start\tend\n2026-03-14T00:30Z\t{end}\n").Gives(755);

    [Theory]
    [InlineData("2026-02-30 09:00")]
    [InlineData("2026-03-14 25:00")]
    [InlineData("2026-03-14 13:60")]
    [InlineData("2026-03-14 13:05 PM")]
    [InlineData("2026-03-14 13:05 XYZ")]
    [InlineData("2026-03-14 13:0")]
    [InlineData("14 jui 2026")]
    [InlineData("13:05")]
    [InlineData("46095.5")]
    [InlineData("soon")]
    public void Any_other_end_is_an_error_and_not_an_open_row(string end) =>
        Between.Refuses($"start,end\n2026-01-01 09:00,2026-01-01 10:00\n2026-01-01 09:00,{end}\n", "Line 3", "is not a date and time");

    [Fact]
    public void Offsets_carry_a_duration_over_the_change_to_summer_time() =>
        InMinutes.From("start,end\n2026-03-29T01:30+01:00,2026-03-29T03:30+02:00\n").Gives(60);

    [Fact]
    public void A_time_without_an_offset_is_not_compared_with_one_that_has_it() =>
        Between.Refuses("start,end\n2026-03-29T01:30,2026-03-29T03:30Z\n", "has an offset", "has none");

    [Theory]
    [InlineData("2026-03-02 09:01:30", 90, "seconds")]
    [InlineData("2026-03-02 10:30", 90, "minutes")]
    [InlineData("2026-03-03 21:00", 36, "hours")]
    [InlineData("2026-03-04 21:00", 2.5, "days")]
    public void The_unit_suits_the_durations(string end, double value, string unit) =>
        Assert.Equal(unit, Between.From($"start,end\n2026-03-02 09:00,{end}\n").Gives(value).Unit);

    [Fact]
    public void One_late_cell_settles_day_and_month_for_both_columns()
    {
        string rows = string.Concat(Enumerable.Repeat("01/02/2026,01/03/2026\n", 500));

        Assert.Equal(28, Between.From($"start,end\n{rows}01/03/2026,13/03/2026\n").Sample.Values[0]);
        Assert.Equal(1, Between.From($"start,end\n{rows}03/13/2026,04/01/2026\n").Sample.Values[0]);
        Between.Refuses($"start,end\n{rows}13/03/2026,03/14/2026\n", "has its month first", "\"13/03/2026\" does not");
    }

    [Fact]
    public void Dates_that_show_no_order_are_a_question()
    {
        const string File = "start,end\n01/02/2026,01/03/2026\n";
        var choices = ColumnReader.ChoicesIn(Assert.Throws<InvalidDataException>(() => Between.From(File)));

        Assert.Equal([28, 1], choices.Select(choice => Between.WithChoice(choice).From(File).Sample.Values[0]));
        Between.WithDateOrder(DateOrder.MonthFirst).Refuses("start,end\n01/02/2026,13/02/2026\n", "Line 2", "DateOrder.DayFirst");
    }

    [Fact]
    public void Nothing_is_asked_where_the_order_changes_no_duration() =>
        InMinutes.From("start,end\n01/02/2026 9:00,01/02/2026 9:20\n").Gives(20);

    [Fact]
    public void A_short_year_in_front_is_not_taken_for_a_day() =>
        Between.Refuses("start,end\n26-03-02,26-03-05\n26-03-04,26-03-09\n", "may start with its year");

    [Theory]
    [InlineData("2026-03-02,2026-03-05\n2026-03-04,2026-03-04")]
    [InlineData("2026-03-02 00:00:00,2026-03-05 00:00:00\n2026-03-04 00:00:00,2026-03-04 00:00:00")]
    [InlineData("2026-03-27T00:00+01:00,2026-03-30T00:00+02:00\n2026-03-04T00:00+01:00,2026-03-04T00:00+01:00")]
    [InlineData("2026-03-02 17:00,2026-03-05\n2026-03-04 09:00,2026-03-04")]
    public void Dates_alone_give_rounded_days(string rows)
    {
        Assert.Equal([Cell.Between(2.5, 3.5), Cell.Between(-0.5, 0.5)], Between.From($"start,end\n{rows}\n").Sample.Cells);
        Assert.Equal(Cell.Between(60, 84), Between.WithUnit(DurationUnit.Hours).From($"start,end\n{rows}\n").Sample.Cells[0]);
    }

    [Fact]
    public void Jobs_that_start_at_midnight_keep_their_times() =>
        InMinutes.From("start,end\n2026-03-02 00:00,2026-03-02 00:40\n2026-03-03 00:00,2026-03-03 01:10\n").Gives(40, 70);

    [Fact]
    public void An_end_before_its_start_is_an_error_with_its_line() => Between.Refuses(
        "start,end\n2026-03-02 09:00,2026-03-02 10:00\n\n2026-03-02 09:00,2026-03-02 08:59\n", "Line 4", "08:59 is before the start");

    [Fact]
    public void A_row_with_no_start_is_skipped_and_counted() => InMinutes
        .From("id,start,end\n1,,\nTotal,2026-03-02 09:00,2026-03-02 10:00\n3,NaT,2026-03-02 11:00\n")
        .Gives(60)
        .Warns("Skipped 2 rows with no start, the first in line 2");

    [Fact]
    public void A_workbooks_date_cells_keep_their_fractions_of_a_second()
    {
        var start = new DateTime(2026, 3, 2, 9, 0, 0);
        Between.From(Xlsx.Of(["start", "end"], [start, start.AddSeconds(1.25)], [start, start.AddSeconds(59.999)])).Gives(1.25, 59.999);
    }

    [Theory]
    [InlineData("dates-1900.xlsx")]
    [InlineData("dates-1904.xlsx")]
    [InlineData("dates-1900.xls")]
    [InlineData("dates-1904.xls")]
    [InlineData("dates-1904.ods")]
    public void Both_date_systems_give_the_same_dates(string name) => Assert.Equal(
        [Cell.Exactly(10), Cell.Exactly(45), Cell.Above(90)],
        InMinutes.WithAsOf("2026-03-02 12:30").From(Stored($"written/{name}")).Sample.Cells);

    [Fact]
    public void The_sheet_with_timestamps_is_chosen()
    {
        var day = new DateTime(2026, 3, 2);
        Between.From(Xlsx.Of(("Sums", Xlsx.Sheet(["n"], [1], [2])), ("Log", Xlsx.Sheet(["start", "end"], [day, day.AddDays(3)])))).Gives(3);
    }

    [Theory]
    [InlineData("id,started,finished\nT1,{0},{1}\nT2,{0},{1}\n")]
    [InlineData("id,started,finished\n1,{0},{1}\n2,{0},{1}\n")]
    [InlineData("Issue id;Summary;finished;Updated;started\n10234;Fix 3 bugs;{1};{1};{0}\n10290;Phase 2;{1};{1};{0}\n")]
    [InlineData(",started,finished\n0,{0},{1}\n1,{0},{1}\n")]
    [InlineData("number,priority,started,finished\nINC01,3 - Moderate,{0},{1}\nINC02,3 - Moderate,{0},{1}\n")]
    [InlineData("points,cost,started,finished\n3,1.5,{0},{1}\n5,2.5,{0},{1}\n")]
    [InlineData("""[{{"started": "{0}", "finished": "{1}"}}, {{"started": "{0}", "finished": "{1}"}}]""")]
    public void With_no_settings_the_reader_stops_and_names_those_that_work(string table)
    {
        string[][] pairs = [["2026-03-14 09:00:00", "2026-03-14 09:10:00"], ["14/Mar/26 9:00 AM", "14/Mar/26 9:10 AM"],
            ["14.3.2026 9.00", "14.3.2026 9.10"], ["14 Mar 2026 09:00", "14 Mar 2026 09:10"]];
        foreach (string[] pair in pairs)
        {
            string file = string.Format(null, table, pair[0], pair[1]);
            var question = Assert.Throws<InvalidDataException>(() => Reader.From(file));
            Advice[] working = [new(Setting.StartTime, "started"), new(Setting.EndTime, "finished")];

            Assert.Contains("WithStartTime(\"started\") WithEndTime(\"finished\")", question.Message, StringComparison.Ordinal);
            Assert.All(working, choice => Assert.Contains(choice, ColumnReader.ChoicesIn(question)));
            working.Aggregate(Reader, (reader, choice) => reader.WithChoice(choice)).From(file).Gives(10, 10);
        }
    }

    [Fact]
    public void Numbers_beside_two_timestamps_are_read_unless_they_count_the_rows()
    {
        static string Table(params int[] numbers) => $"n,from,to\n{string.Concat(numbers.Select(n => $"{n},2026-03-02,2026-03-05\n"))}";

        Reader.From(Table(3, 8, 5, 2, 5)).Gives(3, 8, 5, 2, 5).Warns("passed over the timestamps", "WithStartTime(\"from\")");
        Reader.Refuses(Table(41, 42, 43, 44, 45), "row numbers or IDs", "WithStartTime(\"from\")");
    }

    [Theory]
    [InlineData("started\n2026-03-02 09:00:00\n2026-03-03 10:20:00\n2026-03-04 11:15:00\n")]
    [InlineData("created at\n2026-03-02 09:00:00\n2026-03-03 10:20:00\n2026-03-04 11:15:00\n")]
    [InlineData("2026-03-02 09:00:00\n2026-03-03 10:20:00\n2026-03-04 11:15:00\n")]
    [InlineData("2026-03-02 09:00:00 build\n2026-03-03 10:20:00 test\n2026-03-04 11:15:00 build\n")]
    [InlineData("2026-03-02 09:00:00 +0100\n2026-03-03 10:20:00 +0100\n2026-04-04 11:15:00 +0200\n")]
    [InlineData("when\n3/2/2026, 9:00:00\n3/3/2026, 10:20:00\n3/4/2026, 11:15:00\n")]
    [InlineData("when\nMar 2, 2026\nMar 3, 2026\nMar 4, 2027\n")]
    [InlineData("when\n2 March 2026\n3 March 2026\n9 April 2026\n")]
    [InlineData("when\n2.3.2026 9.10\n3.3.2026 9.25\n4.3.2026 11.40\n")]
    [InlineData("id,when\nA,2026-03-02 09:00:00\nB,2026-03-03 10:20:00\nC,2026-03-04 11:15:00\n")]
    [InlineData("A,2026-03-02 09:00:00,2026-03-02 09:10:00\nB,2026-03-03 10:20:00,2026-03-03 10:45:00\n")]
    [InlineData("id,started,finished\nA,03/02 09:00:00,03/02 09:10:00\nB,03/04 10:00:00,03/04 11:20:00\n")]
    [InlineData("id;started\nA;2026-W10-1 09:00:00\nB;2026-W10-2 10:20:00\n")]
    public void No_part_of_a_timestamp_is_fitted(string file) => Assert.Throws<InvalidDataException>(() => Reader.From(file));

    [Theory]
    [InlineData("2026-03-02 09:00:00 12.5\n2026-03-03 10:20:00 14\n")]
    [InlineData("when,hours\n2026-03-02 09:00:00,12.5\n2026-03-03 10:20:00,14\n")]
    [InlineData("date duration\n2026-03-02 0:12:30\n2026-03-03 0:14:00\n")]
    [InlineData("date,time\n2026-03-02,0:12:30\n2026-03-03,0:14:00\n")]
    [InlineData("02.03.2026 12.50\n03.03.2026 14.00\n")]
    public void A_measurement_beside_a_date_is_still_read(string file) => Reader.From(file).Gives(12.5, 14);

    [Theory]
    [InlineData("1", "3")]
    [InlineData("start", "end")]
    public void Timestamps_that_spaces_have_split_are_not_read_as_dates_alone(string start, string end) =>
        Reader.WithStartTime(start).WithEndTime(end).Refuses(
            "start end\n2026-03-02 09:00 2026-03-03 10:00\n2026-03-04 09:00 2026-03-06 10:00\n", "is a part of the timestamp", "in quotes");
}
