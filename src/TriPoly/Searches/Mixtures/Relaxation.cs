namespace TriPoly;

/// <summary>
/// One state of support reduction toward the best mixture whose inner modes lie in given intervals, with any number of
/// them. The problem is convex, and every state carries a proved bound on its maximum.
/// </summary>
internal sealed class Relaxation
{
    /// <summary>A start has a mode at each quartile of the distinct values.</summary>
    private const int StartingModes = 3;

    /// <summary>
    /// After this many steps without progress Newton is stuck, and a step toward the peak is tried too.
    /// </summary>
    private const int IdleStepsOfNewton = 2;

    /// <summary>After this many steps without progress, rounding has the last word.</summary>
    private const int MostIdleSteps = 8;

    /// <summary>Far more than any sample has needed. It ends a search in which rounding feigns gains.</summary>
    private const int MostSteps = 2000;

    /// <summary>
    /// A bound that falls by this share of the noise is progress: it goes on falling when the value has settled.
    /// </summary>
    private const double BoundProgress = 0.25;

    /// <summary>
    /// With D above this multiple of n, the density is so low somewhere that Newton's doubling would be slow.
    /// </summary>
    private const double SteepGradient = 4;

    /// <summary>A Newton step that falls is cut to a third, down to about a millionth of its length.</summary>
    private const int NewtonTries = 12, NewtonBacktrack = 3;

    /// <summary>
    /// An end's weight is its observation's density, so one step takes no more than this share of it, and leaves the
    /// rest.
    /// </summary>
    private const double EndShareTaken = 0.9, EndShareLeft = 0.1;

    /// <summary>
    /// A step toward the peak starts at half the way, and is quartered until it is lost in the rounding of the weights.
    /// </summary>
    private const double FirstPeakShare = 0.5, PeakBacktrack = 4, LeastPeakShare = 1e-17;

    private readonly IndexRange[] _allowed;
    private readonly GradientScan _scan;

    // Steps in a row that neither raised the value nor lowered the bound.
    private readonly int _idleSteps;
    private readonly int _steps;

    private Relaxation(ScoredMixture current, IndexRange[] allowed, double knownBound, Relaxation? previous)
    {
        Current = current;
        _allowed = allowed;
        _scan = new GradientScan(current, allowed);
        UpperBound = Math.Min(knownBound, _scan.UpperBound);
        _idleSteps = previous is null || ImprovesOn(previous) ? 0 : previous._idleSteps + 1;
        _steps = previous is null ? 0 : previous._steps + 1;
    }

    public ScoredMixture Current { get; }

    public double UpperBound { get; }

    public double Gap => UpperBound - Current.LogLikelihood;

    /// <summary>Whether the gap has closed, or rounding keeps it from closing further.</summary>
    public bool IsFinished => Gap <= Certificate.Aim(N) / 2 || _idleSteps >= MostIdleSteps || _steps >= MostSteps;

    private double N => Current.Domain.Sample.Total;

    private double Noise => NoiseOf(Current);

    /// <summary>
    /// Starts from a mixture whose inner modes are allowed. The intervals are ascending and disjoint.
    /// </summary>
    public static Relaxation Start(
        ScoredMixture start, IndexRange[] allowed, double knownBound = double.PositiveInfinity) =>
        new(start, allowed, knownBound, previous: null);

    /// <summary>Starts with every observation allowed, and modes spread over the sample.</summary>
    public static Relaxation Start(MixtureDomain domain)
    {
        IndexRange inner = domain.Inner;
        long span = inner.Last - inner.First;
        IEnumerable<int> modes = inner.IsEmpty
            ? []
            : Enumerable.Range(1, StartingModes).Select(i => inner.First + (int)(span * i / (StartingModes + 1)));
        return Start(ScoredMixture.Of(domain, domain.Even(modes))!, inner.IsEmpty ? [] : [inner]);
    }

    /// <summary>The best weights for a mixture's own modes.</summary>
    public static ScoredMixture Polish(ScoredMixture scored)
    {
        IndexRange[] ownModes = [.. scored.Mixture.Knots[1..^1].Select(knot => new IndexRange(knot, knot))];
        Relaxation state = Start(scored, ownModes);
        while (!state.IsFinished)
        {
            state = state.Step();
        }

        return state.Current;
    }

    /// <summary>One Newton step on a mixture's weights. Null if no share of it keeps the likelihood up.</summary>
    public static ScoredMixture? Newton(ScoredMixture from)
    {
        double least = from.LogLikelihood - NoiseOf(from);
        double[] weights = from.Mixture.Weights;
        double[] target = NewtonStep.Target(from);
        double share = Math.Min(RoomAtEnd(weights[0], target[0]), RoomAtEnd(weights[^1], target[^1]));
        for (int tries = 0; tries < NewtonTries; tries++)
        {
            if (Blend(from.Domain, from.Mixture, target, share) is { } next && next.LogLikelihood >= least)
            {
                return next;
            }

            share /= NewtonBacktrack;
        }

        return null;
    }

    /// <summary>
    /// Adds the peaks of the gradient function and takes a Newton step on the weights. Where the density is far too low
    /// at some observation Newton would only double it, so a step straight toward the best triangle is tried as well.
    /// </summary>
    public Relaxation Step()
    {
        ScoredMixture? next = Newton(Current.WithKnots(_scan.Peaks));
        bool isNewtonSlow = next is null || _scan.Greatest > SteepGradient * N || _idleSteps > IdleStepsOfNewton;
        if (isNewtonSlow && TowardPeak() is { } other)
        {
            next = next is not null && next.LogLikelihood >= other.LogLikelihood ? next : other;
        }

        return new(next ?? Current, _allowed, UpperBound, previous: this);
    }

    /// <summary>A change in the log-likelihood that rounding alone can make.</summary>
    private static double NoiseOf(ScoredMixture scored) => Certificate.Noise(scored.Domain.Sample.Total) / 2;

    /// <summary>The share of the way to its target that an end's weight may go.</summary>
    private static double RoomAtEnd(double weight, double target) =>
        target >= EndShareLeft * weight ? 1 : EndShareTaken * weight / (weight - target);

    private bool ImprovesOn(Relaxation previous) =>
        Current.LogLikelihood > previous.Current.LogLikelihood + Noise
            || UpperBound < previous.UpperBound - (BoundProgress * Noise);

    /// <summary>Null if moving weight to the triangle with the greatest D gains nothing.</summary>
    private ScoredMixture? TowardPeak()
    {
        int peak = _scan.GreatestAt;
        if (peak < 0)
        {
            return null;
        }

        Mixture widened = Current.Mixture.Knots.Contains(peak) ? Current.Mixture : Current.WithKnots([peak]).Mixture;
        double[] target = [.. widened.Knots.Select(knot => knot == peak ? 1.0 : 0)];

        // The likelihood is unimodal along the line, so the search ends when it starts to fall.
        ScoredMixture? best = null;
        for (double share = FirstPeakShare; share > LeastPeakShare; share /= PeakBacktrack)
        {
            ScoredMixture? next = Blend(Current.Domain, widened, target, share);
            if (next?.LogLikelihood <= best?.LogLikelihood)
            {
                break;
            }

            best = next;
        }

        return best?.LogLikelihood > Current.LogLikelihood ? best : null;
    }

    /// <summary>The mixture part of the way to the target weights, without the inner knots left with none.</summary>
    private static ScoredMixture? Blend(MixtureDomain domain, Mixture from, double[] target, double share)
    {
        Span<int> knots = stackalloc int[target.Length];
        Span<double> weights = stackalloc double[target.Length];
        int count = 0;
        for (int j = 0; j < target.Length; j++)
        {
            double weight = ((1 - share) * from.Weights[j]) + (share * target[j]);
            if (weight != 0 || from.IsEnd(j))
            {
                knots[count] = from.Knots[j];
                weights[count] = weight;
                count++;
            }
        }

        return ScoredMixture.Of(domain, new([.. knots[..count]], [.. weights[..count]]));
    }
}
