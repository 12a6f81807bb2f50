using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>The least and the greatest of some values.</summary>
internal sealed record Extent(double Min, double Max);

/// <summary>What lies around a point: the nearest value on each side (infinite if none), and the weight below it, on it and in all.</summary>
internal readonly record struct Neighbourhood(double Previous, double Next, double WeightBelow, double WeightAt, double Weight);

/// <summary>Single passes over an array. An empty span of weights means that all are 1.</summary>
internal static class Reductions
{
    /// <summary>Terms between two compensated additions: few enough that rounding stays near the last place.</summary>
    public const int Chunk = 1024;

    public static double Sum(ReadOnlySpan<double> values)
    {
        CompensatedSum total = default;
        int j = 0;
        while (j <= values.Length - Lanes.Count)
        {
            Vector<double> sum = Vector<double>.Zero;
            for (int end = Math.Min(j + Chunk, values.Length) - Lanes.Count; j <= end; j += Lanes.Count)
            {
                sum += Lanes.Load(values, j);
            }

            total.Add(Vector.Sum(sum));
        }

        for (; j < values.Length; j++)
        {
            total.Add(values[j]);
        }

        return total.Total;
    }

    /// <summary>Σ w log f, for positive weights.</summary>
    public static double SumLog(ReadOnlySpan<double> f, ReadOnlySpan<double> w) => w.IsEmpty ? SumLog<ProductLogSum>(f, w) : SumLog<WeightedLogSum>(f, w);

    /// <summary>Null if a value is NaN or infinite.</summary>
    public static Extent? Extent(ReadOnlySpan<double> values)
    {
        // x − x and 0 · x are zero for a finite value, and NaN for any other.
        double min = values[0], max = min, poison = 0;
        int j = 0;
        if (values.Length >= 4 * Lanes.Count)
        {
            Vector<double> low = new(min), high = low, bad = Vector<double>.Zero;
            for (; j <= values.Length - Lanes.Count; j += Lanes.Count)
            {
                Vector<double> x = Lanes.Load(values, j);
                (low, high, bad) = (Lanes.Min(low, x), Lanes.Max(high, x), bad + (x - x));
            }

            for (int i = 0; i < Lanes.Count; i++)
            {
                (min, max, poison) = (Math.Min(min, low[i]), Math.Max(max, high[i]), poison + bad[i]);
            }
        }

        foreach (double x in values[j..])
        {
            (min, max, poison) = (Math.Min(min, x), Math.Max(max, x), poison + (x * 0));
        }

        return poison == 0 ? new(min, max) : null;
    }

    /// <summary>The first index whose value equals the next one, or −1.</summary>
    public static int FirstTie(ReadOnlySpan<double> values)
    {
        int j = 0;
        while (j < values.Length - Math.Max(Lanes.Count, 64) && !Vector.EqualsAny(Lanes.Load(values, j), Lanes.Load(values, j + 1)))
        {
            j += Lanes.Count;
        }

        for (; j < values.Length - 1; j++)
        {
            if (values[j] == values[j + 1])
            {
                return j;
            }
        }

        return -1;
    }

    [MethodImpl(Lanes.Hot)]
    public static Neighbourhood Around(double point, ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        Vector<double> at = new(point), previous = new(double.NegativeInfinity), next = new(double.PositiveInfinity);
        Vector<double> below = Vector<double>.Zero, on = below, all = below;
        int j = 0;
        for (; j <= values.Length - Lanes.Count; j += Lanes.Count)
        {
            Vector<double> x = Lanes.Load(values, j), w = weights.IsEmpty ? Vector<double>.One : Lanes.Load(weights, j);
            Vector<long> less = Vector.LessThan(x, at);
            previous = Lanes.Max(previous, Vector.ConditionalSelect(less, x, new Vector<double>(double.NegativeInfinity)));
            next = Lanes.Min(next, Vector.ConditionalSelect(Vector.GreaterThan(x, at), x, new Vector<double>(double.PositiveInfinity)));
            below += w & Vector.AsVectorDouble(less);
            on += w & Vector.AsVectorDouble(Vector.Equals(x, at));
            all += w;
        }

        var around = new Neighbourhood(previous[0], next[0], Vector.Sum(below), Vector.Sum(on), Vector.Sum(all));
        for (int i = 1; i < Lanes.Count; i++)
        {
            around = around with { Previous = Math.Max(around.Previous, previous[i]), Next = Math.Min(around.Next, next[i]) };
        }

        for (; j < values.Length; j++)
        {
            double x = values[j], w = weights.IsEmpty ? 1 : weights[j];
            around = around with { Weight = around.Weight + w };
            around = x < point ? around with { Previous = Math.Max(around.Previous, x), WeightBelow = around.WeightBelow + w }
                : x > point ? around with { Next = Math.Min(around.Next, x) }
                : around with { WeightAt = around.WeightAt + w };
        }

        return around;
    }

    [MethodImpl(Lanes.Hot)]
    private static double SumLog<TLog>(ReadOnlySpan<double> f, ReadOnlySpan<double> w)
        where TLog : struct, ILogSum
    {
        TLog log = default;
        log.Start();
        int j = 0;
        for (; j <= f.Length - Lanes.Count; j += Lanes.Count)
        {
            log.Add(Lanes.Load(f, j), TLog.IsWeighted ? Lanes.Load(w, j) : default);
        }

        double sum = log.Total;
        for ((sum, j) = double.IsNaN(sum) ? (0, 0) : (sum, j); j < f.Length; j++)
        {
            sum += (TLog.IsWeighted ? w[j] : 1) * Math.Log(f[j]);
        }

        return sum;
    }
}
