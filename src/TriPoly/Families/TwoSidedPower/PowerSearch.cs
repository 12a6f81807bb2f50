namespace TriPoly;

/// <summary>
/// Best-first branch and bound for the two-sided power when a bound is unknown. It splits the modes and the powers
/// together, whichever leaves more slack. A first pass finds the fit, and a second bounds the powers that it may not
/// have.
/// </summary>
internal sealed class PowerSearch : BestFirstSearch<PowerBox>
{
    private const double GreatestExcess = TwoSidedPowerFit.GreatestPower - 1;

    /// <summary>
    /// A log-height is off by at most nine roundings of 1.1e-16, and the excess multiplies that. This is twice as much.
    /// </summary>
    private const double RoundingPerExcess = 2e-15;

    /// <summary>A gap holds the allowance on the bound, the one on the value, and the rounding itself.</summary>
    private const double RoundingsInGap = 3;

    /// <summary>
    /// The modes are split while their slack is at least this share of the powers'. From a quarter to 1 the work is
    /// much the same.
    /// </summary>
    private const double ModeShare = 0.5;

    private readonly SortedSample _sample;
    private readonly PowerBounds _bounds;

    // What turns a log-likelihood in the units of the bounds into one in the data's.
    private readonly double _offset;
    private readonly double _floor;

    // The best fit, or null for the uniform, whose log-likelihood is 0.
    private PowerPoint? _best;
    private double _bestValue;

    // The highest log-likelihood met or approached at a power beyond the greatest.
    private double _beyondValue = double.NegativeInfinity;
    private int _boxes;

    private PowerSearch(SortedSample sample, Support support, double floor, CancellationToken token)
        : base(token)
    {
        _sample = sample;
        _bounds = new(sample, support);
        _offset = -N * Math.Log(_bounds.Unit);
        _floor = floor - _offset;

        // The uniform is a candidate too.
        Close(0);
    }

    /// <summary>The least that any box must pass. <see cref="TryClose"/> asks more of some.</summary>
    protected override double Cutoff => Known + Certificate.Aim(N);

    private double Known => Math.Max(Math.Max(_bestValue, _beyondValue), _floor);

    private double N => _sample.Total;

    /// <summary>
    /// Beyond the greatest power only a bound is wanted, and it need not be tighter than a certificate is.
    /// </summary>
    private double BeyondAim => Certificate.Tolerance(N) / 2;

    /// <summary>
    /// Searches a sample of two or more distinct values. Boxes that cannot pass <paramref name="floor"/> are left
    /// unexplored: if the maximum is below it, the bound is at most about the floor, and the fit need not be the best.
    /// </summary>
    public static PowerOutcome Run(
        Sample sample, Support support, TwoSidedPowerDistribution uniform, double floor, CancellationToken token)
    {
        var search = new PowerSearch(sample.Sorted, support, floor, token);
        var budget = Budget.Backstop();
        search.Explore(budget, 0, PowerBox.GreatestChordExcess, GreatestExcess);
        search.Explore(budget, GreatestExcess, double.PositiveInfinity);
        return search.Outcome(sample, uniform) with { IsCutShort = budget.IsSpent };
    }

    private static bool IsBeyond(PowerBox box) => box.Low >= GreatestExcess;

    private PowerOutcome Outcome(Sample sample, TwoSidedPowerDistribution uniform)
    {
        TwoSidedPowerDistribution fit = uniform;
        if (_best is not null)
        {
            (double lower, double mode, double upper) = _best.Triangle.Tent;
            fit = new(lower, mode, upper, BestPower(_best, TwoSidedPowerFit.GreatestPower));
        }

        bool isHigherBeyond = _beyondValue > Math.Max(_bestValue, _floor) + BeyondAim;
        return new(fit, fit.LogLikelihood(sample), UpperBound + _offset, isHigherBeyond, _boxes);
    }

    /// <summary>Searches all modes, from one box for each interval between the given excesses.</summary>
    private void Explore(Budget budget, params ReadOnlySpan<double> excesses)
    {
        var all = new IndexRange(0, _sample.Count - 1);
        for (int i = 1; i < excesses.Length; i++)
        {
            Queue(new(all, excesses[i - 1], excesses[i], _bounds.FirstGuess));
        }

        Run(budget);
        CloseAll();
    }

    protected override void Split(PowerBox node, double bound)
    {
        if (!TryClose(node))
        {
            Examine(node);
        }
    }

    private void Examine(PowerBox box)
    {
        _boxes++;

        // A likelihood that is still rising has its best fit on the greatest power itself.
        PowerEvidence evidence = _bounds.Examine(box, anchorsHigh: box.High == GreatestExcess);
        if (box.Modes.IsPoint)
        {
            Offer(box, evidence);
        }

        double allowance = box.IsEndless ? 0 : Rounding(box);
        double lowHalf = Math.Min(box.Bound, evidence.LowHalf + allowance);
        double highHalf = Math.Min(box.Bound, evidence.HighHalf + allowance);
        Overhangs guess = evidence.Best?.Triangle.Overhangs ?? box.Guess;
        double powerSlack = N * box.PowerSlack;
        bool isPowerSettled = powerSlack < Math.Max(Certificate.Noise(N), Rounding(box));
        bool areModesTighter = evidence.ModeSlack < ModeShare * powerSlack;
        if (!box.Modes.IsPoint && (isPowerSettled || !areModesTighter))
        {
            double bound = Math.Max(lowHalf, highHalf);
            Queue(new(box.Modes.Left, box.Low, box.High, guess) { Bound = bound });
            Queue(new(box.Modes.Right, box.Low, box.High, guess) { Bound = bound });
        }
        else if (isPowerSettled)
        {
            // What is left of the gap is rounding, which no split would narrow.
            Close(Math.Max(lowHalf, highHalf));
        }
        else
        {
            Queue(new(box.Modes, box.Low, box.Middle, guess) { Bound = lowHalf, AtLow = evidence.AtLow });
            Queue(new(box.Modes, box.Middle, box.High, guess) { Bound = highHalf, AtHigh = evidence.AtHigh });
        }
    }

    /// <summary>Takes the fit that a box of one mode has met, with the best power for its bounds.</summary>
    private void Offer(PowerBox box, PowerEvidence evidence)
    {
        _beyondValue = Math.Max(_beyondValue, evidence.Limit);
        if (evidence.Best is not { } point)
        {
            return;
        }

        if (IsBeyond(box))
        {
            _beyondValue = Math.Max(_beyondValue, point.LogLikelihood(BestPower(point, 1 + box.High)) - Rounding(box));
            return;
        }

        double value = point.LogLikelihood(BestPower(point, TwoSidedPowerFit.GreatestPower));
        if (value > _bestValue)
        {
            _best = point;
            _bestValue = value;
        }
    }

    private double BestPower(PowerPoint point, double limit) =>
        TwoSidedPowerFit.BestPower(N, point.Triangle.LogHeights, limit);

    private void Queue(PowerBox box)
    {
        if (!TryClose(box))
        {
            Keep(box, box.Bound);
        }
    }

    /// <summary>
    /// Closes a box that cannot beat what is known by enough to matter, or by more than its own rounding.
    /// </summary>
    private bool TryClose(PowerBox box)
    {
        double aim = IsBeyond(box) ? BeyondAim : Certificate.Aim(N);
        if (!(box.Bound <= Known + aim + (RoundingsInGap * Rounding(box))))
        {
            return false;
        }

        Close(box.Bound);
        return true;
    }

    private double Rounding(PowerBox box) => RoundingPerExcess * N * box.Reach;
}
