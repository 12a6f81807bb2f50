using static System.FormattableString;

namespace TriPoly;

/// <summary>Turns replicates into intervals, a band and p-values.</summary>
internal sealed class BootstrapSummary(Subject subject, AnalysisOptions options, Replicate[] replicates)
{
    private const int BandPoints = 101;

    private BoundedDistribution Fitted => subject.Fit.Distribution;

    /// <summary>With fewer replicates, even their whole range covers less than the level.</summary>
    private int Enough => (int)Math.Ceiling((2 / (1 - options.Level)) - 1 - 1e-6);

    public Analysis AddTo(Analysis analysis)
    {
        List<string> warnings = [.. analysis.Warnings];
        if (replicates.Length < options.Replicates)
        {
            warnings.Add(Invariant($"{options.Replicates - replicates.Length} of the {options.Replicates} bootstrap samples could not be fitted, and are left out. There may be too few distinct values."));
        }

        if (replicates.Length == 0)
        {
            return analysis with { Warnings = new ValueList<string>(warnings) };
        }

        GoodnessOfFit seen = analysis.GoodnessOfFit;
        var tests = new GoodnessOfFit(Test(seen.KolmogorovSmirnov, d => d.D), Test(seen.AndersonDarling, d => d.A2), Test(seen.CramerVonMises, d => d.W2));
        if (tests.AndersonDarling.PValue <= 0.01 && !warnings.Exists(warning => warning.StartsWith(FitWarnings.Misfit, StringComparison.Ordinal)))
        {
            warnings.Add(Invariant($"{FitWarnings.Misfit} exactly: the Anderson–Darling test rejects it (p = {tests.AndersonDarling.PValue:G2}). Its cumulative probabilities are off by up to {seen.KolmogorovSmirnov.Statistic:G2}."));
        }

        return analysis with
        {
            Replicates = replicates.Length,
            Intervals = new ValueList<ConfidenceInterval>([.. analysis.Intervals, .. Intervals(warnings)]),
            Quantiles = new ValueList<QuantileEstimate>(analysis.Quantiles.Select(Quantile)),
            DensityBand = new ValueList<BandPoint>(Band()),
            GoodnessOfFit = tests,
            Warnings = new ValueList<string>(warnings),
        };
    }

    /// <summary>The data counts as one more replicate, so the p-value is never 0. A tie, to rounding, counts against rejection.</summary>
    private FitTest Test(FitTest seen, Func<Distances, double> statistic) =>
        seen with { PValue = (1.0 + replicates.Count(r => statistic(r.Distances) >= seen.Statistic * (1 - 1e-6))) / (replicates.Length + 1) };

    /// <summary>Every family has bounds. The other parameters mean the same only in replicates of the fit's family and size.</summary>
    private List<ConfidenceInterval> Intervals(List<string> warnings)
    {
        IReadOnlyList<Parameter> parameters = Fitted.Parameters;
        Replicate[] alike = Array.FindAll(replicates, r => r.Model.Family == Fitted.Family && r.Model.ShapeParameterCount == Fitted.ShapeParameterCount);
        bool hasShape = 2 * alike.Length >= replicates.Length;
        if (!hasShape)
        {
            warnings.Add(Invariant($"Only {alike.Length} of {replicates.Length} bootstrap fits have this fit's family and number of components, so its shape parameters have no bootstrap intervals. Rely on the percentiles and the density's band."));
        }

        List<ConfidenceInterval> intervals = [];
        for (int i = 0; i < parameters.Count; i++)
        {
            (string name, double estimate) = parameters[i];
            bool isBound = name is "lower" or "upper";
            if (subject.IsKnown(name) || subject.Fit.RunawayParameters.Contains(name) || !(isBound || hasShape))
            {
                continue;
            }

            int used = isBound ? replicates.Length : alike.Length;
            (double low, double high) = isBound ? Bound(name) : Shape(alike, name, estimate);
            string caveat = used < replicates.Length ? Invariant($"from the {used} of {replicates.Length} fits with this shape") : Caveat(used, Caveats.OfParameter(subject, name));
            intervals.Add(new(name, IntervalMethod.Bootstrap, options.Level, Math.Min(low, estimate), Math.Max(high, estimate), caveat));
        }

        return intervals;
    }

    /// <summary>A parameter that ran away is infinite, not where its search stopped.</summary>
    private static double ValueOf(Replicate replicate, string name) =>
        !replicate.RunawayParameters.Contains(name) ? replicate.Model.Parameters.First(p => p.Name == name).Value
        : name == "lower" ? double.NegativeInfinity : double.PositiveInfinity;

    /// <summary>A corner that lies on an estimated bound can be as far out as that bound, though no replicate's is.</summary>
    private (double Low, double High) Shape(Replicate[] alike, string name, double estimate)
    {
        (double low, double high) = Percentiles(alike.Select(r => ValueOf(r, name)));
        bool isCorner = name.StartsWith("mode", StringComparison.Ordinal) || name.StartsWith("plateau", StringComparison.Ordinal);
        return (isCorner && estimate == Fitted.Lower && !subject.Support.HasLower ? Math.Min(low, Bound("lower").Low) : low,
            isCorner && estimate == Fitted.Upper && !subject.Support.HasUpper ? Math.Max(high, Bound("upper").High) : high);
    }

    /// <summary>A bound's interval ends where the data rules it out.</summary>
    private (double Low, double High) Bound(string name)
    {
        double slack = (subject.Grid?.Step ?? 0) / 2;
        (double low, double high) = Place(name == "lower" ? subject.Model.Lower : subject.Model.Upper, r => ValueOf(r, name));
        return name == "lower" ? (low, Math.Min(high, subject.Min + slack)) : (Math.Max(low, subject.Max - slack), high);
    }

    private QuantileEstimate Quantile(QuantileEstimate quantile)
    {
        (double low, double high) = Place(subject.Model.Quantile(quantile.Probability), r => r.Model.Quantile(quantile.Probability));
        return quantile with
        {
            Low = Math.Clamp(low, subject.Support.Lower, quantile.Value),
            High = Math.Clamp(high, quantile.Value, subject.Support.Upper),
            Caveat = Caveat(replicates.Length, Caveats.OfQuantile(subject, quantile.Probability)),
        };
    }

    /// <summary>The interval for a place on the axis. Each replicate's error is measured against its own spread, as in Student's t.</summary>
    private (double Low, double High) Place(double centre, Func<Replicate, double> value) =>
        Joined(centre, value, r => Spread(subject.Model) / Spread(r.Model));

    private static double Spread(BoundedDistribution model) => model.Quantile(0.75) - model.Quantile(0.25);

    /// <summary>
    /// An estimated bound errs inward and its replicates err inward again, so percentiles alone double the bias. Their
    /// interval is joined with the symmetric one, whose radius is a percentile of the replicates' absolute errors.
    /// </summary>
    private (double Low, double High) Joined(double centre, Func<Replicate, double> value, Func<Replicate, double> scale)
    {
        double[] values = [.. replicates.Select(value)], errors = [.. replicates.Select((r, i) => Math.Abs(values[i] - centre) * scale(r))];
        Array.Sort(errors);
        (double low, double high) = Percentiles(values);
        double radius = errors[^Rank(errors.Length, 1 - options.Level)];
        return (Math.Min(low, centre - radius), Math.Max(high, centre + radius));
    }

    /// <summary>The band spans the replicates' supports, but no more than the data's range again on each side: bounds may run away.</summary>
    private IEnumerable<BandPoint> Band()
    {
        double range = subject.Max > subject.Min ? subject.Max - subject.Min : Fitted.Width;
        double from = Math.Max(subject.Min - range, Math.Min(Fitted.Lower, Percentiles(replicates.Select(r => r.Model.Lower)).Low));
        double to = Math.Min(subject.Max + range, Math.Max(Fitted.Upper, Percentiles(replicates.Select(r => r.Model.Upper)).High));
        IEnumerable<double> even = Enumerable.Range(0, BandPoints).Select(i => double.Lerp(from, to, i / (BandPoints - 1.0)));
        foreach (double x in even.Union(Fitted.Knots.Select(knot => knot.X).Where(x => x > from && x < to)).Order())
        {
            (double low, double high) = Joined(subject.Model.Density(x), r => r.Model.Density(x), _ => 1);
            yield return new(x, Math.Clamp(low, 0, Fitted.Density(x)), Math.Max(high, Fitted.Density(x)));
        }
    }

    private string Caveat(int used, string otherwise) => used < Enough ? Invariant($"too narrow: needs at least {Enough} replicates") : otherwise;

    /// <summary>The central share of the values, rounded outward.</summary>
    private (double Low, double High) Percentiles(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        int rank = Rank(sorted.Length, (1 - options.Level) / 2);
        return (sorted[rank - 1], sorted[^rank]);
    }

    /// <summary>The rank, from an end, that one more replicate would pass with at most the given chance.</summary>
    private static int Rank(int count, double chance) => Math.Max(1, (int)(((count + 1) * chance) + 1e-6));
}
