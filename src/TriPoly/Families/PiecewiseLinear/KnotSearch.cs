namespace TriPoly;

/// <summary>
/// Chooses knots by a criterion: adds them greedily until that has not paid for a while, takes them out again one by
/// one, and keeps the best sketch on the way. It proves nothing.
/// </summary>
internal sealed class KnotSearch
{
    /// <summary>BIC takes about 25 for a million values with two peaks.</summary>
    public const int MostKnots = 64;

    /// <summary>
    /// A new peak takes three knots, and pays only once it has them all. A gap beside it takes a fourth.
    /// </summary>
    private const int Patience = 4;

    /// <summary>The most times that the search goes up and down again from its best sketch.</summary>
    private const int MostPasses = 3;

    /// <summary>Neighbouring knots move a little at a time, each waiting for the other.</summary>
    private const int MostSweeps = 6;

    /// <summary>A sweep or a pass that gains less than this many tolerances is the last.</summary>
    private const double LeastGain = 5;

    private readonly Digest _digest;
    private readonly Support _support;
    private readonly SketchFitter _fitter;
    private readonly KnotMoves _moves;

    public KnotSearch(FitProblem problem, Support support)
    {
        _digest = new(problem.Sample);
        _support = support;
        _fitter =
            new(_digest, support, Math.Max(0, problem.Penalty), areKnotsGiven: problem.Knots.Count > 0, problem.Token);
        _moves = new(_digest, _fitter, support);
    }

    public KnotSpacing Spacing => _digest.Spacing;

    /// <summary>The innermost place of an estimated bound.</summary>
    public double Limit(bool isUpper) => (isUpper ? _digest.High : _digest.Low).Limit;

    /// <summary>Chooses every knot but the known bounds.</summary>
    public Sketch Choose()
    {
        Sketch best = Polished(_fitter.Refit(Level([])));
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double before = best.Score;
            best = Polished(UpAndDown(best));
            if (!Gains(best, before))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Chooses only the unknown bounds, around the given inner knots.</summary>
    public Sketch Around(double[] innerKnots)
    {
        Sketch sketch = Level(innerKnots);
        foreach (bool isUpper in (bool[])[false, true])
        {
            // A vertical side close to a given knot would be a spike, and a taper never is.
            if (!(isUpper ? _support.HasUpper : _support.HasLower))
            {
                sketch = sketch
                    .WithTaper(isUpper, tapers: true)
                    .Moved(sketch.Bound(isUpper), _moves.FirstTaper(sketch.Places, isUpper));
            }
        }

        return Repeated(
            _fitter.Refit(sketch), old => _fitter.Refit(_moves.PlaceBound(_moves.PlaceBound(old, false), true)));
    }

    private Sketch Level(double[] innerKnots)
    {
        double lower = _support.HasLower ? _support.Lower : _digest.Low.Edge;
        double upper = _support.HasUpper ? _support.Upper : _digest.High.Edge;
        Support.Check(lower, upper);
        double[] places = [lower, .. innerKnots, upper];
        return new(places, Array.ConvertAll(places, _ => 1 / (upper - lower)));
    }

    private Sketch UpAndDown(Sketch best)
    {
        Sketch sketch = best;
        while (sketch.Count < Math.Min(best.Count + Patience, MostKnots) && _moves.Insert(sketch) is { } larger)
        {
            sketch = larger;
            best = _fitter.Beats(sketch, best) ? sketch : best;
        }

        while (sketch.Count > best.Count - Patience && _moves.Remove(sketch) is { } smaller)
        {
            sketch = smaller;
            best = _fitter.Beats(sketch, best) ? sketch : best;
        }

        return best;
    }

    private Sketch Polished(Sketch sketch) => Repeated(sketch, old => _moves.Settle(old, 0, old.Count - 1));

    private Sketch Repeated(Sketch sketch, Func<Sketch, Sketch> sweep)
    {
        for (int i = 0; i < MostSweeps; i++)
        {
            Sketch next = sweep(sketch);
            if (!Gains(next, sketch.Score))
            {
                return _fitter.Beats(next, sketch) ? next : sketch;
            }

            sketch = next;
        }

        return sketch;
    }

    private bool Gains(Sketch sketch, double before) => sketch.Score > before + (LeastGain * _fitter.Tolerance);
}
