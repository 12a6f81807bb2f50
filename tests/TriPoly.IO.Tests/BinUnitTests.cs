using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Tables of counts whose bins have units.</summary>
public class BinUnitTests
{
    [Theory]
    [InlineData("days", "0 days|1 day|2 days|3 days|4-7 days|8-14 days|15-21 days|22+ days")]
    [InlineData("days", "0 days|1 day|2 days|3 days|4 to 7 days|8 days - 14 days|15-21 Days|22 or more days")]
    [InlineData("d", "0d|1d|2d|3d|4d-7d|8-14d|15-21d|22d+")]
    [InlineData("kg", "0 kg|1 kg|2 kg|3 kg|[4,7] kg|8-14 kg|15-21 kg|over 21 kg")]
    [InlineData("nights", "0 nights|1 night|2 nights|3 nights|4-7 nights|8-14 nights|15-21 nights|22 nights or more")]
    public void Single_values_and_ranges_in_one_unit_are_bins(string unit, string labels)
    {
        double[] ends = [-0.5, 0.5, 1.5, 2.5, 3.5, 7.5, 14.5, 21.5];
        var column = Reader.From(Table("count", labels));

        Assert.Equal(unit, column.Unit);
        Assert.Equal([.. ends.Zip(ends[1..], Cell.Between), Cell.Above(21.5)], column.Sample.Cells);
        Assert.Equal([410, 380, 190, 120, 210, 95, 30, 25], column.Sample.Weights);
    }

    [Theory]
    [InlineData("1 day|2 days|3 days|4 days|5+ days")]
    [InlineData("0 days|1-3 days|4-7 days|8-14 days|15+ days")]
    [InlineData("<1 day|1 day|2 days|3-6 days|7+ days")]
    public void Counts_under_another_name_are_asked_for(string labels)
    {
        Reader.Refuses(Table("patients", labels), "WithWeights");
        Assert.Equal([410, 380, 190, 120, 210], Reader.WithWeights("patients").From(Table("patients", labels)).Sample.Weights);
    }

    [Theory]
    [InlineData("<1 hour|1-4 hours|4-24 hours|1-2 days|2+ days")]
    [InlineData("1 day|2 days|3-6 days|1 week|2+ weeks")]
    [InlineData("0-30 min|30 min - 1 hour|1-2 hours|2-4 hours")]
    [InlineData("same day|1 day|2 days|3-6 days|7+ days")]
    [InlineData("0|1|2|3|4-7 days|8+ days")]
    public void Bins_that_cannot_be_read_never_lose_to_their_counts(string labels) =>
        Assert.All(["count", "patients"], name => Reader.Refuses(Table(name, labels)));

    private static string Table(string counts, string labels)
    {
        int[] frequencies = [410, 380, 190, 120, 210, 95, 30, 25];
        return $"stay;{counts}\n" + string.Concat(labels.Split('|').Zip(frequencies, (label, count) => $"{label};{count}\n"));
    }
}
