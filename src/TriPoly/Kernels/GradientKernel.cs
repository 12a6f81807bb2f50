using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TriPoly;

/// <summary>The inner loops of <see cref="GradientScan"/>, over sorted observations under one straight piece of a density.</summary>
internal static class GradientKernel
{
    /// <summary>p = w·θ/f and q = w(1 − θ)/f at each observation. An empty span of weights means that all are 1.</summary>
    [MethodImpl(Lanes.Hot)]
    public static void Terms(in Line line, double lower, double upper, ReadOnlySpan<double> x, ReadOnlySpan<double> w, Span<double> p, Span<double> q)
    {
        double perLength = 1 / (line.X1 - line.X0), perWidth = 1 / (upper - lower);
        int j = 0;
        for (int end = double.IsFinite(perLength) ? x.Length - Lanes.Count : -1; j <= end; j += Lanes.Count)
        {
            Vector<double> value = Lanes.Load(x, j);
            Vector<double> f = ((new Vector<double>(line.X1) - value) * perLength * line.H0) + ((value - new Vector<double>(line.X0)) * perLength * line.H1);
            Vector<double> r = (w.IsEmpty ? Vector<double>.One : Lanes.Load(w, j)) / f;
            Lanes.Store((value - new Vector<double>(lower)) * perWidth * r, p, j);
            Lanes.Store((new Vector<double>(upper) - value) * perWidth * r, q, j);
        }

        for (; j < x.Length; j++)
        {
            double r = (w.IsEmpty ? 1 : w[j]) / line.At(x[j]);
            (p[j], q[j]) = ((x[j] - lower) * perWidth * r, (upper - x[j]) * perWidth * r);
        }
    }

    /// <summary>The greatest P/θ + Q/(1 − θ), where P = before + Σ p up to θ and Q = after + Σ q past it. Overwrites p and q.</summary>
    [MethodImpl(Lanes.Hot)]
    public static (int Index, double Value) Peak(double lower, double upper, ReadOnlySpan<double> x, Span<double> p, Span<double> q, double before, double after)
    {
        // Each sum runs from its own end, so that it stays accurate where its divisor is small.
        double sumP = 0, sumQ = 0;
        for (int i = 0, back = p.Length - 1; i < p.Length; i++, back--)
        {
            double term = q[back];
            (p[i], q[back]) = (sumP += p[i], sumQ);
            sumQ += term;
        }

        double perWidth = 1 / (upper - lower), best = double.NegativeInfinity;
        int j = 0;
        Vector<double> greatest = new(best);
        for (; j <= x.Length - Lanes.Count; j += Lanes.Count)
        {
            Vector<double> value = Lanes.Load(x, j), u = (value - new Vector<double>(lower)) * perWidth, v = (new Vector<double>(upper) - value) * perWidth;
            Vector<double> d = (((Lanes.Load(p, j) + new Vector<double>(before)) * v) + ((Lanes.Load(q, j) + new Vector<double>(after)) * u)) / (u * v);
            Lanes.Store(d, p, j);
            greatest = Lanes.Max(greatest, d);
        }

        for (int i = 0; i < Lanes.Count; i++)
        {
            best = Math.Max(best, greatest[i]);
        }

        for (; j < x.Length; j++)
        {
            p[j] = ((p[j] + before) / ((x[j] - lower) * perWidth)) + ((q[j] + after) / ((upper - x[j]) * perWidth));
            best = Math.Max(best, p[j]);
        }

        // The values are positive, so equal bits and equal values are the same thing, and integers are searched by vector.
        return (Math.Max(0, MemoryMarshal.Cast<double, long>(p).IndexOf(BitConverter.DoubleToInt64Bits(best))), best);
    }
}
