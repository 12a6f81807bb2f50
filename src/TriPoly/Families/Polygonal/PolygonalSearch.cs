namespace TriPoly;

/// <summary>
/// The branch and bound that finds, and proves, the best mixture of at most a given number of triangles.
/// </summary>
public sealed class PolygonalSearch
{
    private readonly Sample _sample;
    private readonly Support _support;
    private readonly int _components;

    /// <summary>Sets up the search. Unknown bounds are estimated, and the proof covers them.</summary>
    public PolygonalSearch(Sample sample, int components, Support? support = null)
    {
        ArgumentNullException.ThrowIfNull(sample);
        _components = PolygonalDistribution.CheckComponents(components);
        _support = support ?? Support.Unknown;
        _sample = components == 1 ? sample.WithinTriangle(_support) : sample.Within(_support);
    }

    /// <summary>
    /// The lazy sequence of states, one for each node split. The best fit never falls and the bound never rises.
    /// It ends when the two meet, or after <paramref name="budget"/> splits.
    /// </summary>
    /// <exception cref="OperationCanceledException">The token was cancelled during enumeration.</exception>
    public IEnumerable<BoundedState> Steps(
        int budget = Certificate.DefaultBudget, CancellationToken cancellationToken = default)
    {
        Invalid.UnlessAtLeast(budget, 0, nameof(budget));
        return States(budget, cancellationToken);
    }

    private IEnumerable<BoundedState> States(int budget, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var search = new MixtureSearch(_sample.Sorted, _support, _components, token: token);
        var state = BoundedState.Of(_sample, 0, search.Best, search.UpperBound);
        yield return state;
        while (search.Nodes < budget && !search.IsFinished)
        {
            ScoredMixture before = search.Best;
            search.Step(Budget.Unlimited());

            // Most steps lower only the bound, and their states share one distribution.
            state = search.Best == before
                ? new(_sample, search.Nodes, state.Distribution, state.LogLikelihood, search.UpperBound)
                : BoundedState.Of(_sample, search.Nodes, search.Best, search.UpperBound);
            yield return state;
        }
    }
}
