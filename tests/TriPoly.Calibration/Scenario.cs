namespace TriPoly.Calibration;

/// <summary>One sample's analysis, and whether it was fitted as cells.</summary>
internal sealed record Trial(Analysis Analysis, bool IsOnCells);

/// <summary>A true model, how its samples are recorded and fitted, and how many are simulated.</summary>
internal sealed record Scenario(string Name, BoundedDistribution Truth, Estimator Estimator, int Size, int Trials)
{
    public const string Header = "data,model,bounds,n";

    public static readonly double[] Probabilities = [0.1, 0.5, 0.9, 0.99];

    /// <summary>The values are rounded to this, and then fitted as the command line does by default.</summary>
    public double Step { get; init; }

    /// <summary>Each value is watched up to a limit that is drawn from this, and censored there.</summary>
    public BoundedDistribution? Watch { get; init; }

    /// <summary>With 199, a 95% interval and a 5% test both fall on whole ranks.</summary>
    public int Replicates { get; init; } = 199;

    public string Label => $"{Name},{Catalogue.NameOf(Estimator.Model)},{Bounds},{Size}";

    private string Bounds => Estimator.Support switch
    {
        { IsKnown: true } => "known",
        { HasLower: true } => "lower known",
        _ => "estimated",
    };

    public Trial Run(int seed)
    {
        (FitResult fit, Sample sample) =
            Rounding.WhereItMatters.Fit(Estimator, Record(Truth.Draw(Size, seed), seed), CancellationToken.None);
        var options = new AnalysisOptions().WithReplicates(Replicates).WithSeed(seed).WithThreads(1).WithProbabilities(Probabilities);
        return new(Analysis.Of(fit, sample, options), !sample.IsExact);
    }

    private Sample Record(double[] values, int seed)
    {
        if (Watch is not null)
        {
            return Sample.OfCells(values.Zip(Watch.Draws(~seed), (x, limit) => x > limit ? Cell.Above(limit) : Cell.Exactly(x)));
        }

        return new(values.Select(x => Step > 0 ? Math.Round(x / Step) / Math.Round(1 / Step) : x));
    }
}
