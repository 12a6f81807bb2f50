namespace TriPoly.Tests;

public class LogScaleTests
{
    private static readonly LogScaleDistribution Truth = new(new TriangularDistribution(-1, 1, 5));

    private static Estimator OnLogs(Model model) => new Estimator(model).WithScale(Scale.Log);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void RawMomentsAreTheTrianglesGeneratingFunction(int t)
    {
        (double a, double m, double b) = (-1, 1, 5);
        double numerator = ((b - m) * Math.Exp(a * t)) - ((b - a) * Math.Exp(m * t)) + ((m - a) * Math.Exp(b * t));
        Relative(2 * numerator / ((b - a) * (m - a) * (b - m) * t * t), Truth.RawMoment(t), 1e-13);
    }

    [Fact]
    public void ACellThatLogarithmsWouldCloseIsRefused()
    {
        var sample = Sample.OfCells([Cell.Between(1e9, 2e9), Cell.Between(2e9, 3e9), Cell.Between(4e9, 4e9 + 1e-5)]);
        var error = Assert.Throws<ArgumentException>(() => OnLogs(Model.Triangular).Fit(sample));
        Assert.Contains("Give it as an exact value", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void TheLogUniformHasItsTextbookValues()
    {
        var law = new LogScaleDistribution(new TwoSidedPowerDistribution(0, 1, Math.Log(100), 1));
        double mean = 99 / Math.Log(100);
        Relative(mean, law.Mean, 1e-13);
        Relative((9999 / (2 * Math.Log(100))) - (mean * mean), law.Variance, 1e-13);
        Relative(10, law.Median, 1e-14);
        Relative(1 / (7 * Math.Log(100)), law.Density(7), 1e-14);
        Relative(Math.Log(10 * Math.Log(100)), law.Entropy, 1e-14);
        Assert.Equal((1, 0, 0), (law.Mode, law.Cdf(-3), law.Density(0)));
    }

    [Fact]
    public void MomentsSurviveANarrowShapeAndBoundsBeyondTheDoubles()
    {
        // Over a millionth, e^y is a straight line.
        var narrow = new LogScaleDistribution(new TriangularDistribution(0, 0, 1e-6));
        Relative(1e-12 / 18, narrow.Variance, 1e-5);
        Close(-0.6, narrow.ExcessKurtosis, 1e-5);

        // This is the Laplace law of rate 4 to a part in a million, and its generating function is 16/(16 − t²).
        var wide = new LogScaleDistribution(new TwoSidedPowerDistribution(-250_000, 0, 250_000, 1e6));
        Relative(16.0 / 15, wide.Mean, 1e-5);
        Relative(16.0 / 12, wide.RawMoment(2), 1e-5);
        Relative(2, wide.Density(1), 1e-12);
    }

    [Fact]
    public void TheModeIsWhereTheValuesOwnDensityPeaks()
    {
        // (y + 1)e^(−y) peaks at y = 0, before the triangle does.
        Relative(1, Truth.Mode, 1e-8);
        Relative(Math.E, Truth.Parameters[1].Value, 1e-15);
    }

    [Theory]
    [InlineData(Model.Triangular)]
    [InlineData(Model.Trapezoidal)]
    [InlineData(Model.Polygonal)]
    [InlineData(Model.TwoSidedPower)]
    [InlineData(Model.Concave)]
    [InlineData(Model.Auto)]
    public void AFitIsThatOfTheLogarithms(Model model)
    {
        double[] data = Truth.Draw(60, seed: 3);
        double[] logs = Array.ConvertAll(data, Math.Log);
        FitResult plain = new Estimator(model).WithSupport(new(Math.Log(0.3), Math.Log(170))).Fit(logs);
        FitResult fit = OnLogs(model).WithSupport(new(0.3, 170)).Fit(data);

        Close(plain.LogLikelihood - logs.Sum(), fit.LogLikelihood, 1e-12);
        Close(data.Sum(fit.Distribution.LogDensity), fit.LogLikelihood, 1e-12);
        Assert.Equal((0.3, 170, StopReason.Certified), (fit.Distribution.Lower, fit.Distribution.Upper, fit.StopReason));
        Assert.All(fit.Candidates, candidate => Assert.IsType<LogScaleDistribution>(candidate.Distribution));
    }

    [Fact]
    public void AVerticalSideRestsOnItsObservationToTheLastDigit()
    {
        foreach (double least in new[] { 5, 0.1, 1e-200, 123456.789, 3e250 })
        {
            double[] data = [.. new[] { 1, 1.01, 1.1, 1.3, 2, 4, 9 }.Select(factor => factor * least)];
            FitResult fit = OnLogs(Model.Triangular).Fit(data);
            Assert.Equal((least, least), (fit.Distribution.Lower, fit.Distribution.Parameters[1].Value));
            Assert.Equal(StopReason.Certified, fit.StopReason);
        }
    }

    [Fact]
    public void ACellThatReachesZeroIsOpenBelow()
    {
        double[] edges = [0, 1, 2, 5, 10, 30, double.PositiveInfinity];
        double[] counts = [8, 16, 30, 21, 18, 7];
        FitResult fit = OnLogs(Model.Triangular).Fit(Bins(edges));
        FitResult plain = new Estimator(Model.Triangular).Fit(Bins(Array.ConvertAll(edges, Math.Log)));

        Close(plain.LogLikelihood, fit.LogLikelihood, 1e-9);
        Assert.Equal(StopReason.Certified, fit.StopReason);
        Assert.Equal(39, Analysis.Of(fit, Bins(edges), new AnalysisOptions().WithReplicates(39)).Replicates);

        Sample Bins(double[] ends) => Sample.OfCells(ends.Zip(ends.Skip(1), Cell.Between), counts);
    }

    [Fact]
    public void ARidgeIsNamedInTheDatasUnits()
    {
        // The counts are still rising ever faster where the last cell opens.
        double[] edges = [1.25, 2.5, 5, 10, 20, double.PositiveInfinity];
        FitResult fit = OnLogs(Model.Triangular).Fit(Sample.OfCells(edges.Zip(edges.Skip(1), Cell.Between), [2, 5, 9, 16, 100]));
        Assert.Contains("upper", fit.UndeterminedParameters);
        Assert.Contains(fit.Warnings, warning => warning.Contains("above 20 ", StringComparison.Ordinal));
    }

    [Fact]
    public void IntervalsAreThoseOfTheLogarithms()
    {
        double[] data = Truth.Draw(80, seed: 5);
        double[] logs = Array.ConvertAll(data, Math.Log);
        AnalysisOptions options = new AnalysisOptions().WithReplicates(39);
        Analysis plain = Analysis.Of(Estimate.Triangular(logs), logs, options);
        Analysis analysis = Analysis.Of(OnLogs(Model.Triangular).Fit(data), data, options);

        Assert.Equal(6, analysis.Intervals.Count);
        foreach ((ConfidenceInterval expected, ConfidenceInterval actual) in plain.Intervals.Zip(analysis.Intervals))
        {
            Relative(Math.Exp(expected.Low), actual.Low, 1e-4);
            Relative(Math.Exp(expected.High), actual.High, 1e-4);
        }

        Relative(Math.Exp(plain.Quantiles[^1].High), analysis.Quantiles[^1].High, 1e-4);
        Assert.Empty(analysis.Warnings);
    }

    [Fact]
    public void RoundedValuesAreSimulatedAboveZero()
    {
        double[] days = [.. Truth.Draw(400, seed: 1).Select(x => Math.Max(1, Math.Round(x)))];
        FitResult fit = OnLogs(Model.Triangular).Fit(days);
        Analysis analysis = Analysis.Of(fit, days, new AnalysisOptions().WithReplicates(19));
        Assert.Equal(19, analysis.Replicates);
        Assert.All(analysis.Intervals, interval => Assert.True(interval.Low >= 0));
    }

    [Fact]
    public void WhatIsNotPositiveIsRefused()
    {
        Estimator estimator = OnLogs(Model.Triangular);
        Refuses(() => estimator.Fit([3, 0, 5]), "Observation 2", "is 0", "above 0");
        Refuses(() => estimator.Fit(new Sample([3, 4, -2]).RoundedTo(1)), "Observation 3", "above 0");
        Refuses(() => estimator.WithSupport(Support.KnownLower(0)).Fit([3, 4, 5]), "known bound must be above 0");
        Refuses(() => estimator.WithSupport(new(3, 5)).Fit([3, 4, 5]), "both bounds, 3 and 5");
        Refuses(() => estimator.WithSupport(new(4, 9)).Fit([3, 4, 5]), "is 3, below the lower bound 4");
        Refuses(() => new LogScaleDistribution(Truth), "already");
        Assert.Equal(3, estimator.Fit(new Sample([3, 0, 4, 9], [1, 0, 1, 1])).SampleSize);
    }

    [Fact]
    public void LogarithmsThatHaveLostTheDatasDigitsProveNothing()
    {
        double[] data = [.. new TriangularDistribution(0, 0.3, 1).Draw(200, seed: 2).Select(x => 1e11 + x)];
        FitResult fit = OnLogs(Model.Triangular).Fit(data);
        Assert.Equal(StopReason.Converged, fit.StopReason);

        // So far from zero the two scales are the same model.
        AtMost(Estimate.Triangular(data).LogLikelihood, fit.UpperBound);
    }

    [Theory]
    [ReferenceSets]
    public void TheLogTriangleReachesTheReferenceMaxima(string set)
    {
        string[][] rows = [.. ReferenceRows(set, "columns/expected.csv").Where(row => row[4].Length > 0)];
        Assert.NotEmpty(rows);
        foreach (string[] row in rows)
        {
            FitResult fit = OnLogs(Model.Triangular).Fit(ReferenceColumn(set, $"columns/{row[0]}"));
            Assert.Equal(Number(row[4]), fit.LogLikelihood, 2e-6);
            Assert.Equal(StopReason.Certified, fit.StopReason);
        }
    }
}
