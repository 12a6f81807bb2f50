namespace TriPoly;

/// <summary>
/// Mixtures of triangles for cells. On known bounds they are proved. On unknown ones a local search starts from the
/// models that they contain, and so never ends below those.
/// </summary>
internal sealed class PolygonsOnCells(FitProblem problem, CellTable cells)
{
    /// <summary>
    /// On trial bounds the search only supplies a start, and its best fit comes long before its proof.
    /// </summary>
    private const int TrialNodes = 300;

    /// <summary>
    /// Dozens of sizes may each have their trials, so one takes at most this share of what the call has left.
    /// </summary>
    private const double ShareOfATrial = 0.01;

    /// <summary>
    /// A simplex can lean a vertical side and cross a kink, but takes thousands of passes over the cells, and in more
    /// than ten dimensions seldom arrives. So it serves up to these sizes, and the <see cref="PolygonClimb"/> beyond.
    /// </summary>
    private const int MostComponentsForASimplex = 4, MostEdgesForASimplex = 300;

    private Support Support => problem.Support;

    private CellRelaxation AnySize => problem.Once(nameof(AnySize), () => Support.IsKnown
        ? CellRelaxation.Concave(new(cells, Support.Lower, Support.Upper), [], problem.Token)
        : OnBestBounds());

    /// <summary>
    /// A good mixture of at most so many triangles, on a fit's bounds or the cells' outer ends, whichever are wider.
    /// </summary>
    public static PolygonalDistribution Near(
        BoundedDistribution fitted, int components, CellTable cells, Support support, CancellationToken token)
    {
        double lower = support.HasLower ? support.Lower : Math.Min(fitted.Lower, cells.Edges[1]);
        double upper = support.HasUpper ? support.Upper : Math.Max(fitted.Upper, cells.Edges[^2]);
        CellMixture concave =
            AtomMoves.Fewest(CellRelaxation.Concave(new(cells, lower, upper), [], token).Mixture, token);
        return DistributionOf(CellRelaxation.Reweighted(AtomMoves.Merged(concave, components)));
    }

    public Solution Concave() => problem.Once(nameof(Concave), () =>
    {
        PolygonalDistribution best = DistributionOf(AtomMoves.Fewest(AnySize.Mixture, problem.Token));
        return Support.IsKnown
            ? Solution.Bounded(best, cells, new SearchEnd(AnySize.Bound, AnySize.Steps, IsCutShort: false))
            : Solution.Local(best, cells, AnySize.Steps);
    });

    public Solution AtMost(int components)
    {
        if (components == 1)
        {
            (Corners triangle, SearchEnd end) = problem.TriangleOnCells();
            var single = new PolygonalDistribution(new(triangle.Lower, triangle.Upper), [new(1, triangle.Start)]);
            return Solution.Bounded(single, cells, end);
        }

        // Sizes are limited to where they matter, so that a generous limit costs no more than a tight one.
        int parts = Concave().Distribution.Parts.Count;
        if (!Support.IsKnown)
        {
            int size = Math.Min(components, Math.Max(2, parts));
            return problem.Once((nameof(OnUnknownBounds), size), () => OnUnknownBounds(size));
        }

        return parts <= components ? Concave() : OnKnownBounds(components);
    }

    private static PolygonalDistribution DistributionOf(CellMixture mixture) => new(
        new Support(mixture.Domain.Lower, mixture.Domain.Upper),
        mixture.Atoms.Select(atom => new Component(atom.Weight, atom.Mode)));

    private CellRelaxation OnBestBounds()
    {
        CellMixture trapezoid = MixtureOf(PolygonalDistribution.Of(problem.TrapezoidOnCells().Best));
        CellRelaxation found = ConcaveBounds.Seek(trapezoid, Support, problem.Token);
        if (NarrowCells.AsValues(problem, cells) is not { } values)
        {
            return found;
        }

        PolygonalDistribution start = OnCells(new ConcaveModel().Fit(values).Distribution);
        var other = CellRelaxation.Concave(new(cells, start.Lower, start.Upper), AtomsOf(start), problem.Token);
        return other.Mixture.LogLikelihood > found.Mixture.LogLikelihood ? other : found;
    }

    /// <summary>The best mixture for the middles of narrow cells. Other cells have none.</summary>
    private BoundedDistribution[] OfMiddles(int components) => NarrowCells.AsValues(problem, cells) is { } values
        ? [OnCells(new PolygonalModel().Fit(values with { Components = components }).Distribution)]
        : [];

    private PolygonalDistribution OnCells(BoundedDistribution ofMiddles)
    {
        return new(
            new Support(Moved(ofMiddles.Lower), Moved(ofMiddles.Upper)),
            AtomsOf(ofMiddles).Select(atom => new Component(atom.Weight, Moved(atom.Mode))));

        double Moved(double place) => NarrowCells.Outward(place, ofMiddles, cells, Support);
    }

    private CellMixture MixtureOf(BoundedDistribution mixture) =>
        CellMixture.Of(new(cells, mixture.Lower, mixture.Upper), AtomsOf(mixture));

    /// <summary>Each size has one search for the whole call, which goes on whenever it is given more budget.</summary>
    private CellMixtureSearch SearchOf(int components) =>
        problem.Once((nameof(SearchOf), components), () => NewSearch(AnySize, components));

    private CellMixtureSearch NewSearch(CellRelaxation concave, int components) =>
        new(concave, components, problem.Budget.Meter, problem.Token);

    private Solution OnKnownBounds(int components)
    {
        CellMixtureSearch search = SearchOf(components);
        search.Run(problem.Budget.Part(PolygonsOnValues.NodesBeforeClimbing), problem.Floor);
        if (search.MightPass(problem.Floor))
        {
            Climb(components).Run(problem.Budget, problem.Floor);
        }

        return Solution.Bounded(Tidied(search.Best), cells, search.End);
    }

    /// <summary>Improves a size's fit from itself and from the largest model inside it.</summary>
    private CellMixtureSearch Climb(int components) => problem.Once((nameof(Climb), components), () =>
    {
        CellMixture smaller = components > 2 ? Climb(components - 1).Best : MixtureOf(Contained(components));
        CellMixtureSearch search = SearchOf(components);
        search.Offer(NewClimb().Best([smaller, search.Best], components));
        search.Offer(smaller);
        return search;
    });

    private Solution OnUnknownBounds(int components)
    {
        BoundedDistribution contained = Contained(components);
        bool suitsASimplex = components <= MostComponentsForASimplex && cells.Edges.Length <= MostEdgesForASimplex;
        return suitsASimplex ? BySimplex(contained, components) : ByNewton(contained, components);
    }

    private Solution BySimplex(BoundedDistribution contained, int components)
    {
        var rough = new LocalClimb(cells, Support, LocalClimb.RoughTolerance(cells.Total), problem.Token);
        var fine = new LocalClimb(cells, Support, Certificate.Aim(cells.Total), problem.Token);
        BoundedDistribution[] starts = [Trial(AnySize, components), Refitted(contained, components), .. OfMiddles(components)];
        BoundedDistribution byNewton = Tidied(NewClimb().Best([.. starts.Select(MixtureOf)], components));
        BoundedDistribution leader = Best([.. starts.Select(rough.From), byNewton]);
        BoundedDistribution climbed = fine.From(Best([leader, Refitted(leader, components)]));
        return Solution.Local(Best([contained, Tidied(MixtureOf(climbed))]), cells, rough.Rounds + fine.Rounds);
    }

    private Solution ByNewton(BoundedDistribution contained, int components)
    {
        CellMixture trial = MixtureOf(Trial(AnySize, components));
        BoundedDistribution[] starts = [contained, .. OfMiddles(components)];
        PolygonClimb climb = NewClimb();
        CellMixture best = climb.Best([.. starts.Select(MixtureOf), trial], components);
        return Solution.Local(Best([.. starts, Tidied(best)]), cells, climb.Steps) with { IsCutShort = climb.IsCutShort };
    }

    private PolygonClimb NewClimb() =>
        new(Support, problem.Budget.Whole.Share(PolygonsOnValues.ShareOfAClimb), problem.Token);

    /// <summary>A climb may have brought two modes together, or emptied one.</summary>
    private PolygonalDistribution Tidied(CellMixture mixture) => DistributionOf(AtomMoves.Fewest(mixture, problem.Token));

    /// <summary>
    /// The best fit of the largest model inside this one: the trapezoid for two components, and else one fewer.
    /// </summary>
    private BoundedDistribution Contained(int components)
    {
        if (components > 2)
        {
            return AtMost(components - 1).Distribution;
        }

        Corners corners = problem.TrapezoidOnCells().Best;
        return corners.Start == corners.End ? AtMost(1).Distribution : PolygonalDistribution.Of(corners);
    }

    /// <summary>The best mixture that a short search finds on another one's bounds.</summary>
    private PolygonalDistribution Refitted(BoundedDistribution other, int components) =>
        Trial(CellRelaxation.Concave(new(cells, other.Lower, other.Upper), AtomsOf(other), problem.Token), components);

    private PolygonalDistribution Trial(CellRelaxation concave, int components)
    {
        CellMixtureSearch search = NewSearch(concave, components);
        search.Run(problem.Budget.Whole.Share(ShareOfATrial), double.NegativeInfinity, TrialNodes);
        return Tidied(search.Best);
    }

    private static IEnumerable<Atom> AtomsOf(BoundedDistribution mixture) =>
        ((PolygonalDistribution)mixture).Components.Select(part => new Atom(part.Mode, part.Weight));

    /// <summary>The first of the most likely.</summary>
    private BoundedDistribution Best(BoundedDistribution[] candidates) => candidates.MaxBy(cells.LogLikelihood)!;
}
