using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// With f = t·H0 + s·H1 on a <see cref="Line"/>, the sums of w log f, w t/f, w s/f and their products:
/// a segment's log-likelihood, its gradient in the two heights, and minus its Hessian.
/// </summary>
internal readonly record struct LineSums(double Log, double T, double S, double TT, double TS, double SS)
{
    [MethodImpl(Lanes.Inline)]
    public static LineSums operator +(in LineSums a, in LineSums b) => new(a.Log + b.Log, a.T + b.T, a.S + b.S, a.TT + b.TT, a.TS + b.TS, a.SS + b.SS);
}

/// <summary>One straight piece of a density, from height H0 at X0 to H1 at X1. At x, s is the share of the way gone and t the share left.</summary>
internal readonly record struct Line(double X0, double X1, double H0, double H1)
{
    public double At(double x) => ((X1 - x) / (X1 - X0) * H0) + ((x - X0) / (X1 - X0) * H1);

    /// <summary>One observation's terms: the readable formula, which the loops are tested against.</summary>
    [MethodImpl(Lanes.Inline)]
    public LineSums Terms(double x, double w, bool withLog)
    {
        double t = (X1 - x) / (X1 - X0), s = (x - X0) / (X1 - X0), f = (t * H0) + (s * H1);
        (t, s) = (t / f, s / f);
        return new(withLog ? w * Math.Log(f) : 0, w * t, w * s, w * t * t, w * t * s, w * s * s);
    }

    /// <summary>Sums the terms of x[start..end]. An empty span of weights means that all are 1.</summary>
    public LineSums Sum(ReadOnlySpan<double> x, ReadOnlySpan<double> w, int start, int end, bool withLog)
    {
        LineSums sums = default;
        if (end - start >= 3 * Lanes.Count)
        {
            int length = end - start - ((end - start) % Lanes.Count);
            sums = w.IsEmpty ? Sum<ProductLogSum>(x.Slice(start, length), w, withLog) : Sum<WeightedLogSum>(x.Slice(start, length), w.Slice(start, length), withLog);
            (sums, start) = double.IsFinite(sums.Log + sums.T + sums.S) ? (sums, start + length) : (default, start);
        }

        for (int j = start; j < end; j++)
        {
            sums += Terms(x[j], w.IsEmpty ? 1 : w[j], withLog);
        }

        return sums;
    }

    [MethodImpl(Lanes.Hot)]
    private LineSums Sum<TLog>(ReadOnlySpan<double> x, ReadOnlySpan<double> w, bool withLog)
        where TLog : struct, ILogSum
    {
        Vector<double> x0 = new(X0), x1 = new(X1), h0 = new(H0), h1 = new(H1), scale = new(1 / (X1 - X0));
        Vector<double> sumT = Vector<double>.Zero, sumS = sumT, sumTT = sumT, sumTS = sumT, sumSS = sumT;
        TLog log = default;
        log.Start();
        for (int j = 0; j < x.Length; j += Lanes.Count)
        {
            Vector<double> value = Lanes.Load(x, j), weight = TLog.IsWeighted ? Lanes.Load(w, j) : default;
            Vector<double> t = (x1 - value) * scale, s = (value - x0) * scale, f = (t * h0) + (s * h1), inverse = Vector<double>.One / f;
            if (withLog)
            {
                log.Add(f, weight);
            }

            (t, s) = (t * inverse, s * inverse);
            Vector<double> wt = TLog.IsWeighted ? weight * t : t, ws = TLog.IsWeighted ? weight * s : s;
            (sumT, sumS, sumTT, sumTS, sumSS) = (sumT + wt, sumS + ws, sumTT + (wt * t), sumTS + (wt * s), sumSS + (ws * s));
        }

        var sums = new LineSums(0, Vector.Sum(sumT), Vector.Sum(sumS), Vector.Sum(sumTT), Vector.Sum(sumTS), Vector.Sum(sumSS));
        return withLog ? sums with { Log = log.Total } : sums;
    }
}
