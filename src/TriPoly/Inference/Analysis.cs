namespace TriPoly;

/// <summary>How sure a fit is, and whether its model suits the data. It holds no reference to the data.</summary>
public sealed record Analysis
{
    internal Analysis(FitResult fit, GoodnessOfFit goodnessOfFit) => (Fit, GoodnessOfFit) = (fit, goodnessOfFit);

    /// <summary>The fit that was analysed.</summary>
    public FitResult Fit { get; }

    /// <summary>The level of every interval and of the band.</summary>
    public double Level { get; internal init; } = AnalysisOptions.DefaultLevel;

    /// <summary>The bootstrap replicates that were refitted; 0 without a bootstrap.</summary>
    public int Replicates { get; internal init; }

    /// <summary>The step to which the data is rounded, or 0 if it lies on no grid.</summary>
    public double Resolution { get; internal init; }

    /// <summary>Profile intervals for a triangle's estimated parameters, then bootstrap intervals for those of any model.</summary>
    public IReadOnlyList<ConfidenceInterval> Intervals { get; internal init; } = ValueList<ConfidenceInterval>.Empty;

    /// <summary>Asymptotic standard errors. Only a triangle's mode has one, on known bounds and away from them.</summary>
    public IReadOnlyList<Parameter> StandardErrors { get; internal init; } = ValueList<Parameter>.Empty;

    /// <summary>The quantiles at <see cref="AnalysisOptions.Probabilities"/>.</summary>
    public IReadOnlyList<QuantileEstimate> Quantiles { get; internal init; } = ValueList<QuantileEstimate>.Empty;

    /// <summary>The density's bootstrap band, from left to right. Empty without a bootstrap.</summary>
    public IReadOnlyList<BandPoint> DensityBand { get; internal init; } = ValueList<BandPoint>.Empty;

    /// <summary>The distances between the data and the model, with p-values if there was a bootstrap.</summary>
    public GoodnessOfFit GoodnessOfFit { get; internal init; }

    /// <summary>What a reader should know before relying on the fit, in plain sentences. The search's own are in <see cref="FitResult.Warnings"/>.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = ValueList<string>.Empty;

    /// <summary>Analyses a fit. The same arguments always give the same result.</summary>
    /// <param name="fit">Any fit.</param>
    /// <param name="data">The data that was fitted.</param>
    /// <param name="options">The level and the bootstrap's settings; by default, 95% and no bootstrap.</param>
    /// <param name="progress">Told how many replicates are done, in rising order, from any thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">The data is not what was fitted, or its weights give a size that cannot be simulated.</exception>
    public static Analysis Of(FitResult fit, IEnumerable<double> data, AnalysisOptions? options = null, IProgress<int>? progress = null, CancellationToken cancellationToken = default) =>
        Of(fit, Sample.Borrow(data), options, progress, cancellationToken);

    /// <inheritdoc cref="Of(FitResult, IEnumerable{double}, AnalysisOptions, IProgress{int}, CancellationToken)"/>
    public static Analysis Of(FitResult fit, Sample sample, AnalysisOptions? options = null, IProgress<int>? progress = null, CancellationToken cancellationToken = default)
    {
        options ??= new AnalysisOptions();
        cancellationToken.ThrowIfCancellationRequested();
        var subject = Subject.Of(fit, sample);
        Distances distances = subject.Distances(subject.Sorted, subject.Model);
        List<ConfidenceInterval> intervals = [];
        foreach (ProfileLikelihood profile in ProfileLikelihood.Of(subject, options.Level, cancellationToken))
        {
            intervals.Add(profile.Interval);
        }

        List<QuantileEstimate> quantiles = [];
        foreach (double probability in options.Probabilities)
        {
            quantiles.Add(new(probability, fit.Distribution.Quantile(probability), double.NaN, double.NaN, ""));
        }

        var analysis = new Analysis(fit, new(new(distances.D, double.NaN), new(distances.A2, double.NaN), new(distances.W2, double.NaN)))
        {
            Level = options.Level,
            Resolution = subject.Grid?.Step ?? 0,
            Intervals = new ValueList<ConfidenceInterval>(intervals),
            StandardErrors = StandardErrorsOf(subject),
            Quantiles = new ValueList<QuantileEstimate>(quantiles),
            Warnings = new ValueList<string>(FitWarnings.Of(subject, distances)),
        };
        return options.Replicates == 0 ? analysis : new BootstrapSummary(subject, options, Resampler.Run(subject, options, progress, cancellationToken)).AddTo(analysis);
    }

    /// <summary>The fit, and how many intervals, replicates and warnings there are.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"Analysis of {Fit.Distribution}: {Intervals.Count} intervals, {Replicates} replicates, {Warnings.Count} warnings");

    /// <summary>
    /// The variance of the unit mode is θ(1 − θ)/n. That needs observations on both sides, and known bounds:
    /// the error of estimated ones fades only as 1/√log n.
    /// </summary>
    private static ValueList<Parameter> StandardErrorsOf(Subject subject)
    {
        const double LeastOnASide = 10;
        double n = subject.Sorted.Total;
        return subject.Fit.Distribution is TriangularDistribution { Theta: var theta } triangle
            && subject.Support.IsKnown && subject.CoarseGrid is null && n * Math.Min(theta, 1 - theta) >= LeastOnASide
            ? new([new("mode", triangle.Width * Math.Sqrt(theta * (1 - theta) / n))])
            : ValueList<Parameter>.Empty;
    }
}
