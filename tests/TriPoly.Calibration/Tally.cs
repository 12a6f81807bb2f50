using static System.FormattableString;

namespace TriPoly.Calibration;

/// <summary>The rates that a scenario's trials show.</summary>
internal sealed class Tally(Scenario scenario, Trial[] trials)
{
    private const double TestLevel = 0.05;

    /// <summary>The band is judged at these percentiles of the truth: in a tail, near the top, and on a flank.</summary>
    private static readonly double[] BandProbabilities = [0.1, 0.5, 0.75];

    private BoundedDistribution Truth => scenario.Truth;

    private IEnumerable<Analysis> Analyses => trials.Select(trial => trial.Analysis);

    public static bool IsAlarm(FitWarning warning) => warning.Kind is WarningKind.Misfit or WarningKind.TwoPeaks or WarningKind.Outlier;

    public IEnumerable<Rate> Rates() => [.. Parameters(IntervalMethod.Profile), .. Bootstrap(), .. Rounding(), Alarms()];

    /// <summary>One rate for the intervals with no caveat, and one for those with each direction of caveat.</summary>
    private static IEnumerable<Rate> Coverage(string measure, IEnumerable<Shown> intervals) =>
        from interval in intervals
        group interval.Low <= interval.Truth && interval.Truth <= interval.High by DirectionOf(interval.Caveat) into alike
        orderby alike.Key
        select new Rate(measure, [.. alike], alike.Key);

    private static string DirectionOf(string caveat) =>
        (caveat.Contains("too narrow", StringComparison.Ordinal), caveat.Contains("too wide", StringComparison.Ordinal)) switch
        {
            (true, true) => "either",
            (true, false) => "narrow",
            (false, true) => "wide",
            _ when caveat.Length == 0 => "none",
            _ => throw new InvalidOperationException($"The caveat \"{caveat}\" does not say which way its interval errs."),
        };

    private Rate Count(string measure, Func<Analysis, bool> happened) => new(measure, [.. Analyses.Select(happened)]);

    private Rate Alarms() => Count("false warning", analysis => analysis.WarningDetails.Any(IsAlarm));

    /// <summary>The bounds in every fit, and the other parameters in the fits that have the truth's family and size.</summary>
    private IEnumerable<Rate> Parameters(IntervalMethod method) => Truth.Parameters.SelectMany((parameter, index) => Coverage(
        $"{method.ToString().ToLowerInvariant()} covers {parameter.Name}",
        from analysis in Analyses
        where Truth.Description.SlotAt(index).IsBound || IsLikeTruth(analysis.Fit.Distribution)
        from interval in analysis.Intervals
        where interval.Parameter == parameter.Name && interval.Method == method
        select new Shown(interval.Low, interval.High, interval.Caveat, parameter.Value)));

    private bool IsLikeTruth(BoundedDistribution fitted) =>
        fitted.Family == Truth.Family && fitted.Parameters.Count == Truth.Parameters.Count;

    private IEnumerable<Rate> Bootstrap() => scenario.Replicates == 0 ? [] :
    [
        .. Parameters(IntervalMethod.Bootstrap),
        .. Scenario.Probabilities.SelectMany(Quantile),
        .. BandProbabilities.SelectMany(Band),
        Count("Kolmogorov-Smirnov rejects", analysis => analysis.GoodnessOfFit.KolmogorovSmirnov.PValue <= TestLevel),
        Count("Anderson-Darling rejects", analysis => analysis.GoodnessOfFit.AndersonDarling.PValue <= TestLevel),
        Count("Cramer-von Mises rejects", analysis => analysis.GoodnessOfFit.CramerVonMises.PValue <= TestLevel),
    ];

    private IEnumerable<Rate> Rounding() => scenario.Step == 0 ? [] :
    [
        new("fitted as cells", [.. trials.Select(trial => trial.IsOnCells)]),
        Count("mode within 1.5 steps", analysis => Math.Abs(analysis.Fit.Distribution.Mode - Truth.Mode) <= 1.5 * scenario.Step),
        Count("family is right", analysis => analysis.Fit.Distribution.Family == Truth.Family),
    ];

    private IEnumerable<Rate> Quantile(double probability, int index) => Coverage(
        Invariant($"bootstrap covers P{100 * probability:F0}"),
        from analysis in Analyses
        let quantile = analysis.Quantiles[index]
        where !quantile.IsExtrapolated
        select new Shown(quantile.Low, quantile.High, quantile.Caveat, Truth.Quantile(probability)));

    private IEnumerable<Rate> Band(double probability)
    {
        double place = Truth.Quantile(probability);
        return Coverage(
            Invariant($"band covers density at P{100 * probability:F0}"),
            from analysis in Analyses
            let nearest = analysis.DensityBand.MinBy(point => Math.Abs(point.X - place))!
            select new Shown(nearest.Low, nearest.High, analysis.DensityBandCaveat, Truth.Density(nearest.X)));
    }

    /// <summary>An interval as a reader sees it, and the value that it should hold.</summary>
    private sealed record Shown(double Low, double High, string Caveat, double Truth);
}
