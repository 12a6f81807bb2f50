namespace TriPoly;

/// <summary>
/// Keeps chosen knots from building a spike. Free knots have no maximum, since a hat can close in on one value, so each
/// hat must hold several distinct values or none, and enough other weight beside any heap of ties.
/// </summary>
internal sealed class KnotSpacing
{
    /// <summary>
    /// The fewest distinct values under an inner knot's hat, and under a bound's, which is one segment long.
    /// </summary>
    private const int LeastUnderHat = 5, LeastUnderHalfHat = 3;

    /// <summary>
    /// A bin has a width of its own, which no knots can close in on, so it counts as this many values.
    /// </summary>
    private const int ValuesInABin = 2;

    /// <summary>
    /// Up to this many times its heavier neighbour's weight, a value is part of a slope. The rest is a heap.
    /// </summary>
    private const double SteepestSlope = 2;

    /// <summary>Where a density is a power of the distance, its last ratio of bins is the one before to about this power.</summary>
    private const double SteepeningPower = 3;

    /// <summary>
    /// A heap's hat holds this much other weight for each unit of the heap, so the heap adds a quarter to its area.
    /// </summary>
    private const double OthersPerHeaped = 4;

    /// <summary>However heavy a heap, its hat need hold no more than this share of the other weight.</summary>
    private const double GreatestShareOfOthers = 0.2;

    /// <summary>Wide cells can give weight to a hat that holds no value, so it must span this share of a gap between values.</summary>
    private const double LeastShareOfAGap = 0.25;

    /// <summary>Beside a value that a spike could rest on, a censored one counts for this much: it lies somewhere else.</summary>
    private const double WorthOfCensored = 0.25;

    /// <summary>A value within this share of a hat's width from its end is on that knot, whichever way it was rounded.</summary>
    private const double OnKnot = 1e-9;

    private readonly bool _hasCells;
    private readonly double[] _middles;
    private readonly WeightedCell[] _runs;

    /// <summary>The distinct values and the weight before each run.</summary>
    private readonly int[] _valuesBefore;

    private readonly double[] _weightBefore;

    /// <summary>How many of the runs before each one hold an exact value or a short cell.</summary>
    private readonly int[] _heldBefore;

    /// <summary>The least other weight under a hat that holds each run.</summary>
    private readonly double[] _leastOthers;

    /// <summary>The first and the last run that hold more than censoring limits, and so reach inside any bounds.</summary>
    private readonly int _firstHeld, _lastHeld;

    /// <param name="clumps">The runs of values. A censored observation counts at its limit.</param>
    /// <param name="runs">Each run's observations that are exact or in short cells.</param>
    /// <param name="hasCells">Whether runs that touch are bins.</param>
    public KnotSpacing(Clumps clumps, WeightedCell[] runs, bool hasCells)
    {
        _runs = runs;
        _hasCells = hasCells;
        _lastHeld = Array.FindLastIndex(runs, run => run.Weight > 0);
        _firstHeld = _lastHeld < 0 ? runs.Length : Array.FindIndex(runs, run => run.Weight > 0);
        _middles = new double[runs.Length];
        _valuesBefore = new int[runs.Length + 1];
        _heldBefore = new int[runs.Length + 1];
        _weightBefore = new double[runs.Length + 1];
        _leastOthers = new double[runs.Length];
        for (int run = 0; run < runs.Length; run++)
        {
            bool isBin = hasCells && (Touches(run - 1) || Touches(run));
            _middles[run] = clumps.Middle(run);
            _valuesBefore[run + 1] = _valuesBefore[run] + (isBin ? ValuesInABin : 1);
            _heldBefore[run + 1] = _heldBefore[run] + (runs[run].Weight > 0 ? 1 : 0);
            _weightBefore[run + 1] = _weightBefore[run] + clumps.Weight(run);
        }

        for (int run = 0; run < runs.Length; run++)
        {
            double neighbour =
                Math.Max(run > 0 ? clumps.Level(run - 1) : 0, run + 1 < runs.Length ? clumps.Level(run + 1) : 0);
            double heaped = Math.Min(runs[run].Weight, clumps.Level(run)) - (SteepestSlope * neighbour);
            double others = _weightBefore[^1] - clumps.Weight(run);
            heaped = IsTopOfSlope(clumps, run, hasCells) ? 0 : heaped;
            _leastOthers[run] = Math.Min(OthersPerHeaped * heaped, GreatestShareOfOthers * others);
        }
    }

    /// <summary>The middle of each run, in ascending order.</summary>
    public ReadOnlySpan<double> Middles => _middles;

    /// <summary>Whether a knot's hat is wide enough.</summary>
    public bool Permits(double[] places, int knot)
    {
        bool isBound = knot == 0 || knot == places.Length - 1;
        double from = places[Math.Max(knot - 1, 0)];
        double to = places[Math.Min(knot + 1, places.Length - 1)];
        double slack = OnKnot * (to - from);

        // A bound may cut into the outermost run and pass its middle. Censoring limits beyond a bound are under no hat.
        int start = knot <= 1
            ? Math.Min(Search.CountBelow(_middles, from - slack), _firstHeld)
            : Search.CountAtMost(_middles, from + slack);
        int end = knot >= places.Length - 2
            ? Math.Max(Search.CountAtMost(_middles, to + slack), _lastHeld + 1)
            : Search.CountBelow(_middles, to - slack);

        // A hat that only reaches into a run could still take that run's whole weight.
        int first = start > 0 && _runs[start - 1].Weight > 0 && _runs[start - 1].Right >= from - slack ? start - 1 : start;
        int after = end < _runs.Length && _runs[end].Weight > 0 && _runs[end].Left <= to + slack ? end + 1 : end;
        if (first >= after)
        {
            return !_hasCells || to - from >= LeastShareOfAGap * LeastGapNear(start);
        }

        double weight = _weightBefore[end] - _weightBefore[start];
        for (int run = first; run < after; run++)
        {
            double own = run >= start && run < end ? _weightBefore[run + 1] - _weightBefore[run] : 0;
            if (_leastOthers[run] > 0 && weight - own < _leastOthers[run])
            {
                return false;
            }
        }

        int values = _valuesBefore[end] - _valuesBefore[start];
        bool holdsOneBin = end - start == 1 && values == ValuesInABin;
        bool reachesValue = _heldBefore[after] > _heldBefore[first];
        int censored = end - start - (_heldBefore[end] - _heldBefore[start]);
        double counted = reachesValue ? values - ((1 - WorthOfCensored) * censored) : values;
        return counted >= (isBound ? LeastUnderHalfHat : LeastUnderHat) || (isBound && holdsOneBin && SpansInnerHalf(knot, from, to));
    }

    /// <summary>The least of the gap before a run and the gaps beside that one, or 0 if there is only one run.</summary>
    private double LeastGapNear(int run)
    {
        double least = _middles[^1] - _middles[0];
        for (int k = Math.Max(1, run - 1); k <= Math.Min(run + 1, _middles.Length - 1); k++)
        {
            least = Math.Min(least, _middles[k] - _middles[k - 1]);
        }

        return least;
    }

    /// <summary>Whether a bound's hat covers the outermost bin from its middle inward, as on a known bound it must.</summary>
    private bool SpansInnerHalf(int bound, double from, double to) =>
        bound == 0 ? from <= _middles[0] && to >= _runs[0].Right : from <= _runs[^1].Left && to >= _middles[^1];

    /// <summary>
    /// Whether a run is an outermost bin toward which the counts climb ever faster, as small counts often do at zero.
    /// </summary>
    private bool IsTopOfSlope(Clumps clumps, int run, bool hasCells)
    {
        int inward = run == 0 ? 1 : -1;
        (int next, int third) = (run + inward, run + (2 * inward));
        bool isOutermost = run == 0 || run == _runs.Length - 1;
        if (!hasCells || !isOutermost || !Touches(Math.Min(run, next)) || !Touches(Math.Min(next, third)))
        {
            return false;
        }

        double rise = clumps.Level(next) / clumps.Level(third);
        return clumps.Level(run) <= SteepestSlope * Math.Pow(rise, SteepeningPower) * clumps.Level(next);
    }

    /// <summary>Whether a run and the next both have width, and less room between them than either takes.</summary>
    private bool Touches(int run)
    {
        if (run < 0 || run + 1 >= _runs.Length)
        {
            return false;
        }

        (WeightedCell one, WeightedCell next) = (_runs[run], _runs[run + 1]);
        double narrower = Math.Min(one.Right - one.Left, next.Right - next.Left);
        return narrower > 0 && next.Left - one.Right < (0.5 - OnKnot) * narrower;
    }
}
