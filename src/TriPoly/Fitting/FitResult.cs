namespace TriPoly;

/// <summary>
/// A fitted distribution, with how good it is and how it was found. It holds no reference to the data.
/// </summary>
public record FitResult
{
    /// <summary>
    /// A log-likelihood that is computed again may move by this share of n + |ℓ|, with another order of summation.
    /// </summary>
    private const double RecomputedTolerance = 1e-8;

    internal FitResult(Estimator estimator, BoundedDistribution distribution, double sampleSize, double logLikelihood)
    {
        Estimator = estimator;
        Model = estimator.Model;
        Distribution = distribution;
        SampleSize = sampleSize;
        LogLikelihood = logLikelihood;
    }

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

    /// <summary>
    /// What <see cref="UpperBound"/> and a certificate cover, in plain sentences, where that is less than the whole
    /// model: a piecewise linear fit is proved only for its own knots. Empty for other models.
    /// </summary>
    public string ProofScope => Model == Model.Auto ? "" : Catalogue.Describe(Model).ProofScope;

    /// <summary>Why the method stopped, and so whether the maximum is proved.</summary>
    public StopReason StopReason { get; internal init; } = StopReason.Converged;

    /// <summary>The steps of an iterative method, or the nodes of a search. 0 for a direct method.</summary>
    public int Iterations { get; internal init; }

    /// <summary>The steps of MM's inner solver, in all.</summary>
    public int InnerIterations { get; internal init; }

    /// <summary>
    /// k: the free parameters of the fitted distribution, estimated bounds and chosen knots included.
    /// </summary>
    public int ParameterCount => Distribution.ShapeParameterCount + Estimator.Support.UnknownCount - GivenKnotCount();

    /// <summary>2k − 2ℓ.</summary>
    public double Aic => (2 * ParameterCount) - (2 * LogLikelihood);

    /// <summary>k log n − 2ℓ.</summary>
    public double Bic => (ParameterCount * Math.Log(SampleSize)) - (2 * LogLikelihood);

    /// <summary>What a reader should know about the search and its result, in plain sentences.</summary>
    public IReadOnlyList<string> Warnings => FitWarning.Messages(WarningDetails);

    /// <summary>The same <see cref="Warnings"/>, each with its kind.</summary>
    public IReadOnlyList<FitWarning> WarningDetails { get; internal init; } = ValueList<FitWarning>.Empty;

    /// <summary>
    /// The fits that this one was chosen from: by number of components for a polygonal model, and best first for
    /// <see cref="Model.Auto"/>. Empty if nothing was chosen.
    /// </summary>
    public IReadOnlyList<FitResult> Candidates { get; internal init; } = ValueList<FitResult>.Empty;

    /// <summary>
    /// The names of the parameters that have no finite estimate. Their values only mark where the search stopped.
    /// </summary>
    public IReadOnlyList<string> RunawayParameters { get; internal init; } = ValueList<string>.Empty;

    /// <summary>
    /// The names of the parameters of which other values fit as well. Only cells leave parameters so open.
    /// </summary>
    public IReadOnlyList<string> UndeterminedParameters { get; internal init; } = ValueList<string>.Empty;

    /// <summary>The distribution, its log-likelihood and the stop reason.</summary>
    public sealed override string ToString() =>
        FormattableString.Invariant($"{Distribution}, log-likelihood {LogLikelihood}, {StopReason}");

    /// <summary>The model's name. A fit from a file may call its model "auto", and then goes by its family.</summary>
    internal string ModelName()
    {
        string name = Model == Model.Auto ? Distribution.OnItsScale.Family : Catalogue.NameOf(Model);
        return Distribution.Scale == Scale.Log ? $"log-{name}" : name;
    }

    /// <summary>
    /// Whether a comparison recommended this fit. Only there does one model's recipe have other models as candidates.
    /// </summary>
    internal bool IsFromComparison =>
        Estimator.Model != Model.Auto && Candidates.Any(candidate => candidate.Model != Model);

    /// <summary>What is proved of the maximum, for a table's cell.</summary>
    internal string ProofInBrief() => this switch
    {
        { StopReason: StopReason.Certified } => "certified",
        { UpperBound: double.PositiveInfinity } => RunawayParameters.Count > 0 ? "runs away" : "not proved",
        _ => FormattableString.Invariant(
            $"{(RunawayParameters.Count > 0 ? "runs away, " : "")}within {UpperBound - LogLikelihood:G2}"),
    };

    /// <summary>Whether one of the distribution's parameters was given, and not estimated.</summary>
    internal bool IsGiven(Parameter parameter)
    {
        int index = Distribution.Parameters.TakeWhile(other => other.Name != parameter.Name).Count();
        return IsGiven(Distribution.Description.SlotAt(index), parameter.Value);
    }

    /// <inheritdoc cref="IsGiven(Parameter)"/>
    internal bool IsGiven(ParameterSlot slot, double value) =>
        slot.IsGivenBy(Estimator.Support)
            || ((slot.IsBound || slot.Role == ParameterRole.Location) && IsGivenKnot(value));

    /// <summary>Whether a criterion chose the fit's knots.</summary>
    internal bool HasChosenKnots() => Catalogue.TakesKnots(Model) && Estimator.Knots.Count == 0;

    internal FitResult Warn(WarningKind kind, string message) => Warn(new(kind, message));

    internal FitResult Warn(FitWarning warning) => this with { WarningDetails = new ValueList<FitWarning>([.. WarningDetails, warning]) };

    /// <summary>
    /// The data as it was fitted: as it is given or, as a <see cref="Rounding"/> policy may have read it, in the cells of its grid.
    /// </summary>
    /// <exception cref="ArgumentException">It is not what was fitted.</exception>
    internal Sample AsFitted(Sample sample, string name)
    {
        ArgumentNullException.ThrowIfNull(sample, name);
        if (Matches(sample))
        {
            return sample;
        }

        if (Rounding.ToGrid.AsGiven(sample) is var cells && Matches(cells))
        {
            return cells;
        }

        if (Rounding.WhereItMatters.ForRanking(sample, Estimator.Support) is var ranked && Matches(ranked))
        {
            return ranked;
        }

        string fitted = FormattableString.Invariant($"The fit has n = {SampleSize} and log-likelihood {LogLikelihood}");
        string given = FormattableString.Invariant(
            $"this data gives {sample.TotalWeight} and {Distribution.LogLikelihood(sample)}");
        throw Invalid.Argument(name, $"{fitted}, but {given}. Give the data that was fitted.");
    }

    /// <summary>On its way through a fit on the log scale, the distribution is that of the logarithms.</summary>
    private bool IsGivenKnot(double place) =>
        Estimator.Knots.Any(
            knot => place == (Distribution.Scale == Estimator.Scale ? knot : Estimator.Scale.FromData(knot)));

    /// <summary>The given knots that are no known bounds. Each stands where a parameter would.</summary>
    private int GivenKnotCount() => Estimator.Knots.Count == 0
        ? 0
        : Estimator.Knots.Count(knot => knot != Estimator.Support.Lower && knot != Estimator.Support.Upper);

    private bool Matches(Sample sample) =>
        Math.Abs(Distribution.LogLikelihood(sample) - LogLikelihood) <= RecomputedTolerance * (SampleSize + Math.Abs(LogLikelihood))
        && Math.Abs(sample.TotalWeight - SampleSize) <= RecomputedTolerance * SampleSize;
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
