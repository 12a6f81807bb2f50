namespace TriPoly.IO;

/// <summary>The line of each value, kept only where the lines do not simply follow each other.</summary>
internal sealed class LineMap
{
    private readonly ChunkList<Jump> _jumps = new();
    private int _expected = -1;

    public int Count { get; private set; }

    /// <summary>Whether no line was added after a later one.</summary>
    public bool IsInOrder { get; private set; } = true;

    public int this[int index]
    {
        get
        {
            int low = 0, high = _jumps.Count - 1;
            while (low < high)
            {
                int middle = (low + high + 1) / 2;
                (low, high) = _jumps[middle].Index <= index ? (middle, high) : (low, middle - 1);
            }

            return _jumps[low].Line + index - _jumps[low].Index;
        }
    }

    /// <summary>Adds a line, or several that follow each other.</summary>
    public void Add(int line, int count = 1)
    {
        if (line != _expected)
        {
            IsInOrder &= line >= _expected - 1;
            _jumps.Add(new Jump(Count, line));
        }

        _expected = line + count;
        Count += count;
    }

    public int[] ToArray()
    {
        int[] lines = new int[Count];
        int next = 0;
        int line = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            bool jumps = next < _jumps.Count && _jumps[next].Index == i;
            lines[i] = line = jumps ? _jumps[next++].Line : line + 1;
        }

        return lines;
    }

    private readonly record struct Jump(int Index, int Line);
}
