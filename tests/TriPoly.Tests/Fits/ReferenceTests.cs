namespace TriPoly.Tests;

/// <summary>Optima that were computed elsewhere, by other code.</summary>
public class ReferenceTests
{
    [Theory]
    [ReferenceSets]
    public void Triangular_rows_hold(string set) => CheckRows(set, "triangular", Model.Triangular, 1e-6);

    [Theory]
    [ReferenceSets]
    public void Polygonal_rows_hold(string set) => CheckRows(set, "polygonal", Model.Polygonal, 1e-5);

    [Theory]
    [ReferenceSets]
    public void Concave_rows_hold(string set) => CheckRows(set, "concave", Model.Concave, 1e-5);

    [Theory]
    [ReferenceSets]
    public void Trapezoidal_rows_hold(string set) => CheckRows(set, "trapezoidal", Model.Trapezoidal, 1e-5);

    [Theory]
    [ReferenceSets]
    public void Two_sided_power_rows_hold(string set) => CheckRows(set, "two-sided-power", Model.TwoSidedPower, 1e-5);

    [Theory]
    [ReferenceSets]
    public void The_free_two_sided_power_reaches_its_floor_on_columns(string set)
    {
        var rows = ReferenceRows(set, "columns/expected.csv").Where(row => row[5] != "").ToList();
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var fit = Estimate.TwoSidedPower(ReferenceColumn(set, $"columns/{row[0]}"));
            AtMost(Number(row[5]), fit.LogLikelihood, 1e-6);
            Assert.InRange(fit.UpperBound, fit.LogLikelihood, double.MaxValue);
            Assert.Equal(fit.RunawayParameters.Count == 0 ? StopReason.Certified : StopReason.SearchLimit, fit.StopReason);
        });
    }

    [Fact]
    public void Pert_rows_hold() => CheckRows(ReferenceSetsAttribute.MadeUp, "pert", Model.Pert, 1e-6);

    [Fact]
    public void Piecewise_linear_rows_hold() => CheckRows(ReferenceSetsAttribute.MadeUp, "piecewise-linear", Model.PiecewiseLinear, 1e-6);

    [Fact]
    public void New_York_temperatures()
    {
        var fit = Estimate.Triangular(Repository.ReadColumn(Repository.SamplePath("new-york-temperature.csv")));
        Assert.Equal(53.2223, fit.Distribution.Lower, 5e-5);
        Assert.Equal(82, fit.Distribution.Mode);
        Assert.Equal(98.1637, fit.Distribution.Upper, 5e-5);
        Assert.Equal(-553.2731241, fit.LogLikelihood, 1e-6);
        Assert.Equal(6 + 1106.5462482, fit.Aic, 1e-5);
        Assert.Equal((3 * Math.Log(153)) + 1106.5462482, fit.Bic, 1e-5);
        Assert.Equal(StopReason.Certified, fit.StopReason);
    }

    [Fact]
    public void Eight_points()
    {
        Assert.Equal(0.3, Estimate.Triangular(EightPoints, Unit).Distribution.Mode);
        var free = Estimate.Triangular(EightPoints).Distribution;
        Assert.Equal(-0.103663, free.Lower, 1e-6);
        Assert.Equal((0.8, 0.8), (free.Mode, free.Upper));
    }

    private static Estimator OfSize(Estimator recipe, int size) => recipe.Model == Model.PiecewiseLinear
        ? recipe.WithKnots(Scale.Linear.Even(recipe.Support.Lower, recipe.Support.Upper, size))
        : recipe.WithComponents(size);

    private static void CheckRows(string set, string name, Model model, double tolerance)
    {
        var rows = ReferenceRows(set, "expected.csv").Where(row => row[1] == name).ToList();
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            var data = ReferenceColumn(set, row[0]);
            var estimator = new Estimator(model).WithSupport(row[3] == "" ? Support.Unknown : new(Number(row[3]), Number(row[4])));
            var fit = (row[2] == "" ? estimator : OfSize(estimator, (int)Number(row[2]))).Fit(data);
            Assert.Equal(Number(row[5]), fit.LogLikelihood, tolerance);
            Assert.Equal(Number(row[5]), data.Sum(fit.Distribution.LogDensity), tolerance);
            Assert.Equal(StopReason.Certified, fit.StopReason);
        });
    }
}
