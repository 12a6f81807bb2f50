namespace TriPoly.IO;

/// <summary>A column's numbers. If their count is foreseen rightly, they are written once, straight into the sample's array.</summary>
internal sealed class NumberList
{
    private ChunkList<double> _rest = new();
    private double[] _foreseen = [];
    private int _inForeseen;

    public int Count => _inForeseen + _rest.Count;

    /// <summary>Makes room in a list that is still empty.</summary>
    public void Foresee(int count) => _foreseen = GC.AllocateUninitializedArray<double>(count);

    public void Add(double number)
    {
        if (_inForeseen < _foreseen.Length)
        {
            _foreseen[_inForeseen++] = number;
        }
        else
        {
            _rest.Add(number);
        }
    }

    public void AddRange(ReadOnlySpan<double> numbers)
    {
        int fitting = Math.Min(numbers.Length, _foreseen.Length - _inForeseen);
        numbers[..fitting].CopyTo(_foreseen.AsSpan(_inForeseen));
        _inForeseen += fitting;
        _rest.AddRange(numbers[fitting..]);
    }

    /// <summary>The numbers in one array, which the list goes on using.</summary>
    public double[] Joined()
    {
        if (Count != _foreseen.Length)
        {
            double[] all = GC.AllocateUninitializedArray<double>(Count);
            Array.Copy(_foreseen, all, _inForeseen);
            _rest.CopyTo(all, _inForeseen);
            (_foreseen, _inForeseen, _rest) = (all, all.Length, new ChunkList<double>());
        }

        return _foreseen;
    }
}
