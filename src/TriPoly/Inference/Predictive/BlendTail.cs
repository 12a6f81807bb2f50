using MathNet.Numerics;

namespace TriPoly;

/// <summary>
/// What lies beyond the outermost of n values. The outer k = √n values are taken for exponential excesses over the next
/// one, and the tail allows for the error of their mean. Toward a limit, distances are logarithmic, so it is never passed.
/// </summary>
/// <param name="ranks">Counted from this end: 1 to n, perhaps with some left out.</param>
/// <param name="values">The value at each rank.</param>
/// <param name="limit">The least or greatest possible value, which may be infinite.</param>
internal sealed class BlendTail(double[] ranks, double[] values, double limit)
{
    /// <summary>Each point has this many times less probability beyond it than the one before.</summary>
    private const double Thinning = 3;

    /// <summary>The true tail is endless. It is cut at this probability, or at this share of its own if that is less.</summary>
    private const double GreatestCut = 1e-5, GreatestCutShare = 0.01;

    /// <summary>The mean excess is trusted as this many values for each of its own, since the fit has steadied them.</summary>
    private const double TrustPerValue = 2;

    /// <summary>Nearer to a limit than e to minus this, in shares of the room, a value is as good as on it.</summary>
    private const double Deepest = 30;

    private readonly double _end = values[0];
    private readonly double _room = limit - values[0];

    /// <summary>From the inside outward, each with the probability beyond it. The last has none.</summary>
    public QuantilePoint[] Points()
    {
        if (_room == 0)
        {
            return [new(0, _end)];
        }

        (double count, double meanExcess) = Excesses();
        double shape = TrustPerValue * count;
        double mass = 1 / (ranks[^1] + 1);
        double cut = Math.Min(GreatestCut / mass, GreatestCutShare);
        List<QuantilePoint> points = [];
        for (double share = 1 / Thinning; share * Thinning > cut; share /= Thinning)
        {
            double distance = shape * meanExcess * (Math.Pow(share, -1 / shape) - 1);
            points.Add(new(share > cut ? share * mass : 0, Outward(distance)));
        }

        return [.. points];
    }

    /// <summary>How many values lie beyond the threshold, and by how much on average.</summary>
    private (double Count, double Mean) Excesses()
    {
        double wanted = Math.Ceiling(Math.Sqrt(ranks[^1]));
        int threshold = 1;
        while (threshold < ranks.Length - 1 && (ranks[threshold] <= wanted || values[threshold] == _end))
        {
            threshold++;
        }

        double sum = 0;
        for (int i = 0; i < threshold; i++)
        {
            sum += (ranks[i + 1] - ranks[i]) * (Inward(values[threshold]) - Inward(values[i]));
        }

        double count = ranks[threshold] - 1;
        return (count, sum / count);
    }

    private double Inward(double x) => double.IsFinite(_room) ? SpecialFunctions.Log1p((_end - x) / _room) : Math.Abs(_end - x);

    private double Outward(double distance)
    {
        if (!double.IsFinite(_room))
        {
            return _end + Math.CopySign(distance, _room);
        }

        // Measured from the nearer of the two, which keeps the digits.
        return distance < 1 ? _end - (_room * SpecialFunctions.Expm1(-distance)) : limit - (_room * Math.Exp(-Math.Min(distance, Deepest)));
    }
}
