namespace TriPoly;

/// <summary>
/// Best-first branch and bound for the best mixture of at most so many triangles. A node confines the inner modes to
/// <see cref="ModeIntervals"/>. Its bound is the <see cref="Relaxation"/> on their union, and a relaxed solution
/// with few enough modes closes it. Each unknown bound doubles the roots: that side is vertical, or it is a tail.
/// </summary>
internal sealed class MixtureSearch : BestFirstSearch<MixtureSearch.Node>
{
    /// <summary>
    /// A relaxation is clearly above the best fit once its own gap is less than this share of its lead.
    /// </summary>
    private const double RoughShareOfLead = 0.5;

    /// <summary>By then each part of the fit has been thrown both ways several times.</summary>
    private const int IdleShakesPerMode = 8;

    /// <summary>
    /// What a queued node holds for each knot: its place, weight, height and sums, and a share of the rest.
    /// </summary>
    private const double BytesPerKnot = 110;

    private readonly int _components;
    private readonly double _aim;
    private ScoredMixture? _best;
    private int _shakes;
    private int _lastUsefulShake;

    /// <summary>Solves the roots. The caller has checked that some mixture has positive likelihood.</summary>
    /// <param name="sample">The data.</param>
    /// <param name="support">The known bounds.</param>
    /// <param name="components">The most components.</param>
    /// <param name="start">A fit with no more components than that, if one is at hand.</param>
    /// <param name="meter">Counts the work, for a search that is to run on a budget.</param>
    /// <param name="token">Stops the work.</param>
    public MixtureSearch(
        SortedSample sample,
        Support support,
        int components,
        ScoredMixture? start = null,
        WorkMeter? meter = null,
        CancellationToken token = default)
        : base(token)
    {
        _components = components;
        _best = start;
        _aim = Certificate.Aim(sample.Total);
        foreach (bool rightTail in TailChoices(support.HasUpper))
        {
            foreach (bool leftTail in TailChoices(support.HasLower))
            {
                AddRoot(new MixtureDomain(sample, support, leftTail, rightTail) { Meter = meter });
            }
        }
    }

    public ScoredMixture Best => _best!;

    protected override double Cutoff => BestLogLikelihood + _aim;

    private double BestLogLikelihood => _best?.LogLikelihood ?? double.NegativeInfinity;

    /// <summary>
    /// Seeks a better fit by climbing, from the best one so far and from a smaller one with a mode added. Nodes come on
    /// the best fit only late in a long search.
    /// </summary>
    public void Climb(ScoredMixture? smaller, Budget budget)
    {
        ScoredMixture own = Best;
        Offer(smaller);
        if (IsFinished || budget.IsSpent)
        {
            return;
        }

        if (smaller is not null)
        {
            Offer(ModeClimb.From(ModeMoves.Grown(smaller), budget.Share(0.5), Token));
        }

        Offer(ModeClimb.From(own, budget, Token));

        // A mode cannot climb past its neighbours, but one can be added where it helps most and two others merged.
        for (ScoredMixture? last = null; Best != last && !budget.IsSpent;)
        {
            last = Best;
            ScoredMixture larger = ModeClimb.From(ModeMoves.Grown(last), budget.Share(0.5), Token);
            int modes = _components - larger.Domain.VerticalSides;
            ScoredMixture exchanged = modes > 0 ? ModeClimb.From(ModeMoves.Merged(larger, modes), budget, Token) : last;
            _best = exchanged.LogLikelihood > Cutoff ? exchanged : last;
        }
    }

    /// <summary>Shakes the best fit until the budget is spent, or that has long stopped gaining.</summary>
    public void Shake(Budget budget)
    {
        while (!budget.IsSpent && !IsFinished && _shakes - _lastUsefulShake < IdleShakesPerMode * _components)
        {
            ScoredMixture shaken = ModeClimb.Shaken(Best, ++_shakes, budget, Token);
            _lastUsefulShake = shaken.LogLikelihood > Cutoff ? _shakes : _lastUsefulShake;
            Offer(shaken);
        }
    }

    protected override double BytesOf(Node node) => BytesPerKnot * node.Relaxed.Current.Places.Length;

    protected override void Split(Node node, double bound)
    {
        IndexRange[] allowed = ModeIntervals.Union(node.Intervals);
        (IndexRange[] low, IndexRange[] high) = ModeIntervals.Split(node.Intervals, node.Relaxed.Current);
        AddChild(low, node.Relaxed, allowed);
        AddChild(high, node.Relaxed, allowed);
    }

    private static bool[] TailChoices(bool isBoundKnown) => isBoundKnown ? [false] : [false, true];

    private void Offer(ScoredMixture? fit)
    {
        if (fit?.LogLikelihood > BestLogLikelihood)
        {
            _best = fit;
        }
    }

    private void AddRoot(MixtureDomain domain)
    {
        int innerModes = Math.Min(_components - domain.VerticalSides, domain.Inner.Count);
        if (innerModes > 0)
        {
            Examine(ModeIntervals.Widest(domain.Inner, innerModes), Relaxation.Start(domain));
        }
        else if (innerModes == 0 && domain.VerticalSides > 0)
        {
            ScoredMixture endsOnly = ScoredMixture.Of(domain, domain.Even([]))!;
            Examine([], Relaxation.Start(endsOnly, []));
        }
    }

    private void AddChild(IndexRange[] intervals, Relaxation parent, IndexRange[] parentAllowed)
    {
        IndexRange[] allowed = ModeIntervals.Union(intervals);
        Relaxation relaxed = allowed.AsSpan().SequenceEqual(parentAllowed)
            ? parent
            : Relaxation.Start(ModeMoves.Into(parent.Current, allowed), allowed, parent.UpperBound);
        Examine(intervals, relaxed, parent);
    }

    /// <summary>Solves a node as far as needed, takes a fit from it, and closes or queues it.</summary>
    private void Examine(IndexRange[] intervals, Relaxation relaxed, Relaxation? parent = null)
    {
        int modes = intervals.Length;
        while (relaxed.UpperBound > Cutoff && !relaxed.IsFinished && !WillBeSplit(relaxed, modes))
        {
            Token.ThrowIfCancellationRequested();
            relaxed = relaxed.Step();
        }

        bool isNew = relaxed != parent;
        if (isNew && relaxed.Current.LogLikelihood > BestLogLikelihood)
        {
            TakeFitFrom(relaxed.Current, modes);
        }

        bool isFit = relaxed.Current.Mixture.InnerCount <= modes;
        if (isFit || relaxed.UpperBound <= Cutoff)
        {
            Close(relaxed.UpperBound);
        }
        else
        {
            Keep(new(intervals, relaxed), relaxed.UpperBound);
        }
    }

    /// <summary>
    /// A relaxation that has too many modes, and is clearly above the best fit, will be split whatever its exact value.
    /// </summary>
    private bool WillBeSplit(Relaxation relaxed, int modes)
    {
        bool hasTooManyModes = relaxed.Current.Mixture.InnerCount > modes;
        double lead = relaxed.Current.LogLikelihood - BestLogLikelihood;
        return hasTooManyModes && _best is not null && relaxed.Gap < RoughShareOfLead * lead;
    }

    /// <summary>
    /// Takes a mixture that beats the best fit, or, if it has too many modes, tries it with some of them merged.
    /// </summary>
    private void TakeFitFrom(ScoredMixture better, int modes)
    {
        if (better.Mixture.InnerCount <= modes)
        {
            _best = better;
            return;
        }

        ScoredMixture merged = ModeMoves.Merged(better, modes);
        if (merged.LogLikelihood > BestLogLikelihood)
        {
            _best = Relaxation.Polish(merged);
        }
    }

    internal sealed record Node(IndexRange[] Intervals, Relaxation Relaxed);
}
