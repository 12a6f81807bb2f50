namespace TriPoly;

/// <summary>
/// An immutable recipe for a fit: the model, the method and their settings. <see cref="Estimate"/> is the short way to
/// the defaults.
/// </summary>
public sealed record Estimator
{
    /// <summary>The most components that a polygonal model may be given.</summary>
    public const int MaxComponents = PolygonalDistribution.MostFittedComponents;

    /// <summary>The global fit of a model, with both bounds estimated.</summary>
    public Estimator(Model model) => Model = Invalid.UnlessDefined(model, nameof(model));

    /// <summary>What is fitted.</summary>
    public Model Model { get; internal init; }

    /// <summary>How it is fitted.</summary>
    public FitMethod Method { get; private init; }

    /// <summary>Whether the model describes the values or their logarithms.</summary>
    public Scale Scale { get; private init; }

    /// <summary>The bounds that are known.</summary>
    public Support Support { get; private init; } = Support.Unknown;

    /// <summary>The most components of a polygonal model, or 0 if the <see cref="Criterion"/> chooses.</summary>
    public int Components { get; private init; }

    /// <summary>
    /// The knots of a piecewise linear model, in the data's units. Empty if the <see cref="Criterion"/> chooses.
    /// </summary>
    public IReadOnlyList<double> Knots { get; private init; } = ValueList<double>.Empty;

    /// <summary>What ranks the candidates when a model, a number of components or knots are chosen.</summary>
    public Criterion Criterion { get; private init; }

    /// <summary>MM and EM stop at the first step that gains less than this. The default is the paper's 0.001.</summary>
    public double Tolerance { get; private init; } = Iteration.DefaultTolerance;

    /// <summary>The seed of the random starts of polygonal MM and EM.</summary>
    public int Seed { get; private init; }

    /// <summary>
    /// The most nodes that a fit's polygonal and trapezoidal searches may split in all, before it settles for the best
    /// so far. A node that takes much work counts as several.
    /// </summary>
    public int SearchBudget { get; private init; } = Certificate.DefaultBudget;

    /// <summary>The same recipe with another method.</summary>
    public Estimator WithMethod(FitMethod method) =>
        this with { Method = Invalid.UnlessDefined(method, nameof(method)) };

    /// <summary>
    /// The same recipe on another scale. The log scale takes positive data, and gives a
    /// <see cref="LogScaleDistribution"/>.
    /// </summary>
    public Estimator WithScale(Scale scale) => this with { Scale = Invalid.UnlessDefined(scale, nameof(scale)) };

    /// <summary>The same recipe with other known bounds.</summary>
    public Estimator WithSupport(Support support) =>
        this with { Support = support ?? throw new ArgumentNullException(nameof(support)) };

    /// <summary>The same recipe with at most this many components, from 1 to <see cref="MaxComponents"/>.</summary>
    public Estimator WithComponents(int components) =>
        this with { Components = PolygonalDistribution.CheckComponents(components) };

    /// <summary>
    /// The same recipe with these knots, in rising order, or with none to let the criterion choose. Known bounds are
    /// knots too. Where a bound is unknown, an outer knot serves as the bound if it is beyond all of the data;
    /// otherwise a bound is chosen.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A knot is not finite or not above the one before, or there are more than 200.
    /// </exception>
    public Estimator WithKnots(IEnumerable<double> knots) => this with { Knots = GivenKnots.Checked(knots) };

    /// <summary>The same recipe with another criterion.</summary>
    public Estimator WithCriterion(Criterion criterion) =>
        this with { Criterion = Invalid.UnlessDefined(criterion, nameof(criterion)) };

    /// <summary>The same recipe with another tolerance for MM and EM.</summary>
    public Estimator WithTolerance(double tolerance)
    {
        Invalid.UnlessPositive(tolerance, nameof(tolerance));
        return this with { Tolerance = tolerance };
    }

    /// <summary>The same recipe with another seed.</summary>
    public Estimator WithSeed(int seed) => this with { Seed = seed };

    /// <summary>The same recipe with another budget.</summary>
    public Estimator WithSearchBudget(int budget)
    {
        Invalid.UnlessAtLeast(budget, 0, nameof(budget));
        return this with { SearchBudget = budget };
    }

    /// <summary>Fits the data, which is not changed.</summary>
    /// <exception cref="ArgumentException">The data cannot be fitted, or the settings do not go together.</exception>
    public FitResult Fit(IEnumerable<double> data, CancellationToken cancellationToken = default) =>
        Fit(Sample.Borrow(data), cancellationToken);

    /// <inheritdoc cref="Fit(IEnumerable{double}, CancellationToken)"/>
    public FitResult Fit(Sample sample, CancellationToken cancellationToken = default) =>
        Audit.Checked(Fit(sample, favourite: null, cancellationToken), sample, cancellationToken);

    /// <summary>
    /// The winner that <see cref="Fit(Sample, CancellationToken)"/> would choose, without the work of its candidates.
    /// Its proof is not audited, and so must not be shown.
    /// </summary>
    /// <param name="sample">The data.</param>
    /// <param name="favourite">The model that won on a sample like this one.</param>
    /// <param name="token">Stops the work.</param>
    internal FitResult Refit(Sample sample, Model favourite, CancellationToken token) => Fit(sample, favourite, token);

    /// <summary>The best fit of each family, by this recipe's other settings.</summary>
    /// <param name="sample">The data, which has been checked.</param>
    /// <param name="margin">A fit whose score is this near to the best is proved as the best is.</param>
    /// <param name="mostComponents">The greatest size of a mixture.</param>
    /// <param name="token">Stops the work.</param>
    internal FamilyOutcome[] FitEach(Sample sample, double margin, int mostComponents, CancellationToken token)
    {
        LogScale? logarithms = Scale == Scale.Log ? LogScale.Of(sample, Support, [], token) : null;
        var problem = new FitProblem(logarithms?.Sample ?? sample, logarithms?.Support ?? Support, SearchBudget, token);
        FamilyOutcome[] outcomes = ModelChoice.FitEach(this, problem, margin, mostComponents);
        outcomes = logarithms is null ? outcomes : Array.ConvertAll(outcomes, logarithms.ToData);
        return Array.ConvertAll(
            outcomes, outcome => outcome.Fit is { } fit ? outcome with { Fit = Audit.Checked(fit, sample, token) } : outcome);
    }

    private FitResult Fit(Sample sample, Model? favourite, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(sample);
        cancellationToken.ThrowIfCancellationRequested();
        if (Components > 0 && !Catalogue.TakesComponents(Model))
        {
            throw Invalid.Argument("components", $"Only the polygonal model takes a number of components.");
        }

        if (Knots.Count > 0 && !Catalogue.TakesKnots(Model))
        {
            throw Invalid.Argument("knots", $"Only the piecewise linear model takes knots.");
        }

        GivenKnots.CheckWithin(Knots, Support, Scale);
        sample.Prepare(cancellationToken);
        if (Scale == Scale.Linear)
        {
            return Solve(new FitProblem(sample, Support, SearchBudget, cancellationToken) { Knots = Knots }, favourite);
        }

        var logarithms = LogScale.Of(sample, Support, Knots, cancellationToken);
        var problem = new FitProblem(logarithms.Sample, logarithms.Support, SearchBudget, cancellationToken) { Knots = logarithms.Knots };
        return logarithms.Fit(() => Solve(problem, favourite));
    }

    /// <summary>
    /// Fits a problem whose data and bounds are on the recipe's scale. So are the result's distribution and likelihood.
    /// </summary>
    private FitResult Solve(FitProblem problem, Model? favourite) =>
        Method == FitMethod.Global ? ModelChoice.Fit(this, problem, favourite) : PaperFits.Of(this, problem);
}
