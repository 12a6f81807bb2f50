namespace TriPoly;

/// <summary>An observation that lies in one of the places from First up to, but without, End.</summary>
internal readonly record struct PlaceRun(int First, int End, double Weight);

/// <summary>
/// Finds the most likely masses for <see cref="Turnbull"/>. EM alone creeps, so it alternates with a Newton step on the
/// cumulative probabilities that keeps them in order: the hybrid of Wellner and Zhan (1997).
/// </summary>
internal sealed class TurnbullSolver(PlaceRun[] runs, int places, double total)
{
    /// <summary>
    /// The gap to the maximum, for each observation, at which to stop. It is a tenth of what a proof allows.
    /// </summary>
    private const double GapPerObservation = 1e-12;

    /// <summary>Tens of rounds are usual. The bound holds wherever the solver stops.</summary>
    private const int MostRounds = 500;

    /// <summary>
    /// A mass is a difference of cumulative probabilities, and so is off by up to this. After the usual rounds, a gap
    /// that this explains would not close.
    /// </summary>
    private const double MassRounding = 4e-16;

    private const int UsualRounds = 20;

    /// <summary>Halvings of a Newton step before the round is left to EM.</summary>
    private const int MostHalvings = 10;

    // Each round works in the same arrays, which are as long as the data.
    private readonly double[] _slopes = new double[places + 1];
    private readonly double[] _curvatures = new double[places + 1];
    private readonly Pool[] _pools = new Pool[places];
    private double[] _next = new double[places + 1];

    /// <summary>The probability of the places before each index.</summary>
    private double[] _before = [.. Enumerable.Range(0, places + 1).Select(i => (double)i / places)];

    public int Rounds { get; private set; }

    public double Mass(int first, int end) => _before[end] - _before[first];

    /// <summary>Runs to the maximum, and returns a bound on its log-likelihood, by Jensen's inequality.</summary>
    public double Solve(CancellationToken token)
    {
        for (; ; Rounds++)
        {
            token.ThrowIfCancellationRequested();
            double gap = Math.Log(FindPulls());
            bool isRoundingLeft = Rounds >= UsualRounds && gap <= MassRounding / runs.Min(run => Mass(run.First, run.End));
            if (gap <= GapPerObservation || isRoundingLeft || Rounds == MostRounds)
            {
                return LogLikelihood(_before) + (total * Math.Max(0, gap));
            }

            Reweight();
            TakeNewtonStep();
        }
    }

    private double LogLikelihood(double[] before)
    {
        CompensatedSum sum = default;
        foreach (PlaceRun run in runs)
        {
            sum.Add(run.Weight * Math.Log(before[run.End] - before[run.First]));
        }

        return sum.Total;
    }

    /// <summary>
    /// Writes the slope of the log-likelihood in each place's mass, over n, and returns the greatest. At the maximum none
    /// is above 1.
    /// </summary>
    private double FindPulls()
    {
        Array.Clear(_slopes);
        foreach (PlaceRun run in runs)
        {
            double pull = run.Weight / total / Mass(run.First, run.End);
            _slopes[run.First] += pull;
            _slopes[run.End] -= pull;
        }

        CompensatedSum running = default;
        double greatest = 0;
        for (int i = 0; i < places; i++)
        {
            running.Add(_slopes[i]);
            _slopes[i] = running.Total;
            greatest = _slopes[i] > greatest ? _slopes[i] : greatest;
        }

        return greatest;
    }

    /// <summary>The EM step, by the pulls.</summary>
    private void Reweight()
    {
        for (int i = 0; i < places; i++)
        {
            _next[i + 1] = _next[i] + (Mass(i, i + 1) * _slopes[i]);
        }

        for (int i = 0; i <= places; i++)
        {
            _before[i] = _next[i] / _next[places];
        }
    }

    private void TakeNewtonStep()
    {
        Array.Clear(_slopes);
        Array.Clear(_curvatures);
        foreach (PlaceRun run in runs)
        {
            double mass = Mass(run.First, run.End);
            double slope = run.Weight / mass;
            _slopes[run.End] += slope;
            _slopes[run.First] -= slope;
            _curvatures[run.End] += slope / mass;
            _curvatures[run.First] += slope / mass;
        }

        WriteOrderedTargets();
        double here = LogLikelihood(_before);
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            if (LogLikelihood(_next) >= here)
            {
                (_before, _next) = (_next, _before);
                return;
            }

            for (int i = 1; i < places; i++)
            {
                _next[i] = (_next[i] + _before[i]) / 2;
            }
        }
    }

    /// <summary>The nondecreasing sequence that is nearest to Newton's targets in weighted squares: pool adjacent violators.</summary>
    private void WriteOrderedTargets()
    {
        int count = 0;
        for (int i = 1; i < places; i++)
        {
            var pool = new Pool(_before[i] + (_slopes[i] / _curvatures[i]), _curvatures[i], i);
            while (count > 0 && _pools[count - 1].Mean > pool.Mean)
            {
                Pool last = _pools[--count];
                double weight = pool.Weight + last.Weight;
                pool = new(pool.Mean + ((last.Mean - pool.Mean) * last.Weight / weight), weight, i);
            }

            _pools[count++] = pool;
        }

        for (int i = 1, pool = 0; i < places; i++)
        {
            pool += i > _pools[pool].Last ? 1 : 0;
            _next[i] = Math.Clamp(_pools[pool].Mean, 0, 1);
        }

        _next[places] = 1;
    }

    /// <summary>Neighbouring targets, up to the one at index Last, that share their weighted mean.</summary>
    private readonly record struct Pool(double Mean, double Weight, int Last);
}
