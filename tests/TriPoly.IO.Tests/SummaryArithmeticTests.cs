using System.Globalization;
using System.Text;
using static System.FormattableString;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Subtotals and footers that their numbers give away, and the ordinary tables that resemble them.</summary>
public class SummaryArithmeticTests
{
    private const string Rollup =
        "team,task,x\nA,a,12\nA,b,14\nA,c,19\nA,NULL,45\nB,d,11\nB,e,17\nB,f,22\nB,NULL,50\nNULL,NULL,95\n";

    private static readonly string Table = "task,hours\n" + Rows("T{0},{1}");

    [Theory]
    [InlineData(Rollup)]
    [InlineData("t,x\na,12\nb,14\nc,19\n,45\nd,11\ne,17\nf,22\n,50\n,95\n")]
    [InlineData("t;x\na;12,0\nb;14,0\n*;26,0\nc;19,0\n*;19,0\n**;45,0\nd;11,0\ne;17,0\nf;22,0\n*;50,0\n**;50,0\n***;95,0\n")]
    [InlineData("t,x\nAlpha,45\na,12\nb,14\nc,19\nBeta,50\nd,11\ne,17\nf,22\nGrand Total,95\n")]
    [InlineData("t,x\nAlpha,45\na,12\nb,14\nc,19\nBeta,50\nd,11\ne,17\nf,22\nBoth,95\n")]
    [InlineData("t,x\nBoth,95\nAlpha,45\na,12\nb,14\nc,19\nBeta,50\nd,11\ne,17\nf,22\n")]
    [InlineData("x\n12\n14\n19\n45\n11\n17\n22\n50\n")]
    public void Subtotals_are_left_out_under_any_labels(string file) =>
        Reader.From(file).Gives(12, 14, 19, 11, 17, 22).Warns("Left out");

    [Fact]
    public void Subtotals_make_no_groups_and_join_none()
    {
        var groups = Reader.ReadGroups(new MemoryStream(Encoding.UTF8.GetBytes(Rollup)), by: "team");

        Assert.Equal(["A", "B"], groups.Select(group => group.Name));
        Assert.Equal(6, groups[1].Column.Gives(11, 17, 22).LineOf(0));
    }

    [Fact]
    public void Subtotals_may_be_rounded_or_be_of_the_weights()
    {
        Reader.From("x\n120.33\n140.33\n260.67\n-10.5\n170.12\n220.44\n380.07\n").Gives(120.33, 140.33, -10.5, 170.12, 220.44);
        Reader.WithColumn("x").WithWeights("w").From("x,w\n2,11\n4,30\n3.5,41\n7,25\n9,22\n7.9,47\n").Gives(2, 4, 7, 9);
    }

    [Fact]
    public void Small_subtotals_are_only_named_unless_a_labelled_total_bears_them_out()
    {
        const string Pivot = "t,x\nAlpha,8\na,3\nb,5\nBeta,9\nc,2\nd,7\n";

        Reader.From(Pivot).Gives(8, 3, 5, 9, 2, 7).Warns("Kept 2 rows", "line 2, line 5");
        Reader.From(Pivot + "Total,17\n").Gives(3, 5, 2, 7);
    }

    [Fact]
    public void Seeded_rollups_give_their_rows_back()
    {
        var random = new Random(14);
        for (int table = 0; table < 300; table++)
        {
            double[][] groups = [.. Enumerable.Range(0, random.Next(2, 7)).Select(
                group => Enumerable.Range(0, random.Next(group < 2 ? 2 : 1, 12)).Select(_ => random.Next(100, 9999) / 100.0).ToArray())];
            string label = random.Pick(",", "A,", "A,NULL", "*,", "Zwischenstand,");
            string Lines(double[] group) =>
                string.Concat(group.Select(x => Invariant($"A,t,{x}\n"))) + Invariant($"{label},{group.Sum():F2}\n");
            string total = random.Pick("", Invariant($",,{groups.Sum(group => group.Sum()):F2}\n"));

            Reader.From($"team,task,x\n{string.Concat(groups.Select(Lines))}{total}").Gives([.. groups.SelectMany(group => group)]);
        }
    }

    [Theory]
    [InlineData("1 2 3 5 8 13 21 34 55 89 144 233")]
    [InlineData("4 4 8 4 4 8 4 4 8 4 4 8")]
    [InlineData("12.5 12.5 31.25 31.25 17 17 48.75 48.75")]
    [InlineData("1.25 1.25 2.5 5.5 5.5 11 23.75 23.75 47.5 47.5 47.5 95")]
    [InlineData("1.25 1.25 2.5 23.75 23.75 47.5 5.5 5.5 11")]
    [InlineData("0.39 0.39 0.78 0.78 1.56 1.56 3.12 3.12 0.39 0.39 0.78 0.78 1.56 1.56 3.12 3.12")]
    [InlineData("10.25 10.25 10.25 30.75 41.5 41.5 41.5 124.5")]
    [InlineData("0 0 1 0 1 1 0 0 0 1")]
    [InlineData("3 1 4 2 2 5 6")]
    [InlineData("2 6 3 5 4 4")]
    public void Values_that_add_up_by_design_are_data(string values) =>
        Assert.Empty(Reader.From($"t,x\na,{values.Replace(" ", "\na,")}\n").Gives([.. values.Split(' ').Select(Parse)]).Warnings);

    [Theory]
    [InlineData("\u00D8,18.125\nP80,20.6")]
    [InlineData("Gemiddelde,18.1")]
    [InlineData("Number of records,12")]
    [InlineData("Subtotal,217.5\nVAT 20%,43.5\nTotal,261")]
    [InlineData("Subtotal,217.5\nDiscount,-21.75\nTax,13.7\nTotal,209.45")]
    public void A_footer_is_left_out(string footer) => Reader.From($"{Table}{footer}\n").Gives(Hours).Warns("line 14");

    [Theory]
    [InlineData("Total,190", "Line 14 is labelled")]
    [InlineData("Variance,17", "Line 14 is labelled")]
    [InlineData("Maximum,27", "Line 14 is labelled")]
    [InlineData("Everything,217.5\nBudget,250", "Line 14 is the sum")]
    [InlineData("Subtotal,217.5\nShipping,9.99\nTotal,227.49", "between the subtotal and the total")]
    public void A_doubtful_footer_is_kept_and_named(string footer, string word)
    {
        var column = Reader.From($"{Table}{footer}\n");

        Assert.True(column.Sample.Values.Count > Hours.Length);
        column.Warns(word, "Delete");
    }

    [Fact]
    public void A_weighted_mean_beside_the_total_weight_is_left_out() => Reader.WithColumn("rate").WithWeights("hours")
        .From("task,rate,hours\nA,10,4\nB,20,10\nC,30,25\nD,40,17\nBlended,29.82,56\n").Gives(10, 20, 30, 40).Warns("line 6");

    [Fact]
    public void An_unlabelled_row_that_repeats_a_value_below_a_subtotal_is_data() =>
        Reader.From("t,x\na,3\nb,9\nSubtotal,12\nc,5\n,5\nd,8\ne,2\nf,7\n").Gives(3, 9, 5, 5, 8, 2, 7);

    [Fact]
    public void A_participant_is_no_percentile() =>
        Assert.Single(Reader.From("who,x\nP08,3\nP09,9\nP10,4\nMean,5.33\nSD,3.21\n").Gives(3, 9, 4).Warnings);

    [Fact]
    public void Codes_and_short_groups_below_a_subtotal_are_data() =>
        Assert.Single(Reader.From("t,x\nCA,30\nNY,90\nTX,80\nSubtotal,200\nSD,40\nWY,70\nSubtotal,110\nTotal,310\n")
            .Gives(30, 90, 80, 40, 70).Warnings);

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
