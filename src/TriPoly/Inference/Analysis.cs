namespace TriPoly;

/// <summary>How sure a fit is, and whether its model suits the data. It holds no reference to the data.</summary>
public sealed record Analysis
{
    internal Analysis(FitResult fit, GoodnessOfFit goodnessOfFit)
    {
        Fit = fit;
        GoodnessOfFit = goodnessOfFit;
    }

    /// <summary>The fit that was analysed.</summary>
    public FitResult Fit { get; }

    /// <summary>The level of every interval and of the band.</summary>
    public double Level { get; internal init; } = AnalysisOptions.DefaultLevel;

    /// <summary>The bootstrap replicates that were refitted; 0 without a bootstrap.</summary>
    public int Replicates { get; internal init; }

    /// <summary>The step to which the data is rounded, or the width of its even bins. 0 if it has none.</summary>
    public double Resolution { get; internal init; }

    /// <summary>
    /// Profile intervals for the estimated parameters of a triangle, trapezoid, two-sided power or PERT, then bootstrap
    /// intervals for those of any model.
    /// </summary>
    public IReadOnlyList<ConfidenceInterval> Intervals { get; internal init; } = ValueList<ConfidenceInterval>.Empty;

    /// <summary>
    /// Asymptotic standard errors. Only a triangle's mode has one, on known bounds and away from them.
    /// </summary>
    public IReadOnlyList<Parameter> StandardErrors { get; internal init; } = ValueList<Parameter>.Empty;

    /// <summary>The quantiles at <see cref="AnalysisOptions.Probabilities"/>.</summary>
    public IReadOnlyList<QuantileEstimate> Quantiles { get; internal init; } = ValueList<QuantileEstimate>.Empty;

    /// <summary>Whether there is a <see cref="Predictive"/> distribution.</summary>
    public bool HasPredictive => PredictiveOrNull is not null;

    /// <summary>
    /// The distribution of the next value. <see cref="AnalysisOptions.WithPredictive"/> says when there is one.
    /// </summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public BoundedDistribution Predictive => PredictiveOrNull ?? throw new InvalidOperationException(
        $"This analysis has no predictive distribution. Ask for one with {nameof(AnalysisOptions.WithPredictive)}.");

    /// <summary>
    /// Where data that is censored from below begins: its least limit or value. −∞ for other data. Anything less is
    /// extrapolation.
    /// </summary>
    public double ObservedFrom { get; internal init; } = double.NegativeInfinity;

    /// <summary>
    /// Where data that is censored from above ends: its last observed time. +∞ for other data. Anything greater is
    /// extrapolation.
    /// </summary>
    public double ObservedTo { get; internal init; } = double.PositiveInfinity;

    /// <summary>Whether the mean, fitted or predictive, depends on a tail that censoring hides.</summary>
    public bool IsMeanExtrapolated { get; internal init; }

    /// <summary>The density's bootstrap band, from left to right. Empty without a bootstrap.</summary>
    public IReadOnlyList<BandPoint> DensityBand { get; internal init; } = ValueList<BandPoint>.Empty;

    /// <summary>A few words to show beside the <see cref="DensityBand"/>, or an empty string.</summary>
    public string DensityBandCaveat { get; internal init; } = "";

    /// <summary>The distances between the data and the model, with p-values if there was a bootstrap.</summary>
    public GoodnessOfFit GoodnessOfFit { get; internal init; }

    /// <summary>
    /// What a reader should know before relying on the fit, in plain sentences.
    /// The search's own are in <see cref="FitResult.Warnings"/>.
    /// </summary>
    public IReadOnlyList<string> Warnings => FitWarning.Messages(WarningDetails);

    /// <summary>The same <see cref="Warnings"/>, each with its kind.</summary>
    public IReadOnlyList<FitWarning> WarningDetails { get; internal init; } = ValueList<FitWarning>.Empty;

    internal BoundedDistribution? PredictiveOrNull { get; init; }

    /// <summary>The distribution to plan with: the predictive if there is one, and else the fit.</summary>
    internal BoundedDistribution Plan => PredictiveOrNull ?? Fit.Distribution;

    /// <summary>Analyses a fit. The same arguments always give the same result.</summary>
    /// <param name="fit">Any fit.</param>
    /// <param name="data">The data that was fitted.</param>
    /// <param name="options">The level and the bootstrap's settings; by default, 95% and no bootstrap.</param>
    /// <param name="progress">Told how many replicates are done, in rising order, from any thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">
    /// The data is not what was fitted, or its size cannot be simulated.
    /// </exception>
    public static Analysis Of(
        FitResult fit,
        IEnumerable<double> data,
        AnalysisOptions? options = null,
        IProgress<int>? progress = null,
        CancellationToken cancellationToken = default) =>
        Of(fit, Sample.Borrow(data), options, progress, cancellationToken);

    /// <inheritdoc cref="Of(FitResult, IEnumerable{double}, AnalysisOptions, IProgress{int}, CancellationToken)"/>
    public static Analysis Of(
        FitResult fit,
        Sample sample,
        AnalysisOptions? options = null,
        IProgress<int>? progress = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new AnalysisOptions();
        cancellationToken.ThrowIfCancellationRequested();
        var data = new FittedData(fit, sample, cancellationToken);
        Analysis analysis = WithoutBootstrap(data, options, cancellationToken);
        if (options.Replicates > 0)
        {
            Replicate[] replicates = Resampler.Run(data, options, progress, cancellationToken);
            analysis = new BootstrapSummary(data, options, replicates).AddTo(analysis);
        }

        analysis = Prediction.AddTo(analysis, data, options);
        return Extrapolation.Mark(analysis, data.Recording.Sample);
    }

    /// <summary>The fit, and how many intervals, replicates and warnings there are.</summary>
    public override string ToString() => FormattableString.Invariant(
        $"Analysis of {Fit.Distribution}: {Intervals.Count} intervals, {Replicates} replicates, {Warnings.Count} warnings");

    private static Analysis WithoutBootstrap(FittedData data, AnalysisOptions options, CancellationToken token)
    {
        BoundedDistribution fitted = data.Fit.Distribution;
        Distances distances = Distances.Of(data.AsRead, fitted, token);
        var statistics = new GoodnessOfFit(
            new(distances.KolmogorovSmirnov, double.NaN),
            new(distances.AndersonDarling, double.NaN),
            new(distances.CramerVonMises, double.NaN));

        var own = new OwnQuantiles(data.Recording.Sample);
        List<QuantileEstimate> quantiles = [];
        foreach (double probability in options.Probabilities)
        {
            double value = fitted.Quantile(probability);
            string caveat = Caveats.OfQuantile(data, value);
            quantiles.Add(new(probability, value, double.NaN, double.NaN, caveat) { Empirical = own.At(probability) });
        }

        List<ProfileLikelihood> profiles = ProfileLikelihood.Of(data, options.Level, token);
        return new Analysis(data.Fit, statistics)
        {
            Level = options.Level,
            Resolution = data.Recording.Step,
            Intervals = new ValueList<ConfidenceInterval>(profiles.ConvertAll(profile => profile.Interval)),
            StandardErrors = new ValueList<Parameter>(data.StandardErrors()),
            Quantiles = new ValueList<QuantileEstimate>(quantiles),
            WarningDetails = new ValueList<FitWarning>(Diagnosis.Of(data, distances)),
        };
    }
}
