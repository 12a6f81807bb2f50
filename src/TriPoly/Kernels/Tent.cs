using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>A triangle of height 1, and the loops over it. An empty span of weights means that all are 1.</summary>
internal readonly record struct Tent(double Lower, double Mode, double Upper)
{
    /// <summary>Factors in a product. At most 1 each, they underflow only if they average below 1e-4.</summary>
    private const int Factors = 64;

    /// <summary>Vector code multiplies by each side's reciprocal, which a side of subnormal width does not have.</summary>
    private bool HasReciprocals => Mode - Lower is 0 or > 1e-307 and < 1e307 && Upper - Mode is 0 or > 1e-307 and < 1e307;

    /// <summary>The height at x: the readable formula, which the loops are tested against.</summary>
    public double At(double x) =>
        x < Lower || x > Upper ? 0 : x == Mode ? 1 : x < Mode ? (x - Lower) / (Mode - Lower) : (Upper - x) / (Upper - Mode);

    /// <summary>Σ w log At(x). A value of weight zero counts for nothing.</summary>
    public double SumLog(ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        CompensatedSum sum = default;
        int block = 16 * Factors * Lanes.Count;
        for (int j = 0; j < x.Length; j += block)
        {
            int length = Math.Min(block, x.Length - j);
            ReadOnlySpan<double> xs = x.Slice(j, length), ws = w.IsEmpty ? w : w.Slice(j, length);
            int done = length < 8 * Lanes.Count || !HasReciprocals ? 0 : length - (length % (2 * Lanes.Count));
            double part = done == 0 ? 0 : w.IsEmpty ? LogProduct(xs[..done]) : WeightedLog(xs[..done], ws);
            for ((part, done) = double.IsNaN(part) ? (0, 0) : (part, done); done < length; done++)
            {
                part += w.IsEmpty ? Math.Log(At(xs[done])) : ws[done] == 0 ? 0 : ws[done] * Math.Log(At(xs[done]));
            }

            sum.Add(part);
        }

        return sum.Total;
    }

    /// <summary>sums += weight · At(x), for values within the bounds.</summary>
    [MethodImpl(Lanes.Hot)]
    public void AddTo(Span<double> sums, ReadOnlySpan<double> x, double weight)
    {
        var rays = new Rays(this);
        int j = 0;
        for (int end = HasReciprocals ? x.Length - Lanes.Count : -1; j <= end; j += Lanes.Count)
        {
            Lanes.Store(Lanes.Load(sums, j) + (rays.At(Lanes.Load(x, j)) * weight), sums, j);
        }

        for (; j < x.Length; j++)
        {
            sums[j] += weight * At(x[j]);
        }
    }

    /// <summary>shares = w · weight · At(x) / sums: this component's part of each observation.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Share(Span<double> shares, ReadOnlySpan<double> x, ReadOnlySpan<double> w, ReadOnlySpan<double> sums, double weight)
    {
        var rays = new Rays(this);
        int j = 0;
        for (int end = HasReciprocals ? x.Length - Lanes.Count : -1; j <= end; j += Lanes.Count)
        {
            Vector<double> tau = rays.At(Lanes.Load(x, j)) * weight / Lanes.Load(sums, j);
            Lanes.Store(w.IsEmpty ? tau : tau * Lanes.Load(w, j), shares, j);
        }

        for (; j < x.Length; j++)
        {
            shares[j] = weight * At(x[j]) / sums[j] * (w.IsEmpty ? 1 : w[j]);
        }
    }

    /// <summary>NaN if a product underflows or meets a value that is NaN or has no density.</summary>
    [MethodImpl(Lanes.Hot)]
    private double LogProduct(ReadOnlySpan<double> x)
    {
        var rays = new Rays(this);
        ProductLogSum log = default;
        log.Start();
        Vector<double> signs = Vector<double>.Zero;
        for (int j = 0; j < x.Length;)
        {
            // Two products, so that one multiplication need not wait for the last. The sign bits are kept, as two negatives would cancel.
            Vector<double> even = Vector<double>.One, odd = even;
            for (int end = Math.Min(j + (2 * Factors * Lanes.Count), x.Length); j < end; j += 2 * Lanes.Count)
            {
                Lanes.Prefetch(x, j);
                Vector<double> a = rays.Lesser(Lanes.Load(x, j)), b = rays.Lesser(Lanes.Load(x, j + Lanes.Count));
                (even, odd) = (even * a, odd * b);
                signs |= a | b;
            }

            log.Add(even, default);
            log.Add(odd, default);
        }

        return Vector.LessThanAny(Vector.AsVectorInt64(signs), Vector<long>.Zero) ? double.NaN : log.Total;
    }

    [MethodImpl(Lanes.Hot)]
    private double WeightedLog(ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        var rays = new Rays(this);
        WeightedLogSum log = default;
        log.Start();
        for (int j = 0; j < x.Length; j += Lanes.Count)
        {
            Vector<double> weight = Lanes.Load(w, j);
            log.Add(Vector.ConditionalSelect(Vector.Equals(weight, Vector<double>.Zero), Vector<double>.One, rays.At(Lanes.Load(x, j))), weight);
        }

        return log.Total;
    }

    private readonly struct Rays
    {
        private readonly Vector<double> _lower, _mode, _upper, _rise, _fall;

        [MethodImpl(Lanes.Inline)]
        public Rays(Tent tent)
        {
            (_lower, _mode, _upper) = (new(tent.Lower), new(tent.Mode), new(tent.Upper));
            (_rise, _fall) = (new(1 / Math.Abs(tent.Mode - tent.Lower)), new(1 / Math.Abs(tent.Upper - tent.Mode)));
        }

        /// <summary>Negative outside the bounds. On a vertical side one ray is 0 · ∞, so the result is NaN or right.</summary>
        [MethodImpl(Lanes.Inline)]
        public Vector<double> Lesser(Vector<double> x) => Lanes.Min((x - _lower) * _rise, (_upper - x) * _fall);

        [MethodImpl(Lanes.Inline)]
        public Vector<double> At(Vector<double> x) => Vector.ConditionalSelect(Vector.Equals(x, _mode), Vector<double>.One, Lesser(x));
    }
}
