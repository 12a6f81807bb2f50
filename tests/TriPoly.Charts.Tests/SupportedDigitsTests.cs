namespace TriPoly.Charts.Tests;

public class SupportedDigitsTests
{
    /// <summary>
    /// The fit is the symmetric triangle, whose density at the median is 2/width. The median's standard error is then
    /// width/(4√n): 25 for the first row, 0.25 for the second and 0.0025 for the third.
    /// </summary>
    [Theory]
    [InlineData(0, 1000, 100, 512.3456, "510")]
    [InlineData(0, 1000, 1e6, 512.3456, "512.3")]
    [InlineData(0, 1000, 1e10, 512.3456, "512.346")]
    [InlineData(0, 1000, 1e6, 500, "500.0")]
    [InlineData(0, 1000, 1, 512.3456, "510")]
    [InlineData(0, 1000, 1e6, 5123456, "5123000")]
    [InlineData(0, 1000, 100, -0.012345, "-0.012")]
    [InlineData(1e9, 1000, 1e6, 1000000512.3456, "1000000512.3")]
    [InlineData(0, 1e-9, 1e6, 5.123456e-10, "5.123E-10")]
    [InlineData(0, 1000, 100, double.NaN, "")]
    public void The_last_digit_is_worth_at_most_half_a_standard_error(double lower, double width, double n, double value, string text)
    {
        var sample = new Sample([lower + (width / 2)], [n]);
        FitResult fit = Estimate.Triangular(sample, new Support(lower, lower + width));

        Assert.Equal(text, SupportedDigits.OfQuantile(fit, step: 0, 0.5).Write(value));
    }

    [Theory]
    [InlineData(1e-31, "0")]
    [InlineData(0.31, "0.31")]
    public void A_value_that_stands_for_a_pile_of_zeros_is_zero(double value, string text) =>
        Assert.Equal(text, SupportedDigits.OfQuantile(Estimate.Triangular([0.0, 1, 3]), step: 1, 0.1).Write(value));

    [Fact]
    public void A_bound_keeps_its_digits()
    {
        FitResult fit = Estimate.Triangular([3.0, 4, 6], new Support(1.2345, 10));

        Assert.Equal("1.2345", SupportedDigits.OfQuantile(fit, step: 0, 0).Write(1.2345));
    }
}
