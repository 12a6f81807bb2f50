using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace TriPoly;

/// <summary>What is kept of one simulated sample's refit.</summary>
internal sealed record Replicate(BoundedDistribution Model, Distances Distances, IReadOnlyList<string> RunawayParameters);

/// <summary>Draws samples like the data from its model, and puts each through the same estimator, model choice included.</summary>
internal static class Resampler
{
    /// <summary>The most values that a replicate may hold one by one, and the most that it may hold as counts in cells.</summary>
    private const double MostValues = 2e8, MostCounted = 1e15;

    /// <summary>The replicates that could be refitted, in an order that depends on the seed alone.</summary>
    public static Replicate[] Run(Subject subject, AnalysisOptions options, IProgress<int>? progress, CancellationToken token)
    {
        double size = Math.Round(subject.Sorted.Total), most = IsCounted(subject, size) ? MostCounted : MostValues;
        if (size < 1 + Math.Min(1, subject.Support.UnknownCount) || size > most)
        {
            throw Invalid.Argument("data", $"The bootstrap draws samples of the data's size, {subject.Sorted.Total}, which must be between 2 and {most}. Weights must be counts of observations.");
        }

        int[] seeds = new Xoshiro256StarStar(options.Seed, threadSafe: false).NextInt32s(options.Replicates);
        var replicates = new Replicate?[seeds.Length];
        int done = 0;
        var parallel = new ParallelOptions { CancellationToken = token, MaxDegreeOfParallelism = options.Threads > 0 ? options.Threads : Environment.ProcessorCount };
        Parallel.For(0, seeds.Length, parallel, i =>
        {
            replicates[i] = Refit(subject, Draw(subject, size, seeds[i]), token);
            lock (replicates)
            {
                progress?.Report(++done);
            }
        });
        return [.. replicates.OfType<Replicate>()];
    }

    /// <summary>The successes in some trials, in O(log trials): the median of the trials' uniform draws has a beta distribution.</summary>
    internal static double Successes(Random random, double trials, double chance)
    {
        double successes = 0;
        while (trials > 0 && chance > 0)
        {
            double rank = Math.Ceiling(trials / 2), median = Beta.Sample(random, rank, trials + 1 - rank);
            (successes, trials, chance) = median <= chance
                ? (successes + rank, trials - rank, median < 1 ? (chance - median) / (1 - median) : 1)
                : (successes, rank - 1, chance / median);
        }

        return successes;
    }

    /// <summary>Whether it is quicker to draw each cell's count than each value.</summary>
    private static bool IsCounted(Subject subject, double size) => subject.Grid is { } grid && subject.Model.Width / grid.Step < Math.Min(size / 50, 1e7);

    private static Sample Draw(Subject subject, double size, int seed)
    {
        BoundedDistribution model = subject.Model;
        if (subject.Grid is not { } grid)
        {
            return Sample.Borrow(model.Draw((int)size, seed));
        }

        if (!IsCounted(subject, size))
        {
            return Sample.Borrow(Array.ConvertAll(model.Draw((int)size, seed), x => grid.At(grid.IndexOf(x))));
        }

        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        List<double> values = [], counts = [];
        for (double index = grid.IndexOf(model.Lower), left = 1; size > 0; index++)
        {
            double beyond = model.Survival(grid.At(index + 0.5)), count = beyond > 0 ? Successes(random, size, 1 - (beyond / left)) : size;
            values.Add(grid.At(index));
            counts.Add(count);
            (size, left) = (size - count, beyond);
        }

        return new(values, counts);
    }

    /// <summary>Null if the estimator refuses the sample, as it does when all values round to one.</summary>
    private static Replicate? Refit(Subject subject, Sample sample, CancellationToken token)
    {
        try
        {
            FitResult fit = subject.Fit.Estimator.Fit(OffKnownBounds(sample, subject), token);
            BoundedDistribution model = subject.Unrounded(sample.Sorted, fit.Distribution);
            return new(model, subject.Distances(sample.Sorted, model), fit.RunawayParameters);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Values that were rounded onto or past a known bound go back inside it, where they were drawn.</summary>
    private static Sample OffKnownBounds(Sample sample, Subject subject)
    {
        double margin = (subject.Grid?.Step ?? 0) / 100, least = subject.Support.Lower + margin, most = subject.Support.Upper - margin;
        if (sample.Range.Min >= least && sample.Range.Max <= most)
        {
            return sample;
        }

        double[] values = Array.ConvertAll(sample.Observed.X, x => x < least ? least + (24 * margin) : x > most ? most - (24 * margin) : x);
        return sample.Observed.W is { } weights ? new(values, weights) : Sample.Borrow(values);
    }
}
