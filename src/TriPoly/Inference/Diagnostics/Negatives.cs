namespace TriPoly;

/// <summary>Warns of a fit that gives negative values to data that has none, such as durations or costs.</summary>
internal static class Negatives
{
    /// <summary>Less than this is the overhang of any estimated bound, and few simulations would meet it.</summary>
    private const double LeastMass = 1e-4;

    /// <summary>
    /// Whether a probability below zero is worth a word: neither the data nor a known bound says that a value can lie
    /// there.
    /// </summary>
    public static bool Matter(Sample data, Support support, double mass)
    {
        // A bin with its middle at zero is half negative, while a rounded zero need not be.
        bool hasNoNegatives = data.IsExact || HasRoundedZero(data) ? data.Range.Min >= 0 : data.Range.Min > 0;
        return mass >= LeastMass && !support.HasLower && hasNoNegatives;
    }

    /// <summary>Whether the least value is a rounded zero, whose own cell draws every fit below zero.</summary>
    public static bool HasRoundedZero(Sample data) => data.Step > 0 && data.Range.Min == 0 && !data.IsCensored;

    public static FitWarning? Warning(FittedData data)
    {
        BoundedDistribution fitted = data.Fit.Distribution;
        double mass = fitted.Cdf(0);
        if (!Matter(data.Recording.Sample, data.Support, mass))
        {
            return null;
        }

        return new(
            WarningKind.NegativeValues,
            $"No value is negative, but the fit's lower bound is {fitted.Lower:G4}, and it puts {100 * mass:G2}% "
            + $"of the probability below zero. {Remedies.ForNegatives(data)}");
    }
}
