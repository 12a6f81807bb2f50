namespace TriPoly;

/// <summary>
/// Branch and bound for PERT's unit mode θ. Without its beta function, the best log-likelihood is convex in θ: each
/// term is linear in θ, or the logarithm of an integral of such. So between two solved modes it lies under their chord,
/// lifted by what the beta function's curvature can add.
/// </summary>
internal sealed class PertSearch : BestFirstSearch<(PertPoint Low, PertPoint High)>
{
    /// <summary>The second derivative of log B(1 + 4θ, 5 − 4θ) is at most 16(ψ′(1) + ψ′(5)) = 29.86.</summary>
    private const double Curvature = 30;

    /// <summary>
    /// The best mode's neighbours are brought this close. Nearer ones have the same likelihood in every digit.
    /// </summary>
    private const double FinestSpacing = 1e-7;

    /// <summary>Each of the two neighbours needs at most 24 halvings, and a few more when the best mode changes.</summary>
    private const int MostRefinements = 100;

    private readonly List<PertPoint> _solved = [];
    private readonly PertBounds _bounds;
    private readonly PertData _data;
    private readonly double _ceiling;
    private PertPoint? _best;

    private PertSearch(PertData data, double ceiling, Budget budget, CancellationToken token)
        : base(token)
    {
        _data = data;
        _ceiling = ceiling;
        _bounds = new(data, budget, token);
    }

    /// <summary>Once the best fit is as good as the ceiling, no node matters.</summary>
    protected override double Cutoff
    {
        get
        {
            double toBeat = _best!.Value + CellProof.Aim(_data.Total);
            return _ceiling > toBeat ? toBeat : double.PositiveInfinity;
        }
    }

    /// <param name="data">What is fitted. Exact values do not lie on both known bounds.</param>
    /// <param name="ceiling">A bound that is known beforehand, or +∞.</param>
    /// <param name="budget">Pays for the modes that are solved.</param>
    /// <param name="token">Stops the work.</param>
    public static (PertPoint Best, SearchEnd End) Run(PertData data, double ceiling, Budget budget, CancellationToken token)
    {
        var search = new PertSearch(data, ceiling, budget, token);
        double bound = ForcedMode(data) is { } forced ? search.Solve(forced).Bound : search.Prove(budget);
        int nodes = search._solved.Count;
        search.Refine();
        return (search._best!, new(bound, nodes, IsCutShort: !search.IsFinished));
    }

    /// <summary>A value on a known bound has no density unless the mode is there.</summary>
    private static double? ForcedMode(PertData data) => data.Exact switch
    {
        { } exact when exact.X[0] == data.Anchors.Support.Lower => 0,
        { } exact when exact.X[^1] == data.Anchors.Support.Upper => 1,
        _ => null,
    };

    private double Prove(Budget budget)
    {
        Enqueue(Solve(0), Solve(1));
        Run(budget);
        return Math.Min(_ceiling, UpperBound);
    }

    protected override void Split((PertPoint Low, PertPoint High) node, double bound)
    {
        if (node.High.Theta - node.Low.Theta < FinestSpacing)
        {
            // Only the ends' own slack keeps this stretch open, and splitting cannot narrow that.
            Close(bound);
            return;
        }

        PertPoint middle = Between(node.Low, node.High);
        Enqueue(node.Low, middle);
        Enqueue(middle, node.High);
    }

    /// <summary>
    /// Halves the distance from the best mode to its farther neighbour, until the mode has all the digits it can have.
    /// </summary>
    private void Refine()
    {
        for (int step = 0; step < MostRefinements; step++)
        {
            PertPoint best = _best!;
            PertPoint below = _solved.Where(point => point.Theta < best.Theta).MaxBy(point => point.Theta) ?? best;
            PertPoint above = _solved.Where(point => point.Theta > best.Theta).MinBy(point => point.Theta) ?? best;
            PertPoint farther = best.Theta - below.Theta > above.Theta - best.Theta ? below : above;

            // If the bound only falls from an end of the range, the mode is on that end to the last digit.
            bool restsOnEnd = best.Theta is 0 or 1 && best.Bound - farther.Bound >= Lift(best, farther);
            if (restsOnEnd || Math.Abs(farther.Theta - best.Theta) < FinestSpacing)
            {
                return;
            }

            Between(best, farther);
        }
    }

    /// <summary>
    /// The chord of the two bounds, plus a parabola, has its maximum at an end or where their slopes cancel.
    /// </summary>
    private void Enqueue(PertPoint low, PertPoint high)
    {
        double lift = Lift(low, high);
        double rise = high.Bound - low.Bound;
        double share = Math.Clamp(0.5 + (rise / lift / 2), 0, 1);
        Keep((low, high), low.Bound + (share * rise) + (lift * share * (1 - share)));
    }

    private double Lift(PertPoint one, PertPoint other)
    {
        double length = other.Theta - one.Theta;
        return _data.Total * Curvature / 2 * length * length;
    }

    private PertPoint Between(PertPoint one, PertPoint other) => Solve(
        (one.Theta + other.Theta) / 2,
        new((one.Margins.Low + other.Margins.Low) / 2, (one.Margins.High + other.Margins.High) / 2));

    /// <summary>
    /// Solves a mode with no neighbour to start from. The extremes of a sample lie about 1/√n from the bounds.
    /// </summary>
    private PertPoint Solve(double theta)
    {
        double margin = Math.Clamp(0.5 / Math.Sqrt(_data.Total), 1e-3, 0.2);
        Support support = _data.Anchors.Support;
        return Solve(theta, new(support.HasLower ? 0 : margin, support.HasUpper ? 0 : margin));
    }

    private PertPoint Solve(double theta, Margins start)
    {
        PertPoint point = _bounds.Solve(theta, start);
        _solved.Add(point);
        _best = point.Value > _best?.Value || _best is null ? point : _best;
        return point;
    }
}
