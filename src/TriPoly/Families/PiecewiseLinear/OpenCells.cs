using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TriPoly;

/// <summary>
/// The part of a <see cref="HatLikelihood"/> from the cells that run on past the last knot, as unfinished tasks do. Such
/// a cell holds a share of the two hats at the ends of the segment where it begins, and all of every later hat. So the
/// later hats count as one, however many they are.
/// </summary>
internal sealed class OpenCells
{
    private readonly List<Shares> _cells = [];
    private readonly List<Segment> _segments = [];
    private double[] _scratch = [];

    /// <summary>How many of the cells belong to segments that have been ended.</summary>
    private int _ended;

    public void Clear()
    {
        _cells.Clear();
        _segments.Clear();
        _ended = 0;
    }

    /// <summary>Adds a cell that begins in the present segment, by its probability under the hat at each end of that.</summary>
    [MethodImpl(Lanes.Inline)]
    public void Add(double weight, double leftShare, double rightShare) => _cells.Add(new(weight, leftShare, rightShare));

    /// <summary>Ends the present segment.</summary>
    /// <param name="segment">Its index among the knots.</param>
    /// <param name="places">The knots.</param>
    /// <param name="heights">The density at the knots. Only those that are no variables are read.</param>
    /// <param name="variables">The knots whose masses are variables.</param>
    public void EndSegment(int segment, double[] places, double[] heights, IndexRange variables)
    {
        if (_cells.Count == _ended)
        {
            return;
        }

        double heldLater = 0;
        for (int knot = segment + 2; knot < places.Length; knot++)
        {
            heldLater += Held(knot);
        }

        _segments.Add(new(_ended.._cells.Count, segment - variables.First, Held(segment), Held(segment + 1), heldLater));
        _ended = _cells.Count;

        double Held(int knot) => variables.Contains(knot) ? 0 : heights[knot] * HatLikelihood.Footprint(places, knot);
    }

    /// <summary>Σ w log P(cell), whose derivatives are added to the model. −∞ if a cell is impossible.</summary>
    public double Evaluate(ReadOnlySpan<double> masses, BandedModel model)
    {
        double sum = 0;
        foreach (Segment segment in _segments)
        {
            double left = segment.HeldLeft + MassAt(masses, segment.Left);
            double right = segment.HeldRight + MassAt(masses, segment.Left + 1);
            double later = segment.HeldLater;
            for (int i = Math.Max(segment.Left + 2, 0); i < masses.Length; i++)
            {
                later += masses[i];
            }

            (LineSums near, LaterSums far) = Sum(CollectionsMarshal.AsSpan(_cells)[segment.Cells], left, right, later);
            if (!double.IsFinite(near.Log))
            {
                return double.NegativeInfinity;
            }

            model.AddSegment(segment.Left, near);
            model.AddLater(segment.Left, far);
            sum += near.Log;
        }

        return sum;
    }

    private static double MassAt(ReadOnlySpan<double> masses, int index) => index >= 0 && index < masses.Length ? masses[index] : 0;

    [MethodImpl(Lanes.Hot)]
    private (LineSums Near, LaterSums Far) Sum(ReadOnlySpan<Shares> cells, double left, double right, double later)
    {
        // The logarithms are taken together afterwards, by vectors.
        _scratch = _scratch.Length < 2 * cells.Length ? new double[4 * cells.Length] : _scratch;
        Span<double> weights = _scratch.AsSpan(0, cells.Length);
        Span<double> probabilities = _scratch.AsSpan(cells.Length, cells.Length);
        double sumT = 0, sumS = 0, sumTT = 0, sumTS = 0, sumSS = 0;
        double sumR = 0, sumTR = 0, sumSR = 0, sumRR = 0;
        for (int j = 0; j < cells.Length; j++)
        {
            (double weight, double leftShare, double rightShare) = cells[j];
            weights[j] = weight;
            probabilities[j] = (leftShare * left) + (rightShare * right) + later;
            double r = 1 / probabilities[j];
            double t = leftShare * r;
            double s = rightShare * r;
            sumT += weight * t;
            sumS += weight * s;
            sumR += weight * r;
            sumTT += weight * t * t;
            sumTS += weight * t * s;
            sumSS += weight * s * s;
            sumTR += weight * t * r;
            sumSR += weight * s * r;
            sumRR += weight * r * r;
        }

        return (new(Reductions.SumLog(probabilities, weights), sumT, sumS, sumTT, sumTS, sumSS), new(sumR, sumTR, sumSR, sumRR));
    }

    private readonly record struct Shares(double Weight, double Left, double Right);

    private readonly record struct Segment(Range Cells, int Left, double HeldLeft, double HeldRight, double HeldLater);
}
