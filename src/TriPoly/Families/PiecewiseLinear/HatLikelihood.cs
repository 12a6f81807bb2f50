using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TriPoly;

/// <summary>
/// Some weight that lies in (Left, Right], or exactly at Left if the two are equal. An end may be infinite.
/// </summary>
internal readonly record struct WeightedCell(double Left, double Right, double Weight);

/// <summary>
/// The log-likelihood for fixed knots, as a function of the masses of a run of hats. A knot's hat is the triangle
/// between its neighbours, with area 1. Each observation's probability is linear in the masses, so the log-likelihood
/// is concave.
/// </summary>
internal sealed class HatLikelihood
{
    private readonly List<double> _shares = [];
    private readonly List<Term> _terms = [];
    private readonly SegmentCells _segmentCells = new();
    private readonly OpenCells _openCells = new();
    private double[] _places = [];
    private SortedSample? _exact;

    /// <summary>The weight of the exact values on each segment.</summary>
    private double[] _exactWeights = [];

    /// <summary>The area under a knot's hat when its height is 1.</summary>
    [MethodImpl(Lanes.Inline)]
    public static double Footprint(double[] places, int knot) =>
        (places[Math.Min(knot + 1, places.Length - 1)] - places[Math.Max(knot - 1, 0)]) / 2;

    /// <summary>Takes all of the data, with every hat's mass as a variable.</summary>
    public static HatLikelihood Of(double[] places, ReadOnlySpan<WeightedCell> cells, SortedSample? exact)
    {
        var likelihood = new HatLikelihood { _exact = exact, _exactWeights = new double[places.Length - 1] };
        for (int i = 0, start = 0; exact is not null && i < places.Length - 1; i++)
        {
            int end = exact.CountAtMost(places[i + 1]);
            likelihood._exactWeights[i] = exact.W.IsEmpty ? end - start : Reductions.Sum(exact.W[start..end]);
            start = end;
        }

        likelihood.Load(cells, places, new double[places.Length], 0, places.Length - 1);
        return likelihood;
    }

    /// <summary>Starts afresh with these cells, which are in order of their lower ends.</summary>
    /// <param name="cells">The observations.</param>
    /// <param name="places">The knots.</param>
    /// <param name="heights">The density at the knots. Only those that are no variables are read.</param>
    /// <param name="first">The knot of the first variable.</param>
    /// <param name="last">The knot of the last variable; below the first if there is none.</param>
    [MethodImpl(Lanes.Hot)]
    public void Load(ReadOnlySpan<WeightedCell> cells, double[] places, double[] heights, int first, int last)
    {
        _places = places;
        _shares.Clear();
        _terms.Clear();
        _segmentCells.Clear();
        _openCells.Clear();
        for (int segment = 0, next = 0; next < cells.Length; segment++)
        {
            (double start, double end) = (places[segment], places[segment + 1]);
            (double left, double right) = (Footprint(places, segment), Footprint(places, segment + 1));
            bool isLast = segment == places.Length - 2;
            for (; next < cells.Length && (isLast || cells[next].Left < end); next++)
            {
                WeightedCell cell = cells[next];
                if (cell.Left >= start && cell.Right <= end)
                {
                    (double underLeft, double underRight) = Areas(cell, start, end);
                    _segmentCells.Add(cell.Weight, underLeft / left, underRight / right);
                }
                else if (cell.Right >= places[^1])
                {
                    (double underLeft, double underRight) = Areas(cell, start, end);
                    double pastEnd = isLast ? 0 : (places[segment + 2] - end) / 2;
                    _openCells.Add(cell.Weight, underLeft / left, (underRight + pastEnd) / right);
                }
                else
                {
                    AddTerm(cell, segment, heights, new(first, last));
                }
            }

            _segmentCells.EndSegment(segment - first, heights[segment] * left, heights[segment + 1] * right);
            _openCells.EndSegment(segment, places, heights, new(first, last));
        }
    }

    /// <summary>
    /// Σ w log P(observation), whose derivatives are added to the model. −∞ if an observation is impossible.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public double Evaluate(ReadOnlySpan<double> masses, BandedModel model)
    {
        ReadOnlySpan<double> shares = CollectionsMarshal.AsSpan(_shares);
        Span<double> slopes = stackalloc double[masses.Length];
        CompensatedSum sum = default;
        foreach (Term term in _terms)
        {
            double probability = term.Held;
            for (int i = 0; i < term.Count; i++)
            {
                probability += shares[i] * masses[term.First + i];
            }

            if (!(probability > 0))
            {
                return double.NegativeInfinity;
            }

            for (int i = 0; i < term.Count; i++)
            {
                slopes[i] = shares[i] / probability;
            }

            sum.Add(term.Weight * Math.Log(probability));
            model.AddLogTerm(slopes[..term.Count], term.First, term.Weight);
            shares = shares[term.Count..];
        }

        double ofCells = sum.Total + _segmentCells.Evaluate(masses, model) + _openCells.Evaluate(masses, model);
        return ofCells + (_exact is null ? 0 : EvaluateExact(_exact, masses, model));
    }

    /// <summary>What a height of 1 at each end of a segment gives the part of a cell that lies on it.</summary>
    [MethodImpl(Lanes.Inline)]
    private static (double Left, double Right) Areas(in WeightedCell cell, double start, double end)
    {
        double from = cell.Left > start ? cell.Left : start;
        double to = cell.Right < end ? cell.Right : end;
        double length = to < from ? 0 : cell.Left == cell.Right ? 1 : to - from;
        double half = (to - from) / 2;
        return (length * ((end - to + half) / (end - start)), length * ((from - start + half) / (end - start)));
    }

    /// <summary>Adds a cell that begins in the given segment, or below the first, and does not lie within it.</summary>
    private void AddTerm(in WeightedCell cell, int segment, double[] heights, IndexRange variables)
    {
        int before = _shares.Count;
        double held = 0;

        // A knot's hat covers the segments to both sides of it.
        double fromBefore = 0;
        bool goesOn = true;
        for (int knot = segment; goesOn; knot++)
        {
            goesOn = knot == segment || (knot < _places.Length - 1 && _places[knot] < cell.Right);
            (double left, double right) = goesOn ? Areas(cell, _places[knot], _places[knot + 1]) : (0, 0);
            double area = fromBefore + left;
            fromBefore = right;
            if (variables.Contains(knot))
            {
                _shares.Add(area / Footprint(_places, knot));
            }
            else
            {
                held += area * heights[knot];
            }
        }

        int count = _shares.Count - before;
        _terms.Add(new(cell.Weight, held, count == 0 ? 0 : Math.Max(segment - variables.First, 0), count));
    }

    private double EvaluateExact(SortedSample exact, ReadOnlySpan<double> masses, BandedModel model)
    {
        double sum = 0;
        for (int i = 0, start = 0; i < _places.Length - 1; i++)
        {
            int end = exact.CountAtMost(_places[i + 1]);
            if (end == start)
            {
                continue;
            }

            // Each segment is scaled to a greatest height of 1, so that no unit can make its squares overflow.
            (double left, double right) = (Footprint(_places, i), Footprint(_places, i + 1));
            (double from, double to) = (masses[i] / left, masses[i + 1] / right);
            double scale = Math.Max(from, to);
            LineSums sums = scale > 0
                ? exact.Sum(new(_places[i], _places[i + 1], from / scale, to / scale), start, end)
                : default;
            if (!(scale > 0 && double.IsFinite(sums.Log)))
            {
                return double.NegativeInfinity;
            }

            (double t, double s) = (1 / (scale * left), 1 / (scale * right));
            model.AddSegment(i, new(0, t * sums.T, s * sums.S, t * t * sums.TT, t * s * sums.TS, s * s * sums.SS));
            sum += sums.Log + (_exactWeights[i] * Math.Log(scale));
            start = end;
        }

        return sum;
    }

    /// <summary>
    /// An observation's probability: what the held heights give it, and a share of each of Count masses from First on.
    /// </summary>
    private readonly record struct Term(double Weight, double Held, int First, int Count);
}
