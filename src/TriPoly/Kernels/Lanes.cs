using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace TriPoly;

/// <summary>The few vector operations whose best form differs between target frameworks, and unchecked loads.</summary>
internal static class Lanes
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For loops that run once over a large array, and so cannot wait for tiered compilation.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public static int Count => Vector<double>.Count;

    /// <summary>The caller keeps <paramref name="index"/> + <see cref="Count"/> within the span.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Load(ReadOnlySpan<double> values, int index) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetReference(values), (uint)index);

    /// <summary>The caller keeps <paramref name="index"/> + <see cref="Count"/> within the span.</summary>
    [MethodImpl(Inline)]
    public static void Store(Vector<double> vector, Span<double> values, int index) =>
        vector.StoreUnsafe(ref MemoryMarshal.GetReference(values), (uint)index);

    /// <summary>
    /// Asks for the memory a page ahead of <paramref name="index"/>, since the processor's own prefetching stops at the end
    /// of each page. It is only a hint: nothing is read, so an address past the array is harmless.
    /// </summary>
    [MethodImpl(Inline)]
    public static unsafe void Prefetch(ReadOnlySpan<double> values, int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((double*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(values)) + (uint)index + 512);
        }
    }

#if NET9_0_OR_GREATER
    /// <summary>The lesser in each lane; unspecified for NaN.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.MinNative(a, b);

    /// <summary>The greater in each lane; unspecified for NaN.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.MaxNative(a, b);

    /// <summary>Truncates lanes that lie in the range of an int.</summary>
    [MethodImpl(Inline)]
    public static Vector<long> Truncate(Vector<double> a) => Vector.ConvertToInt64Native(a);

    /// <summary>Truncates a value that lies in the range of an int.</summary>
    [MethodImpl(Inline)]
    public static int Truncate(double a) => double.ConvertToIntegerNative<int>(a);
#else
    [MethodImpl(Inline)]
    public static Vector<double> Min(Vector<double> a, Vector<double> b) => Vector.Min(a, b);

    [MethodImpl(Inline)]
    public static Vector<double> Max(Vector<double> a, Vector<double> b) => Vector.Max(a, b);

    [MethodImpl(Inline)]
    public static Vector<long> Truncate(Vector<double> a) => Vector.ConvertToInt64(a);

    [MethodImpl(Inline)]
    public static int Truncate(double a) => (int)a;
#endif
}
