using System.Buffers;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// The gradient function D(θ) = Σ w P_θ(cell)/P(cell) of a mixture, over the allowed modes. With ρ(x) the sum of w/P
/// over the cells that hold x, D = 2∫₀^θ xρ/θ + 2∫_θ¹ (1 − x)ρ/(1 − θ). In a gap ρ is constant, and D is A/θ + B/(1 −
/// θ) + ρ. So it peaks at an end of the gap, or, if A and B are both negative, where θ/(1 − θ) = √(A/B).
/// </summary>
internal sealed class CellGradient
{
    /// <summary>
    /// A new mode must be this share of the width from the old ones, or Newton's system could not tell them apart.
    /// </summary>
    private const double LeastDistance = 1e-13;

    private readonly CellMixture _mixture;
    private readonly CellDomain _domain;

    /// <summary>Where only single modes are allowed, many exact values are summed by their tree and left out of the scan.</summary>
    private readonly SortedSample? _summed;

    private readonly CellTable _scanned;

    /// <summary>The scanned table's edges. Those outside the bounds count as lying on them.</summary>
    private readonly double[] _edges;

    /// <summary>ρ in each gap. This array and the next two are as long as the data, and are only borrowed for the scan.</summary>
    private readonly double[] _levels;

    /// <summary>∫ xρ up to each edge, and ∫ (1 − x)ρ from it on. Both include an exact value on the edge.</summary>
    private readonly double[] _before, _after;

    // The best new mode so far in the mixture's segment that is being scanned.
    private int _segment;
    private (double Mode, double Value) _leader;

    public CellGradient(CellMixture mixture, Stretch[] allowed)
    {
        _mixture = mixture;
        _domain = mixture.Domain;
        bool areModesSingle = Array.TrueForAll(allowed, stretch => stretch.From == stretch.To);
        _summed = areModesSingle && _domain.Table.Exact is { Tree: not null } many ? many : null;
        _scanned = _summed is null ? _domain.Table : _domain.Table.CellsAlone;
        _edges = _scanned.Edges;
        ArrayPool<double> pool = ArrayPool<double>.Shared;
        _levels = pool.Rent(_edges.Length);
        _before = pool.Rent(_edges.Length);
        _after = pool.Rent(_edges.Length);
        FindLevels();
        Integrate();

        // D averages n over the mixture's own modes, so nothing lower matters.
        Greatest = _domain.Total;
        foreach (Stretch stretch in allowed)
        {
            Scan(stretch);
        }

        pool.Return(_levels);
        pool.Return(_before);
        pool.Return(_after);
    }

    /// <summary>
    /// The best new mode in each allowed stretch between two old ones, in ascending order. A bound may be among them.
    /// </summary>
    public List<double> Peaks { get; } = [];

    public double Greatest { get; private set; }

    /// <summary>No mixture on the allowed modes has a higher log-likelihood, by Jensen's inequality.</summary>
    public double Bound => _mixture.LogLikelihood + (_domain.Total * Math.Log(Greatest / _domain.Total));

    [MethodImpl(Lanes.Inline)]
    private double Edge(int index) => _domain.Inside(_edges[index]);

    /// <summary>ρ changes only at the cells' own ends.</summary>
    private void FindLevels()
    {
        CellTable alone = _domain.Table.CellsAlone;
        double[] pulls = new double[alone.Cells.Length];
        for (int j = 0; j < pulls.Length; j++)
        {
            pulls[j] = alone.Cells[j].Weight / _mixture.CellMasses[j];
        }

        double[] levels = alone.SumOverCover(pulls);
        for (int gap = 0, wide = 0; gap < _edges.Length - 1; gap++)
        {
            wide += _edges[gap] == alone.Edges[wide + 1] ? 1 : 0;
            _levels[gap] = levels[wide];
        }
    }

    private void Integrate()
    {
        // Each edge's pull waits in the array that is filled last.
        double[] pulls = _after;
        WriteExactPulls(pulls);
        CompensatedSum fromLower = default;
        _before[0] = 0;
        for (int k = 1; k < _edges.Length; k++)
        {
            fromLower.Add(Below(k - 1, Edge(k)) + (pulls[k] * _domain.Below(Edge(k))));
            _before[k] = fromLower.Total;
        }

        CompensatedSum fromUpper = default;
        for (int k = _edges.Length - 2; k >= 0; k--)
        {
            fromUpper.Add(Above(k, Edge(k)) + (pulls[k] * _domain.Above(Edge(k))));
            _after[k] = fromUpper.Total;
        }
    }

    /// <summary>w/f at each edge that is an exact value, and 0 at the others.</summary>
    private void WriteExactPulls(double[] pulls)
    {
        Array.Clear(pulls, 0, _edges.Length);
        if (_scanned.Exact is not { } exact)
        {
            return;
        }

        for (int segment = 0, j = 0, k = 0; segment < _mixture.Places.Length - 1; segment++)
        {
            Line line = _mixture.Segment(segment);
            for (int end = exact.CountAtMost(line.X1); j < end; k++)
            {
                if (_edges[k] == exact[j])
                {
                    pulls[k] = exact.Weight(j++) / line.At(_edges[k]);
                }
            }
        }
    }

    /// <summary>∫ xρ over the part of a gap below a place.</summary>
    [MethodImpl(Lanes.Inline)]
    private double Below(int gap, double x)
    {
        double from = Edge(gap);
        return x > from
            ? _levels[gap] * ((x - from) / _domain.Width) * (_domain.Below(from) + _domain.Below(x)) / 2
            : 0;
    }

    /// <summary>∫ (1 − x)ρ over the part of a gap above a place.</summary>
    [MethodImpl(Lanes.Inline)]
    private double Above(int gap, double x)
    {
        double to = Edge(gap + 1);
        return x < to ? _levels[gap] * ((to - x) / _domain.Width) * (_domain.Above(to) + _domain.Above(x)) / 2 : 0;
    }

    private void Scan(Stretch stretch)
    {
        int gaps = _edges.Length - 1;
        int first = stretch.From < _domain.Upper ? Search.CountAtMost(_edges, stretch.From) - 1 : gaps - 1;
        Offer(first, stretch.From);
        for (int gap = first; gap < gaps && Edge(gap) < stretch.To; gap++)
        {
            double end = Math.Min(Edge(gap + 1), stretch.To);
            double summit = Summit(gap);
            if (summit > Math.Max(Edge(gap), stretch.From) && summit < end)
            {
                Offer(gap, summit);
            }

            Offer(gap, end);
        }

        KeepLeader();
    }

    /// <summary>
    /// Where the gap's formula for D has a maximum, which may be outside the gap. NaN if it has none.
    /// </summary>
    private double Summit(int gap)
    {
        double below = _domain.Below(Edge(gap));
        double leftSquared = (_levels[gap] * below * below) - (2 * _before[gap]);
        if (leftSquared < 0)
        {
            return double.NaN;
        }

        double above = _domain.Above(Edge(gap + 1));
        double left = Math.Sqrt(leftSquared);
        double right = Math.Sqrt((_levels[gap] * above * above) - (2 * _after[gap + 1]));
        return _domain.Lower + (left / (left + right) * _domain.Width);
    }

    [MethodImpl(Lanes.Inline)]
    private double ValueAt(int gap, double mode) => mode switch
    {
        _ when mode == _domain.Lower => 2 * _after[0],
        _ when mode == _domain.Upper => 2 * _before[_edges.Length - 1],
        _ => (2 * (_before[gap] + Below(gap, mode)) / _domain.Below(mode))
            + (2 * (_after[gap + 1] + Above(gap, mode)) / _domain.Above(mode)),
    };

    /// <summary>Σ w f_θ/f over exact values. On each side of the mode, both are lines along a segment.</summary>
    private double SumAt(double mode, SortedSample values)
    {
        int risingEnd = mode == _domain.Lower ? 0 : values.CountAtMost(mode);
        double rising = 0;
        double falling = 0;
        for (int segment = 0, start = 0; segment < _mixture.Places.Length - 1; segment++)
        {
            Line line = _mixture.Segment(segment);
            int end = values.CountAtMost(line.X1);
            LineSums left = values.Sum(line, start, Math.Min(end, risingEnd), withLog: false);
            LineSums right = values.Sum(line, Math.Max(start, risingEnd), end, withLog: false);
            rising += (left.T * _domain.Below(line.X0)) + (left.S * _domain.Below(line.X1));
            falling += (right.T * _domain.Above(line.X0)) + (right.S * _domain.Above(line.X1));
            start = end;
        }

        return (rising == 0 ? 0 : 2 * rising / _domain.Below(mode)) + (falling == 0 ? 0 : 2 * falling / _domain.Above(mode));
    }

    /// <summary>Takes the candidates for a peak, in ascending order.</summary>
    private void Offer(int gap, double mode)
    {
        double value = ValueAt(gap, mode) + (_summed is null ? 0 : SumAt(mode, _summed));
        if (value <= _domain.Total)
        {
            return;
        }

        Greatest = double.IsNaN(value) ? double.PositiveInfinity : Math.Max(Greatest, value);
        if (!(value > _domain.Total + Certificate.Noise(_domain.Total)))
        {
            return;
        }

        double[] places = _mixture.Places;
        while (mode > places[_segment + 1])
        {
            KeepLeader();
            _segment++;
        }

        bool isUnusedBound = (mode == places[0] && _mixture.Weights[0] == 0)
            || (mode == places[^1] && _mixture.Weights[^1] == 0);
        bool isApart = Math.Min(mode - places[_segment], places[_segment + 1] - mode) > LeastDistance * _domain.Width;
        if ((isUnusedBound || isApart) && value > _leader.Value)
        {
            _leader = (mode, value);
        }
    }

    private void KeepLeader()
    {
        if (_leader.Value > 0)
        {
            Peaks.Add(_leader.Mode);
            _leader = default;
        }
    }
}
