namespace TriPoly;

/// <summary>
/// What a model is asked to fit. One call's models share it, and so share the searches that they have in common.
/// </summary>
/// <param name="Sample">The data, which the model must check.</param>
/// <param name="Support">The known bounds.</param>
/// <param name="SearchBudget">The most nodes that all of the call's searches may split.</param>
/// <param name="Token">Stops the work.</param>
internal sealed record FitProblem(Sample Sample, Support Support, int SearchBudget, CancellationToken Token)
{
    private readonly List<(object Key, object Result)> _done = [];

    /// <summary>The most components of a <see cref="SizedModel"/>.</summary>
    public int Components { get; init; }

    /// <summary>The given knots of a model that takes them, in ascending order. Empty if it is to choose.</summary>
    public IReadOnlyList<double> Knots { get; init; } = [];

    /// <summary>What the criterion adds to −2ℓ for each parameter.</summary>
    public double Penalty { get; init; }

    /// <summary>
    /// What this turn may spend. A search that is kept by <see cref="Once"/> can go on when a later turn brings more.
    /// </summary>
    public Budget Budget { get; init; } = Budget.OfOneSearch(SearchBudget);

    /// <summary>A search may stop once its bound is no higher than this, since it has then lost a choice.</summary>
    public double Floor { get; init; } = double.NegativeInfinity;

    /// <summary>
    /// Whether a fit below the <see cref="Floor"/> will be thrown away, and so need not even be good.
    /// </summary>
    public bool DiscardsLosers { get; init; }

    /// <summary>The best triangle for exact values.</summary>
    public PlateauSearch TriangleOnValues() =>
        Once(nameof(TriangleOnValues), () => PlateauSearch.ForTriangle(NewPlateauProblem(), Token));

    /// <summary>
    /// The best trapezoid for exact values. It is never below the triangle, unless it is to be thrown away.
    /// </summary>
    public PlateauSearch TrapezoidOnValues()
    {
        PlateauSearch search = Once(nameof(TrapezoidOnValues), () => new PlateauSearch(NewPlateauProblem(), isTriangle: false, Token));
        search.Run(Budget, Floor);
        if (search.MightPass(DiscardsLosers ? Floor : double.NegativeInfinity))
        {
            search.Offer(TriangleOnValues().Best);
        }

        return search;
    }

    /// <summary>The best triangle for cells.</summary>
    public CornerFit TriangleOnCells() =>
        Once(nameof(TriangleOnCells), () => CornerSearch.Triangle(Sample.Table, Support, Token));

    /// <summary>The best trapezoid for cells. It is never below the triangle, whatever the budget.</summary>
    public CornerFit TrapezoidOnCells() => Once(nameof(TrapezoidOnCells), () =>
        CornerSearch.Trapezoid(
            Sample.Table, Support, Sample.TouchesBoth(Support) ? null : TriangleOnCells(), Budget.Whole, Token));

    /// <summary>Does a piece of work the first time that it is asked for on this sample and support.</summary>
    public T Once<T>(object name, Func<T> work)
        where T : class
    {
        if (IfDone<T>(name) is { } done)
        {
            return done;
        }

        T result = work();
        _done.Add((KeyOf(name), result));
        return result;
    }

    /// <summary>The result of a piece of work, or null if <see cref="Once"/> has not done it.</summary>
    public T? IfDone<T>(object name)
        where T : class
    {
        object key = KeyOf(name);
        return (T?)_done.Find(entry => entry.Key.Equals(key)).Result;
    }

    private object KeyOf(object name) => (name, Sample, Support, SearchBudget);

    private PlateauProblem NewPlateauProblem()
    {
        SortedSample sorted = Sample.Within(Support).Sorted;
        return new(sorted, Support, sorted.Total) { Meter = Budget.Meter };
    }
}
