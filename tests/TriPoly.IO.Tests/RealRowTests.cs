using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Rows of data that look like summaries, and summaries that data could look like.</summary>
public class RealRowTests
{
    private static readonly ColumnReader Grid = Reader.WithColumn("all");

    [Theory]
    [InlineData("Medium,4 High,13 Low,5 Lowest,4 Medium,7 High,2 Medium,9 Low,6", 8, 50)]
    [InlineData("Partial,70 Total,115 Partial,75 Total,75 Partial,90 Total,100 Partial,65 Total,120", 8, 710)]
    [InlineData("Y,3 Y,6 N,5 N,2 Y,3 Y,4 Y,7 Y,4 N,4 N,5 N,6 Y,1", 12, 50)]
    public void Categories_are_kept_without_a_word_in_either_order(string rows, int count, double sum) =>
        Assert.All([rows.Split(' '), [.. Enumerable.Reverse(rows.Split(' '))]], (string[] lines) =>
        {
            var column = Reader.From($"kind,days\n{string.Join('\n', lines)}\n");
            Assert.Equal((count, sum), (column.Sample.Values.Count, column.Sample.Values.Sum()));
            Assert.Empty(column.Warnings);
        });

    [Fact]
    public void Where_most_rows_could_be_totals_they_are_kept_and_named() =>
        Reader.From("kind,x\nPartial,2\nPartial,3\nTotal,3\nSubtotal,5\nSubtotal,13\n").Gives(2, 3, 3, 5, 13).Warns("line 6");

    [Fact]
    public void A_blank_line_below_every_row_makes_no_footer() =>
        Reader.From("kind,x\n\nLow,3\n\nMin,5\n\nLow,4\n\nMin,8\n\nMax,2\n").Gives(3, 5, 4, 8, 2);

    [Fact]
    public void A_row_without_a_label_that_is_nearly_a_sum_is_kept() =>
        Reader.From("t,x\na,1979.68\nb,1169.37\nc,931.02\n,4081.11\n").Gives(1979.68, 1169.37, 931.02, 4081.11);

    [Fact]
    public void A_rating_in_a_grid_is_kept_in_its_place() =>
        Grid.From("rating,mon,tue\nGood,3,4\nAverage,15,16\nPoor,4,7\nAverage,2,9\n").Gives(3, 4, 15, 16, 4, 7, 2, 9);

    [Theory]
    [InlineData("Total,34,47")]
    [InlineData("Average,8.5,11.75\nMax,15,16")]
    [InlineData("Mean,8.5,11.75\nSD,5.07,#DIV/0!")]
    public void A_summary_below_a_grid_is_left_out(string footer) =>
        Grid.From($"week,mon,tue\nA,3,11\nB,15,16\nC,7,7\nD,9,13\n{footer}\n").Gives(3, 11, 15, 16, 7, 7, 9, 13).Warns(footer[..4]);

    [Fact]
    public void A_small_last_sum_is_kept_and_named() =>
        Reader.From("days\n1\n2\n3\n2\n3\n2\n13\n").Gives(1, 2, 3, 2, 3, 2, 13).Warns("Line 8 is the sum");

    [Fact]
    public void Years_are_not_fitted_in_place_of_times() => Reader.Refuses(
        "year,time\n2019,2:32:03\n2019,2:44:03\n2020,2:59:10\n2021,3:10:00\n2021,3:01:00\n2022,3:03:00\n", "\"year\"", "\"time\"");

    [Theory]
    [InlineData("A,1 A,2 Subtotal,7 B,4 B,8 Subtotal,19", "line 4", "line 7")]
    [InlineData("A,1 A,2 B,4 B,8 ,15", "Line 6")]
    [InlineData("A,3 A,3 A,4 B,4 B,5 B,5 Everything,24", "Line 8")]
    [InlineData("A,3 A,5 B,2 B,6 Average,4", "Line 6")]
    public void A_summary_that_data_could_look_like_is_kept_and_named(string rows, params string[] places)
    {
        var column = Reader.From($"team,days\n{rows.Replace(' ', '\n')}\n");

        Assert.Equal(rows.Split(' ').Length, column.Sample.Values.Count);
        column.Warns(places);
    }

    [Fact]
    public void A_total_below_a_category_of_its_name_is_left_out() =>
        Reader.From("kind,hours\n" + Rows("Total,{1}") + "Total,217.5\n").Gives(Hours).Warns("Line 14");

    [Fact]
    public void All_rows_are_kept_when_asked_for()
    {
        var reader = Reader.WithAllRows();

        Assert.Empty(reader.From("t,x\na,12\nb,14\nTotal,26\n#c,5\n\nMean,13\n").Gives(12, 14, 26, 5, 13).Warnings);
        reader.From($"x\n{Rows("{1}")}217.5\n").Gives([.. Hours, 217.5]);
        reader.From(Xlsx.Of(["x"], [3], [9], [new Computed("SUM(A2:A3)", 12)])).Gives(3, 9, 12);
        reader.WithColumn("all").From("w,a,b\nA,1,2\nB,3,5\nTotal,4,7\n").Gives(1, 2, 3, 5, 4, 7);
        reader.From("t,x\na,1\n# b,2\nt,x\nc,3\n").Gives(1, 3).Warns("commented row", "repeat of the header");
    }

    // Time trackers log quarters of an hour, which add up and repeat.
    [Fact]
    public void The_unit_changes_no_row_and_no_warning()
    {
        var random = new Random(19);
        int warned = 0;
        for (int table = 0; table < 300; table++)
        {
            List<int> minutes = [.. Enumerable.Range(0, random.Next(4, 12)).Select(_ => random.Pick(5, 15, 20) * random.Next(1, 8))];
            minutes.Add(random.Pick(minutes.Sum(), minutes.Sum() / minutes.Count, minutes[^1] + minutes[^2]));
            var people = random.GetItems(["Ann", "Bob", "Max"], minutes.Count - 1);
            string[] labels = [.. people, random.Pick("Ann", "Total", "Average", "")];
            string file = "who,took\n" + string.Concat(minutes.Zip(labels, (time, who) => $"{who},{time / 60}:{time % 60:00}:00\n"));
            var plain = Reader.From(file);
            warned += plain.Warnings.Count;
            foreach (var column in Enum.GetValues<DurationUnit>().Select(unit => Reader.WithUnit(unit).From(file)))
            {
                Assert.Equal(plain.Warnings, column.Warnings);
                Assert.Equal(plain.Sample.Values.Count, column.Sample.Values.Count);
            }
        }

        Assert.InRange(warned, 50, 250);
    }
}
