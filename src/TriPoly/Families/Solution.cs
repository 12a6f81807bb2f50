namespace TriPoly;

/// <summary>
/// What a model's search found and proved. The fitting layer alone decides from it whether a fit is certified.
/// </summary>
internal sealed record Solution(BoundedDistribution Distribution, double LogLikelihood)
{
    /// <summary>A proved bound on the model's best log-likelihood, with the allowance for rounding.</summary>
    public double UpperBound { get; init; } = double.PositiveInfinity;

    public int Iterations { get; init; }

    /// <summary>Whether the budget ended the search.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The names of the parameters that have no finite estimate.</summary>
    public IReadOnlyList<string> Runaway { get; init; } = [];

    /// <summary>The names of the parameters that the search found other values of to fit as well.</summary>
    public IReadOnlyList<string> Undetermined { get; init; } = [];

    public IReadOnlyList<FitWarning> Warnings { get; init; } = [];

    /// <summary>The result of a method that has compared every candidate.</summary>
    public static Solution Exhaustive(BoundedDistribution distribution, Sample sample)
    {
        double logLikelihood = distribution.LogLikelihood(sample);
        return Bounded(distribution, logLikelihood, logLikelihood, sample.TotalWeight);
    }

    /// <summary>The result of a search that has a bound, to which the allowance for rounding is added here.</summary>
    public static Solution Bounded(BoundedDistribution distribution, double logLikelihood, double bound, double n) =>
        new(distribution, logLikelihood) { UpperBound = Certificate.Publish(bound, logLikelihood, n) };

    /// <summary>
    /// The result of a search on cells that has a bound. A fit above its own bound shows how far the search's arithmetic
    /// was off, so that much is left as a gap.
    /// </summary>
    public static Solution Bounded(BoundedDistribution distribution, CellTable cells, SearchEnd end)
    {
        double logLikelihood = cells.LogLikelihood(distribution);
        double bound = Math.Max(end.Bound, logLikelihood + (logLikelihood - end.Bound));
        return Bounded(distribution, logLikelihood, bound, cells.Total) with { Iterations = end.Nodes, IsCutShort = end.IsCutShort };
    }

    /// <summary>
    /// The result of a local search on cells. It has a proof only if no distribution of any form does better.
    /// </summary>
    public static Solution Local(BoundedDistribution distribution, CellTable cells, int iterations)
    {
        var found = new Solution(distribution, cells.LogLikelihood(distribution)) { Iterations = iterations };
        double ceiling = Certificate.Publish(cells.Ceiling, found.LogLikelihood, cells.Total);
        return Certificate.Holds(found.LogLikelihood, ceiling, cells.Total)
            ? found with { UpperBound = ceiling }
            : found;
    }
}
