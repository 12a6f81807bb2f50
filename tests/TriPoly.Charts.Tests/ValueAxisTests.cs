namespace TriPoly.Charts.Tests;

public class ValueAxisTests
{
    private static readonly double[] Hours = new LogScaleDistribution(new TriangularDistribution(-2, 1, 8)).Draw(2000, seed: 1);

    [Theory]
    [InlineData(Scale.Linear, 0)]
    [InlineData(Scale.Log, 0)]
    [InlineData(Scale.Log, 0.25)]
    public void ALongTailIsDrawnOnALogarithmicAxisWithItsAreasKept(Scale scale, double step)
    {
        var sample = new Sample(step > 0 ? Hours.Select(x => step * Math.Ceiling(x / step)) : Hours).RoundedTo(step);
        var fit = new Estimator(Model.Triangular).WithScale(scale).Fit(sample);
        var report = FitReport.Of(Analysis.Of(fit, sample), sample);
        var figure = new Figure(report.Density);

        var spans = figure.Values("data", "x")
            .Zip(figure.Values("data", "width"), (x, width) => Math.Log((x + width / 2) / (x - width / 2)));
        double[] shares = [.. spans.Zip(figure.Values("data", "y"), (span, height) => span * height)];
        Assert.Equal(1, shares.Sum(), 1e-6);
        Assert.InRange(shares.Max(), 0.03, 0.15);

        var (x, y) = (figure.Values("fit", "x"), figure.Values("fit", "y"));
        var area = Enumerable.Range(1, x.Length - 1).Sum(i => Math.Log(x[i] / x[i - 1]) * (y[i] + y[i - 1]) / 2);
        Assert.Equal(1, area, 1e-2);
        Assert.All([report.Density, report.Cdf], plot => Assert.True(plot.Drawing.X.IsLogarithmic));
    }

    [Fact]
    public void ALongTailWithZerosGetsALogarithmicAxisThatSaysWhatItLeavesOut()
    {
        var sample = new Sample([.. Hours, .. new double[500]]);
        var report = FitReport.Of(Analysis.Of(Estimate.Triangular(sample), sample), sample);

        Assert.All([report.Density, report.Cdf], plot => Assert.True(plot.Drawing.X.IsLogarithmic));
        Assert.Equal(0.2, new Figure(report.Cdf).Values("data", "y")[0], 1e-12);
        Assert.All(new Figure(report.QuantileQuantile).Values("data", "y"), value => Assert.True(value > 0));
        Assert.Contains("Zeros are 20% of the data", report.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public void OverlappingCellsAreDrawnAtTheirValues() =>
        Assert.Equal(Histogram.OfLogarithms(new Sample(Hours)).Heights, Histogram.OfLogarithms(new Sample(Hours).RoundedTo(1)).Heights);

    [Fact]
    public void DataWithinADecadeKeepsALinearAxis()
    {
        var sample = new Sample(new TriangularDistribution(50, 60, 90).Draw(100, seed: 1));
        var fit = new Estimator(Model.Triangular).WithScale(Scale.Log).Fit(sample);
        Assert.False(Plots.Fit(fit, sample).Drawing.X.IsLogarithmic);
    }
}
