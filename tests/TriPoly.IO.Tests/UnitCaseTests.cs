using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class UnitCaseTests
{
    [Theory]
    [InlineData("mW", "MW")]
    [InlineData("MWh", "mWh")]
    [InlineData("mPa", "MPa")]
    [InlineData("Mb", "MB")]
    [InlineData("kB", "kb")]
    [InlineData("Mbps", "MBps")]
    [InlineData("MB/s", "Mb/s")]
    [InlineData("mm", "mM")]
    [InlineData("nm", "Nm")]
    [InlineData("ml", "Ml")]
    [InlineData("t", "T")]
    [InlineData("ms", "mS")]
    [InlineData("ms", "Ms")]
    [InlineData("m", "M")]
    [InlineData("w", "W")]
    public void Symbols_that_differ_in_case_are_different_units(string usual, string other) =>
        Reader.Refuses(Mixed(usual, other), "Line 3", $"2 {other}");

    [Theory]
    [InlineData("kg", "KG")]
    [InlineData("kWh", "kwh")]
    [InlineData("ml", "mL")]
    [InlineData("lbs", "LB")]
    [InlineData("miles", "Miles")]
    [InlineData("EUR", "eur")]
    [InlineData("km/h", "KM/H")]
    [InlineData("min", "MIN")]
    [InlineData("ms", "MS")]
    [InlineData("h", "H")]
    public void Case_means_nothing_in_other_units(string usual, string other) =>
        Reader.From(Mixed(usual, other)).Gives(500, 2, 750, 620, 9);

    [Theory]
    [InlineData("W")]
    [InlineData("mS")]
    [InlineData("\u00B5S")]
    [InlineData("mN")]
    [InlineData("M")]
    public void A_symbol_that_looks_like_a_time_keeps_its_name(string unit) =>
        Assert.Equal(unit, Reader.From(Mixed(unit, unit)).Gives(500, 2, 750, 620, 9).Unit);

    [Fact]
    public void Capitals_are_times_where_others_show_it()
    {
        Reader.WithHoursPerDay(24).From("took\n1W 2D\n2D 12H\n").Gives(216, 60);
        Reader.From("took\n1H\n30M\n20m\n").Gives(60, 30, 20);
        Reader.WithUnit(DurationUnit.Minutes).From("took\n30M\n20m\n").Gives(30, 20);
    }

    private static string Mixed(string usual, string other) => $"x\n500 {usual}\n2 {other}\n750 {usual}\n620 {usual}\n9 {usual}\n";
}
