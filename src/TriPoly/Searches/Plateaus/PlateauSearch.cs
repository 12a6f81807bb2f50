namespace TriPoly;

/// <summary>
/// Best-first branch and bound for the corners of a triangle or trapezoid, which are observations. To bound all corners
/// in an interval, each observation inside it is put under one of the three lines, none of which is below the shape.
/// What remains is convex in the corners, so its maximum is at an end of each interval.
/// </summary>
internal sealed class PlateauSearch : BestFirstSearch<PlateauSearch.Box>
{
    private readonly PlateauProblem _problem;
    private readonly bool _isTriangle;
    private PlateauFit _best = new() { Value = double.NegativeInfinity };

    /// <summary>Bounds the first box. The search goes on with each call of <see cref="Run"/>.</summary>
    public PlateauSearch(PlateauProblem problem, bool isTriangle, CancellationToken token)
        : base(token)
    {
        _problem = problem;
        _isTriangle = isTriangle;
        var all = new IndexRange(0, problem.Sample.Count - 1);
        if (Examine(all, all, new Box(all, all, double.PositiveInfinity, problem.FirstGuess)) is { } root)
        {
            Keep(root, root.Bound);
        }
    }

    /// <summary>The best shape found, whose Bound covers every other.</summary>
    public PlateauFit Best => _best with { Bound = UpperBound };

    protected override double Cutoff => _best.Value + (_problem.Aim / 2);

    /// <summary>The finished search for a triangle, which has fewer than 2n nodes and needs no budget.</summary>
    public static PlateauSearch ForTriangle(PlateauProblem problem, CancellationToken token)
    {
        var search = new PlateauSearch(problem, isTriangle: true, token);
        search.Run(Budget.Unlimited());
        return search;
    }

    public override void Run(Budget budget, double floor = double.NegativeInfinity, int mostNodes = int.MaxValue)
    {
        // Even with no budget left, there has to be a fit to report.
        while (!double.IsFinite(_best.Value) && !IsFinished)
        {
            Dive(budget);
        }

        base.Run(budget, floor, mostNodes);
    }

    /// <summary>Takes a shape of this model that was found elsewhere, if it is the better.</summary>
    public void Offer(PlateauFit shape)
    {
        if (shape.Value > _best.Value)
        {
            _best = shape;
        }
    }

    protected override void Split(Box node, double bound) => Split(node, keepBest: false);

    /// <summary>Seeks a first fit by splitting the most promising part again and again.</summary>
    private void Dive(Budget budget)
    {
        for (Box? next = TakeHighest(); next is { } box;)
        {
            double start = BeginNode(budget);
            next = Split(box, keepBest: true);
            budget.PayForNode(start);
        }
    }

    /// <summary>
    /// Queues the parts of a box that need more work. With <paramref name="keepBest"/>, the highest is returned
    /// instead.
    /// </summary>
    private Box? Split(in Box box, bool keepBest)
    {
        Box? kept = null;
        foreach ((IndexRange starts, IndexRange ends) in Parts(box))
        {
            if (Examine(starts, ends, box) is not { } part)
            {
                continue;
            }

            Box? waiting = part;
            if (keepBest && part.Bound > (kept?.Bound ?? double.NegativeInfinity))
            {
                waiting = kept;
                kept = part;
            }

            if (waiting is { } queued)
            {
                Keep(queued, queued.Bound);
            }
        }

        return kept;
    }

    /// <summary>
    /// The two corners share one interval or have disjoint ones, so the plateau never has a negative width.
    /// </summary>
    private (IndexRange Starts, IndexRange Ends)[] Parts(in Box box)
    {
        IndexRange starts = box.Starts;
        IndexRange ends = box.Ends;
        if (starts == ends)
        {
            return _isTriangle
                ? [(starts.Left, starts.Left), (starts.Right, starts.Right)]
                : [(starts.Left, starts.Left), (starts.Left, starts.Right), (starts.Right, starts.Right)];
        }

        SortedSample x = _problem.Sample;
        double startSlack = Slack(starts, sideLength: x[starts.Last] - x[0]);
        double endSlack = Slack(ends, sideLength: x[x.Count - 1] - x[ends.First]);
        bool splitsStarts = ends.IsPoint || (!starts.IsPoint && startSlack > endSlack);
        return splitsStarts
            ? [(starts.Left, ends), (starts.Right, ends)]
            : [(starts, ends.Left), (starts, ends.Right)];
    }

    /// <summary>
    /// About how much a bound gains by giving an interval the top's height: its count, times its share of its side.
    /// </summary>
    private double Slack(IndexRange corners, double sideLength)
    {
        double length = _problem.Sample[corners.Last] - _problem.Sample[corners.First];
        return (corners.Last - corners.First) * (length / sideLength);
    }

    /// <summary>Bounds a box. Null if it needs no more work: it is one shape, or cannot win.</summary>
    private Box? Examine(IndexRange starts, IndexRange ends, in Box parent)
    {
        var box = new Box(starts, ends, double.NegativeInfinity, parent.Overhangs);
        IndexRange level = _problem.Level(starts, ends);
        IncludeVerticesEndingAt(ends.First, level, parent.Overhangs, ref box);
        if (!ends.IsPoint)
        {
            IncludeVerticesEndingAt(ends.Last, level, parent.Overhangs, ref box);
        }

        double bound = Math.Min(box.Bound, parent.Bound);
        if (box.IsShape || bound <= Cutoff)
        {
            Close(bound);
            return null;
        }

        return box with { Bound = bound };
    }

    private void IncludeVerticesEndingAt(int end, IndexRange level, Overhangs guess, ref Box box)
    {
        IncludeVertex(box.Starts.First, end, level, guess, ref box);
        if (!box.Starts.IsPoint)
        {
            IncludeVertex(box.Starts.Last, end, level, guess, ref box);
        }
    }

    /// <summary>
    /// Raises the box's bound to cover the plateau between two observations, if the model has such a plateau.
    /// </summary>
    private void IncludeVertex(int start, int end, IndexRange level, Overhangs guess, ref Box box)
    {
        bool isInModel = _isTriangle ? start == end : start <= end;
        if (!isInModel)
        {
            return;
        }

        SortedSample x = _problem.Sample;
        double cutoff = Math.Max(Cutoff, box.Bound);
        PlateauFit fit = _problem.Solve(x[start], x[end], level.First, level.Last, guess, cutoff, roughly: !box.IsShape);
        if (fit.Bound > box.Bound)
        {
            box = box with { Bound = fit.Bound, Overhangs = fit.Overhangs };
        }

        if (box.IsShape && fit.Value > _best.Value)
        {
            _best = fit;
        }
    }

    /// <summary>
    /// The shapes whose plateau starts at one of Starts and ends at one of Ends, with a bound and a guess for its
    /// parts.
    /// </summary>
    internal readonly record struct Box(IndexRange Starts, IndexRange Ends, double Bound, Overhangs Overhangs)
    {
        public bool IsShape => Starts.IsPoint && Ends.IsPoint;
    }
}
