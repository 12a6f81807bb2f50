namespace TriPoly.Studies;

/// <summary>Draws one sample and fits it by every arm.</summary>
internal sealed class Replication(CellPlan plan, int seed, CancellationToken token)
{
    public const int IterationLimit = 10_000;

    private readonly double[] _values = plan.Scenario.Draw(plan.Size, seed);

    private int Components => plan.Scenario.Truth.Components.Count;

    /// <summary>One trial for each of the plan's columns.</summary>
    public static Trial[] Run(CellPlan plan, int index, CancellationToken token) => [.. plan.Arms.SelectMany(new Replication(plan, plan.SeedOf(index), token).Fit)];

    private IEnumerable<Trial> Fit(Arm arm)
    {
        // A sample keeps its sort, so each arm gets its own and pays for what it uses.
        var sample = new Sample(_values);
        return arm.IsExact ? [Exact(arm, sample)]
            : arm.Start == StudyStart.Moments ? Ascend(() => new TriangularMM(sample, Scenario.Unit).Steps(), state => (state.InnerIterations, state.Distribution))
            : Ascend(() => MixtureSteps(arm, sample), state => (state.InnerIterations, state.Distribution));
    }

    private Trial Exact(Arm arm, Sample sample)
    {
        Estimator estimator = (plan.Scenario.IsTriangle ? new Estimator(Model.Triangular) : new Estimator(Model.Polygonal).WithComponents(Components))
            .WithMethod(arm.Method).WithSupport(Scenario.Unit);
        var timer = new ThreadTimer();
        FitResult fit = estimator.Fit(sample, token);
        return Trial.Of(timer.Read(), fit.Iterations, 0, fit.StopReason != StopReason.Certified, fit.LogLikelihood, (PiecewiseLinearDistribution)fit.Distribution);
    }

    private IEnumerable<PolygonalState> MixtureSteps(Arm arm, Sample sample)
    {
        PolygonalAscent ascent = arm.Method == FitMethod.EM ? new PolygonalEM(sample, Scenario.Unit, arm.Search) : new PolygonalMM(sample, Scenario.Unit);

        // The labels take another seed than the sample's, or they would be a function of its uniform draws.
        return ascent.Steps(arm.Start == StudyStart.Truth ? ascent.StartAt(plan.Scenario.Truth) : ascent.Start(Components, ~seed));
    }

    /// <summary>No step depends on ε, so the run to a looser tolerance is a prefix of the run to the tightest, and one run serves all.</summary>
    private IEnumerable<Trial> Ascend<TState>(Func<IEnumerable<TState>> steps, Func<TState, (int Inner, PiecewiseLinearDistribution Estimate)> read)
        where TState : IIterationState
    {
        IReadOnlyList<double> tolerances = plan.Tolerances;
        var stops = new List<(TState State, double Seconds, bool HitLimit)>(tolerances.Count);
        double previous = double.NegativeInfinity;
        var timer = new ThreadTimer();
        foreach (TState state in steps())
        {
            token.ThrowIfCancellationRequested();
            double gain = state.Objective - previous;
            while (stops.Count < tolerances.Count && (gain < tolerances[stops.Count] || state.Iteration >= IterationLimit))
            {
                stops.Add((state, timer.Read(), !(gain < tolerances[stops.Count])));
            }

            if (stops.Count == tolerances.Count)
            {
                break;
            }

            previous = state.Objective;
        }

        return from stop in stops
               let end = read(stop.State)
               select Trial.Of(stop.Seconds, stop.State.Iteration, end.Inner, stop.HitLimit, stop.State.Objective, end.Estimate);
    }
}
