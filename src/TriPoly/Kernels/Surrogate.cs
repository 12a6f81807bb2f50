using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>Σ w log u₂ and its first two derivatives.</summary>
internal readonly record struct SurrogateSums(double Value, double Slope, double Curvature)
{
    public static SurrogateSums operator +(SurrogateSums a, SurrogateSums b) => new(a.Value + b.Value, a.Slope + b.Slope, a.Curvature + b.Curvature);
}

/// <summary>
/// Equation 9 summed over a sample, arranged so that nothing cancels: u₂ = 2f − (|g₁ − g₂| − w)²/(2w) − (g₂ − its tangent).
/// The variable is the offset t &gt; −1 with β − 2 = (β⁽ʳ⁾ − 2)(1 + t). It is affine in β, so Newton's steps are the
/// paper's, and it keeps its precision where β is huge or next to 2.
/// </summary>
internal readonly struct Surrogate(Tent anchor)
{
    /// <summary>β⁽ʳ⁾ − 2.</summary>
    private readonly double _excess = 2 * (anchor.Upper - anchor.Mode) / (anchor.Mode - anchor.Lower);

    public bool IsDefined => _excess is > 1e-305 and < 1e305;

    public double Offset(double mode) => mode == anchor.Mode ? 0 : (2 * (anchor.Upper - mode) / (mode - anchor.Lower) / _excess) - 1;

    public double Mode(double t) =>
        t == 0 ? anchor.Mode : Math.Min(anchor.Upper, anchor.Lower + ((anchor.Upper - anchor.Lower) * (2 / (2 + (_excess * (1 + t))))));

    /// <summary>The value is −∞ where a u₂ with weight is not positive. An empty span of weights means that all are 1.</summary>
    public SurrogateSums Sum(double t, ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        var outside = new SurrogateSums(double.NegativeInfinity, double.NaN, double.NaN);
        if (!(t > -1 && double.IsFinite(t)))
        {
            return outside;
        }

        int whole = x.Length - (x.Length % Lanes.Count);
        SurrogateSums sums = w.IsEmpty ? Sum<ProductLogSum>(t, x[..whole], w) : Sum<WeightedLogSum>(t, x[..whole], w);
        if (whole < x.Length)
        {
            // The last values are padded to a vector with copies of no weight.
            Span<double> rest = stackalloc double[2 * Lanes.Count];
            for (int i = 0; i < Lanes.Count; i++)
            {
                int j = whole + i;
                (rest[i], rest[Lanes.Count + i]) = j < x.Length ? (x[j], w.IsEmpty ? 1 : w[j]) : (x[0], 0);
            }

            sums += Sum<WeightedLogSum>(t, rest[..Lanes.Count], rest[Lanes.Count..]);
        }

        return double.IsNaN(sums.Value) ? outside : sums;
    }

    [MethodImpl(Lanes.Hot)]
    private SurrogateSums Sum<TLog>(double t, ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
        where TLog : struct, ILogSum
    {
        // The rays are βx and γy, where y = 1 − x, β = 2 + e(1 + t) and γ = 2 + c/(1 + t).
        double e = _excess, c = 4 / e, q = 1 / (1 + t);
        Vector<double> lower = new(anchor.Lower), upper = new(anchor.Upper), scale = new(1 / (anchor.Upper - anchor.Lower));
        Vector<double> beta0 = new(2 + e), gamma0 = new(2 + c), beta = new(2 + (e * (1 + t))), gamma = new(2 + (c * q));
        Vector<double> dBeta = new(e), dGamma = new(c * q * q), ddGamma = new(2 * c * q * q * q), dTangent = new(c), tangentGap = new(c * t * t * q);
        Vector<double> slope = Vector<double>.Zero, curvature = slope;
        TLog log = default;
        log.Start();
        for (int j = 0; j < values.Length; j += Lanes.Count)
        {
            Vector<double> value = Lanes.Load(values, j), x = (value - lower) * scale, y = (upper - value) * scale;
            Vector<double> left = beta0 * x, right = gamma0 * y;
            Vector<double> w = Lanes.Max(Vector.Abs(left - right), (left + right) * DensityMinorizer.Floor), perW = Vector<double>.One / w;

            (left, right) = (beta * x, gamma * y);
            Vector<double> d = left - right, sign = d & new Vector<double>(-0.0), excess = (d ^ sign) - w, ratio = excess * perW;
            Vector<double> u = (Lanes.Min(left, right) * 2) - (excess * ratio * 0.5) - (tangentGap * y);
            Vector<double> dLeft = dBeta * x, dRight = dGamma * y, dd = dLeft + dRight;
            Vector<double> du = (dLeft - (dLeft ^ sign)) - ((dTangent * y) + (dRight ^ sign)) - ((ratio * dd) ^ sign);
            Vector<double> ddu = (d * perW * ddGamma * y) - (dd * perW * dd);

            Vector<double> weight = TLog.IsWeighted ? Lanes.Load(weights, j) : default;
            if (TLog.IsWeighted)
            {
                Vector<long> absent = Vector.Equals(weight, Vector<double>.Zero);
                (u, du, ddu) = (Vector.ConditionalSelect(absent, Vector<double>.One, u), Vector.AndNot(du, Vector.AsVectorDouble(absent)), Vector.AndNot(ddu, Vector.AsVectorDouble(absent)));
            }

            log.Add(u, weight);
            Vector<double> perU = Vector<double>.One / u, first = du * perU, second = (ddu * perU) - (first * first);
            slope += TLog.IsWeighted ? weight * first : first;
            curvature += TLog.IsWeighted ? weight * second : second;
        }

        (double totalSlope, double totalCurvature) = (Vector.Sum(slope), Vector.Sum(curvature));
        return new(log.Total, totalSlope, totalCurvature);
    }
}
