using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// The warnings that need no bootstrap. Each asks for evidence that a true model seldom gives, and for a flaw big
/// enough to matter.
/// </summary>
internal static class Diagnosis
{
    /// <summary>
    /// A weight this near to a whole number, for its size, is a count that has been through some arithmetic.
    /// </summary>
    private const double WholeTolerance = 1e-9;

    /// <param name="data">The fit and its data.</param>
    /// <param name="distances">How far apart they are.</param>
    public static IEnumerable<FitWarning> Of(FittedData data, Distances distances)
    {
        // Cells that overlap or differ have no single values in which to look for heaps, peaks or tails.
        SortedSample? points = data.Recording.Points;
        Ranks? ranks = points?.Ranks;
        Grid? heaps = points is null ? null : Heaps.Find(points, data.Token);
        Grid? lattice = heaps ?? data.Recording.Lattice;
        bool isHeaped = heaps?.Step > data.Recording.Step * (1 + Grid.Tolerance);

        FitWarning? twoPeaks = ranks is null ? null : Peaks.Warning(data, ranks, lattice);
        Distances ofSource = isHeaped
            ? Distances.Of(Heaps.Gathered(points!, heaps!), data.Source, data.Token)
            : OfSource(data, distances);
        FitWarning?[] warnings =
        [
            isHeaped ? Heaps.Warning(data, heaps!) : null,
            twoPeaks,
            points is null ? null : Outliers.Warning(data, points, isUpper: false),
            points is null ? null : Outliers.Warning(data, points, isUpper: true),
            twoPeaks is null ? Misfits.Warning(data, ranks, ofSource) : null,
            Edges.Warning(data),
            Negatives.Warning(data),
            Misfits.RoundingWarning(data),
            FractionalWeights(data.Recording.Sample),
        ];
        return warnings.OfType<FitWarning>();
    }

    /// <summary>Whether the data shows a shape that the fit does not follow.</summary>
    public static bool FindsMisfit(FittedData data) =>
        Of(data, Distances.Of(data.AsRead, data.Fit.Distribution, data.Token))
            .Any(warning => warning.Kind is WarningKind.Misfit or WarningKind.TwoPeaks);

    /// <summary>The model is blamed only for what remains once rounding is allowed for.</summary>
    private static Distances OfSource(FittedData data, Distances ofFit) =>
        data.FitIgnoresRounding ? Distances.Of(data.AsRead, data.Source, data.Token) : ofFit;

    private static FitWarning? FractionalWeights(Sample sample)
    {
        foreach (double weight in sample.Sorted.W)
        {
            if (Math.Abs(weight - Math.Round(weight)) > WholeTolerance * weight)
            {
                return new(
                    WarningKind.FractionalWeights,
                    Invariant($"Some weights are not whole numbers, but all are read as counts, with n = {sample.TotalWeight:G6}. ")
                    + "For shares or survey weights, do not rely on the intervals and tests.");
            }
        }

        return null;
    }
}
