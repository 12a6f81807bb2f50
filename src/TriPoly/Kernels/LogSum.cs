using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>Accumulates Σ w log f, a vector at a time. Kernels are compiled once for each way of doing so.</summary>
internal interface ILogSum
{
    /// <summary>Whether the kernel must load weights.</summary>
    static abstract bool IsWeighted { get; }

    /// <summary>NaN if a term was NaN, not positive, or outside about 1e±300: the caller then uses scalar code.</summary>
    double Total { get; }

    void Start();

    void Add(Vector<double> f, Vector<double> w);
}

/// <summary>Σ log f as a running product whose exponent is moved to an integer after every factor.</summary>
internal struct ProductLogSum : ILogSum
{
    private Vector<double> _mantissa;
    private Vector<long> _exponent;
    private Vector<long> _sound;

    public static bool IsWeighted => false;

    public readonly double Total
    {
        [MethodImpl(Lanes.Inline)]
        get => Vector.EqualsAny(_sound, Vector<long>.Zero) ? double.NaN : Finish(_mantissa, _exponent);
    }

    [MethodImpl(Lanes.Inline)]
    public void Start() => (_mantissa, _exponent, _sound) = (Vector<double>.One, Vector<long>.Zero, Vector<long>.AllBitsSet);

    [MethodImpl(Lanes.Inline)]
    public void Add(Vector<double> f, Vector<double> w)
    {
        _sound &= FloatBits.IsOrdinary(f);
        Vector<double> product = _mantissa * f;
        _exponent += FloatBits.Exponent(product);
        _mantissa = FloatBits.Mantissa(product);
    }

    private static double Finish(Vector<double> mantissa, Vector<long> exponent)
    {
        double product = 1;
        for (int i = 0; i < Lanes.Count; i++)
        {
            product *= mantissa[i];
        }

        return Math.Log(product) + (Vector.Sum(exponent) * FloatBits.Ln2);
    }
}

/// <summary>Σ w log f, with a logarithm in every lane.</summary>
internal struct WeightedLogSum : ILogSum
{
    private Vector<double> _sum;
    private Vector<long> _sound;

    public static bool IsWeighted => true;

    public readonly double Total
    {
        [MethodImpl(Lanes.Inline)]
        get => Vector.EqualsAny(_sound, Vector<long>.Zero) ? double.NaN : Vector.Sum(_sum);
    }

    [MethodImpl(Lanes.Inline)]
    public void Start() => (_sum, _sound) = (Vector<double>.Zero, Vector<long>.AllBitsSet);

    [MethodImpl(Lanes.Inline)]
    public void Add(Vector<double> f, Vector<double> w)
    {
        _sound &= FloatBits.IsOrdinary(f);
        _sum += w * FloatBits.Log(f);
    }
}
