namespace TriPoly.Tests;

public class AscentTests
{
    private static Gen<InnerSolver> Solvers => Gen.Elements(Enum.GetValues<InnerSolver>());

    private static Gen<(Problem Problem, int Count, int Seed)> MixtureProblems =>
        from p in Cases.Problems(25) from count in Gen.Choose(p.TouchesBoth ? 2 : 1, 4) from seed in Cases.Seed select (p, count, seed);

    [SeededProperty(MaxTest = 300)]
    public Property Triangular_MM_climbs_its_minorizer_to_a_local_maximum() => Check(Cases.TriangleProblems(20).Zip(Solvers).Zip(Gen.Choose(-2, 19)), c =>
    {
        var ((p, solver), pick) = c;
        var mm = new TriangularMM(p.Sample, p.Support, solver);
        double Likelihood(double mode) => Oracle.LogLikelihood(p, x => Oracle.Triangle(x, p.Lower, mode, p.Upper));
        double first = pick == -2 ? p.Lower : p.Values[Math.Abs(pick) % p.Values.Length];
        var states = mm.Steps(pick == -1 || double.IsInfinity(Likelihood(first)) ? mm.Start() : mm.StartAt(first)).Take(150).ToList();
        Assert.All(states.Zip(states.Skip(1)), pair => AtMost(pair.First.LogLikelihood, pair.Second.LogLikelihood));
        Assert.All(states, state => Close(Likelihood(state.Distribution.Mode), state.LogLikelihood, 1e-12));

        // Resting on an observation, it must be a local maximum: neither side rises by more than its curvature explains.
        double last = states[^1].Distribution.Mode;
        if (last == states[^2].Distribution.Mode && p.Values.Contains(last))
        {
            double step = 1e-3 * p.Values.Append(p.Lower).Append(p.Upper).Where(x => x != last).Min(x => Math.Abs(x - last));
            double bend = p.Counts.Sum() * Math.Pow(step / new[] { last - p.Lower, p.Upper - last }.Where(side => side > 0).Min(), 2);
            Assert.All([Math.Max(p.Lower, last - step), Math.Min(p.Upper, last + step)], mode => AtMost(Likelihood(mode), Likelihood(last), 1e-9 + bend));
        }
    });

    [SeededProperty]
    public Property Every_inner_solver_reaches_the_top_of_the_minorizer() => Check(Cases.Between(0.05, 0.85).ArrayOf(30).Zip(Cases.Between(0.1, 0.9)).Zip(Solvers), c =>
    {
        var ((data, mode), solver) = c;
        var mm = new TriangularMM(new Sample(data), Unit, solver);
        var (start, next) = (mm.StartAt(mode), mm.Step(mm.StartAt(mode)));
        double from = start.Distribution.Beta, move = next.Distribution.Beta - from;
        double U(double beta) => data.Sum(x => Math.Log(Math.Max(0, new DensityMinorizer(x, from).U2(beta))));
        double best = Enumerable.Range(0, 201).Max(i => U(Math.Max(2.0001, from + (move * i / 100))));
        Assert.True(next.InnerIterations > 0 && move != 0);
        AtMost(0.998 * (best - U(from)), U(from + move) - U(from), 1e-12);
    });

    [SeededProperty(MaxTest = 200)]
    public Property Polygonal_steps_climb_and_stay_on_the_simplex() => Check(MixtureProblems.Zip(Solvers).Zip(Cases.Flag), c =>
    {
        var (((p, count, seed), solver), em) = c;
        PolygonalAscent method = em ? new PolygonalEM(p.Sample, p.Support) : new PolygonalMM(p.Sample, p.Support, solver);
        var states = method.Steps(method.Start(count, seed)).Take(25).ToList();
        Assert.All(states.Zip(states.Skip(1)), pair => AtMost(pair.First.LogLikelihood, pair.Second.LogLikelihood));
        Assert.All(states, state =>
        {
            var parts = state.Distribution.Components;
            Assert.Equal(count, parts.Count(part => part.Weight >= 0));
            Close(1, parts.Sum(part => part.Weight), 1e-14);
            Close(Oracle.LogLikelihood(p, x => parts.Sum(part => part.Weight * Oracle.Triangle(x, p.Lower, part.Mode, p.Upper))), state.LogLikelihood, 1e-12);
        });

        // A step gains at least what the new weights alone would, so it cannot pass by standing still.
        var start = states[0].Distribution;
        var reweighted = new PolygonalDistribution(p.Support, start.Components.Select((part, i) => part with { Weight = p.Repeated.Average(x => start.Posterior(x)[i]) }));
        AtMost(states[0].Minorizer.Value(reweighted), states[1].LogLikelihood, 1e-9 * (1 + Math.Abs(states[1].LogLikelihood)));
    });

    [SeededProperty(MaxTest = 200)]
    public Property Both_forms_of_EM_take_the_same_steps() => Check(MixtureProblems, c =>
    {
        var (fast, published) = (new PolygonalEM(c.Problem.Sample, c.Problem.Support), new PolygonalEM(c.Problem.Sample, c.Problem.Support, ModeSearch.Enumeration));
        var start = fast.Start(c.Count, c.Seed);
        Assert.Equal(published.Steps(start).Take(12), fast.Steps(start).Take(12));
    });

    [SeededProperty]
    public Property Olivers_method_equals_enumeration() => Check(Cases.TriangleProblems(40), p =>
    {
        var estimator = new Estimator(Model.Triangular).WithSupport(p.Support);
        var (oliver, naive) = (estimator.WithMethod(FitMethod.Oliver).Fit(p.Sample), estimator.WithMethod(FitMethod.Enumeration).Fit(p.Sample));
        Close(Oracle.BestShape(p, triangle: true), naive.LogLikelihood, 1e-11);
        Close(naive.LogLikelihood, oliver.LogLikelihood, 1e-11);
        Assert.Contains(Oliver.Candidates(p.Sample, p.Support), mode => Math.Abs(mode - oliver.Distribution.Mode) <= 2e-12 * (p.Upper - p.Lower));
    });

    [Fact]
    public void Olivers_candidates_for_eight_points() => Assert.Equal([0.1, 0.25, 0.3, 0.4, 0.75], Oliver.Candidates(new Sample(EightPoints), Unit));

    [Fact]
    public void MM_and_EM_recover_the_truth_from_a_large_sample()
    {
        var sample = new Sample(Case1.Draw(20_000, 1));
        Assert.All<PolygonalAscent>([new PolygonalMM(sample, Unit), new PolygonalEM(sample, Unit)], method =>
        {
            var start = method.StartAt(new(Unit, [new(0.3, 0.15), new(0.7, 0.6)]));
            Assert.Equal(Case1.Components, method.Steps(start).Converge(1e-5).State.Distribution.Components, (a, b) => Math.Abs(a.Weight - b.Weight) < 0.05 && Math.Abs(a.Mode - b.Mode) < 0.03);
        });
    }

    [Fact]
    public void Steps_are_lazy_and_repeatable()
    {
        int calls = 0;
        var counted = Iteration.Iterate(0, x => x + (++calls / calls));
        Assert.Equal(0, calls);
        Assert.Equal([0, 1, 2], counted.Take(3));
        Assert.Equal(2, calls);

        var sample = new Sample(Case2.Draw(200, 3));
        var (mm, em) = (new PolygonalMM(sample, Unit), new PolygonalEM(sample, Unit));
        Assert.All<IEnumerable<IIterationState>>([new TriangularMM(sample, Unit).Steps(), mm.Steps(mm.Start(3)), em.Steps(em.Start(3)), new ConcaveSolver(sample).Steps()], steps =>
        {
            Assert.Equal(steps.Take(8).ToList(), steps.Take(8).ToList());
            Assert.Equal(500, steps.ElementAt(500).Iteration);
        });
        Assert.Equal(mm.Start(3, seed: 4), mm.Start(3, seed: 4));
        Assert.NotEqual(mm.Start(3, seed: 4), mm.Start(3, seed: 5));
        AtMost(mm.Start(3, 4, labellings: 1).LogLikelihood, mm.Start(3, 4, labellings: 20).LogLikelihood);
    }

    [Fact]
    public void Stopping_reports_its_reason_and_counts()
    {
        var sample = new Sample(Case2.Draw(200, 3));
        var steps = new TriangularMM(sample, Unit).Steps();
        var kept = steps.UntilConverged(1e-4).ToList();
        double[] gains = [.. kept.Zip(kept.Skip(1), (a, b) => b.LogLikelihood - a.LogLikelihood)];
        Assert.Equal(gains.Length - 1, Array.FindIndex(gains, gain => gain < 1e-4));
        Assert.Equal(new(kept[^1], StopReason.Converged), steps.Converge(1e-4));
        Assert.Equal(new(kept[1], StopReason.IterationLimit), steps.Converge(1e-4, iterationLimit: 1));

        var fit = new Estimator(Model.Triangular).WithSupport(Unit).WithMethod(FitMethod.MM).WithTolerance(1e-4).Fit(sample);
        Assert.Equal((StopReason.Converged, gains.Length, kept[^1].InnerIterations, double.PositiveInfinity), (fit.StopReason, fit.Iterations, fit.InnerIterations, fit.UpperBound));
    }

    [Fact]
    public void Bad_arguments_throw_before_enumeration()
    {
        var mm = new TriangularMM(new Sample(EightPoints), Unit);
        Refuses(() => mm.Steps().UntilConverged(0), "tolerance is 0");
        Refuses(() => mm.Steps(new TriangularMM(new Sample([0.5]), Unit).Start()), "another sample");
        Refuses(() => new TriangularMM(new Sample([0, 0.5]), Unit).StartAt(0.5), "zero density");
        Refuses(() => new PolygonalEM(new Sample(EightPoints), new(0, 2)).StartAt(Case1), "[0, 2]");
    }
}
