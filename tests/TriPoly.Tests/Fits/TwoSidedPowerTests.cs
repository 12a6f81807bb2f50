namespace TriPoly.Tests;

/// <summary>The two-sided power when a bound is unknown.</summary>
public class TwoSidedPowerTests
{
    [SeededProperty(MaxTest = 45)]
    public Property The_fit_and_the_bound_match_a_plain_search() => Check(Cases.SpreadProblems(6).Zip(Cases.NotBothKnown), c =>
    {
        var (p, (lower, upper)) = c;
        var fit = Estimate.TwoSidedPower(p.Sample, p.Knowing(lower, upper));
        var oracle = new PowerOracle(p, lower, upper);
        double upTo100 = oracle.Best(100);
        double beyond = oracle.BestBetween(Math.Log(99), Math.Log(1e8));
        Assert.Equal(upTo100, fit.LogLikelihood, 1e-6);
        Assert.InRange(fit.UpperBound, Math.Max(upTo100, beyond), Math.Max(upTo100, beyond) + 1e-4);
        Assert.Equal(beyond > upTo100 - 1e-9 ? StopReason.SearchLimit : StopReason.Certified, fit.StopReason);
        Assert.Equal(fit.StopReason == StopReason.SearchLimit, fit.RunawayParameters.Contains("power"));
    });

    [Theory]
    [InlineData(4, false, false)]
    [InlineData(5, true, false)]
    [InlineData(30, true, false)]
    [InlineData(30, false, true)]
    [InlineData(3000, true, false)]
    [InlineData(3000, false, true)]
    public void Peaks_at_middling_and_great_powers(double power, bool lower, bool upper)
    {
        double[] values = new TwoSidedPowerDistribution(0, 0.5, 1, power).Draw(lower || upper ? 40 : 16, seed: 6);
        var p = new Problem(values, [.. values.Select(_ => 1)], 0, 1);
        var oracle = new PowerOracle(p, lower, upper);
        var fit = Estimate.TwoSidedPower(p.Sample, p.Knowing(lower, upper));
        double best = oracle.Best(1e8);
        Assert.Equal(oracle.Best(100), fit.LogLikelihood, 1e-6);
        Assert.InRange(fit.UpperBound, best, best + 1e-4);
    }

    [SeededProperty(MaxTest = 12)]
    public Property A_far_known_bound_puts_the_peak_at_a_power_where_rounding_counts() => Check(
        Gen.Choose(1, 30).ArrayOf(4).Zip(Gen.Elements(1e9, 1e12)),
        c =>
        {
            var (offsets, centre) = c;
            var p = new Problem([centre, .. offsets.Select(offset => centre + offset)], [1, 3, 3, 3, 1], 0, 2 * centre);
            double best = new PowerOracle(p, knowLower: true, knowUpper: false).BestBetween(Math.Log(centre / 1e3), Math.Log(1e4 * centre));
            var fit = Estimate.TwoSidedPower(p.Sample, Support.KnownLower(0));
            Assert.InRange(fit.UpperBound, best, best + (1e-11 * centre));
        });

    [Fact]
    public void A_narrow_peak_between_two_powers_is_found()
    {
        var fit = Estimate.TwoSidedPower(Hard("tsp-half-known-local.csv"), Support.KnownLower(0));
        AtMost(0.07689, fit.LogLikelihood);
        Assert.InRange(fit.UpperBound, fit.LogLikelihood, double.MaxValue);
    }

    [Fact]
    public void Runaway_bounds_are_bounded_by_the_best_Laplace_law()
    {
        double[] data = [.. Enumerable.Range(0, 400).Select(i => Math.Sinh(Math.Log((i + 0.5) / (399.5 - i))))];
        double laplace = data.Max(mode =>
        {
            double roots = Math.Sqrt(data.Average(x => Math.Max(0, mode - x))) + Math.Sqrt(data.Average(x => Math.Max(0, x - mode)));
            return -data.Length * (1 + (2 * Math.Log(roots)));
        });
        var fit = Estimate.TwoSidedPower(data);
        Assert.Equal((100, StopReason.SearchLimit), (fit.Distribution.Power, fit.StopReason));
        Assert.InRange(fit.UpperBound, laplace, laplace + 1e-6);
        Assert.Equal(
            "The bounds run away: the likelihood is still rising at a power of 100, toward exponential tails. "
            + "Give the bounds, or use an unbounded family.",
            Assert.Single(fit.Warnings));
    }

    [Fact]
    public void A_fit_that_only_powers_beyond_100_beat_is_not_certified()
    {
        // The limit is the Laplace law with its mode at 4, whose mean distances are 1/7 to the left and 6/7 to the right.
        double laplace = -7 * (1 + (2 * Math.Log(Math.Sqrt(1.0 / 7) + Math.Sqrt(6.0 / 7))));
        var fit = Estimate.TwoSidedPower([3, 4, 4, 4, 4, 6, 8]);
        Assert.InRange(fit.Distribution.Power, 5, 7);
        Assert.InRange(fit.UpperBound, laplace, laplace + 1e-6);
        Assert.Equal(StopReason.SearchLimit, fit.StopReason);
        Assert.Contains("higher at powers beyond 100", Assert.Single(fit.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void One_value_and_one_known_bound_have_no_maximum()
    {
        var fit = Estimate.TwoSidedPower([3, 3, 3], Support.KnownLower(1));
        Assert.Equal(new(1, 3, 3, 100), fit.Distribution);
        Assert.Equal((StopReason.SearchLimit, double.PositiveInfinity), (fit.StopReason, fit.UpperBound));
        Assert.Equal(["power"], fit.RunawayParameters);
        Assert.Contains("grows without limit", Assert.Single(fit.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Nearly_all_values_tied_still_have_a_finite_bound()
    {
        // The limit is the exponential law from the tie, whose mean is 1/n.
        const double N = 1e6;
        var fit = Estimate.TwoSidedPower(new Sample([0, 1], [N - 1, 1]));
        Relative(N * (Math.Log(N) - 1), fit.UpperBound, 1e-12);
        Assert.Equal(["upper", "power"], fit.RunawayParameters);
    }

    [SeededProperty(MaxTest = 40)]
    public Property A_floor_saves_work_and_keeps_the_bound_honest() => Check(Cases.Seed.Zip(Cases.Between(1, 12)), c =>
    {
        var (seed, power) = c;
        var sample = new Sample(new TwoSidedPowerDistribution(0, 0.3, 1, power).Draw(200, seed));
        var full = Search(double.NegativeInfinity);
        double best = full.Best.LogLikelihood(sample);
        Assert.Equal(best, Search(best - 0.5).Best.LogLikelihood(sample), 1e-9);

        double floor = full.Bound + 3;
        var hurried = Search(floor);
        Assert.InRange(hurried.Bound, best, floor + 1e-6);
        Assert.InRange(hurried.Boxes, 1, full.Boxes - 1);
        Assert.False(hurried.IsHigherBeyond);

        PowerOutcome Search(double least) => TwoSidedPowerFit.OnUnknownBounds(sample, Support.Unknown, least, CancellationToken.None);
    });
}
