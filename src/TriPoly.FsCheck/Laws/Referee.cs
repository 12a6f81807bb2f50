namespace TriPoly;

/// <summary>One check: drawn cases, central anchors, searches for a crossing, and then whole runs if there is a step.</summary>
internal sealed class Referee<TGiven, T>
{
    /// <summary>How many of the drawn cases are tried again from each central anchor.</summary>
    private const int CentralCases = 10;

    /// <summary>How many of the drawn cases are ranked as starts for a search.</summary>
    private const int RankedCases = 100;

    /// <summary>How many searches start from the best of those. One more starts from each central anchor.</summary>
    private const int Searches = 3;

    /// <summary>The moves of every search, for each case in the settings.</summary>
    private const double ShortSearch = 0.5;

    /// <summary>The further moves of the most promising one.</summary>
    private const double LongSearch = 3;

    private const int MostRuns = 10;

    /// <summary>A run may take this many steps for each case in the settings. No run begins once twice as many are spent.</summary>
    private const int RunLength = 2;

    private readonly Arbitrary<(TGiven Given, (T Anchor, T Far) Way)> _arbitrary;
    private readonly Func<TGiven, T, Minorizer<T>> _minorize;
    private readonly Func<TGiven, Minorizer<T>, T>? _maximize;
    private readonly LawSettings _settings;
    private readonly Case[] _cases;
    private readonly DrawnPoints<T> _points;
    private Tally _tally;

    public Referee(
        Arbitrary<TGiven> given,
        Domain<T> domain,
        Func<TGiven, T, Minorizer<T>> minorize,
        Func<TGiven, Minorizer<T>, T>? maximize,
        LawSettings settings)
    {
        _arbitrary = given.Zip(domain.Zip(domain));
        _minorize = minorize;
        _maximize = maximize;
        _settings = settings;
        _cases = [.. QuietRunner.Draw(_arbitrary, settings).Select(Case.Of)];
        _points = new(domain, [.. _cases.SelectMany(drawn => new[] { drawn.Far, drawn.Anchor })]);
    }

    /// <summary>The minorizer is judged before the step, since a wrong minorizer makes a right step look wrong.</summary>
    public LawReport Report() =>
        BreachInDrawnCases()
        ?? FirstBreach(Suspects(), Laws)
        ?? (_maximize is null ? null : FirstBreach(_cases.Concat(CentralAnchors()).Concat(Runs()), Step))
        ?? LawMessages.Unrefuted(_tally, _settings);

    private static Finding Attempt(Func<Finding> examine)
    {
        try
        {
            return examine();
        }
        catch (Exception error)
        {
            return new(LawVerdict.Threw, $"{error.GetType().Name}: {error.Message}") { Error = error };
        }
    }

    private Finding Laws(Case tried) => Attempt(() =>
        new Approach<T>(_minorize(tried.Given, tried.Anchor), _points, tried.Far, new(_points, _settings.Tolerance))
            .Examine(tried.Anchor));

    private Finding Step(Case tried) => Attempt(() => StepsFor(tried).From(tried.Anchor).Finding) with { IsOfStep = true };

    private StepCheck<T> StepsFor(Case tried) =>
        new(anchor => _minorize(tried.Given, anchor), u => _maximize!(tried.Given, u), _points, _settings);

    private LawReport? BreachInDrawnCases()
    {
        foreach (Case drawn in _cases)
        {
            Finding finding = Laws(drawn);
            if (finding.IsBroken)
            {
                return Shrunk(drawn, finding, Laws);
            }

            _tally = _tally.WithCase(finding);
        }

        return null;
    }

    private LawReport? FirstBreach(IEnumerable<Case> cases, Func<Case, Finding> judge) => (
        from tried in cases
        let finding = judge(tried)
        where finding.IsBroken
        select Shrunk(tried, finding, judge)).FirstOrDefault();

    private IEnumerable<Case> CentralAnchors() =>
        from anchor in _points.Central()
        from drawn in _cases.Take(CentralCases)
        select drawn with { Anchor = anchor };

    /// <summary>The cases at central anchors, and those at which a search finds a crossing.</summary>
    private IEnumerable<Case> Suspects()
    {
        Case[] central = [.. CentralAnchors()];
        return central.Concat(Crossings(central));
    }

    /// <summary>Several short searches, and then a long one that goes on from the most promising.</summary>
    private IEnumerable<Case> Crossings(Case[] central)
    {
        var random = new Random(_settings.Seed);
        (Case Start, GapSearch<T> Search)[] searches =
            [.. Ranked(central).DistinctBy(begun => begun.Start.Anchor), .. Ranked(_cases.Take(RankedCases)).Take(Searches)];
        foreach (Case crossing in searches.SelectMany(begun => Advance(begun, ShortSearch)))
        {
            yield return crossing;
        }

        foreach (Case crossing in Advance(searches.MinBy(begun => begun.Search.Margin), LongSearch))
        {
            yield return crossing;
        }

        Case[] Advance((Case Start, GapSearch<T> Search) begun, double length) =>
            begun.Search.Advance((long)(length * _settings.Cases), random) is var (anchor, point)
                ? [begun.Start with { Anchor = anchor, Far = point }]
                : [];
    }

    private IEnumerable<(Case Start, GapSearch<T> Search)> Ranked(IEnumerable<Case> starts) =>
        from start in starts
        let search = new GapSearch<T>(anchor => _minorize(start.Given, anchor), _points, _settings.Tolerance, start.Anchor, start.Far)
        orderby search.Margin
        select (start, search);

    /// <summary>Runs the algorithm from drawn anchors, and yields each iterate at which a run breaks a law.</summary>
    private IEnumerable<Case> Runs()
    {
        long longest = (long)RunLength * _settings.Cases;
        long spent = 0;
        foreach (Case start in _cases.Take(MostRuns).TakeWhile(_ => spent < 2 * longest))
        {
            Case last = start;
            Finding finding = Attempt(() =>
            {
                StepCheck<T> steps = StepsFor(start);
                (Finding found, T[] next) = steps.From(start.Anchor);
                for (long taken = 1; !found.IsBroken && next.Length > 0 && taken < longest; taken++, spent++)
                {
                    last = start with { Anchor = next[0] };
                    (found, next) = steps.From(last.Anchor);
                }

                if (found.IsBroken)
                {
                    return found;
                }

                _tally = _tally.WithRun(cameToRest: next.Length == 0, steps.ReachesTop(start.Anchor));
                last = start with { Anchor = steps.Uphill(last.Anchor) };
                return steps.From(last.Anchor).Finding;
            });
            if (finding.IsBroken)
            {
                yield return last;
            }
        }
    }

    /// <summary>Goes on from each simpler case that fails in the same way, and reports the last.</summary>
    private LawReport Shrunk(Case tried, Finding finding, Func<Case, Finding> judge)
    {
        while (Simpler(tried).Select(simpler => (simpler, judge(simpler))).FirstOrDefault(FailsAlike) is ({ } next, { } found))
        {
            (tried, finding) = (next, found);
        }

        return LawMessages.Refuted(finding, tried.Given, tried.Anchor, _tally);

        bool FailsAlike((Case Case, Finding Finding) simpler) => simpler.Finding.Verdict == finding.Verdict;
    }

    private IEnumerable<Case> Simpler(Case tried) => _arbitrary.Shrinker((tried.Given, (tried.Anchor, tried.Far))).Select(Case.Of);

    private sealed record Case(TGiven Given, T Anchor, T Far)
    {
        public static Case Of((TGiven Given, (T Anchor, T Far) Way) drawn) => new(drawn.Given, drawn.Way.Anchor, drawn.Way.Far);
    }
}
