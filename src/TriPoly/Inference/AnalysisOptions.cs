namespace TriPoly;

/// <summary>The immutable settings of an <see cref="Analysis"/>. The default is a 95% level and no bootstrap.</summary>
public sealed record AnalysisOptions
{
    /// <summary>The most bootstrap replicates that may be asked for.</summary>
    public const int MaxReplicates = 1_000_000;

    internal const double DefaultLevel = 0.95;

    /// <summary>The share of samples in which an interval should hold the true value.</summary>
    public double Level { get; private init; } = DefaultLevel;

    /// <summary>How many samples the parametric bootstrap draws and refits; 0 for no bootstrap.</summary>
    public int Replicates { get; private init; }

    /// <summary>The seed of the bootstrap.</summary>
    public int Seed { get; private init; }

    /// <summary>
    /// The most threads that the bootstrap uses; 0 for one on each core. Results do not depend on it.
    /// </summary>
    public int Threads { get; private init; }

    /// <summary>The probabilities whose quantiles are reported.</summary>
    public IReadOnlyList<double> Probabilities { get; private init; } =
        new ValueList<double>([0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99]);

    /// <summary>What <see cref="WithPredictive"/> was given, or null to go by the fit.</summary>
    internal bool? WantsPredictive { get; private init; }

    /// <summary>The same settings with another level, from 0.5 to 0.9999.</summary>
    public AnalysisOptions WithLevel(double level) => this with { Level = CheckLevel(level) };

    /// <summary>
    /// The same settings with a bootstrap of this size, up to <see cref="MaxReplicates"/>. 999 is a good choice.
    /// </summary>
    public AnalysisOptions WithReplicates(int replicates)
    {
        Invalid.UnlessWithin(replicates, 0, MaxReplicates, nameof(replicates));
        return this with { Replicates = replicates };
    }

    /// <summary>The same settings with another seed.</summary>
    public AnalysisOptions WithSeed(int seed) => this with { Seed = seed };

    /// <summary>The same settings with another limit on threads.</summary>
    public AnalysisOptions WithThreads(int threads)
    {
        Invalid.UnlessAtLeast(threads, 0, nameof(threads));
        return this with { Threads = threads };
    }

    /// <summary>The same settings with other quantiles, each probability strictly between 0 and 1.</summary>
    public AnalysisOptions WithProbabilities(IEnumerable<double> probabilities)
    {
        ArgumentNullException.ThrowIfNull(probabilities);
        var list = new ValueList<double>(probabilities);
        foreach (double probability in list)
        {
            if (probability is not (> 0 and < 1))
            {
                throw Invalid.Argument(
                    nameof(probabilities),
                    $"A probability is {probability}, but each must be above 0 and below 1: 0.9 for the 90th percentile.");
            }
        }

        return this with { Probabilities = list };
    }

    /// <summary>
    /// The same settings with or without the <see cref="Analysis.Predictive"/> distribution. By default there is one up
    /// to n = 100, if a bound is estimated or a comparison recommended the fit. A recommended fit that misses the
    /// data has one at any size.
    /// </summary>
    public AnalysisOptions WithPredictive(bool wanted) => this with { WantsPredictive = wanted };

    /// <summary>The same settings with other quantiles, from 0 to 100, so that the bounds may be among them.</summary>
    internal AnalysisOptions WithPercentiles(IEnumerable<double> percentiles) =>
        this with { Probabilities = new ValueList<double>(percentiles.Select(ProbabilityOf)) };

    /// <summary>For a percentile from 0 to 100. In decimal, 99.9 / 100 is 0.999 and not its neighbour.</summary>
    internal static double ProbabilityOf(double percentile) => (double)((decimal)percentile / 100);

    internal static double CheckLevel(double level)
    {
        Invalid.UnlessWithin(level, 0.5, 0.9999, nameof(level));
        return level;
    }
}
