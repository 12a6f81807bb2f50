using static System.FormattableString;

namespace TriPoly;

/// <summary>Adds to an analysis what its replicates show: intervals, a band, p-values and their warnings.</summary>
internal sealed class BootstrapSummary(FittedData data, AnalysisOptions options, Replicate[] replicates)
{
    /// <summary>
    /// A p-value this small earns a warning. At the usual 5%, one true model in twenty would be blamed.
    /// </summary>
    private const double RejectionLevel = 0.01;

    /// <summary>Statistics within this share of each other differ only by the rounding of their fits.</summary>
    private const double TieShare = 1e-6;

    public Analysis AddTo(Analysis analysis)
    {
        List<FitWarning> warnings = [.. analysis.WarningDetails];
        if (replicates.Length < options.Replicates)
        {
            warnings.Add(LeftOut());
        }

        if (replicates.Length == 0)
        {
            return analysis with { WarningDetails = new ValueList<FitWarning>(warnings) };
        }

        GoodnessOfFit tests = Tests(analysis.GoodnessOfFit);
        if (tests.AndersonDarling.PValue <= RejectionLevel && !warnings.Exists(ExplainsRejection))
        {
            warnings.Add(Rejection(tests));
        }

        var intervals = new BootstrapIntervals(data, options.Level, replicates);
        if (!intervals.CoversShape)
        {
            warnings.Add(ShapeVaries(intervals.Alike.Length));
        }

        ConfidenceInterval[] ofParameters = [.. intervals.OfParameters()];
        return analysis with
        {
            Replicates = replicates.Length,
            Intervals = new ValueList<ConfidenceInterval>([.. analysis.Intervals, .. ofParameters]),
            Quantiles = new ValueList<QuantileEstimate>(
                analysis.Quantiles.Select(quantile => WithinBounds(intervals.OfQuantile(quantile), ofParameters))),
            DensityBand = new ValueList<BandPoint>(intervals.OfDensity()),
            DensityBandCaveat = intervals.BandCaveat,
            GoodnessOfFit = tests,
            WarningDetails = new ValueList<FitWarning>(warnings),
        };
    }

    /// <summary>No quantile lies beyond a bound, so its interval ends where the bound's does.</summary>
    private static QuantileEstimate WithinBounds(QuantileEstimate quantile, ConfidenceInterval[] intervals)
    {
        double least = Array.Find(intervals, interval => interval.Parameter == ParameterSlot.Lower.Name)?.Low ?? quantile.Low;
        double greatest = Array.Find(intervals, interval => interval.Parameter == ParameterSlot.Upper.Name)?.High ?? quantile.High;
        return quantile with { Low = Math.Max(quantile.Low, least), High = Math.Min(quantile.High, greatest) };
    }

    private static bool ExplainsRejection(FitWarning warning) =>
        warning.Kind is WarningKind.Misfit or WarningKind.TwoPeaks or WarningKind.Heaping or WarningKind.Rounding;

    private FitWarning Rejection(GoodnessOfFit tests) => new(
        WarningKind.Misfit,
        $"The Anderson–Darling test rejects the model (p = {tests.AndersonDarling.PValue:G2}), "
        + $"whose cumulative probabilities are off by up to {data.Distance:G2}. "
        + $"{Remedies.ForMisfit(data, hasLongUpperTail: false)}");

    private GoodnessOfFit Tests(GoodnessOfFit seen) => new(
        Test(seen.KolmogorovSmirnov, distances => distances.KolmogorovSmirnov),
        Test(seen.AndersonDarling, distances => distances.AndersonDarling),
        Test(seen.CramerVonMises, distances => distances.CramerVonMises));

    /// <summary>
    /// The data counts as one more replicate, so the p-value is never 0. A tie counts against rejection.
    /// </summary>
    private FitTest Test(FitTest seen, Func<Distances, double> statistic)
    {
        int asFar = replicates.Count(replicate => statistic(replicate.Distances) >= seen.Statistic * (1 - TieShare));
        return seen with { PValue = (1.0 + asFar) / (replicates.Length + 1) };
    }

    private FitWarning LeftOut() => new(
        WarningKind.ReplicatesLeftOut,
        Invariant($"{options.Replicates - replicates.Length} of the {options.Replicates} bootstrap samples could not be fitted, ")
        + "and are left out. There may be too few distinct values.");

    private FitWarning ShapeVaries(int alike) => new(
        WarningKind.ShapeVaries,
        Invariant(
            $"Only {alike} of {replicates.Length} bootstrap fits have this fit's family and number of components, ")
        + "so its shape parameters have no bootstrap intervals. Rely on the percentiles and the density's band.");
}
