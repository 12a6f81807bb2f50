namespace TriPoly.Tests;

public class ValueTests
{
    [Theory]
    [InlineData(0, 0, 1, 0, 2, 0)]
    [InlineData(0, 1, 1, 1, 2, 1)]
    [InlineData(2, 2, 6, 2, 0.5, 0)]
    [InlineData(0, 0.5, 1, 1, 0, 1)]
    public void A_bound_belongs_to_the_support(double lower, double mode, double upper, double x, double density, double cdf)
    {
        var d = new TriangularDistribution(lower, mode, upper);
        Assert.Equal((density, cdf), (d.Density(x), d.Cdf(x)));
    }

    [Fact]
    public void A_large_offset_costs_no_accuracy()
    {
        var d = new TriangularDistribution(1e9, 1e9 + 0.5, 1e9 + 1);
        Assert.All<BoundedDistribution>([d, d.ToPolygonal(), new TrapezoidalDistribution(1e9, d.Mode, d.Mode, d.Upper),
            new TwoSidedPowerDistribution(1e9, d.Mode, d.Upper, 2)], same =>
        {
            Relative(1.0 / 24, same.Variance, 1e-14);
            Relative(-0.6, same.ExcessKurtosis, 1e-13);
            Relative(Math.ScaleB(2, -40), same.Survival(d.Upper - Math.ScaleB(1, -20)), 1e-14);
        });
    }

    [Fact]
    public void Bad_parameters_name_the_value_and_the_rule()
    {
        Refuses(() => new TriangularDistribution(-1, 2, 1), "mode is 2", "between -1 and 1");
        Refuses(() => new TriangularDistribution(0.5, 0.5, 0.5), "lower is 0.5", "less than upper");
        Refuses(() => new TriangularDistribution(3, 2, 1), "lower is 3", "less than upper");
        Refuses(() => new TriangularDistribution(0, double.NaN, 1), "mode is NaN");
        Refuses(() => new Support(0, double.PositiveInfinity), "upper is Infinity", "finite");
        Refuses(() => new Support(-1e308, 1e308), "width");
        Refuses(() => new TrapezoidalDistribution(0, 0.6, 0.4, 1), "plateauEnd is 0.4", "between 0.6 and 1");
        Refuses(() => new TwoSidedPowerDistribution(0, 0.5, 1, 0.5), "power is 0.5", "at least 1");
        Refuses(() => new PolygonalDistribution(Unit, [new(0.5, 0.5)]), "sum to 0.5");
        Refuses(() => new PolygonalDistribution(Unit, [new(-0.5, 0.5), new(1.5, 0.1)]), "weight is -0.5");
        Refuses(() => new PolygonalDistribution(Unit, [new(1, 2)]), "mode is 2");
        Refuses(() => new PolygonalDistribution(Support.KnownLower(0), [new(1, 2)]), "known bounds");
    }

    [Fact]
    public void Trapezoids_and_their_degenerate_shapes()
    {
        Relative(2.0 / 9, new TrapezoidalDistribution(-3, -1, 2, 3).Mean, 1e-14);
        Assert.Equal(2, new TrapezoidalDistribution(0, 0, 0, 1).Density(0));
        Assert.All<BoundedDistribution>([new TrapezoidalDistribution(2, 2, 6, 6), new TwoSidedPowerDistribution(2, 4, 6, 1),
            new TrapezoidalDistribution(2, 2, 6, 6).ToPolygonal()], uniform =>
            Assert.Equal(
                (0.25, 0.25, 0.25, 3, 4),
                (uniform.Density(2), uniform.Density(6), uniform.Cdf(3), uniform.Quantile(0.25), uniform.Mode)));
    }

    [SeededProperty]
    public Property A_trapezoid_is_two_triangles() => Check(Cases.Place.ArrayOf(3), x =>
    {
        var trapezoid = new TrapezoidalDistribution(0, Math.Min(x[0], x[1]), Math.Max(x[0], x[1]), 1);
        Assert.Equal(2, trapezoid.ToPolygonal().Components.Count);
        Relative(Oracle.Trapezoid(x[2], 0, trapezoid.PlateauStart, trapezoid.PlateauEnd, 1), trapezoid.ToPolygonal().Density(x[2]), 1e-14);
    });

    [SeededProperty]
    public Property A_mixture_is_the_weighted_sum_of_its_triangles() => Check(Cases.Mixtures(0, 1, 4).Zip(Cases.Fraction), c =>
    {
        var (d, x) = c;
        double[] parts = [.. d.Components.Select(part => part.Weight * Oracle.Triangle(x, 0, part.Mode, 1))];
        Relative(parts.Sum(), d.Density(x), 1e-14);
        Assert.All(parts.Zip(d.Posterior(x)), pair => Relative(pair.First / parts.Sum(), pair.Second, 1e-14));
    });

    [SeededProperty]
    public Property Theta_and_beta_describe_one_density() => Check(Cases.Beta.Zip(Cases.Place), c =>
    {
        var (beta, x) = c;
        var d = TriangularDistribution.FromBeta(beta);
        Relative(beta, d.Beta, 1e-15);
        Relative(Oracle.Triangle(x, 0, d.Theta, 1), Parametrization.Density(x, beta), 1e-15 * beta / (beta - 2));
        Relative((1.0 / 3) + (2 / (3 * beta)), d.Mean, 1e-14);
        Relative((1.0 / 18) - (1 / (9 * beta)) + (2 / (9 * beta * beta)), d.Variance, 1e-13);
    });

    [Fact]
    public void Values_compare_by_content_and_keep_no_array_of_the_callers()
    {
        Component[] parts = [new(0.5, 0.75), new(0.5, 0.25)];
        double[] values = [1, 2];
        var (mixture, sample) = (new PolygonalDistribution(Unit, parts), new Sample(values));
        (parts[0], values[0]) = (new(0.5, 0), 7);
        Assert.Equal(Case1, mixture);
        Assert.Equal(Case1.GetHashCode(), mixture.GetHashCode());
        Assert.NotEqual(Case1, Case2);
        Assert.Equal(new Sample([1, 2], [1, 1]), sample);
        Assert.Equal(Estimate.Polygonal(EightPoints), Estimate.Polygonal(EightPoints));
    }

    [Theory]
    [ReferenceSets]
    public void Values_asserted_by_other_libraries_hold(string set) => Assert.All(ReferenceRows(set, "distribution-values.csv"), row =>
    {
        double[] p = [.. row[2..6].Select(Number)];
        BoundedDistribution[] shapes = [new TrapezoidalDistribution(p[0], p[1], p[2], p[3]),
            .. p[1] == p[2] ? [new TriangularDistribution(p[0], p[1], p[3])] : Array.Empty<BoundedDistribution>()];

        // Values printed to seven digits hold to half of the last one.
        int decimals = row[7].Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        Assert.All(shapes, d => Assert.Equal(Number(row[7]), row[1] switch
        {
            "pdf" => d.Density(Number(row[6])),
            "cdf" => d.Cdf(Number(row[6])),
            "quantile" => d.Quantile(Number(row[6])),
            "mean" => d.Mean,
            _ => d.Variance,
        }, decimals is 6 or 7 ? 0.5 * Math.Pow(10, -decimals) : 1e-14));
    });
}
