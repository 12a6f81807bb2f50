using System.Numerics;

namespace TriPoly.IO;

/// <summary>A list that grows without copying. Each chunk is as long as all before it, up to a limit.</summary>
internal sealed class ChunkList<T>
    where T : unmanaged
{
    // Each of many small groups has a list, so the first chunk holds only four items.
    private const int FirstShift = 2;

    // At most 32 MB of numbers stand empty.
    private const int LastShift = 22;

    private readonly List<object> _chunks = [];
    private T[] _last = [];
    private int _inLast;

    public int Count { get; private set; }

    public ref T this[int index]
    {
        get
        {
            int shift = Math.Clamp(BitOperations.Log2((uint)index), FirstShift, LastShift);
            int chunk = shift - FirstShift + (index >> shift);
            return ref ((T[])_chunks[chunk])[index & ((1 << shift) - 1)];
        }
    }

    public void Add(T item)
    {
        if (_inLast == _last.Length)
        {
            Grow();
        }

        _last[_inLast++] = item;
        Count++;
    }

    public void AddRange(ReadOnlySpan<T> items)
    {
        while (!items.IsEmpty)
        {
            if (_inLast == _last.Length)
            {
                Grow();
            }

            int count = Math.Min(items.Length, _last.Length - _inLast);
            items[..count].CopyTo(_last.AsSpan(_inLast));
            items = items[count..];
            _inLast += count;
            Count += count;
        }
    }

    public T[] ToArray()
    {
        T[] result = GC.AllocateUninitializedArray<T>(Count);
        CopyTo(result, 0);
        return result;
    }

    public void CopyTo(T[] target, int index)
    {
        int start = 0;
        foreach (T[] chunk in _chunks)
        {
            Array.Copy(chunk, 0, target, index + start, Math.Min(chunk.Length, Count - start));
            start += chunk.Length;
        }
    }

    private void Grow()
    {
        _last = GC.AllocateUninitializedArray<T>(Math.Clamp(Count, 1 << FirstShift, 1 << LastShift));
        _chunks.Add(_last);
        _inLast = 0;
    }
}
