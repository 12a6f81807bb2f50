namespace TriPoly;

/// <summary>The steps of the search for knots. Each takes a scored sketch, and gives one.</summary>
internal sealed class KnotMoves(Digest digest, SketchFitter fitter, Support support)
{
    /// <summary>A knot's first move, as a share of the way to its neighbour. Each failure halves it.</summary>
    private const double FirstShare = 0.3;

    /// <summary>
    /// A bound's first move multiplies or divides its overhang by e to this power. Each failure halves it.
    /// </summary>
    private const double FirstLogFactor = 1;

    /// <summary>
    /// The most moves and halvings of one knot at a time. Its neighbours must follow before more would pay.
    /// </summary>
    private const int MostRounds = 8;

    /// <summary>
    /// Where the moves both ways lose less than this many tolerances, the top of a parabola gains less than one.
    /// </summary>
    private const double FlatInTolerances = 8;

    /// <summary>
    /// A move must gain this share of the tolerance, so that two knots at a jump do not close in to the last digit.
    /// </summary>
    private const double LeastGainInTolerances = 0.25;

    /// <summary>A new taper first overhangs the data by this share of the way back to the next knot.</summary>
    private const double FirstOverhang = 0.1;

    /// <summary>
    /// Open cells can draw a bound out without end, for ever smaller gains. It stops this many ranges beyond the data.
    /// </summary>
    private const double GreatestOverhang = 10;

    /// <summary>
    /// Where new knots are tried in a segment: by its length, to find gaps, and by its values, to follow tails.
    /// </summary>
    private static readonly double[] SharesOfLength = [0.25, 0.5, 0.75], SharesOfValues = [0.08, 0.25, 0.5, 0.75, 0.92];

    /// <summary>
    /// The sketch with the best of the knots that were tried added, or null if there is room for none.
    /// </summary>
    public Sketch? Insert(Sketch sketch)
    {
        (Sketch? best, int bestKnot) = (null, 0);
        for (int knot = 1; knot < sketch.Count; knot++)
        {
            foreach (double place in Openings(sketch.Places[knot - 1], sketch.Places[knot]))
            {
                Sketch trial = fitter.Try(sketch, sketch.Inserted(knot, place), knot);
                (best, bestKnot) = fitter.Beats(trial, best) ? (trial, knot) : (best, bestKnot);
            }
        }

        return best is null ? null : Settle(Shift(best, bestKnot), bestKnot - 1, bestKnot + 1);
    }

    /// <summary>The sketch without the knot that it misses least, or null if none can go.</summary>
    public Sketch? Remove(Sketch sketch)
    {
        if (sketch.Count == 2)
        {
            return null;
        }

        // An estimated bound can go if the next knot is beyond the data too. That knot then tapers.
        int first = !support.HasLower && sketch.Places[1] < digest.Low.Limit ? 0 : 1;
        int last = sketch.Count - (!support.HasUpper && sketch.Places[^2] > digest.High.Limit ? 1 : 2);
        (Sketch? best, int bestKnot) = (null, 0);
        for (int gone = first; gone <= last; gone++)
        {
            bool isBound = gone == 0 || gone == sketch.Count - 1;
            Sketch smaller = isBound
                ? sketch.Removed(gone).WithTaper(isUpper: gone > 0, tapers: true)
                : sketch.Removed(gone);
            int knot = Math.Min(gone, smaller.Count - 1);
            Sketch trial = fitter.Try(sketch, smaller, knot);
            (best, bestKnot) = fitter.Beats(trial, best) ? (trial, knot) : (best, bestKnot);
        }

        return best is null ? null : Settle(best, bestKnot - 1, bestKnot);
    }

    /// <summary>
    /// Moves a run of knots once each, and any estimated bound next to them. Then refits every height.
    /// </summary>
    public Sketch Settle(Sketch sketch, int first, int last)
    {
        sketch = first <= 1 ? PlaceBound(sketch, isUpper: false) : sketch;
        sketch = last >= sketch.Count - 2 ? PlaceBound(sketch, isUpper: true) : sketch;
        for (int knot = Math.Max(first, 1); knot <= Math.Min(last, sketch.Count - 2); knot++)
        {
            sketch = Shift(sketch, knot);
        }

        return fitter.Refit(sketch);
    }

    /// <summary>Gives an estimated bound the better of a vertical side and a taper, which saves a parameter.</summary>
    public Sketch PlaceBound(Sketch sketch, bool isUpper)
    {
        if (isUpper ? support.HasUpper : support.HasLower)
        {
            return sketch;
        }

        int knot = sketch.Bound(isUpper);
        bool tapers = !sketch.Tapers(isUpper);
        double place = tapers ? FirstTaper(sketch.Places, isUpper) : (isUpper ? digest.High : digest.Low).Edge;
        Sketch other = fitter.Try(sketch, sketch.WithTaper(isUpper, tapers).Moved(knot, place), knot);
        other = double.IsFinite(other.Score) ? Shift(other, knot) : other;
        sketch = Shift(sketch, knot);
        return fitter.Beats(other, sketch) ? other : sketch;
    }

    /// <summary>Where a taper is first tried: a little beyond the data and the next knot.</summary>
    public double FirstTaper(double[] places, bool isUpper)
    {
        (double edge, double next) = isUpper ? (digest.High.Edge, places[^2]) : (digest.Low.Edge, places[1]);
        double overhang = FirstOverhang * (edge == next ? places[^1] - places[0] : Math.Abs(edge - next));
        return isUpper ? Math.Max(edge, next) + overhang : Math.Min(edge, next) - overhang;
    }

    private List<double> Openings(double from, double to)
    {
        List<double> places = [];
        foreach (double share in SharesOfLength)
        {
            places.Add(from + (share * (to - from)));
        }

        ReadOnlySpan<double> middles = digest.Spacing.Middles;
        int start = Search.CountAtMost(middles, from);
        int count = Search.CountBelow(middles, to) - start;
        for (int i = 0; i < SharesOfValues.Length && count > 0; i++)
        {
            double place = middles[start + (int)(SharesOfValues[i] * count)];
            if (place != places[^1])
            {
                places.Add(place);
            }
        }

        return places;
    }

    /// <summary>Moves one knot uphill, by steps that halve when neither way gains.</summary>
    private Sketch Shift(Sketch sketch, int knot)
    {
        Sketch best = sketch;
        double step = 1;
        for (int round = 0; round < MostRounds; round++)
        {
            double goal = best.Score + (LeastGainInTolerances * fitter.Tolerance);
            Sketch ahead = Trial(step);
            Sketch behind = ahead.Score > goal ? ahead : Trial(-step);
            if (behind.Score > goal)
            {
                step = ReferenceEquals(ahead, behind) ? step : -step;
                best = behind;
            }
            else if ((2 * best.Score) - ahead.Score - behind.Score < FlatInTolerances * fitter.Tolerance)
            {
                break;
            }
            else
            {
                step = (fitter.Beats(ahead, behind) ? step : -step) / 2;
            }
        }

        return best;

        Sketch Trial(double move) => Stepped(best.Places, knot, move) is var place && place != best.Places[knot]
            ? fitter.Try(sketch, best.Moved(knot, place), knot)
            : best;
    }

    private double Stepped(double[] places, int knot, double step)
    {
        if (knot > 0 && knot < places.Length - 1)
        {
            return places[knot] + (FirstShare * Math.Abs(step) * (places[knot + Math.Sign(step)] - places[knot]));
        }

        double limit = knot == 0 ? Math.Min(digest.Low.Limit, places[1]) : Math.Max(digest.High.Limit, places[^2]);
        double overhang = (places[knot] - limit) * Math.Exp(FirstLogFactor * step);
        double range = (support.HasUpper ? support.Upper : digest.High.Edge) - (support.HasLower ? support.Lower : digest.Low.Edge);
        return step > 0 && Math.Abs(overhang) > GreatestOverhang * range ? places[knot] : limit + overhang;
    }
}
