namespace TriPoly;

/// <summary>The moments and peaks of e^Y, for a Y whose density is smooth and log-concave between its knots.</summary>
internal static class Exponentials
{
    /// <summary>
    /// The step of the tanh-sinh rule. It resolves a peak a millionth of a piece wide to the last digits.
    /// </summary>
    private const double Step = 1.0 / 128;

    /// <summary>The outermost node lies within 1e-22 of a piece's length from its end.</summary>
    private const int NodesOnASide = 448;

    /// <summary>A slope is read across this share of a piece: near the cube root of the doubles' precision.</summary>
    private const double SlopeSpan = 1e-6;

    /// <summary>
    /// E[map(e^Y)^order] for an affine map of the given slope. The closed forms cancel for a narrow Y, and the
    /// tanh-sinh rule does not; nor does it mind a power at a piece's end.
    /// </summary>
    public static double Moment(BoundedDistribution y, int order, Func<double, double> map, double slope)
    {
        if (order == 0)
        {
            return 1;
        }

        double moment = 0;
        double mass = 0;
        foreach ((double place, double weight) in Pieces(y).SelectMany(Nodes))
        {
            // Each term is formed from logarithms, since a far tail's value may overflow where its density underflows.
            double value = map(Math.Exp(place));
            double logSize = double.IsFinite(value) ? Math.Log(Math.Abs(value)) : place + Math.Log(Math.Abs(slope));
            double logMass = y.LogDensity(place) + Math.Log(weight);
            double sign = value < 0 && int.IsOddInteger(order) ? -1 : 1;
            moment += double.IsNegativeInfinity(logMass) ? 0 : sign * Math.Exp((order * logSize) + logMass);
            mass += Math.Exp(logMass);
        }

        return moment / mass;
    }

    /// <summary>For each piece, the value of Y at which the density of e^Y is highest.</summary>
    public static IEnumerable<double> Peaks(BoundedDistribution y)
    {
        foreach ((double from, double to) in Pieces(y))
        {
            yield return Search.Bisect(from, to, IsRising).Low;

            bool IsRising(double place)
            {
                double before = Math.Max(from, place - (SlopeSpan * (to - from)));
                double after = Math.Min(to, place + (SlopeSpan * (to - from)));
                return y.LogDensity(after) - y.LogDensity(before) > after - before;
            }
        }
    }

    private static IEnumerable<(double From, double To)> Pieces(BoundedDistribution y)
    {
        IReadOnlyList<Knot> knots = y.Knots;
        return knots.Zip(knots.Skip(1), (left, right) => (left.X, right.X));
    }

    private static IEnumerable<(double Place, double Weight)> Nodes((double From, double To) piece)
    {
        double length = piece.To - piece.From;
        for (int k = -NodesOnASide; k <= NodesOnASide; k++)
        {
            // Each node is measured from its nearer end, where the nodes crowd.
            double share = 1 / (1 + Math.Exp(Math.PI * Math.Sinh(Math.Abs(k) * Step)));
            double place = k < 0 ? piece.From + (share * length) : piece.To - (share * length);
            yield return (place, length * Step * Math.PI * Math.Cosh(k * Step) * share * (1 - share));
        }
    }
}
