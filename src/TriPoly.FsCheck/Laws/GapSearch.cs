namespace TriPoly;

/// <summary>
/// Moves an anchor and a point at random, and keeps each move that brings the minorizer closer to crossing its target.
/// The gap alone would lead the point to the anchor, where it is always 0. So it is divided by how much the two sides
/// bend on the way, which vanishes there as fast, and has the same units.
/// </summary>
internal sealed class GapSearch<T>
{
    /// <summary>Moves, and the way from the anchor to the point, span this many decades below the domain's size.</summary>
    private const double Decades = 1.5;

    /// <summary>The first point is this share of the way out, where most minorizers are still finite.</summary>
    private const double FirstShare = 0.1;

    private static readonly Move[] Moves = [Move.Anchor, Move.Anchor, Move.Anchor, Move.Direction, Move.Direction, Move.Distance];

    private readonly Func<T, Minorizer<T>> _minorize;
    private readonly DrawnPoints<T> _points;
    private readonly Allowance<T> _allowance;
    private Reading _best;

    public GapSearch(Func<T, Minorizer<T>> minorize, DrawnPoints<T> points, double tolerance, T anchor, T far)
    {
        _minorize = minorize;
        _points = points;
        _allowance = new(points, tolerance);
        _best = Read(new(anchor, far, FirstShare), known: null);
    }

    private enum Move
    {
        Anchor,
        Direction,
        Distance,
    }

    /// <summary>How far the search is from a crossing: the lower, the more promising.</summary>
    public double Margin => _best.Margin;

    /// <summary>Goes on with the search.</summary>
    /// <returns>An anchor and a point at which the minorizer is above its target or throws, if any is found.</returns>
    public (T Anchor, T Point)? Advance(long moves, Random random)
    {
        for (long i = 0; i < moves && !_best.IsBroken; i++)
        {
            Move move = Moves[random.Next(Moves.Length)];
            Place place = Moved(_best.Place, move, random);
            if (_points.Domain.Allows(place.Anchor) && _points.Domain.Allows(PointOf(place)))
            {
                Reading tried = Read(place, move == Move.Anchor ? null : _best.Minorizer);
                _best = tried.Margin <= _best.Margin ? tried : _best;
            }
        }

        return _best.IsBroken ? (_best.Place.Anchor, PointOf(_best.Place)) : null;
    }

    private T PointOf(Place place) => _points.Domain.Between(place.Anchor, place.Far, place.Share);

    private Place Moved(Place place, Move move, Random random)
    {
        double share = Math.Pow(10, -Decades * random.NextDouble());
        T Nudged(T from) => _points.Domain.Between(from, _points.Aim(from, random), share);
        return move switch
        {
            Move.Anchor => place with { Anchor = Nudged(place.Anchor) },
            Move.Direction => place with { Far = Nudged(place.Far) },
            _ => place with { Share = share },
        };
    }

    private Reading Read(Place place, Minorizer<T>? known)
    {
        try
        {
            Minorizer<T> minorizer = known ?? _minorize(place.Anchor);
            return new(place, minorizer, MarginAt(minorizer, place));
        }
        catch (Exception)
        {
            // The referee tries this place again, and reports the exception with its case.
            return new(place, null, double.NegativeInfinity);
        }
    }

    private double MarginAt(Minorizer<T> minorizer, Place place)
    {
        T point = PointOf(place);
        double target = minorizer.Target(point);
        double value = minorizer.Value(point);
        if (!_allowance.IsAtMost(value, target, minorizer, point))
        {
            return double.NegativeInfinity;
        }

        T middle = PointOf(place with { Share = place.Share / 2 });
        double height = minorizer.Target(place.Anchor);
        double targetBend = Math.Abs(height - (2 * minorizer.Target(middle)) + target);
        double valueBend = Math.Abs(height - (2 * minorizer.Value(middle)) + value);
        double rounding = _allowance.For(target);
        double margin = (target - value + (2 * rounding)) / (targetBend + valueBend + rounding);
        return double.IsFinite(margin) ? margin : double.PositiveInfinity;
    }

    /// <summary>An anchor, and the point that is a share of the way from it to a far one.</summary>
    private sealed record Place(T Anchor, T Far, double Share);

    private sealed record Reading(Place Place, Minorizer<T>? Minorizer, double Margin)
    {
        public bool IsBroken => double.IsNegativeInfinity(Margin);
    }
}
