namespace TriPoly.IO;

/// <summary>
/// A copy of a row: one of a table's first, from which its layout is worked out, or one that is judged later.
/// </summary>
internal sealed class PreviewRow : IRow
{
    private const int EnoughRowsWithNumbers = 100;
    private const int EnoughCells = 200_000;

    private readonly string[] _cells;
    private readonly WrittenNumber[] _numbers;
    private readonly CellKind[] _kinds;
    private readonly CellNote[] _notes;
    private readonly string?[] _units;
    private readonly bool[] _isValue;

    public PreviewRow(IRow row)
    {
        Line = row.Line;
        IsHidden = row.IsHidden;
        _cells = new string[row.Count];
        _numbers = new WrittenNumber[row.Count];
        _kinds = new CellKind[row.Count];
        _notes = new CellNote[row.Count];
        _units = new string?[row.Count];
        _isValue = new bool[row.Count];
        for (int c = 0; c < _cells.Length; c++)
        {
            _cells[c] = QuoteFilter.Restore(row.Text(c));
            _notes[c] = row.NoteOn(c);
            _units[c] = row.UnitOn(c);
            _isValue[c] = row.TryGetNumber(c, out _numbers[c]);
            _kinds[c] = _isValue[c] ? CellKind.Number : _notes[c] == CellNote.UnsavedFormula ? CellKind.Formula : Classify(_cells[c]);
            NumberCount += _isValue[c] ? 1 : 0;
            FilledCount += _cells[c].Length > 0 || _kinds[c] == CellKind.Formula ? 1 : 0;
        }

        ValueCount = NumberCount;
    }

    public int Line { get; }

    public int Count => _cells.Length;

    public bool IsHidden { get; }

    /// <summary>How many cells are plain numbers.</summary>
    public int NumberCount { get; private set; }

    /// <summary>How many cells are numbers, or such as durations in a column of their kind.</summary>
    public int ValueCount { get; private set; }

    public int FilledCount { get; }

    public bool IsComment { get; private set; }

    /// <summary>The name of its group as the file shows it, if it is judged later.</summary>
    public string? GroupName { get; init; }

    public string this[int column] => column < _cells.Length ? _cells[column] : "";

    /// <summary>Adds a table's first rows that are not blank, from a given line on, to a list.</summary>
    public static void Read(IRows rows, int firstLine, List<PreviewRow> preview)
    {
        int withNumbers = 0;
        int cells = 0;
        while (!AreEnough(withNumbers, cells) && rows.MoveNext())
        {
            if (rows.Line >= firstLine && new PreviewRow(rows) is { FilledCount: > 0 } row)
            {
                withNumbers += row.NumberCount > 0 ? 1 : 0;
                cells += row.Count;
                preview.Add(row);
            }
        }
    }

    public static bool AreEnough(int rowsWithNumbers, int cells) => rowsWithNumbers >= EnoughRowsWithNumbers || cells >= EnoughCells;

    public ReadOnlySpan<char> Text(int column) => this[column];

    public ReadOnlySpan<char> Name(int column) => GroupName ?? this[column];

    public bool TryGetNumber(int column, out WrittenNumber number)
    {
        bool isNumber = KindOf(column) == CellKind.Number;
        number = isNumber ? _numbers[column] : default;
        return isNumber;
    }

    public CellNote NoteOn(int column) => column < Count ? _notes[column] : CellNote.None;

    public string? UnitOn(int column) => column < Count ? _units[column] : null;

    /// <summary>What a cell would be if it stood alone.</summary>
    public CellKind KindOf(int column) => column < Count ? _kinds[column] : CellKind.Missing;

    public bool IsValue(int column) => column < Count && _isValue[column];

    /// <summary>Whether a cell is neither a value nor missing.</summary>
    public bool IsText(int column) => !IsValue(column) && KindOf(column) is not (CellKind.Missing or CellKind.Formula);

    /// <summary>Whether a cell could name its column.</summary>
    public bool IsName(int column) => IsText(column) && !CellText.LooksLikeValue(this[column]);

    public void CountAsValue(int column)
    {
        _isValue[column] = true;
        ValueCount++;
    }

    public void CountAsComment()
    {
        IsComment = true;
        Array.Clear(_isValue);
        (NumberCount, ValueCount) = (0, 0);
    }

    private static CellKind Classify(string text) =>
        CellText.IsMissing(text) ? CellKind.Missing
        : !HasDigit(text) ? CellKind.Text
        : ClassifyMeasure(text);

    private static CellKind ClassifyMeasure(string text) =>
        WrittenDuration.TryParse(text, clock: null, hoursPerDay: null, out _) || ClockPattern.MayExplain(text) ? CellKind.Duration
        : WrittenBin.Parse(text) is { } bin && bin.Left.Value <= bin.Right.Value ? CellKind.Bin
        : WrittenQuantity.TryParse(text, out _, out _) ? CellKind.Quantity
        : CellKind.Text;

    private static bool HasDigit(string text)
    {
        foreach (char c in text)
        {
            if (char.IsAsciiDigit(c))
            {
                return true;
            }
        }

        return false;
    }
}
