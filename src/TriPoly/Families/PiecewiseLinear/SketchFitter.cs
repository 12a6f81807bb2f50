namespace TriPoly;

/// <summary>
/// Scores sketches on a digest. A change of one knot is judged by refitting only the heights near it.
/// </summary>
/// <param name="digest">The data.</param>
/// <param name="support">The bounds that are not chosen.</param>
/// <param name="penalty">What the criterion adds to −2ℓ for each parameter.</param>
/// <param name="areKnotsGiven">Whether the inner knots are the caller's, and so may be as close as they like.</param>
/// <param name="token">Stops the work.</param>
internal sealed class SketchFitter(
    Digest digest, Support support, double penalty, bool areKnotsGiven, CancellationToken token)
{
    /// <summary>
    /// The heights are refitted this many knots to either side of a change. Those further off hardly move.
    /// </summary>
    private const int Window = 2;

    /// <summary>Heights are refitted to this share of the <see cref="Tolerance"/>.</summary>
    private const double HeightTolerance = 0.25;

    /// <summary>Scores within this share of the <see cref="Tolerance"/> are tied.</summary>
    private const double TieShare = 1e-4;

    private readonly HatLikelihood _likelihood = new();
    private readonly List<MassAscent> _ascents = [];

    // Many changes in a row are tried on the same stretch of the same sketch.
    private (Sketch? Sketch, double From, double To, double Logs) _outside;

    /// <summary>
    /// A gain in log-likelihood that is not worth another move: far below any penalty, and above rounding.
    /// </summary>
    public double Tolerance { get; } = 0.02 + (1e-9 * digest.Total);

    /// <summary>Whether a sketch is better by more than rounding, which would let the data's units decide a tie.</summary>
    public bool Beats(Sketch one, Sketch? other) => one.Score > (other?.Score ?? double.NegativeInfinity) + (TieShare * Tolerance);

    /// <summary>The sketch with all of its heights refitted.</summary>
    public Sketch Refit(Sketch sketch) => Refit(sketch, 0, sketch.Count - 1, digest.Cells, logsOutside: 0);

    /// <summary>
    /// Scores a sketch that differs from an old one only under the hat of one knot. −∞ if it is not permitted.
    /// </summary>
    public Sketch Try(Sketch old, Sketch changed, int knot)
    {
        token.ThrowIfCancellationRequested();
        if (!IsPermitted(changed, knot))
        {
            return changed with { Score = double.NegativeInfinity };
        }

        int first = Math.Max(knot - Window, 0);
        int last = Math.Min(knot + Window, changed.Count - 1);
        double from = first > 0 ? changed.Places[first - 1] : double.NegativeInfinity;
        double to = last < changed.Count - 1 ? changed.Places[last + 1] : double.PositiveInfinity;
        ReadOnlySpan<WeightedCell> cells = digest.Touching(from, to);
        bool hasAllCells = cells.Length == digest.Cells.Length;
        return Refit(changed, first, last, cells, hasAllCells ? 0 : LogsOutside(old, from, to, cells));
    }

    /// <summary>The part of a sketch's logarithms that comes from other cells than those that touch a stretch.</summary>
    private double LogsOutside(Sketch sketch, double from, double to, ReadOnlySpan<WeightedCell> touching)
    {
        if (!ReferenceEquals(_outside.Sketch, sketch) || _outside.From != from || _outside.To != to)
        {
            _likelihood.Load(touching, sketch.Places, sketch.Heights, 0, -1);
            MassAscent held = AscentOf(0);
            held.Evaluate();
            _outside = (sketch, from, to, sketch.Logs - held.Logs);
        }

        return _outside.Logs;
    }

    private bool IsPermitted(Sketch sketch, int knot)
    {
        double[] places = sketch.Places;
        bool isInOrder = (knot == 0 || places[knot - 1] < places[knot])
            && (knot == places.Length - 1 || places[knot] < places[knot + 1]);
        if (!isInOrder || !Support.IsValid(places[0], places[^1]))
        {
            return false;
        }

        int reach = areKnotsGiven ? 0 : 1;
        for (int hat = Math.Max(knot - reach, 0); hat <= Math.Min(knot + reach, places.Length - 1); hat++)
        {
            bool isHeldAtZero = (hat == 0 && sketch.TapersLow) || (hat == places.Length - 1 && sketch.TapersHigh);
            if (!isHeldAtZero && !digest.Spacing.Permits(places, hat))
            {
                return false;
            }
        }

        return true;
    }

    private Sketch Refit(Sketch sketch, int first, int last, ReadOnlySpan<WeightedCell> cells, double logsOutside)
    {
        first = Math.Max(first, sketch.TapersLow ? 1 : 0);
        last = Math.Min(last, sketch.Count - (sketch.TapersHigh ? 2 : 1));
        double[] heights = [.. sketch.Heights];
        MassAscent ascent = AscentOf(last - first + 1);
        for (int knot = first; knot <= last; knot++)
        {
            ascent.Masses[knot - first] = heights[knot] * HatLikelihood.Footprint(sketch.Places, knot);
        }

        _likelihood.Load(cells, sketch.Places, heights, first, last);
        ascent.Approach(HeightTolerance * Tolerance);
        double area = 0;
        for (int knot = 0; knot < heights.Length; knot++)
        {
            double footprint = HatLikelihood.Footprint(sketch.Places, knot);
            heights[knot] = knot >= first && knot <= last ? ascent.Masses[knot - first] / footprint : heights[knot];
            area += heights[knot] * footprint;
        }

        double logs = logsOutside + ascent.Logs;
        double score = logs - (digest.Total * Math.Log(area)) - (penalty / 2 * Charge(heights));
        return sketch with { Heights = heights, Logs = logs, Score = double.IsFinite(score) ? score : double.NegativeInfinity };
    }

    /// <summary>
    /// The parameters, and one more for each vertical side on a chosen bound. Such a side is two knots in one place,
    /// and it overfits: it ends on the outermost value, and gives no chance to one beyond.
    /// </summary>
    private int Charge(double[] heights) => LinearSplineFamily.ShapeParameterCount(heights)
        + (!support.HasLower && heights[0] > 0 ? 1 : 0)
        + (!support.HasUpper && heights[^1] > 0 ? 1 : 0);

    private MassAscent AscentOf(int count)
    {
        if (count > KnotSearch.MostKnots)
        {
            return new(_likelihood, count, digest.Total);
        }

        while (_ascents.Count <= count)
        {
            _ascents.Add(new(_likelihood, _ascents.Count, digest.Total));
        }

        return _ascents[count];
    }
}
