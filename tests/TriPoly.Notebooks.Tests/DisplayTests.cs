using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Formatting;
using TriPoly.Charts;
using TriPoly.Interactive;
using TriPoly.IO;
using TriPoly.Studies;

namespace TriPoly.Notebooks.Tests;

public class DisplayTests
{
    private static readonly Support Unit = new(0, 1);
    private static readonly Sample Eight = new([0.10, 0.25, 0.30, 0.40, 0.45, 0.60, 0.75, 0.80]);

    static DisplayTests() => NotebookDisplay.Register();

    public static TheoryData<Model> Models => [.. Enum.GetValues<Model>()];

    /// <summary>The value's HTML, which must be flat. Its plain text must not fail either.</summary>
    private static string Shown(object value)
    {
        var html = value.ToDisplayString("text/html");
        Assert.DoesNotContain("<details", html);
        Assert.DoesNotContain("Exception", html + value.ToDisplayString("text/plain"));
        return html;
    }

    /// <summary>The lines of the value's plain text, with single spaces between words.</summary>
    private static string[] Words(object value) =>
        Regex.Replace(value.ToDisplayString("text/plain"), " +", " ").Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_model_shows_its_parameters_and_its_density(Model model)
    {
        var fit = new Estimator(model).WithSupport(Unit).Fit(Eight);

        Assert.Contains(model == Model.PiecewiseLinear ? "certified. The heights" : "certified global maximum", Shown(fit));
        Assert.Contains("tripoly-chart", Shown(fit.Distribution));
        Assert.All(fit.Distribution.Parameters, parameter => Assert.Contains($">{parameter.Name}<", Shown(fit)));
    }

    [Fact]
    public void A_chosen_model_shows_its_rivals_in_a_table_and_a_chart()
    {
        var html = Shown(Estimate.Auto(Eight, Unit));

        Assert.Contains("<td>trapezoidal</td><td class=\"number\">2</td><td class=\"number\">1.315832</td>", html);
        Assert.Contains("\"name\":\"two-sided-power\"", html);
    }

    [Fact]
    public void A_bound_that_ran_away_is_not_shown_as_a_number()
    {
        var magnitudes = Enumerable.Range(1, 100).Select(i => Math.Pow(Math.Log(i / 101.0), 2));
        var laplace = magnitudes.SelectMany(magnitude => new[] { magnitude, -magnitude });

        Assert.Contains("no finite estimate", Shown(Estimate.TwoSidedPower(laplace)));
    }

    [Fact]
    public void Parameters_far_from_zero_keep_the_digits_that_tell_them_apart() =>
        Assert.Contains(">1000000000.5<", Shown(new TriangularDistribution(1e9, 1e9 + 0.5, 1e9 + 1)));

    [Fact]
    public void Endless_steps_show_their_first_states_and_read_no_further()
    {
        var em = new PolygonalEM(Eight, Unit);
        object[] sequences =
        [
            Watched(new TriangularMM(Eight, Unit).Steps()),
            Watched(em.Steps(em.Start(2))),
            Watched(new ConcaveSolver(Eight, Unit).Steps()),
            Watched(Iteration.MinorizeMaximize(1.0, Facts.NegativeAbsolute, minorizer => minorizer.Anchor / 2)),
        ];

        Assert.All(sequences, steps => Assert.Contains("The first 12 states; more follow", Shown(steps)));
        Assert.Contains("(more)", Shown(Watched(new TriangularMM(Eight, Unit).Steps()).Select(state => state.LogLikelihood)));

        // Reading on would hang the test, so it fails instead.
        static IEnumerable<T> Watched<T>(IEnumerable<T> steps) =>
            steps.Select((state, i) => i < 100 ? state : throw new InvalidOperationException("Read too far."));
    }

    [Fact]
    public void Finite_steps_show_no_promise_of_more()
    {
        var steps = new TriangularMM(Eight, Unit).Steps();

        Assert.DoesNotContain("more", Shown(steps.Take(12).ToList()));
        Assert.Contains("No states", Shown(steps.Take(0)));
    }

    [Fact]
    public void A_point_with_several_parameters_has_a_column_for_each()
    {
        static string[] Table<T>(T point)
        {
            var steps = Iteration.MinorizeMaximize(point, at => new Minorizer<T>(at, _ => 7, _ => 7), minorizer => minorizer.Anchor);
            return Words(steps.Take(1));
        }

        Assert.Equal(["step objective point", "0 7 0.5"], Table(0.5));
        Assert.Equal(["step objective point 1 point 2", "0 7 0.25 0.75"], Table(new[] { 0.25, 0.75 }));
        Assert.Equal(["step objective point 1 point 2", "0 7 0.25 0.75"], Table((0.25, 0.75)));
        Assert.Equal(["step objective s t 1 t 2", "0 7 1 2 3"], Table(new { s = 1.0, t = new[] { 2.0, 3.0 } }));
        Assert.Equal(["step objective lower mode upper", "0 7 1 2 4"], Table(new TriangularDistribution(1, 2, 4)));
        Assert.EndsWith("point 12 …", Table(new double[1000])[0]);
    }

    [Fact]
    public void A_state_of_ones_own_shows_its_properties() =>
        Assert.Equal(["step objective evaluations", "1 2 3"], Words(new OwnState(1, 2, 3)));

    [Fact]
    public void A_step_that_throws_is_named_under_the_states_before_it()
    {
        var steps = Iteration.Iterate(
            new OwnState(0, 5, 0),
            state => state.Iteration < 1 ? new OwnState(1, 6, 1) : throw new ArithmeticException("No <step>."));

        Assert.Equal(["0 5 0", "1 6 1", "Warning: The next step threw ArithmeticException: No <step>."], Words(steps)[1..]);
        Assert.Contains("No &lt;step&gt;.", steps.ToDisplayString("text/html"));
    }

    [Fact]
    public void Every_reason_to_stop_has_words_of_its_own()
    {
        var reasons = Enum.GetValues<StopReason>();
        string[] lines = [.. reasons.Select(reason => Words(new Outcome<OwnState>(new(0, 0, 0), reason))[0])];

        Assert.Distinct(lines);
        Assert.All(reasons.Zip(lines), pair => Assert.DoesNotContain($"{pair.First}", pair.Second));
    }

    [Fact]
    public void The_other_values_of_the_library_are_flat_too()
    {
        var mm = new TriangularMM(Eight, Unit);
        var mixture = Estimate.Polygonal(Eight, 2, Unit).Distribution;

        Assert.Contains("Stopped: converged, not proved global.", Shown(mm.Steps().Converge()));
        Assert.Contains("\"name\":\"minorizer\"", Shown(mm.Start().Minorizer));
        Assert.Contains("8 observations", Shown(Eight));
        Assert.Contains(">Weight<", Shown(mixture.Components));
        Assert.Contains(">HasLower<", Shown(Unit));
        Assert.Contains(">Tolerance<", Shown(new Estimator(Model.Concave)));
        Assert.Contains(">Anchor<", Shown(Minorizers.Mixture(Eight, mixture)));
    }

    [Fact]
    public void Columns_analyses_and_studies_show_their_results()
    {
        var column = new ColumnReader().Read(new MemoryStream("<b>\n1\nNA\n2\n4\n"u8.ToArray()));
        var analysis = Analysis.Of(Estimate.Triangular(Eight, Unit), Eight);
        var study = Study.S1.WithSizes([5]).WithReplications(3).Run();

        Assert.Contains("&lt;b&gt;", Shown(column));
        Assert.Contains("profile interval", Shown(analysis));
        Assert.Contains(">mode<", Shown(analysis.Intervals));
        Assert.Contains("tripoly-chart", Shown(FitReport.Of(analysis, Eight)));
        Assert.Contains("Table 3", Shown(study));
        Assert.Contains("miss rate", Shown(study.Rows));
    }

    [Fact]
    public void A_claim_about_NaN_is_false_and_outside_a_notebook_it_throws() =>
        Assert.Throws<InvalidOperationException>(() => Claim.Near("x", double.NaN, 0, double.PositiveInfinity));

    private sealed record OwnState(int Iteration, double Objective, int Evaluations) : IIterationState;
}
