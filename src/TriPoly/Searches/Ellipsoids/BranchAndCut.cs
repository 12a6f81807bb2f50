namespace TriPoly;

/// <summary>
/// Finds and proves the maximum of one <see cref="AlmostConcaveProblem"/> after another. On a box, adding Σ Mᵢ(xᵢ −
/// lowᵢ)(highᵢ − xᵢ)/2 to the log-likelihood makes it concave and no lower, so a tangent plane of the sum bounds the
/// box. Each node keeps an ellipsoid around the points that could still win, and each tangent plane cuts it down. A box
/// is split when the added term, which shrinks with the square of its size, is what keeps the cuts from biting.
/// </summary>
/// <param name="n">The sample size.</param>
/// <param name="aim">The gap at which to stop.</param>
/// <param name="ceiling">A bound that is known beforehand, or +∞.</param>
/// <param name="budget">Pays for the nodes of all the problems.</param>
/// <param name="token">Stops the work.</param>
internal sealed class BranchAndCut(double n, double aim, double ceiling, Budget budget, CancellationToken token)
    : BestFirstSearch<BranchAndCut.Node>(token)
{
    /// <summary>
    /// A cut gains nothing at a depth of −1/d, and little near it. Splitting from this share of that was quickest.
    /// </summary>
    private const double ShallowestCut = 0.3;

    /// <summary>
    /// A later problem displaces an earlier, simpler one only by this share of the aim, and never by rounding.
    /// </summary>
    private const double LeastLead = 0.125;

    /// <summary>
    /// Far more than a node needs. One that takes so many has run out of digits, and keeps the bound that it has.
    /// </summary>
    private const int MostCuts = 5000;

    private int _splits;
    private bool _isCutShort;

    /// <summary>A log-likelihood that is reached elsewhere. Only a better point is of interest.</summary>
    public double Floor { get; init; } = double.NegativeInfinity;

    /// <summary>
    /// Whether to refine the best point beyond what the proof needs, to every digit that the likelihood shows.
    /// </summary>
    public bool Polishes { get; init; } = true;

    /// <summary>Null if nothing above the <see cref="Floor"/> was found.</summary>
    public Candidate? Best { get; private set; }

    public double BestValue => Best?.Value ?? Floor;

    public SearchEnd End => new(Math.Min(ceiling, Math.Max(Cutoff, UpperBound)), _splits, _isCutShort);

    protected override double Cutoff => BestValue + aim;

    public void Solve(AlmostConcaveProblem problem)
    {
        Box box = problem.Whole.Copy();
        problem.Tighten(box);
        Keep(new(problem, box, Ellipsoid.Around(box)), ceiling);
        Candidate? polished = Best;

        // Even with no budget left, the first node is worked, so that there is a fit to report.
        for (int visits = 1; !IsFinished && (visits == 1 || !budget.IsSpent); visits++)
        {
            Step(budget);

            // A long search is crawling along a ridge, and a sharp incumbent may end it. Doubling keeps the cost small.
            if (visits >= 256 && int.IsPow2(visits))
            {
                polished = Polish(polished);
            }
        }

        _isCutShort |= !IsFinished;
        CloseAll();
        if (Polishes)
        {
            Polish(polished);
        }
    }

    private Candidate? Polish(Candidate? lastPolished)
    {
        if (Best is not null && !ReferenceEquals(Best, lastPolished))
        {
            Best = EllipsoidClimb.From(Best, n, Token);
        }

        return Best;
    }

    /// <summary>Cuts a node's ellipsoid until nothing in it can win, or halves the node.</summary>
    protected override void Split(Node node, double bound)
    {
        (AlmostConcaveProblem problem, Box box, Ellipsoid region) = node;
        Span<double> gradient = stackalloc double[box.Dimensions];
        Span<double> convexities = stackalloc double[box.Dimensions];
        problem.Convexities(box, convexities);
        for (int cut = 0; cut < MostCuts; cut++)
        {
            Token.ThrowIfCancellationRequested();
            if (!EllipsoidClimb.MoveInside(region, problem, box))
            {
                return;
            }

            // Inside its region, a problem's likelihood is zero everywhere or nowhere.
            budget.Meter.Add(problem.WorkOfAnEvaluation);
            double value = problem.Evaluate(region.Centre, gradient);
            if (double.IsNegativeInfinity(value))
            {
                return;
            }

            Offer(problem, region.Centre, value);
            (double lift, int widest) = Lift(box, region.Centre, convexities, gradient);
            double rise = region.Rise(gradient);
            if (!double.IsFinite(value + lift + rise))
            {
                break;
            }

            bound = Math.Min(bound, value + lift + rise);
            if (bound <= Cutoff)
            {
                return;
            }

            double depth = (Cutoff - value - lift) / rise;
            if (depth < -ShallowestCut / box.Dimensions)
            {
                Halve(node, widest, bound);
                return;
            }

            region.Cut(gradient, depth);
        }

        Close(bound);
    }

    /// <summary>
    /// The term that makes the log-likelihood concave, and the coordinate that adds most to it. Adds its gradient.
    /// </summary>
    private static (double Lift, int Widest) Lift(
        Box box, double[] point, ReadOnlySpan<double> convexities, Span<double> gradient)
    {
        double lift = 0;
        double greatest = 0;
        int widest = 0;
        for (int i = 0; i < point.Length; i++)
        {
            double below = point[i] - box.Low[i];
            double above = box.High[i] - point[i];
            double term = convexities[i] * below * above / 2;
            lift += term;
            gradient[i] += convexities[i] * (above - below) / 2;
            if (term > greatest)
            {
                greatest = term;
                widest = i;
            }
        }

        return (lift, widest);
    }

    private void Offer(AlmostConcaveProblem problem, double[] point, double value)
    {
        double lead = Best?.Problem == problem ? 0 : LeastLead * aim;
        if (value > BestValue + lead)
        {
            Best = new(problem, [.. point], value);
        }
    }

    /// <summary>
    /// A smaller box has a smaller lift, so what was cut from the parent's ellipsoid stays cut in both halves.
    /// </summary>
    private void Halve(Node node, int coordinate, double bound)
    {
        _splits++;
        double middle = node.Problem.Middle(node.Box, coordinate);
        Box low = node.Box.Copy();
        Box high = node.Box.Copy();
        low.High[coordinate] = middle;
        high.Low[coordinate] = middle;
        foreach (Box half in new[] { low, high })
        {
            node.Problem.Tighten(half);
            Keep(node with { Box = half, Region = node.Region.Copy() }, bound);
        }
    }

    internal sealed record Node(AlmostConcaveProblem Problem, Box Box, Ellipsoid Region);
}
