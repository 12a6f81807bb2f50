namespace TriPoly.IO;

/// <summary>One of a table's first rows, from which its layout is worked out.</summary>
internal sealed class PreviewRow
{
    private const int EnoughRowsWithNumbers = 100;
    private const int EnoughCells = 200_000;

    private readonly string[] _cells;
    private readonly bool[] _numbers;

    private PreviewRow(IRows rows)
    {
        Line = rows.Line;
        _cells = new string[rows.Count];
        _numbers = new bool[rows.Count];
        for (int i = 0; i < _cells.Length; i++)
        {
            _cells[i] = QuoteFilter.Restore(rows.Text(i));
            _numbers[i] = rows.TryGetNumber(i, out _);
            NumberCount += _numbers[i] ? 1 : 0;
            FilledCount += _cells[i].Length > 0 ? 1 : 0;
        }
    }

    public int Line { get; }

    public int Count => _cells.Length;

    public int NumberCount { get; }

    public int FilledCount { get; }

    public string this[int column] => column < _cells.Length ? _cells[column] : "";

    /// <summary>Yields the first rows that are not blank, from a given line on.</summary>
    public static IEnumerable<PreviewRow> Read(IRows rows, int firstLine)
    {
        for (int withNumbers = 0, cellCount = 0; withNumbers < EnoughRowsWithNumbers && cellCount < EnoughCells && rows.MoveNext();)
        {
            if (rows.Line >= firstLine && new PreviewRow(rows) is { FilledCount: > 0 } row)
            {
                withNumbers += row.NumberCount > 0 ? 1 : 0;
                cellCount += row.Count;
                yield return row;
            }
        }
    }

    public bool IsNumber(int column) => column < _numbers.Length && _numbers[column];

    /// <summary>Whether a cell is neither a number nor missing.</summary>
    public bool IsText(int column) => !IsNumber(column) && !CellText.IsMissing(this[column]);

    /// <summary>Whether a cell could name its column.</summary>
    public bool IsName(int column) => IsText(column) && !CellText.LooksLikeValue(this[column]);
}
