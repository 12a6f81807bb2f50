using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>Takes positive, normal doubles apart, lane by lane.</summary>
internal static class FloatBits
{
    public const double Ln2 = 0.6931471805599453;

    private const long OneBits = 0x3FF0000000000000, FractionBits = 0x000FFFFFFFFFFFFF, RootHalfBits = 0x3FE6A09E667F3BCD;

    /// <summary>All ones in the lanes that the other functions can take.</summary>
    [MethodImpl(Lanes.Inline)]
    public static Vector<long> IsOrdinary(Vector<double> x) =>
        Vector.GreaterThan(x, new Vector<double>(1e-305)) & Vector.LessThan(x, new Vector<double>(1e305));

    [MethodImpl(Lanes.Inline)]
    public static Vector<long> Exponent(Vector<double> x) => (Vector.AsVectorInt64(x) >>> 52) - new Vector<long>(1023);

    /// <summary>In [1, 2).</summary>
    [MethodImpl(Lanes.Inline)]
    public static Vector<double> Mantissa(Vector<double> x) =>
        Vector.AsVectorDouble((Vector.AsVectorInt64(x) & new Vector<long>(FractionBits)) | new Vector<long>(OneBits));

    /// <summary>
    /// The logarithm to a few units in the last place. Unlike Vector.Log it exists on .NET 8 and inlines, which keeps
    /// a kernel's sums in registers. With x = m·2^e, √½ ≤ m &lt; √2 and z = (m − 1)/(m + 1), log m = 2(z + z³/3 + … + z¹⁹/19).
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public static Vector<double> Log(Vector<double> x)
    {
        Vector<long> shifted = Vector.AsVectorInt64(x) + new Vector<long>(OneBits - RootHalfBits);
        Vector<double> m = Vector.AsVectorDouble((shifted & new Vector<long>(FractionBits)) + new Vector<long>(RootHalfBits));

        // An integer placed in the low bits of 2^52 reads as 2^52 plus that integer.
        Vector<double> e = Vector.AsVectorDouble((shifted >>> 52) | new Vector<long>(0x4330000000000000)) - new Vector<double>(4503599627370496.0 + 1023);
        Vector<double> z = (m - Vector<double>.One) / (m + Vector<double>.One), s = z * z, s2 = s * s, s4 = s2 * s2;
        Vector<double> low = new Vector<double>(2.0 / 3) + (s * (2.0 / 5)) + (s2 * (new Vector<double>(2.0 / 7) + (s * (2.0 / 9))));
        Vector<double> high = new Vector<double>(2.0 / 11) + (s * (2.0 / 13)) + (s2 * (new Vector<double>(2.0 / 15) + (s * (2.0 / 17))));
        return (e * Ln2) + (z * (new Vector<double>(2) + (s * (low + (s4 * (high + (s4 * (2.0 / 19))))))));
    }
}
