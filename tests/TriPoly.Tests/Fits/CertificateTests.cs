namespace TriPoly.Tests;

/// <summary>The parts of a proof that a fit's final value does not show: its tolerances, and the bounds on the way.</summary>
public class CertificateTests
{
    private static readonly SortedSample LargeSample = new Sample(Case1.Draw(3000, 1)).Sorted;

    [Theory]
    [InlineData(10, 1e-6)]
    [InlineData(1e5, 1e-6)]
    [InlineData(1e9, 1e-2)]
    public void A_gap_is_a_proof_up_to_the_documented_tolerance(double n, double tolerance)
    {
        Assert.True(Certificate.Holds(-5, -5 + (0.99 * tolerance), n));
        Assert.False(Certificate.Holds(-5, -5 + (1.01 * tolerance), n));
        Assert.False(Certificate.Holds(-5, double.NaN, n));
    }

    [Fact]
    public void A_certificate_is_withdrawn_when_a_change_of_scale_has_opened_its_gap()
    {
        FitResult fit = Estimate.Triangular(EightPoints, Unit);

        FitResult reviewed = Verdict.Reviewed(fit with { UpperBound = fit.LogLikelihood + 1e-5 });

        Assert.Equal(StopReason.Certified, Verdict.Reviewed(fit).StopReason);
        Assert.Equal((StopReason.Converged, WarningKind.Precision), (reviewed.StopReason, Assert.Single(reviewed.WarningDetails).Kind));
    }

    [Fact]
    public void Of_modes_that_tie_the_lowest_is_reported()
    {
        Assert.Equal(0.1, Estimate.Triangular([0.1, 0.9], Unit).Distribution.Mode);
        Assert.Equal(0.25, Estimate.Triangular([0.25, 0.75], Unit).Distribution.Mode);
        Assert.Equal(1e9, Estimate.TwoSidedPower([1e9, 1e9 + 2], new Support(0, 2e9 + 2)).Distribution.Mode);
    }

    [Fact]
    public void A_sharp_peak_tells_apart_modes_that_tie_for_the_triangle()
    {
        // Each mode leaves the other value 300 down its side, and the upper mode's side is the longer by 100.
        double[] data = [1e9 - 100, 1e9 + 200];
        var support = new Support(0, 2e9);
        Assert.Equal(data[0], Estimate.Triangular(data, support).Distribution.Mode);
        Assert.Equal(data[1], Estimate.TwoSidedPower(data, support).Distribution.Mode);
    }

    [SeededProperty(MaxTest = 150)]
    public Property A_scan_of_some_modes_skips_none_that_matters() => Check(
        from modes in Gen.Choose(0, LargeSample.Count - 1).ArrayOf(2)
        from ends in Gen.Choose(0, LargeSample.Count - 1).ArrayOf(2)
        select (modes, allowed: new IndexRange(ends.Min(), ends.Max())),
        c =>
        {
            var domain = new MixtureDomain(LargeSample, Unit);
            var mixture = ScoredMixture.Of(domain, domain.Even(c.modes.Order()))!;
            var gradient = new GradientFunction(new Sample(LargeSample.X.ToArray()), mixture.ToDistribution());
            double greatest = Enumerable.Range(c.allowed.First, c.allowed.Count).Max(j => gradient.Value(LargeSample[j]));
            Relative(Math.Max(LargeSample.Total, greatest), new GradientScan(mixture, [c.allowed]).Greatest, 1e-12);
        });

    [SeededProperty(MaxTest = 20)]
    public Property A_scan_finds_a_peak_at_the_very_end_of_its_modes() => Check(Gen.Choose(1800, 2400), mode =>
    {
        // The first mode has too much weight and the second too little, so D rises through n between them.
        var domain = new MixtureDomain(LargeSample, Unit);
        var mixture = ScoredMixture.Of(domain, domain.Even([5, mode]))!;
        var gradient = new GradientFunction(new Sample(LargeSample.X.ToArray()), mixture.ToDistribution());
        double[] values = [.. LargeSample.X.ToArray().Select(gradient.Value)];
        double n = LargeSample.Total;
        int[] rises = [.. Enumerable.Range(1, values.Length - 1).Where(j => values[j - 1] <= n && values[j] > n)];
        Assert.NotEmpty(rises);
        Assert.All(rises, last =>
        {
            int first = Math.Max(0, last - 300);
            Relative(values[first..(last + 1)].Max(), new GradientScan(mixture, [new(first, last)]).Greatest, 1e-12);
        });
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_Laplace_limit_is_tight_where_a_known_bound_confines_a_side(bool isLowerKnown)
    {
        // From this excess on, the known side's scale is at most a third, which is less than its observations ask for.
        const double Excess = 3e6;
        var p = new Problem([1e6 - 9, 1e6 - 2, 1e6, 1e6 + 3, 1e6 + 7], [1, 2, 1, 2, 1], 0, 2e6);
        var limit = new LaplaceLimit(p.Sample.Sorted, p.Knowing(isLowerKnown, !isLowerKnown), unit: 1, mode: 1e6, new(2, 2));
        double best = new PowerOracle(p, isLowerKnown, !isLowerKnown).At(1e6, Excess);
        Assert.InRange(limit.BoundFrom(Excess), best, best + 1e-3);
    }

    [Fact]
    public void A_finished_search_keeps_the_bounds_of_its_closed_nodes()
    {
        var search = new MixtureSearch(new Sample(EightPoints).Sorted, Unit, components: 3);
        search.Run(Budget.Unlimited());

        double best = Oracle.BestMixture(new(EightPoints, [.. EightPoints.Select(_ => 1)], 0, 1), 3);
        Assert.InRange(search.UpperBound, best - 1e-12, best + 1e-9);
    }

    [SeededProperty(MaxTest = 60)]
    public Property A_split_shares_out_every_choice_of_modes() => Check(Gen.Choose(0, 11).ArrayOf(8), modes =>
    {
        var domain = new MixtureDomain(new Sample(Case2.Draw(12, 1)).Sorted, Unit);
        var relaxed = ScoredMixture.Of(domain, domain.Even(modes.Union([0, 4, 7, 11]).Order()))!;
        IndexRange[] all = ModeIntervals.Widest(domain.Inner, 3);
        Assert.Equal([new(0, 9), new(1, 10), new(2, 11)], all);

        var (low, high) = ModeIntervals.Split(all, relaxed);
        Assert.Equal(Choices(all), Choices(low).Concat(Choices(high)).Order());
        Assert.All([low, high], child => Assert.All(child.Zip(child.Skip(1)), pair =>
            Assert.True(pair.First.First < pair.Second.First && pair.First.Last < pair.Second.Last)));

        static IEnumerable<(int, int, int)> Choices(IndexRange[] intervals) =>
            from i in Enumerable.Range(intervals[0].First, intervals[0].Count)
            from j in Enumerable.Range(intervals[1].First, intervals[1].Count)
            from k in Enumerable.Range(intervals[2].First, intervals[2].Count)
            where i < j && j < k
            select (i, j, k);
    });

    [SeededProperty(MaxTest = 120)]
    public Property Every_box_of_modes_and_powers_is_under_its_bound() => Check(
        from p in Cases.SpreadProblems(5)
        from known in Cases.NotBothKnown
        from ends in Cases.Seed.Two()
        from excesses in Gen.Elements((0, 2), (0.5, 0.6), (1, 2), (2, 99), (5, 6), (99, 792), (99, double.PositiveInfinity))
        select (p, known, ends, excesses),
        c =>
        {
            var sample = c.p.Sample.Sorted;
            int[] ends = [c.ends.Item1 % sample.Count, c.ends.Item2 % sample.Count];
            var bounds = new PowerBounds(sample, c.p.Knowing(c.known.Lower, c.known.Upper));
            var box = new PowerBox(new(ends.Min(), ends.Max()), c.excesses.Item1, c.excesses.Item2, bounds.FirstGuess);
            var evidence = bounds.Examine(box, anchorsHigh: false);
            var oracle = new PowerOracle(c.p, c.known.Lower, c.known.Upper);
            Covers(evidence.LowHalf, Math.Max(box.Low, 1e-9), box.Middle);
            Covers(evidence.HighHalf, box.Middle, Math.Min(box.High, 1e7));

            void Covers(double bound, double from, double to) => Assert.All([from, (from + to) / 2, to], excess =>
            {
                double best = Enumerable.Range(box.Modes.First, box.Modes.Count).Max(j => oracle.At(sample[j], excess));
                AtMost(best, bound - (sample.Total * Math.Log(bounds.Unit)), 1e-9);
            });
        });
}
