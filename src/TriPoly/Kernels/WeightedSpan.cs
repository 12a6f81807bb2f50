using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>Values, and the weights that move with them as they are sorted. An empty span means that there are none.</summary>
internal readonly ref struct WeightedSpan(Span<double> values, Span<double> weights)
{
    public readonly Span<double> Values = values;
    public readonly Span<double> Weights = weights;

    public int Length => Values.Length;

    [MethodImpl(Lanes.Inline)]
    public WeightedSpan Slice(int start, int length) =>
        new(Values.Slice(start, length), Weights.IsEmpty ? default : Weights.Slice(start, length));

    /// <summary>Room for some values, with weights if these have them.</summary>
    public WeightedSpan NewRoom(int length) =>
        new(
            GC.AllocateUninitializedArray<double>(length),
            Weights.IsEmpty ? null : GC.AllocateUninitializedArray<double>(length));

    public void CopyTo(WeightedSpan target)
    {
        Values.CopyTo(target.Values);
        Weights.CopyTo(target.Weights);
    }

    /// <summary>By the library's O(n log n) sort.</summary>
    public void SortByComparing()
    {
        if (Weights.IsEmpty)
        {
            Values.Sort();
        }
        else
        {
            Values.Sort(Weights);
        }
    }
}
