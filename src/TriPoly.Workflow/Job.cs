using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>
/// The whole way from a column to its answer: settle the rounding, fit or compare, and analyse. A job is immutable, and
/// may be run on many columns.
/// </summary>
public sealed record Job
{
    private Job()
    {
    }

    /// <summary>What is fitted, or null for a comparison.</summary>
    internal Estimator? Estimator { get; private init; }

    internal ComparisonOptions ComparisonOptions { get; private init; } = new();

    internal Rounding Rounding { get; private init; } = Rounding.WhereItMatters;

    internal AnalysisOptions AnalysisOptions { get; private init; } = new();

    internal Func<Advice, string> Wording { get; private init; } = advice => advice.ToString();

    /// <summary>A job that fits one model.</summary>
    public static Job Fit(Estimator estimator) =>
        new() { Estimator = estimator ?? throw new ArgumentNullException(nameof(estimator)) };

    /// <summary>A job that ranks every model, and analyses the one that it recommends.</summary>
    public static Job Compare(ComparisonOptions? options = null) => new() { ComparisonOptions = options ?? new() };

    /// <summary>The same job with another policy than <see cref="Rounding.WhereItMatters"/>.</summary>
    public Job WithRounding(Rounding rounding) =>
        this with { Rounding = rounding ?? throw new ArgumentNullException(nameof(rounding)) };

    /// <summary>The same job with other percentiles, another level or a bootstrap. Its limit on threads holds for groups too.</summary>
    public Job WithAnalysis(AnalysisOptions options) =>
        this with { AnalysisOptions = options ?? throw new ArgumentNullException(nameof(options)) };

    /// <summary>The same job with a front end's own words for the settings that its warnings, errors and notes name.</summary>
    public Job WithWording(Func<Advice, string> wording) =>
        this with { Wording = wording ?? throw new ArgumentNullException(nameof(wording)) };

    /// <summary>Does the job on one column. The same job and column always give the same result.</summary>
    /// <param name="column">What a <see cref="ColumnReader"/> has read.</param>
    /// <param name="progress">Told of each stage and step, from any thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">The column has no fit. The message names the line at fault, if there is one.</exception>
    public ColumnResult Run(Column column, IProgress<JobProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(column);
        return ColumnRun.Of(this, column, progress, cancellationToken);
    }

    /// <summary>Does the job on each group, as if it stood alone in a file. A group that has no fit does not stop the rest.</summary>
    /// <param name="groups">What a <see cref="ColumnReader"/> has read from one file.</param>
    /// <param name="progress">Told how many groups are done, in rising order, from any thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ArgumentException">No group has a fit.</exception>
    public GroupedResult RunGroups(
        IReadOnlyList<ColumnGroup> groups, IProgress<JobProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(groups);
        return groups.Count > 0
            ? GroupRun.Of(this, groups, progress, cancellationToken)
            : throw new ArgumentException("There are no groups.", nameof(groups));
    }

    /// <summary>What the job fits, and how it takes rounded values.</summary>
    public override string ToString() =>
        $"{(Estimator is null ? "Compare every model" : $"Fit {Words.Of(Estimator.Model)}")}, with the values {Rounding}";

    internal Job OnOneThread() =>
        this with { AnalysisOptions = AnalysisOptions.WithThreads(1), ComparisonOptions = ComparisonOptions.WithThreads(1) };
}
