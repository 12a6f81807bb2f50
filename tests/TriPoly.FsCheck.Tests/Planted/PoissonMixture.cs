namespace TriPoly.Checking.Tests;

/// <summary>Three parameters: the first weight and the two means of a Poisson mixture, by Fact 4. Its EM is very slow.</summary>
internal static class PoissonMixture
{
    /// <summary>How many days had 0, 1, 2, … events.</summary>
    private static readonly double[] Days = [162, 267, 271, 185, 111, 61, 27, 8, 3, 1];

    private static readonly int[] Counts = [.. Enumerable.Range(0, Days.Length)];

    private enum Variant
    {
        Sound,
        SoundWithWeightLast,
        SharesLackTheWeights,
        EntropyLeftOut,
        TargetIsTheExpectedLikelihood,
        WeightNeverUpdated,
        WeightIgnoresFrequencies,
        MeansDivideByAllDays,
        WeightDividesByDaysLessOne,
        StepOverwritesItsAnchor,
    }

    public static IEnumerable<Algorithm> All =>
        Algorithm.Each<Variant, double[]>(Generators.Box([0.02, 0.1, 0.1], [0.98, 8, 8]), Minorize, Maximize);

    private static double[] Parts(double[] theta, int count) => [theta[0] * Mass(theta[1], count), (1 - theta[0]) * Mass(theta[2], count)];

    private static double Mass(double mean, int count) => MathNet.Numerics.Distributions.Poisson.PMF(mean, count);

    private static double Share(double[] theta, int count) => Parts(theta, count)[0] / Parts(theta, count).Sum();

    private static Minorizer<double[]> Minorize(Variant variant, double[] anchor)
    {
        double[] shared = variant == Variant.SharesLackTheWeights ? [0.5, anchor[1], anchor[2]] : anchor;
        var sound = Counts.Select(k => Days[k] * Facts.LogSum(Parts(shared, k)).Substitute(anchor, theta => Parts(theta, k))).Sum();
        double Expected(double[] theta) => Counts.Sum(k =>
            Days[k] * ((Share(anchor, k) * Math.Log(Parts(theta, k)[0])) + ((1 - Share(anchor, k)) * Math.Log(Parts(theta, k)[1]))));
        return variant switch
        {
            Variant.EntropyLeftOut => new(anchor, sound.Target, Expected),
            Variant.TargetIsTheExpectedLikelihood => new(anchor, Expected, Expected),
            _ => sound,
        };
    }

    private static double[] Maximize(Variant variant, Minorizer<double[]> u)
    {
        double[] first = [.. Counts.Select(k => Days[k] * Share(u.Anchor, k))];
        double[] second = [.. Counts.Select(k => Days[k] - first[k])];
        double Mean(double[] days) => Counts.Sum(k => k * days[k]) / (variant == Variant.MeansDivideByAllDays ? Days : days).Sum();
        double[] next = variant == Variant.StepOverwritesItsAnchor ? u.Anchor : [.. u.Anchor];
        next[1] = Mean(first);
        next[2] = Mean(second);
        next[0] = variant switch
        {
            Variant.SoundWithWeightLast => Counts.Sum(k => Days[k] * Share(next, k)) / Days.Sum(),
            Variant.WeightNeverUpdated => next[0],
            Variant.WeightIgnoresFrequencies => Counts.Average(k => Share(u.Anchor, k)),
            Variant.WeightDividesByDaysLessOne => first.Sum() / (Days.Sum() - 1),
            _ => first.Sum() / Days.Sum(),
        };
        return next;
    }
}
