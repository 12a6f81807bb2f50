namespace TriPoly;

/// <summary>Warns of a fit that gives negative values to data that has none, such as durations or costs.</summary>
internal static class Negatives
{
    /// <summary>Less than this is the overhang of any estimated bound, and few simulations would meet it.</summary>
    private const double LeastMass = 1e-4;

    /// <summary>
    /// Whether no observation shows a negative value. A bin that reaches below zero does, while a rounded zero and a
    /// value under a positive limit do not.
    /// </summary>
    public static bool AreAbsent(Sample data) =>
        data.Range.Min >= 0 && (data.IsExact || Array.TrueForAll(data.Table.Cells, cell => !ShowsNegatives(cell, data.Step)));

    /// <summary>Whether neither the data nor a known bound says anything of values below zero.</summary>
    public static bool AreRuledOut(Sample data, Support support) => !support.HasLower && support.Upper > 0 && AreAbsent(data);

    /// <summary>Whether a probability below zero is worth a word.</summary>
    public static bool Matter(Sample data, Support support, double mass) => mass >= LeastMass && AreRuledOut(data, support);

    public static FitWarning? Warning(FittedData data)
    {
        double mass = data.Fit.Distribution.Cdf(0);
        return Matter(data.Recording.Sample, data.Support, mass) ? Warning(data, "the fit", mass) : null;
    }

    public static FitWarning Warning(FittedData data, string distribution, double mass) => new(
        WarningKind.NegativeValues,
        $"No value is negative, but {distribution} puts {100 * mass:G2}% of the probability below zero. {Remedies.ForNegatives(data)}");

    private static bool ShowsNegatives(CountedCell cell, double step) =>
        cell.Right <= 0 || (double.IsFinite(cell.Left) && cell.Left < -step);
}
