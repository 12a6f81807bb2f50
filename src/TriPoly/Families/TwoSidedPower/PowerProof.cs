namespace TriPoly;

/// <summary>A power, and a proved bound on the log-likelihood there less n log(power).</summary>
internal readonly record struct PowerCeiling(double Power, double Rest);

/// <summary>
/// Proves the two-sided power's maximum for cells on known bounds, by branch and bound on the power. Less n log(power), the
/// best log-likelihood is convex in the power, as PERT's is in its mode. So between two solved powers it lies under a chord.
/// </summary>
internal sealed class PowerProof : BestFirstSearch<(PowerCeiling Low, PowerCeiling? High)>
{
    /// <summary>The proof takes some thousands of passes over the rows, so more of them keep their local fit.</summary>
    private const int MostRows = 1000;

    /// <summary>A proof solves about fifty powers, and the default budget allows a thousand.</summary>
    private const int NodesPerPower = 200;

    /// <summary>A log-height is off by a few roundings of 1.1e-16, and the power multiplies that.</summary>
    private const double RoundingPerPower = 2e-15;

    private readonly CellTable _cells;
    private readonly Support _support;
    private readonly Budget _budget;
    private BoundedDistribution _best;
    private double _bestValue;

    private PowerProof(FitProblem problem, CellTable cells, Solution local)
        : base(problem.Token)
    {
        _cells = cells;
        _support = problem.Support;
        _budget = Budget.Backstop(problem.SearchBudget);
        _best = local.Distribution;
        _bestValue = local.LogLikelihood;
    }

    protected override double Cutoff => _bestValue + CellProof.Aim(N);

    private double N => _cells.Total;

    /// <summary>Well below the whole search's gap, so that one power's slack does not keep it open.</summary>
    private double AimOfAPower => CellProof.Aim(N) / 8;

    /// <summary>A local fit on known bounds, or a better one, with a bound on all others.</summary>
    public static Solution Of(FitProblem problem, CellTable cells, Solution local)
    {
        if (double.IsFinite(local.UpperBound) || cells.Cells.Length + (cells.Exact?.Count ?? 0) > MostRows)
        {
            return local;
        }

        var search = new PowerProof(problem, cells, local);
        var uniform = new TwoSidedPowerDistribution(problem.Support.Lower, problem.Support.Lower, problem.Support.Upper, 1);
        double ofUniform = cells.LogLikelihood(uniform);
        search.Offer(new(0.5, 0.5), 1, ofUniform);
        search.Enqueue(new(1, ofUniform), null);
        search.Run(search._budget);
        double bound = Math.Min(search.UpperBound, cells.FindCeiling(problem.Token));
        return Solution.Bounded(search._best, cells, new(bound, search.Nodes, IsCutShort: !search.IsFinished));
    }

    protected override void Split((PowerCeiling Low, PowerCeiling? High) node, double bound)
    {
        // The logarithm bends too little here for a split to lower the bound.
        if (node.High is { } high && N * Math.Pow(Math.Log(high.Power / node.Low.Power), 2) < AimOfAPower)
        {
            Close(bound);
            return;
        }

        PowerCeiling middle = Solve(node.High is { } end ? Math.Sqrt(node.Low.Power * end.Power) : 2 * node.Low.Power);
        Enqueue(node.Low, middle);
        Enqueue(middle, node.High);
    }

    /// <summary>A line plus n log(power) has its maximum at an end, or where their slopes cancel.</summary>
    private void Enqueue(PowerCeiling low, PowerCeiling? high)
    {
        double slope = high is { } end ? (end.Rest - low.Rest) / (end.Power - low.Power) : SlopeToInfinity();
        double peak = Math.Clamp(slope < 0 ? N / -slope : double.MaxValue, low.Power, high?.Power ?? double.MaxValue);
        Keep((low, high), low.Rest + (slope * (peak - low.Power)) + (N * Math.Log(peak)));
    }

    /// <summary>
    /// No term rises with the power. Two observations lie apart, so one is half of that far from the mode, and its term falls.
    /// </summary>
    private double SlopeToInfinity()
    {
        IEnumerable<double> exactWeights = Enumerable.Range(0, _cells.Exact?.Count ?? 0).Select(j => _cells.Exact!.Weight(j));
        double leastWeight = _cells.Cells.Select(cell => cell.Weight).Concat(exactWeights).Min();
        return -leastWeight * (_cells.GreatestLeft - _cells.LeastRight) / 2 / _support.Width;
    }

    private PowerCeiling Solve(double power)
    {
        var modes = new ModeProblem(_cells, _support, power);
        Sides[] vertical = [new(0, 1), new(1, 0)];
        Sides bestSides = vertical.MaxBy(sides => modes.At(sides).Value);
        var search = new BranchAndCut(N, AimOfAPower, double.PositiveInfinity, _budget, Token)
        {
            Floor = modes.At(bestSides).Value,
            Polishes = false,
        };
        search.Solve(modes);
        _budget.Pay(NodesPerPower);
        Offer(search.Best is { } found ? ModeProblem.SidesAt(found.Point[0]) : bestSides, power, search.BestValue);

        double allowance = N * (CornerProblem.Sheer + (RoundingPerPower * power));
        return new(power, search.End.Bound + allowance - (N * Math.Log(power)));
    }

    private void Offer(Sides sides, double power, double value)
    {
        if (value > _bestValue + AimOfAPower)
        {
            double mode = sides.Left <= sides.Right
                ? _support.Lower + (sides.Left * _support.Width)
                : _support.Upper - (sides.Right * _support.Width);
            _best = new TwoSidedPowerDistribution(_support.Lower, mode, _support.Upper, power);
            _bestValue = value;
        }
    }
}
