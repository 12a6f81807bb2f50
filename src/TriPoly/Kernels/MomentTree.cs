using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// Moments of sorted values over aligned blocks of 128, 256, 512… so that a <see cref="Line"/> is summed in about
/// O(log n). On a block, f = f_c(1 + ρs) with s in [−1, 1], and every sum is a power series in ρ with the moments of s
/// as coefficients. A block is used only if |ρ| ≤ 1/16, where the terms left out are below 5e-14 of its weight.
/// </summary>
internal sealed class MomentTree
{
    public const int Leaf = 1 << LeafBits;
    public const int LeastCount = 16 * Leaf;

    private const int LeafBits = 7, Moments = 14, Centre = Moments, Radius = Moments + 1, Stride = Moments + 2;
    private const double GreatestRatio = 1.0 / 16;

    private readonly double[][] _levels;

    public MomentTree(ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        int leaves = x.Length >> LeafBits;
        _levels = new double[BitOperations.Log2((uint)leaves) + 1][];
        for (int level = 0; level < _levels.Length; level++)
        {
            _levels[level] = new double[(leaves >> level) * Stride];
            for (int index = 0, size = Leaf << level; index < leaves >> level; index++)
            {
                Span<double> block = Block(level, index);
                double first = x[index * size], last = x[((index + 1) * size) - 1];
                block[Centre] = first + ((last - first) / 2);
                block[Radius] = Math.Max(last - block[Centre], block[Centre] - first);
                if (level == 0)
                {
                    Summarize(block, x.Slice(index * size, size), w.IsEmpty ? w : w.Slice(index * size, size));
                    continue;
                }

                Absorb(block, Block(level - 1, 2 * index));
                Absorb(block, Block(level - 1, (2 * index) + 1));
            }
        }
    }

    /// <summary>Sums the terms of x[start..end], which lie between the line's ends, by the largest blocks that fit.</summary>
    [MethodImpl(Lanes.Hot)]
    public LineSums Sum(in Line line, ReadOnlySpan<double> x, ReadOnlySpan<double> w, int start, int end, bool withLog)
    {
        LineSums sums = default;
        while (start < end)
        {
            int level = Math.Min(BitOperations.TrailingZeroCount(start), BitOperations.Log2((uint)(end - start))) - LeafBits;
            while (level >= 0 && !TryAdd(ref sums, line, Block(level, start >> (level + LeafBits)), withLog))
            {
                level--;
            }

            int next = level >= 0 ? start + (Leaf << level) : Math.Min(end, (start | (Leaf - 1)) + 1);
            if (level < 0)
            {
                sums += line.Sum(x, w, start, next, withLog);
            }

            start = next;
        }

        return sums;
    }

    [MethodImpl(Lanes.Hot)]
    private static bool TryAdd(ref LineSums sums, in Line line, ReadOnlySpan<double> m, bool withLog)
    {
        double length = line.X1 - line.X0, t = (line.X1 - m[Centre]) / length, s = (m[Centre] - line.X0) / length;
        double f = (t * line.H0) + (s * line.H1), k = m[Radius] / length / f, rho = k * (line.H1 - line.H0);
        if (!(Math.Abs(rho) <= GreatestRatio))
        {
            return false;
        }

        // a_j = Σ w s^j / (1 + ρs)², by Horner's rule on Σ (i + 1)(−ρ)^i m[i + j].
        ReadOnlySpan<double> reciprocals = [1, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6, 1.0 / 7, 1.0 / 8, 1.0 / 9, 1.0 / 10, 1.0 / 11, 1.0 / 12];
        double a0 = 0, a1 = 0, a2 = 0, log = 0, count = Moments - 2;
        for (int i = Moments - 3; i >= 0; i--, count--)
        {
            a0 = (count * m[i]) - (rho * a0);
            a1 = (count * m[i + 1]) - (rho * a1);
            a2 = (count * m[i + 2]) - (rho * a2);
            log = (reciprocals[i] * m[i + 1]) - (rho * log);
        }

        (t, s) = (t / f, s / f);
        double b0 = a0 + (rho * a1), b1 = a1 + (rho * a2);
        sums += new LineSums(
            withLog ? (m[0] * Math.Log(f)) + (rho * log) : 0,
            (t * b0) - (k * b1),
            (s * b0) + (k * b1),
            (t * t * a0) - (2 * t * k * a1) + (k * k * a2),
            (t * s * a0) + ((t - s) * k * a1) - (k * k * a2),
            (s * s * a0) + (2 * s * k * a1) + (k * k * a2));
        return true;
    }

    [MethodImpl(Lanes.Hot)]
    private static void Summarize(Span<double> block, ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        Span<Vector<double>> sums = stackalloc Vector<double>[Moments];
        sums.Clear();
        Vector<double> centre = new(block[Centre]), radius = new(block[Radius]);
        for (int j = 0; j < Leaf; j += 2 * Lanes.Count)
        {
            Vector<double> s = (Lanes.Load(x, j) - centre) / radius, r = (Lanes.Load(x, j + Lanes.Count) - centre) / radius;
            Vector<double> p = w.IsEmpty ? Vector<double>.One : Lanes.Load(w, j), q = w.IsEmpty ? p : Lanes.Load(w, j + Lanes.Count);
            for (int k = 0; k < sums.Length; k++)
            {
                sums[k] += p + q;
                (p, q) = (p * s, q * r);
            }
        }

        for (int k = 0; k < Moments; k++)
        {
            block[k] = Vector.Sum(sums[k]);
        }
    }

    /// <summary>Adds a child's moments, moved to the parent's coordinate shift + scale·s by the binomial theorem.</summary>
    [MethodImpl(Lanes.Hot)]
    private static void Absorb(Span<double> parent, ReadOnlySpan<double> child)
    {
        double shift = (child[Centre] - parent[Centre]) / parent[Radius], scale = child[Radius] / parent[Radius];
        Span<double> mixed = stackalloc double[Moments];
        child[..Moments].CopyTo(mixed);
        for (int k = 0; k < Moments; k++)
        {
            // Here mixed[i] = Σ w (shift + scale·s)^k s^i.
            parent[k] += mixed[0];
            for (int i = 0; i < Moments - 1 - k; i++)
            {
                mixed[i] = (shift * mixed[i]) + (scale * mixed[i + 1]);
            }
        }
    }

    private Span<double> Block(int level, int index) => _levels[level].AsSpan(index * Stride, Stride);
}
