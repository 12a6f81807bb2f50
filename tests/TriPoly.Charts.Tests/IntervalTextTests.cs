namespace TriPoly.Charts.Tests;

public class IntervalTextTests
{
    [Fact]
    public void A_caveat_that_every_interval_has_is_said_once_without_a_mark()
    {
        var text = new IntervalText(["may be too wide", "may be too wide"]);

        Assert.Equal("1 to 2", text.Write(1, 2, "may be too wide", x => $"{x}"));
        Assert.Equal(["Each interval may be too wide."], text.Notes);
    }

    [Fact]
    public void Other_caveats_mark_their_intervals()
    {
        string[] caveats = ["may be too wide", "", "too narrow", "may be too wide"];
        var text = new IntervalText(caveats);

        Assert.Equal(["1 to 2 *", "1 to 2", "1 to 2 **", "1 to 2 *"], caveats.Select(caveat => text.Write(1, 2, caveat, x => $"{x}")));
        Assert.Equal(["* This interval may be too wide.", "** This interval is too narrow."], text.Notes);
    }
}
