using MathNet.Numerics.Distributions;
using Xunit.Abstractions;

namespace TriPoly.Tests;

public class ComparisonTests(ITestOutputHelper output)
{
    private static readonly double[] Days = [0.5, 2, 3, 3.5, 4, 4, 4.5, 5, 6, 7, 8, 10];

    private static double[] Normals(int n) => [.. Enumerable.Range(0, n).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / n))];

    private static Comparison Within(Support support) => Comparison.Of(Days, new ComparisonOptions().WithSupport(support));

    private static string[] Names(IEnumerable<Contender> contenders) => [.. contenders.Select(contender => contender.Name).Order()];

    [Fact]
    public void EveryFamilyIsRankedOnBothScalesByItsOwnFit()
    {
        double[] data = new TriangularDistribution(1, 3, 9).Draw(80, seed: 2);
        var comparison = Comparison.Of(data);

        string[] families = [.. Catalogue.Models.Where(model => model != Model.Concave).Select(Catalogue.NameOf)];
        Assert.Equal(families.Concat(families.Select(name => $"log-{name}")).Order(), Names(comparison.Ranking));
        Assert.Equal(comparison.Ranking.OrderBy(row => row.Score), comparison.Ranking);
        foreach ((Contender row, FitResult fit) in comparison.Ranking.Zip(comparison.Recommended.Candidates))
        {
            Close(fit.Estimator.Fit(data).Bic, row.Score, 1e-9);
            Assert.Equal(fit.Distribution.Quantile(0.9), row.Percentiles.P90);
        }

        Assert.Equal(comparison, Comparison.Of(data, new ComparisonOptions().WithThreads(3)));
    }

    [Fact]
    public void TrueTrianglesAreRecommendedInMostSamples()
    {
        TriangularDistribution[] truths = [new(0, 0.1, 1), new(0, 0.5, 1), new(10, 12, 20), new(100, 115, 130), new(2, 2, 9)];
        string[] winners =
        [
            .. Enumerable.Range(0, 60).Select(seed => Comparison.Of(truths[seed % 5].Draw(200, seed)).Recommended.Distribution.Family),
        ];
        int triangles = winners.Count(family => family == "triangular");
        output.WriteLine($"{triangles} of {winners.Length} samples");
        AtMost(0.85 * winners.Length, triangles);
    }

    [Fact]
    public void ALongTailGoesToTheLogScale()
    {
        var comparison = Comparison.Of(new LogScaleDistribution(new TriangularDistribution(-2, 1, 8)).Draw(300, seed: 4));
        Assert.Equal(Scale.Log, comparison.Recommended.Estimator.Scale);
        Relative(comparison.DataPercentiles.P50, comparison.Recommended.Distribution.Median, 0.2);
    }

    [Fact]
    public void AYardstickThatIsClearlyBetterIsNamed()
    {
        FitResult fit = Comparison.Of(Normals(3000)).Recommended;
        FitWarning warning = Assert.Single(fit.WarningDetails, warning => warning.Kind == WarningKind.BetterYardstick);
        Assert.StartsWith("A normal distribution", warning.Message, StringComparison.Ordinal);
        Assert.Empty(Comparison.Of(Days).Recommended.Warnings);
    }

    [Fact]
    public void NoMassBelowZeroIsRecommended()
    {
        FitResult triangle = Estimate.Triangular(Days);
        Assert.Contains(Analysis.Of(triangle, Days).WarningDetails, warning => warning.Kind == WarningKind.NegativeValues);
        Assert.Equal(0, Comparison.Of(Days).Recommended.Distribution.Cdf(0));

        // Moved up, the same triangle is sound, and keeps its place.
        Assert.Equal("triangular", Comparison.Of(Days.Select(day => day + 1)).Recommended.Distribution.Family);
    }

    [Fact]
    public void BoundsAndSignsRuleContendersOut()
    {
        Comparison fromZero = Within(Support.KnownLower(0));
        Assert.Equal(["gamma", "lognormal", "weibull"], Names(fromZero.Yardsticks));
        Assert.All(fromZero.Recommended.Candidates, fit => Assert.Equal(0, fit.Distribution.Lower));
        Assert.Equal(2, fromZero.LeftOut.Count);

        Comparison between = Within(new(0.5, 10));
        Assert.Empty(between.Yardsticks);
        Assert.Contains("log-trapezoidal", Names(between.Ranking));
        Assert.All(between.Recommended.Candidates, fit => Assert.Equal((0.5, 10), (fit.Distribution.Lower, fit.Distribution.Upper)));

        var withNegative = Comparison.Of([-0.5, .. Days]);
        Assert.Equal(["normal"], Names(withNegative.Yardsticks));
        Assert.All(withNegative.Recommended.Candidates, fit => Assert.Equal(Scale.Linear, fit.Estimator.Scale));
        Refuses(() => Within(new(1, 10)), "is 0.5, below the lower bound");
        Refuses(() => Comparison.Of([3, 3, 3]), "two distinct values");
    }

    [Fact]
    public void CoarselyRoundedValuesAreRankedAsCells()
    {
        double[] days = [.. new TriangularDistribution(1, 4, 12).Draw(400, seed: 1).Select(day => Math.Round(day))];
        var comparison = Comparison.Of(days);
        Assert.Equal(new Sample(days).RoundedTo(1), comparison.Sample);
        Assert.Equal("triangular", comparison.Recommended.Distribution.Family);
        Assert.True(Comparison.Of(days, new ComparisonOptions().WithRoundingDetection(false)).Sample.IsExact);
    }

    [Fact]
    public void TiesAmongTheSmallValuesOfALongTailAreRankedAsCells()
    {
        var counts = new Sample(Normals(200).Select(z => Math.Ceiling(Math.Exp(2 + (2 * z)))));
        Assert.False(Rounding.WhereItMatters.ForRanking(counts, Support.Unknown).IsExact);
    }

    [Fact]
    public void AFineGridIsRankedAsCellsOnlyIfItsEndsAreCrowded()
    {
        var flat = new Sample(Enumerable.Range(0, 1000).Select(i => 500.0 + (i / 10)));
        var bell = new Sample(Normals(1000).Select(z => Math.Round(500 + (30 * z))));
        Assert.False(Rounding.WhereItMatters.ForRanking(flat, Support.Unknown).IsExact);
        Assert.True(Rounding.WhereItMatters.ForRanking(bell, Support.Unknown).IsExact);
    }

    [Fact]
    public void TheDatasPercentilesAndDistancesAreTheTextbookOnes()
    {
        var values = new DataSummary(new Sample([1, 2, 2, 2, 4, 5, 6, 7, 8, 9]));
        Assert.Equal(new Percentiles(4.5, 8.5, 9), values.Percentiles());

        // The uniform on [0, 20] has 0.45 at 9, where the data's share jumps from 0.9.
        Close(0.45, values.DistanceTo(new TwoSidedPowerDistribution(0, 0, 20, 1)), 1e-15);

        var bins = Sample.OfCells([Cell.Between(0, 4), Cell.Between(4, 6), Cell.Above(6)], [25, 70, 5]);
        Percentiles ofBins = new DataSummary(bins).Percentiles();
        Close(4 + (2 * 25 / 70.0), ofBins.P50, 1e-6);
        Assert.Equal(double.NaN, ofBins.P99);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(0.5, 0.5)]
    [InlineData(0.01, 0)]
    [InlineData(2.0, 0)]
    public void EachYardstickIsAtTheMaximumOfMathNetsLikelihood(double spread, double step)
    {
        double[] data = [.. Normals(50).Select(z => 10 * Math.Exp(spread * z)).Select(x => step > 0 ? step * Math.Round(x / step) : x)];
        Func<double, double, IContinuousDistribution>[] laws =
        [
            (mean, deviation) => new Normal(mean, deviation),
            (mean, deviation) => new LogNormal(mean, deviation),
            (shape, scale) => new Gamma(shape, 1 / scale),
            (shape, scale) => new Weibull(shape, scale),
        ];
        foreach ((Yardstick yardstick, var law) in Yardstick.All.Zip(laws))
        {
            YardstickFit fit = FitOf(yardstick, new Sample(data).RoundedTo(step));
            (double first, double second) = (fit.Law.Parameters[0].Value, fit.Law.Parameters[1].Value);
            Close(LogLikelihood(law(first, second)), fit.LogLikelihood, 1e-9);
            Close(0.9, law(first, second).CumulativeDistribution(fit.Law.Quantile(0.9)), 1e-9);
            foreach ((int i, int j) in new[] { (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1) })
            {
                AtMost(LogLikelihood(law(first * Math.Exp(1e-3 * i), second * Math.Exp(1e-3 * j))), fit.LogLikelihood);
            }
        }

        double LogLikelihood(IContinuousDistribution law) => data.Sum(x => step == 0
            ? law.DensityLn(x)
            : Math.Log(Cdf(law, x + (step / 2)) - Cdf(law, x - (step / 2))));

        // Math.NET gives a Weibull's small probabilities to seven digits only.
        static double Cdf(IContinuousDistribution law, double x) =>
            law is Weibull weibull ? 1 - Math.Exp(-Math.Pow(x / weibull.Scale, weibull.Shape)) : law.CumulativeDistribution(x);
    }

    [Fact]
    public void YardsticksSurviveAFarOffsetAndAFarOutlier()
    {
        // So far from zero, the gamma and the lognormal are the normal.
        var offset = new Sample(Normals(100).Select(z => 1e7 + z));
        double[] far = [.. Yardstick.All[..3].Select(yardstick => FitOf(yardstick, offset).LogLikelihood)];
        Assert.All(far, value => Assert.Equal(far[0], value, 1e-3));
        Assert.True(double.IsFinite(FitOf(Yardstick.All[3], offset).LogLikelihood));

        // The outlier lies 70 standard deviations out, where a normal's probabilities underflow. Narrow cells scale the density.
        var values = new Sample([1, 2, 3, 1e4], [2000, 2000, 1000, 1]);
        double exact = FitOf(Yardstick.All[0], values).LogLikelihood;
        double onCells = FitOf(Yardstick.All[0], values.RoundedTo(0.01)).LogLikelihood;
        Assert.Equal(exact + (5001 * Math.Log(0.01)), onCells, 1e-3);
    }

    [Fact]
    public void DataAtTheLimitsOfDoublesGetsARecommendationAndItsAnalysis()
    {
        double[] decades = [.. Normals(50).Select(z => Math.Pow(10, 85 * z))];
        Assert.Equal(Scale.Log, Comparison.Of(decades).Recommended.Estimator.Scale);

        var lastDigits = Comparison.Of(new TriangularDistribution(0, 9, 40).Draw(300, seed: 1).Select(x => 1e15 + x));
        Analysis analysis = Analysis.Of(lastDigits.Recommended, lastDigits.Sample);
        Assert.DoesNotContain(analysis.WarningDetails, warning => warning.Kind == WarningKind.Heaping);
    }

    [SeededProperty(MaxTest = 30)]
    public Property TheDistanceIsTheGreatestMissOfAll() => Check(Cases.Seed.Zip(Cases.Flag), c =>
    {
        var (seed, hasTies) = c;
        double[] values = [.. Case2.Draw(1 + (seed % 2000), seed).Select(x => hasTies ? Math.Round(x, 2) : x).Order()];
        double greatest = values
            .Select(x => Math.Max(((double)Array.IndexOf(values, x) / values.Length) - Case1.Cdf(x), Case1.Cdf(x) - ShareTo(x)))
            .Max();
        Assert.Equal(Math.Max(0, greatest), new DataSummary(new Sample(values)).DistanceTo(Case1), 1e-12);

        double ShareTo(double x) => (Array.LastIndexOf(values, x) + 1.0) / values.Length;
    });

    [Fact]
    public void AModelWithNoFitIsLeftOutWithItsCause()
    {
        double[] huge = [0.1e308, 0.9e308, 1.2e308, 1.4e308, 1.5e308, 1.75e308, 1.45e308, 1.3e308];
        const string Cause = "The best bounds are beyond double precision.";
        var error = Assert.Throws<ArgumentException>(() => Estimate.Triangular(huge));
        Assert.Equal(DataFaultKind.NoMaximum, DataFault.Of(error)?.Kind);
        Assert.Contains(
            Comparison.Of(huge).LeftOut,
            line => line.Contains("triangular", StringComparison.Ordinal) && line.Contains(Cause, StringComparison.Ordinal));
    }

    [Fact]
    public void AMisfitAdvisesWhatDoesBetterUnlessThatGaveIt()
    {
        double[] hours = [.. Normals(300).Select(z => Math.Exp(1.5 * z))];
        IReadOnlyList<FitWarning> warnings = Analysis.Of(Estimate.Triangular(hours), hours).WarningDetails;
        FitWarning misfit = warnings.Single(warning => warning.Kind == WarningKind.Misfit);
        Assert.Equal([new(Setting.Scale, "log"), new(Setting.Comparison, "")], misfit.Advice);
        Assert.Contains("the log scale, or run a comparison", misfit.Message, StringComparison.Ordinal);

        FitResult triangle = Estimate.Triangular(hours) with { Candidates = [Estimate.Trapezoidal(hours)] };
        Assert.DoesNotContain(Analysis.Of(triangle, hours).WarningDetails, warning => warning.Advice.Contains(Advice.Comparison));
    }

    [Fact]
    public void TwoPeaksAreFollowedAndOnlyAFitWithOneIsBlamed()
    {
        double[] data = [.. Normals(150).Select(z => 10 + z), .. Normals(100).Select(z => 17 + z)];
        FitWarning blame = Analysis.Of(Estimate.Triangular(data), data).WarningDetails.Single(found => found.Kind == WarningKind.TwoPeaks);
        Assert.Contains(new(Setting.Model, "piecewise-linear"), blame.Advice);

        FitResult fit = Comparison.Of(data).Recommended;
        Assert.Equal(Model.PiecewiseLinear, fit.Model);
        Assert.DoesNotContain(Analysis.Of(fit, data).WarningDetails, found => found.Kind is WarningKind.TwoPeaks or WarningKind.Misfit);
    }

    [Theory]
    [ReferenceSets]
    public void MostColumnsGetAProvedFitThatIsCloseAndNearTheBestYardstick(string set)
    {
        List<string> misses = [];
        string[][] rows = ReferenceRows(set, "columns/expected.csv");
        foreach (string[] row in rows)
        {
            double[] data = ReferenceColumn(set, $"columns/{row[0]}");
            Sample cells = new Sample(data).RoundedTo(Number(row[1]));
            FitResult fit = Comparison.Of(data).Recommended;
            double n = data.Length;

            double bestYardstick = Yardstick.All.Max(yardstick => FitOf(yardstick, cells).LogLikelihood);
            Assert.Equal(Number(row[3]), (2 * Math.Log(n)) - (2 * bestYardstick), 0.01);

            bool isProved = fit.StopReason == StopReason.Certified || (fit.RunawayParameters.Count > 0 && double.IsFinite(fit.UpperBound));
            double distance = data.Distinct().Max(x => Math.Max(
                (data.Count(other => other < x) / n) - fit.Distribution.Cdf(x),
                fit.Distribution.Cdf(x) - (data.Count(other => other <= x) / n)));
            double behind = (fit.ParameterCount * Math.Log(n)) - (2 * fit.Distribution.LogLikelihood(cells)) - Number(row[3]);
            if (!(isProved && distance * Math.Sqrt(n) <= 1.36 && behind <= 10))
            {
                misses.Add(row[0]);
            }
        }

        output.WriteLine($"{rows.Length - misses.Count} of {rows.Length} columns. Missed: {string.Join(", ", misses)}");
        AtMost(37.0 / 44, (rows.Length - misses.Count) / (double)rows.Length);
    }

    private static YardstickFit FitOf(Yardstick family, Sample sample) =>
        Assert.Single(Yardstick.FitEach([family], sample, CancellationToken.None));
}
