namespace TriPoly;

/// <summary>The best margins found for a unit mode, their log-likelihood, and a proved bound for that mode.</summary>
internal sealed record PertPoint(double Theta, Margins Margins, double Value, double Bound);

/// <summary>
/// The best bounds of a PERT distribution with a given unit mode. The tangent plane of a concave function proves them.
/// </summary>
internal sealed class PertBounds(PertData data, Budget budget, CancellationToken token)
{
    /// <summary>Newton needs a few steps, or some dozens where it must double its way out of a corner.</summary>
    private const int MostSteps = 80;

    /// <summary>A step that must be halved more often than this has met a kink.</summary>
    private const int MostHalvings = 8;

    /// <summary>
    /// A step takes at most this share of a margin, since the likelihood may fall to −∞ where one ends.
    /// </summary>
    private const double GreatestShrink = 0.9;

    /// <summary>
    /// An evaluation counts as a node for each cell, within these limits. So the default budget stops a small sample
    /// within a second, and leaves a large one several times what it needs.
    /// </summary>
    private const int LeastNodesPerEvaluation = 4, MostNodesPerEvaluation = 20;

    private readonly int _nodesPerEvaluation =
        Math.Clamp(data.Table?.Cells.Length ?? 0, LeastNodesPerEvaluation, MostNodesPerEvaluation);
    private readonly Support _support = data.Anchors.Support;

    /// <summary>Well below the whole search's gap, so that the bounds' own slack does not keep it open.</summary>
    private readonly double _aim = CellProof.Aim(data.Total) / 16;

    public PertPoint Solve(double theta, Margins start)
    {
        token.ThrowIfCancellationRequested();
        var likelihood = new PertLikelihood(data, theta);
        PertPoint point = ByNewton(likelihood, theta, start);
        if (!(point.Bound - point.Value <= _aim))
        {
            // A vertical side makes a kink wherever it crosses a cell's edge. The ellipsoid method does not mind.
            var search = new BranchAndCut(data.Total, _aim, double.PositiveInfinity, budget, token) { Polishes = false };
            search.Solve(likelihood);
            point = search.Best is { } best
                ? new(theta, data.Anchors.MarginsAt(best.Point), best.Value, search.End.Bound)
                : point;
        }

        budget.Pay(likelihood.Evaluations * _nodesPerEvaluation);
        return theta is 0 or 1 ? WithoutEmptyMargin(likelihood, point) : point;
    }

    /// <summary>A vertical side is often best on its anchor, which the searches only approach.</summary>
    private static PertPoint WithoutEmptyMargin(PertLikelihood likelihood, PertPoint point)
    {
        Margins margins = point.Theta == 0 ? point.Margins with { Low = 0 } : point.Margins with { High = 0 };
        double value = likelihood.At(margins).Value;
        return value >= point.Value ? point with { Margins = margins, Value = value } : point;
    }

    private PertPoint ByNewton(PertLikelihood likelihood, double theta, Margins margins)
    {
        MarginSums here = likelihood.At(margins);
        double bound = here.Value + Rise(here, margins);
        for (int step = 0; step < MostSteps && bound - here.Value > _aim; step++)
        {
            if (Climb(likelihood, margins, here) is not var (nextMargins, next))
            {
                break;
            }

            margins = nextMargins;
            here = next;
            bound = Math.Min(bound, here.Value + Rise(here, margins));
        }

        return new(theta, margins, here.Value, bound);
    }

    private (Margins Margins, MarginSums Sums)? Climb(PertLikelihood likelihood, Margins from, in MarginSums here)
    {
        (double low, double high) = NewtonStep(here, from);
        double share = Math.Min(1, GreatestShrink * from.Inner / Math.Max(0, low + high));
        for (int halving = 0; halving <= MostHalvings; halving++, share /= 2)
        {
            var margins = new Margins(from.Low + (share * low), from.High + (share * high));
            if (margins.Inner > 0 && likelihood.At(margins) is var next && next.Value >= here.Value - Certificate.Noise(data.Total))
            {
                return (margins, next);
            }
        }

        return null;
    }

    /// <summary>
    /// A margin that is known, or may not shrink as far as Newton asks, is held, and the other is solved for alone.
    /// </summary>
    private (double Low, double High) NewtonStep(in MarginSums at, Margins from)
    {
        double leastLow = -GreatestShrink * from.Low;
        double leastHigh = -GreatestShrink * from.High;
        double determinant = (at.LowLow * at.HighHigh) - (at.LowHigh * at.LowHigh);
        double jointLow = _support.HasUpper
            ? at.Low / at.LowLow
            : ((at.HighHigh * at.Low) - (at.LowHigh * at.High)) / determinant;
        double low = _support.HasLower ? 0 : Math.Max(leastLow, jointLow);
        double high = _support.HasUpper ? 0 : Math.Max(leastHigh, (at.High - (at.LowHigh * low)) / at.HighHigh);
        if (high == leastHigh && !_support.HasLower)
        {
            low = Math.Max(leastLow, (at.Low - (at.LowHigh * high)) / at.LowLow);
        }

        return (low, high);
    }

    /// <summary>
    /// The most that the tangent plane gains on the triangle of possible margins, which is at one of its corners.
    /// </summary>
    private double Rise(in MarginSums at, Margins margins)
    {
        double low = _support.HasLower ? 0 : at.Low;
        double high = _support.HasUpper ? 0 : at.High;
        return Math.Max(0, Math.Max(low, high)) - (low * margins.Low) - (high * margins.High);
    }
}
