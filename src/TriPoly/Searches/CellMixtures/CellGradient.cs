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

    /// <summary>ρ in each gap.</summary>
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
        CountedCell[] cells = _domain.Table.Cells;
        double[] pulls = new double[cells.Length];
        for (int j = 0; j < pulls.Length; j++)
        {
            pulls[j] = cells[j].Weight / mixture.CellMasses[j];
        }

        _levels = _domain.Table.SumOverCover(pulls);
        (_before, _after) = Integrals();

        // D averages n over the mixture's own modes, so nothing lower matters.
        Greatest = _domain.Total;
        foreach (Stretch stretch in allowed)
        {
            Scan(stretch);
        }
    }

    /// <summary>
    /// The best new mode in each allowed stretch between two old ones, in ascending order. A bound may be among them.
    /// </summary>
    public List<double> Peaks { get; } = [];

    public double Greatest { get; private set; }

    /// <summary>No mixture on the allowed modes has a higher log-likelihood, by Jensen's inequality.</summary>
    public double Bound => _mixture.LogLikelihood + (_domain.Total * Math.Log(Greatest / _domain.Total));

    private (double[] Before, double[] After) Integrals()
    {
        double[] edges = _domain.Edges;
        double[] points = ExactPulls();
        double[] before = new double[edges.Length];
        double[] after = new double[edges.Length];
        CompensatedSum fromLower = default;
        CompensatedSum fromUpper = default;
        for (int k = 1, back = edges.Length - 2; back >= 0; k++, back--)
        {
            fromLower.Add(Below(k - 1, edges[k]) + (points[k] * _domain.Below(edges[k])));
            fromUpper.Add(Above(back, edges[back]) + (points[back] * _domain.Above(edges[back])));
            before[k] = fromLower.Total;
            after[back] = fromUpper.Total;
        }

        return (before, after);
    }

    /// <summary>w/f at each edge that is an exact value.</summary>
    private double[] ExactPulls()
    {
        CellTable table = _domain.Table;
        double[] pulls = new double[table.Edges.Length];
        for (int j = 0, k = 0, segment = 0; j < table.Exact?.Count; j++)
        {
            double x = table.Exact[j];
            while (table.Edges[k] < x)
            {
                k++;
            }

            while (_mixture.Places[segment + 1] < x)
            {
                segment++;
            }

            pulls[k] = table.Exact.Weight(j) / _mixture.Segment(segment).At(x);
        }

        return pulls;
    }

    /// <summary>∫ xρ over the part of a gap below a place.</summary>
    private double Below(int gap, double x)
    {
        double from = _domain.Edges[gap];
        return x > from
            ? _levels[gap] * ((x - from) / _domain.Width) * (_domain.Below(from) + _domain.Below(x)) / 2
            : 0;
    }

    /// <summary>∫ (1 − x)ρ over the part of a gap above a place.</summary>
    private double Above(int gap, double x)
    {
        double to = _domain.Edges[gap + 1];
        return x < to ? _levels[gap] * ((to - x) / _domain.Width) * (_domain.Above(to) + _domain.Above(x)) / 2 : 0;
    }

    private void Scan(Stretch stretch)
    {
        double[] edges = _domain.Edges;
        int first = Math.Min(Search.CountAtMost(edges, stretch.From), edges.Length - 1) - 1;
        Offer(first, stretch.From);
        for (int gap = first; gap < edges.Length - 1 && edges[gap] < stretch.To; gap++)
        {
            double end = Math.Min(edges[gap + 1], stretch.To);
            double summit = Summit(gap);
            if (summit > Math.Max(edges[gap], stretch.From) && summit < end)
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
        double below = _domain.Below(_domain.Edges[gap]);
        double leftSquared = (_levels[gap] * below * below) - (2 * _before[gap]);
        if (leftSquared < 0)
        {
            return double.NaN;
        }

        double above = _domain.Above(_domain.Edges[gap + 1]);
        double left = Math.Sqrt(leftSquared);
        double right = Math.Sqrt((_levels[gap] * above * above) - (2 * _after[gap + 1]));
        return _domain.Lower + (left / (left + right) * _domain.Width);
    }

    private double ValueAt(int gap, double mode) => mode switch
    {
        _ when mode == _domain.Lower => 2 * _after[0],
        _ when mode == _domain.Upper => 2 * _before[^1],
        _ => (2 * (_before[gap] + Below(gap, mode)) / _domain.Below(mode))
            + (2 * (_after[gap + 1] + Above(gap, mode)) / _domain.Above(mode)),
    };

    /// <summary>Takes the candidates for a peak, in ascending order.</summary>
    private void Offer(int gap, double mode)
    {
        double value = ValueAt(gap, mode);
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
