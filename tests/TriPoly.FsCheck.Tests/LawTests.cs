using System.Globalization;

namespace TriPoly.Checking.Tests;

/// <summary>The check passes true minorizers, and names the fault of each false one.</summary>
public class LawTests
{
    private static readonly Domain<double> Line = Generators.Between(-5, 5);
    private static readonly Support Unit = new(0, 1);

    public static TheoryData<int> Seeds => [0, 1, -2];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void True_minorizers_pass_at_any_scale(int seed)
    {
        var settings = new LawSettings().WithSeed(seed).WithCases(200);
        Func<double, Minorizer<double>>[] minorizers =
        [
            psi => UnderCosine(psi, d => d * d / 2),
            psi => UnderCosine(psi, d => 1e9 * d * d),
            psi => UnderCosine(psi, d => (d * d) + Math.Pow(Math.Abs(d), 1.5)),
            psi => 1e12 * UnderCosine(psi, d => d * d),
            psi => UnderCosine(psi, d => d * d).PlusTerm(_ => 1e8),
            psi => new(psi, Math.Cos, Math.Cos),
            Facts.NegativeAbsolute,
        ];
        Assert.All(minorizers, minorize => Assert.Equal(200, MinorizerLaws.Check(Line, minorize, settings).Cases));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_fault_gets_its_verdict(int seed)
    {
        Assert.Equal(LawVerdict.NotTouching, Verdict(d => (d * d) + 1e-6));
        Assert.Equal(LawVerdict.NotTouching, Verdict(_ => double.PositiveInfinity));
        Assert.Equal(LawVerdict.AboveTarget, Verdict(d => d * d / 4));
        Assert.Equal(LawVerdict.AboveTarget, Verdict(d => d > 3 ? double.NaN : d * d));

        // Above the target only far from the anchor, and only within 1e-6 of it.
        Assert.Equal(LawVerdict.AboveTarget, Verdict(d => Math.Abs(d) > 8 ? -100 : d * d));
        Assert.Equal(LawVerdict.AboveTarget, Verdict(d => (1e6 * d * d) - Math.Abs(d)));

        // Below and touching, but with a corner.
        Assert.Equal(LawVerdict.UnequalSlope, Verdict(d => (d * d) + Math.Abs(d)));
        Assert.Equal(LawVerdict.UnequalSlope, Verdict(d => (d * d) + (1e-3 * Math.Max(0, d))));
        Assert.Equal(LawVerdict.UnequalSlope, Verdict(d => (d * d) + (1e6 * Math.Abs(d))));
        Assert.Equal(LawVerdict.UnequalSlope, Verdict(d => (d * d) + Math.Sqrt(Math.Abs(d))));

        Assert.Equal(LawVerdict.TooFewFinite, Verdict(d => d == 0 ? 0 : double.PositiveInfinity));
        Assert.Equal(LawVerdict.TooFewFinite, Verdict(d => Math.Abs(d) < 1e-6 ? d * d : double.PositiveInfinity));
        Assert.Equal(LawVerdict.Threw, Verdict(d => d > 1 ? throw new ArithmeticException() : d * d));

        LawVerdict Verdict(Func<double, double> drop) =>
            MinorizerLaws.Examine(Line, psi => UnderCosine(psi, drop), new LawSettings().WithSeed(seed)).Verdict;
    }

    [Fact]
    public void A_check_that_compares_nothing_fails()
    {
        var onePoint = new Domain<double>(Gen.Constant(1.0).ToArbitrary(), (from, _, _) => from);
        Assert.Equal(LawVerdict.TooFewFinite, MinorizerLaws.Examine(onePoint, Facts.NegativeAbsolute).Verdict);

        var error = Assert.Throws<InvalidOperationException>(() =>
            MinorizerLaws.Check(Line, psi => Facts.Log(Facts.NegativeAbsolute(psi))));
        Assert.Contains("Of 500 cases, 0 were finite near the anchor", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_share_of_finite_cases_is_counted_and_can_be_set()
    {
        // Anchors and far points are drawn alike, and each is above 3 about one time in five.
        static Minorizer<double> Minorize(double psi) =>
            UnderCosine(psi, d => d * d).PlusTerm(x => x > 3 ? 0 : double.NegativeInfinity);
        Assert.Equal(LawVerdict.TooFewFinite, MinorizerLaws.Examine(Line, Minorize).Verdict);
        var report = MinorizerLaws.Check(Line, Minorize, new LawSettings().WithLeastFiniteShare(0.1));
        Assert.InRange(report.FiniteNear, 70, 130);
        Assert.InRange(report.FiniteFar, 5, 40);
    }

    [Fact]
    public void A_counterexample_is_shrunk_and_shows_its_values_in_any_locale()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var report = MinorizerLaws.Examine(
            Generators.Samples(Unit),
            Generators.Box(2, 0, 1),
            (sample, anchor) => new(anchor, _ => 0, _ => sample.Values.Any(x => x is > 0.65 and < 0.75) ? 0.5 : 0));
        string[] expected =
            ["The minorizer does not touch its target at the anchor.", "given: [0.7]", "anchor: [0, 0]", "target: 0", "minorizer: 0.5"];
        Assert.Equal(expected, report.Message.Split('\n'));
    }

    [Fact]
    public void The_counterexample_that_is_shown_breaks_the_law()
    {
        static Minorizer<double> TooFlat(double psi) => UnderCosine(psi, d => d * d / 4);
        var shown = MinorizerLaws.Examine(Line, TooFlat).Message.Split('\n').Skip(1).Select(line => line.Split(": "))
            .ToDictionary(line => line[0], line => double.Parse(line[1], CultureInfo.InvariantCulture));
        Assert.Equal(Math.Cos(shown["point"]), shown["target"]);
        Assert.Equal(TooFlat(shown["anchor"]).Value(shown["point"]), shown["minorizer"]);
        Assert.True(shown["minorizer"] > shown["target"]);
    }

    [Fact]
    public void An_exception_is_kept_with_its_case()
    {
        var error = Assert.Throws<InvalidOperationException>(() =>
            MinorizerLaws.Check(Line, beta => new DensityMinorizer(0.5, beta).FirstLink));
        Assert.Contains("anchor: 0\nArgumentException: anchor is 0", error.Message, StringComparison.Ordinal);
        Assert.IsType<ArgumentException>(error.InnerException);
    }

    [Fact]
    public void The_seed_decides_the_cases()
    {
        Assert.Equal(Anchors(1), Anchors(1));
        Assert.NotEqual(Anchors(1), Anchors(2));

        static List<double> Anchors(int seed)
        {
            List<double> anchors = [];
            MinorizerLaws.Check(Line, Record, new LawSettings().WithSeed(seed).WithCases(10));
            return anchors;

            Minorizer<double> Record(double psi)
            {
                anchors.Add(psi);
                return Facts.NegativeAbsolute(psi);
            }
        }
    }

    [Fact]
    public void The_tolerance_is_what_rounding_may_hide()
    {
        var lenient = new LawSettings().WithTolerance(1e-5);
        Assert.True(MinorizerLaws.Examine(Line, psi => UnderCosine(psi, d => (d * d) + 1e-6), lenient).Holds);
    }

    [Theory]
    [InlineData(1e8)]
    [InlineData(1e12)]
    public void Rounding_in_a_difference_of_large_terms_is_allowed_and_hides_no_fault(double large)
    {
        // The smooth term keeps neighbouring readings apart, so the other's stairs have to be searched for.
        LawReport Examine(double curvature) => MinorizerLaws.Examine(
            Line, psi => Facts.QuadraticBound(psi, x => large + Math.Cos(x) - large, x => -Math.Sin(x), curvature).PlusTerm(x => x * x));

        Assert.Equal(LawVerdict.Holds, Examine(1).Verdict);
        Assert.Equal(LawVerdict.AboveTarget, Examine(0.9).Verdict);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_crossing_that_no_draw_meets_is_found_by_search(int seed)
    {
        // The target bends by 1 at its top and less elsewhere. The top is neither central nor round.
        double[] top = [2.3, -1.7, 0.6, 3.1, -2.9];
        double Target(double[] x) => -Math.Sqrt(1 + x.Zip(top, (a, b) => (a - b) * (a - b)).Sum());
        double[] Gradient(double[] x) => [.. x.Zip(top, (a, b) => (a - b) / Target(x))];
        LawVerdict Verdict(double curvature)
        {
            double[,] matrix = MathNet.Numerics.LinearAlgebra.CreateMatrix.DenseDiagonal(5, curvature).ToArray();
            var settings = new LawSettings().WithSeed(seed);
            Minorizer<double[]> Minorize(double[] psi) => Facts.QuadraticBound(psi, Target, Gradient, matrix);
            return MinorizerLaws.Examine(Generators.Box(5, -5, 5), Minorize, settings).Verdict;
        }

        Assert.Equal((LawVerdict.Holds, LawVerdict.AboveTarget), (Verdict(1), Verdict(0.9)));
    }

    [Fact]
    public void No_search_anchors_a_minorizer_where_the_domain_forbids_it()
    {
        var outer = Line.Where(psi => Math.Abs(psi) > 1);
        Minorizer<double> Minorize(double psi) =>
            Math.Abs(psi) > 1 ? UnderCosine(psi, d => d * d / 2) : throw new InvalidOperationException();

        Assert.True(MinorizerLaws.Examine(outer, Minorize).Holds);
    }

    [Fact]
    public void A_step_may_rest_on_a_kink_but_may_not_throw_or_give_NaN_elsewhere()
    {
        static Minorizer<double> Minorize(Sample data, double psi) =>
            data.Values.Select(x => Facts.NegativeAbsolute(psi - x).Substitute(psi, median => median - x)).Sum();
        static double WeightedMean(Sample data, Minorizer<double> u) =>
            data.Values.Sum(x => x / Math.Abs(u.Anchor - x)) / data.Values.Sum(x => 1 / Math.Abs(u.Anchor - x));
        static LawReport Examine(Func<Sample, Minorizer<double>, double> step) =>
            MinorizerLaws.ExamineAlgorithm(Generators.Samples(Unit), Generators.Between(0, 1), Minorize, step);

        Assert.Equal(LawVerdict.Holds, Examine(WeightedMean).Verdict);
        Assert.Equal(LawVerdict.StepDescends, Examine((_, _) => double.NaN).Verdict);
        Assert.Equal(LawVerdict.RestsOnSlope, Examine((_, u) => u.Anchor).Verdict);
        Assert.StartsWith("The step threw", Examine((_, _) => throw new ArithmeticException()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_quadratic_bound_is_its_formula_and_refuses_parts_of_other_sizes()
    {
        double[,] curvature = { { 2, 1 }, { 1, 4 } };
        var bound = Facts.QuadraticBound([1, 1], _ => 10, _ => [3, -1], curvature);

        // δ = (1, 2): 10 + (3 − 2) − (2 + 4 + 16)/2.
        Assert.Equal(0, bound.Value([2, 3]));
        Assert.Equal(10 + 6 - 8, Facts.QuadraticBound(1, _ => 10, _ => 3, 4).Value(3));
        Assert.Throws<ArgumentException>(() => bound.Value([2]));
        Assert.Throws<ArgumentException>(() => Facts.QuadraticBound([1, 1], _ => 10, _ => [3], curvature));
        Assert.Throws<ArgumentException>(() => Facts.QuadraticBound([1], _ => 10, _ => [3], curvature));
    }

    [Fact]
    public void Bad_settings_and_empty_domains_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new LawSettings().WithCases(0));
        Assert.Throws<ArgumentException>(() => new LawSettings().WithTolerance(double.NaN));
        Assert.Throws<ArgumentException>(() => new LawSettings().WithLeastFiniteShare(2));
        var error = Assert.Throws<ArgumentException>(() => MinorizerLaws.Examine(Line.Where(x => x > 9), Facts.NegativeAbsolute));
        Assert.Contains("met the condition", error.Message, StringComparison.Ordinal);
    }

    /// <summary>The cosine's tangent, less a function of the distance from the anchor. It is a minorizer from d²/2 up.</summary>
    private static Minorizer<double> UnderCosine(double psi, Func<double, double> drop) =>
        new(psi, Math.Cos, theta => Math.Cos(psi) - (Math.Sin(psi) * (theta - psi)) - drop(theta - psi));
}
