using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Every family on both scales, ranked under one likelihood beside four classical yardsticks, and the fit to use.
/// The same arguments always give the same result.
/// </summary>
public sealed record Comparison
{
    private Comparison(Sample sample, FitResult recommended, string reason, Percentiles dataPercentiles)
    {
        Sample = sample;
        Recommended = recommended;
        Reason = reason;
        DataPercentiles = dataPercentiles;
    }

    /// <summary>
    /// The data as it was ranked: in cells, if it has zeros, or if its rounding would otherwise favour spikes or the log scale.
    /// </summary>
    public Sample Sample { get; }

    /// <summary>
    /// The fit to use. Its <see cref="FitResult.Candidates"/> are the fits of the <see cref="Ranking"/>, in the same
    /// order. Its estimator is that of its own model and scale, so a bootstrap refits that model alone. If no value is
    /// negative and the fit would reach below zero, the estimator has a known lower bound of 0.
    /// </summary>
    public FitResult Recommended { get; }

    /// <summary>Why that fit is recommended, in plain sentences.</summary>
    public string Reason { get; }

    /// <summary>The best fit of each family on each scale, the lowest score first.</summary>
    public IReadOnlyList<Contender> Ranking { get; private init; } = ValueList<Contender>.Empty;

    /// <summary>
    /// The best normal, lognormal, gamma and Weibull, the lowest score first. They are never recommended.
    /// </summary>
    public IReadOnlyList<Contender> Yardsticks { get; private init; } = ValueList<Contender>.Empty;

    /// <summary>The data's own percentiles. One that lies in an open cell is NaN.</summary>
    public Percentiles DataPercentiles { get; }

    /// <summary>What the bounds or the data rule out, in plain sentences.</summary>
    public IReadOnlyList<string> LeftOut { get; private init; } = ValueList<string>.Empty;

    /// <summary>The bounds that were given. The recommended fit may have a lower bound of 0 besides.</summary>
    private Support Support { get; init; } = Support.Unknown;

    /// <summary>Compares the families on some data, which is not changed.</summary>
    /// <exception cref="ArgumentException">No family can be fitted to the data.</exception>
    public static Comparison Of(
        IEnumerable<double> data, ComparisonOptions? options = null, CancellationToken cancellationToken = default) =>
        Of(new Sample(data), options, cancellationToken);

    /// <inheritdoc cref="Of(IEnumerable{double}, ComparisonOptions, CancellationToken)"/>
    public static Comparison Of(
        Sample sample, ComparisonOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(sample);
        options ??= new ComparisonOptions();
        cancellationToken.ThrowIfCancellationRequested();
        var field = Field.Of(sample, options, cancellationToken);
        var choice = new Recommendation(field, options.Criterion, cancellationToken);
        return new(field.Sample, choice.Fit(), choice.Reason(), new DataSummary(field.Sample).Percentiles())
        {
            Ranking = new ValueList<Contender>(choice.Ranking.Select(entry => entry.Contender)),
            Yardsticks = new ValueList<Contender>(field.Yardsticks),
            LeftOut = new ValueList<string>(field.LeftOut),
            Support = options.Support,
        };
    }

    /// <summary>The recommended fit, and how many it was chosen from.</summary>
    public override string ToString() => Invariant($"Of {Ranking.Count} fits, {Recommended} is recommended");

    /// <summary>The fits and the yardsticks together, the lowest score first. A yardstick has no fit.</summary>
    internal IEnumerable<(Contender Contender, FitResult? Fit)> Rows() => Ranking
        .Zip(Recommended.Candidates, (contender, fit) => (Contender: contender, Fit: (FitResult?)fit))
        .Concat(Yardsticks.Select(yardstick => (Contender: yardstick, Fit: (FitResult?)null)))
        .OrderBy(row => row.Contender.Score);

    internal bool IsRecommended(FitResult? fit) => ReferenceEquals(fit?.Distribution, Recommended.Distribution);

    /// <summary>
    /// A row's chance of a negative value, for a table's cell. Empty where that is slight, or no surprise.
    /// </summary>
    internal string BelowZero(Contender contender) =>
        Negatives.Matter(Sample, Support, contender.MassBelowZero)
            ? Invariant($"{100 * contender.MassBelowZero:G2}%")
            : "";

    /// <summary>The sentences that stand under the table.</summary>
    internal IEnumerable<string> Notes()
    {
        string likelihood = Sample switch
        {
            { IsExact: true } => "takes the values as exact",
            { Step: > 0 } =>
                Invariant($"takes each value as a cell of width {Sample.Step:G6}, so that ties favour no model"),
            _ => "is that of the data's cells",
        };
        return
        [
            $"Recommended: {Recommended.ModelName()}. {Reason}",
            $"Every likelihood {likelihood}.",
            "Distance is the most by which a cumulative probability misses the data's. "
                + Invariant(
                    $"Above {DataSummary.ChanceDistance(Sample.TotalWeight):G2}, chance does not explain it."),
            .. Recommended.Candidates.DistinctBy(fit => fit.Model)
                .Where(fit => fit.ProofScope.Length > 0)
                .Select(fit => $"For {Catalogue.NameOf(fit.Model)}: {fit.ProofScope}"),
            .. LeftOut,
        ];
    }
}
