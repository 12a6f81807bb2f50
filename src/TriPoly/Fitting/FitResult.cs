namespace TriPoly;

/// <summary>A fitted distribution, with how good it is and how it was found. It holds no reference to the data.</summary>
public record FitResult
{
    internal FitResult(Estimator estimator, BoundedDistribution distribution, double sampleSize, double logLikelihood) =>
        (Estimator, Model, Distribution, SampleSize, LogLikelihood) = (estimator, estimator.Model, distribution, sampleSize, logLikelihood);

    /// <summary>The recipe that gave this fit, and gives the like for another sample.</summary>
    public Estimator Estimator { get; internal init; }

    /// <summary>The model that was fitted: the winner's, if the estimator's is <see cref="Model.Auto"/>.</summary>
    public Model Model { get; internal init; }

    /// <summary>The estimate, in the data's units.</summary>
    public BoundedDistribution Distribution { get; }

    /// <summary>n: the number of observations, or the sum of their weights.</summary>
    public double SampleSize { get; }

    /// <summary>The log-likelihood of <see cref="Distribution"/>, in the data's units.</summary>
    public double LogLikelihood { get; }

    /// <summary>A proved bound on the model's best log-likelihood, or +∞ if the method gives none.</summary>
    public double UpperBound { get; internal init; } = double.PositiveInfinity;

    /// <summary>Why the method stopped, and so whether the maximum is proved.</summary>
    public StopReason StopReason { get; internal init; } = StopReason.Converged;

    /// <summary>The steps of an iterative method, or the nodes of a search. 0 for a direct method.</summary>
    public int Iterations { get; internal init; }

    /// <summary>The steps of MM's inner solver, in all.</summary>
    public int InnerIterations { get; internal init; }

    /// <summary>k: the free parameters of the fitted distribution, estimated bounds included.</summary>
    public int ParameterCount => Distribution.ShapeParameterCount + Estimator.Support.UnknownCount;

    /// <summary>2k − 2ℓ.</summary>
    public double Aic => (2 * ParameterCount) - (2 * LogLikelihood);

    /// <summary>k log n − 2ℓ.</summary>
    public double Bic => (ParameterCount * Math.Log(SampleSize)) - (2 * LogLikelihood);

    /// <summary>What a reader should know about the search and its result, in plain sentences.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = ValueList<string>.Empty;

    /// <summary>
    /// The fits that this one was chosen from: by number of components for a polygonal model, and best first for
    /// <see cref="Model.Auto"/>. Empty if nothing was chosen.
    /// </summary>
    public IReadOnlyList<FitResult> Candidates { get; internal init; } = ValueList<FitResult>.Empty;

    /// <summary>The names of the parameters that have no finite estimate. Their values only mark where the search stopped.</summary>
    public IReadOnlyList<string> RunawayParameters { get; internal init; } = ValueList<string>.Empty;

    /// <summary>The distribution, its log-likelihood and the stop reason.</summary>
    public sealed override string ToString() => FormattableString.Invariant($"{Distribution}, log-likelihood {LogLikelihood}, {StopReason}");

    internal FitResult Warn(FormattableString warning) => this with { Warnings = new ValueList<string>([.. Warnings, FormattableString.Invariant(warning)]) };
}

/// <summary>A fit whose family is known to the compiler.</summary>
/// <typeparam name="TDistribution">The family.</typeparam>
public sealed record FitResult<TDistribution> : FitResult
    where TDistribution : BoundedDistribution
{
    internal FitResult(FitResult fit)
        : base(fit)
    {
    }

    /// <inheritdoc cref="FitResult.Distribution"/>
    public new TDistribution Distribution => (TDistribution)base.Distribution;
}
