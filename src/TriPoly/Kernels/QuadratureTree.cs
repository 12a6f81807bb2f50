using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// Sums any piecewise smooth function over sorted values from O(log n) of its values. On a block of values that is
/// clear of the function's corners, the function is replaced by the polynomial through it at Chebyshev's nodes, whose
/// sum over the block is a weighted sum over the nodes. Some of those weights may be negative.
/// </summary>
internal sealed class QuadratureTree
{
    /// <summary>With fewer values, the rule would be nearly as long as the values are.</summary>
    public const int LeastCount = 2048;

    /// <summary>
    /// A block's centre must be this many radii from every corner. If the function is analytic within two radii, and
    /// moves by at most M there, the nodes miss its sum by less than 6e-18 · M of the block's weight.
    /// </summary>
    private const double Clearance = 3;

    private const int NodeCount = 32;

    /// <summary>A block of at most this many values takes its weights from them, and a larger one from its halves.</summary>
    private const int MostInterpolated = 512;

    /// <summary>On a radius of so many last places, rounding moves a node too little to matter to the bound.</summary>
    private const double LeastRadiusInLastPlaces = 1e6;

    private readonly Block _whole;

    /// <param name="x">The distinct values, in ascending order.</param>
    /// <param name="w">Their weights, or null if all are 1.</param>
    /// <param name="count">How many of them are used.</param>
    public QuadratureTree(double[] x, double[]? w, int count) => _whole = new(x, w, 0, count);

    /// <summary>Adds nodes, in ascending order, that stand for the values.</summary>
    /// <param name="corners">
    /// In ascending order. The function is smooth between them, and constant before the first and after the last.
    /// </param>
    /// <param name="nodes">Takes the nodes.</param>
    /// <param name="weights">Takes their weights.</param>
    public void AddRule(ReadOnlySpan<double> corners, List<double> nodes, List<double> weights) =>
        _whole.AddRule(corners, nodes, weights);

    /// <summary>Nodes, each with the sum over some values of the polynomial that is 1 on it and 0 on the others.</summary>
    private sealed class Rule
    {
        /// <summary>1/Π (node − other node), in radii: the coefficients of the barycentric formula.</summary>
        private readonly double[] _coefficients = new double[NodeCount];

        private readonly double _radius;

        public Rule(double centre, double radius)
        {
            _radius = radius;
            for (int k = 0; k < NodeCount; k++)
            {
                Nodes[k] = centre - (radius * double.CosPi((k + 0.5) / NodeCount));
            }

            // The polynomials are those of the nodes as rounded, so a large offset costs no digits.
            for (int k = 0; k < NodeCount; k++)
            {
                double product = 1;
                for (int other = 0; other < NodeCount; other++)
                {
                    product *= other == k ? 1 : (Nodes[k] - Nodes[other]) / radius;
                }

                _coefficients[k] = 1 / product;
            }
        }

        public double[] Nodes { get; } = new double[NodeCount];

        public double[] Weights { get; } = new double[NodeCount];

        /// <summary>Shares each value's weight among the nodes.</summary>
        [MethodImpl(Lanes.Hot)]
        public void Absorb(ReadOnlySpan<double> x, ReadOnlySpan<double> w)
        {
            Span<double> shares = stackalloc double[NodeCount];
            Vector<double> radius = new(_radius);
            for (int j = 0; j < x.Length; j++)
            {
                Vector<double> value = new(x[j]);
                Vector<double> total = default;
                for (int k = 0; k < NodeCount; k += Lanes.Count)
                {
                    Vector<double> share = Lanes.Load(_coefficients, k) * (radius / (value - Lanes.Load(Nodes, k)));
                    Lanes.Store(share, shares, k);
                    total += share;
                }

                double sum = Vector.Sum(total);
                if (!double.IsFinite(sum))
                {
                    // The value lies on a node.
                    Weights[NearestNode(x[j])] += Lanes.Weight(w, j);
                    continue;
                }

                Vector<double> scale = new(Lanes.Weight(w, j) / sum);
                for (int k = 0; k < NodeCount; k += Lanes.Count)
                {
                    Lanes.Store(Lanes.Load(Weights, k) + (scale * Lanes.Load(shares, k)), Weights, k);
                }
            }
        }

        private int NearestNode(double value) => Enumerable.Range(0, NodeCount).MinBy(k => Math.Abs(Nodes[k] - value));
    }

    /// <summary>
    /// The values from start up to, but without, end. Its parts are made when they are first needed. Two threads may
    /// both make one, and they make the same.
    /// </summary>
    private sealed class Block(double[] x, double[]? w, int start, int end)
    {
        private readonly double _centre = (x[start] / 2) + (x[end - 1] / 2);
        private readonly double _radius = (x[end - 1] / 2) - (x[start] / 2);

        private int Count => end - start;

        private Block Low => field ??= new(x, w, start, start + (Count / 2));

        private Block High => field ??= new(x, w, start + (Count / 2), end);

        private Rule Rule => field ??= NewRule();

        private bool HasRoomForNodes =>
            double.IsNormal(_radius) && _radius > LeastRadiusInLastPlaces * (Math.BitIncrement(Math.Abs(_centre)) - Math.Abs(_centre));

        public void AddRule(ReadOnlySpan<double> corners, List<double> nodes, List<double> weights)
        {
            int before = Search.CountBelow(corners, _centre - (Clearance * _radius));
            bool isClear = before == corners.Length || corners[before] > _centre + (Clearance * _radius);
            if (Count <= NodeCount || !HasRoomForNodes)
            {
                AddValues(nodes, weights);
            }
            else if (!isClear)
            {
                Low.AddRule(corners, nodes, weights);
                High.AddRule(corners, nodes, weights);
            }
            else if (before == 0 || before == corners.Length)
            {
                nodes.Add(_centre);
                weights.Add(Reductions.Sum(Rule.Weights));
            }
            else
            {
                nodes.AddRange(Rule.Nodes);
                weights.AddRange(Rule.Weights);
            }
        }

        private void AddValues(List<double> nodes, List<double> weights)
        {
            for (int j = start; j < end; j++)
            {
                nodes.Add(x[j]);
                weights.Add(w?[j] ?? 1);
            }
        }

        /// <summary>A half's nodes sum every polynomial as its values do, and so may stand for them here too.</summary>
        private Rule NewRule()
        {
            var rule = new Rule(_centre, _radius);
            if (Count > MostInterpolated && Low.HasRoomForNodes && High.HasRoomForNodes)
            {
                rule.Absorb(Low.Rule.Nodes, Low.Rule.Weights);
                rule.Absorb(High.Rule.Nodes, High.Rule.Weights);
            }
            else
            {
                rule.Absorb(x.AsSpan(start, Count), Lanes.SliceWeights(w, start, Count));
            }

            return rule;
        }
    }
}
