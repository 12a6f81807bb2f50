namespace TriPoly;

/// <summary>Runs the paper's methods to a result.</summary>
internal static class PaperFits
{
    public static FitResult Of(FitTask task)
    {
        (Estimator estimator, Sample sample, CancellationToken token) = task;
        return (estimator.Model, estimator.Method) switch
        {
            (Model.Triangular, FitMethod.Oliver) => Triangle(task, "Oliver's method", support => KnownBoundsTriangle.ModeBySorting(sample, support)),
            (Model.Triangular, FitMethod.Enumeration) => Triangle(task, "Enumeration", support =>
                new ModeScores(sample.WithinTriangle(support).Sorted, support).BestByEnumeration(sample.Sorted.W, sample.TotalWeight, token)),
            (Model.Triangular, FitMethod.MM) =>
                Run(task, new TriangularMM(sample, task.Support).Steps(), state => (state.Distribution, state.InnerIterations)),
            (Model.Polygonal, FitMethod.MM) => Mixture(task, new PolygonalMM(sample, task.Support)),
            (Model.Polygonal, FitMethod.EM) => Mixture(task, new PolygonalEM(sample, task.Support)),
            _ => throw Invalid.Argument("method", $"The {estimator.Method} method does not fit the {estimator.Model} model. Triangular takes Global, MM, Oliver or Enumeration; Polygonal takes Global, MM or EM; the others take Global."),
        };
    }

    private static FitResult Triangle(FitTask task, string name, Func<Support, double> mode) =>
        task.Exact(new TriangularDistribution(Support.Known(task.Support, name).Lower, mode(task.Support), task.Support.Upper));

    private static FitResult Mixture(FitTask task, PolygonalAscent ascent) => task.Estimator.Components == 0
        ? throw Invalid.Argument("components", $"MM and EM need a number of components. Give one, or use the global method to have it chosen.")
        : Run(task, ascent.Steps(ascent.Start(task.Estimator.Components, task.Estimator.Seed)), state => (state.Distribution, state.InnerIterations));

    private static FitResult Run<TState>(FitTask task, IEnumerable<TState> steps, Func<TState, (BoundedDistribution Distribution, int Inner)> read)
        where TState : IIterationState
    {
        (TState last, StopReason reason) = steps.TakeWhile(_ => !task.Token.IsCancellationRequested).DefaultIfEmpty(steps.First()).Converge(task.Estimator.Tolerance);
        task.Token.ThrowIfCancellationRequested();
        (BoundedDistribution distribution, int inner) = read(last);
        return task.Unproved(distribution, last.Objective, reason, last.Iteration) with { InnerIterations = inner };
    }
}
