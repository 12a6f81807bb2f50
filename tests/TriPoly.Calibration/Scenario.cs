namespace TriPoly.Calibration;

/// <summary>A true model, how its samples are recorded and fitted, and how many are simulated.</summary>
internal sealed record Scenario(string Name, BoundedDistribution Truth, Estimator Estimator, int Size, int Trials, double Step = 0)
{
    private static readonly Support Unit = new(0, 1);

    public static IEnumerable<Scenario> All()
    {
        var free = new Estimator(Model.Triangular);
        Estimator known = free.WithSupport(Unit);
        foreach ((Estimator estimator, double mode) in new[] { (known, 0.5), (known, 0.05), (free, 0.5), (free, 0.05), (free, 0) })
        {
            foreach (int size in new[] { 20, 200, 2000 })
            {
                yield return new($"mode {mode}", new TriangularDistribution(0, mode, 1), estimator, size, size == 2000 && estimator == free ? 400 : 1000);
            }
        }

        var skewed = new TriangularDistribution(0.013, 0.34, 0.98);
        yield return new("mode 0.34, step 0.02", skewed, free, 200, 1000, 0.02);
        yield return new("mode 0.34, step 0.1", skewed, free, 200, 1000, 0.1);
        yield return new("mode 0.34, step 0.1", skewed, free, 2000, 1000, 0.1);
        yield return new("mode 0.34, step 0.05", new TriangularDistribution(0, 0.34, 1), known, 200, 1000, 0.05);

        var mixture = new PolygonalDistribution(Unit, [new(0.5, 0.25), new(0.5, 0.75)]);
        var trapezoid = new TrapezoidalDistribution(0, 0.25, 0.6, 1);
        var peaked = new TwoSidedPowerDistribution(0, 0.4, 1, 3);
        yield return new("trapezoid", trapezoid, new(Model.Trapezoidal), 200, 300);
        yield return new("two-sided power", peaked, new Estimator(Model.TwoSidedPower).WithSupport(Unit), 200, 1000);
        yield return new("two-sided power", peaked, new(Model.TwoSidedPower), 200, 100);
        yield return new("two components", mixture, new Estimator(Model.Polygonal).WithComponents(2).WithSupport(Unit), 200, 400);
        yield return new("concave", mixture, new(Model.Concave), 200, 400);
        yield return new("auto", trapezoid, new Estimator(Model.Auto).WithSupport(Unit), 200, 200);
    }

    public string Label => $"{Name} | {(Estimator.Support.IsKnown ? "known" : "estimated")} | {Size} | {Trials}";

    /// <summary>Fits and analyses one sample. With 39 replicates, a 95% interval and a 5% test both fall on whole ranks.</summary>
    public Analysis? Run(int seed)
    {
        double[] data = [.. Truth.Draw(Size, seed).Select(x => Step > 0 ? Math.Round(x / Step) / Math.Round(1 / Step) : x)];
        return Estimator.Support.IsKnown && data.Min() == 0 && data.Max() == 1
            ? null // No triangle has density on both bounds, so the fit is refused.
            : Analysis.Of(Estimator.Fit(data), data, new AnalysisOptions().WithReplicates(39).WithSeed(seed).WithThreads(1).WithProbabilities([0.5, 0.9]));
    }
}
