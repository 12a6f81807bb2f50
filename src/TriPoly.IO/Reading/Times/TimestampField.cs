namespace TriPoly.IO;

/// <summary>The column of starts or of ends. Only an end may be empty.</summary>
internal sealed class TimestampField(TableLayout layout, int column, TimeNotation notation, bool isEnd) : Field(layout, column)
{
    private Timestamp _parsed;
    private bool _isUnixTime;
    private bool _hasTimes;
    private bool _hasTimeOfDay;

    /// <summary>One for each row.</summary>
    public ChunkList<Timestamp> Times { get; } = new();

    /// <summary>Whether any cell has more than a date.</summary>
    public bool HasClocks { get; private set; }

    /// <summary>Whether there are times, and all are at midnight, which is how many programs write a date alone.</summary>
    public bool IsAllMidnight => _hasTimes && !_hasTimeOfDay;

    protected override string Expected => "a date and time, such as 2026-03-02 09:00 or 02/Mar/26 9:00 AM";

    public override bool TryParse(IRow row)
    {
        bool isRead = TryRead(row.Text(Column));
        return isRead && (!_parsed.IsEmpty || (isEnd && row.NoteOn(Column) != CellNote.UnsavedFormula));
    }

    public override bool IsMissing(IRow row) => TryRead(row.Text(Column)) && _parsed.IsEmpty;

    public override void Keep(IRow row)
    {
        Times.Add(_parsed);
        if (!_parsed.IsEmpty)
        {
            _hasTimes = true;
            _hasTimeOfDay |= _parsed.TimeOfDay != 0;
            HasClocks |= _parsed.HasClock;
            notation.Note(_parsed, _isUnixTime, row, Column);
        }
    }

    public override InvalidDataException Unparsed(IRow row, bool mayBeHeader)
    {
        string remedy = row.TryGetNumber(Column, out _)
            ? "If it is a spreadsheet's count of days, format the column as dates there and save it again."
            : $"Correct the cell, or empty it if the row has not {(isEnd ? "ended" : "started")}.";
        return Fault(row, $"is not {Expected}. {remedy}");
    }

    private bool TryRead(ReadOnlySpan<char> text)
    {
        _isUnixTime = false;
        if (notation.Parser.TryParse(text, out _parsed))
        {
            return true;
        }

        _isUnixTime = TimestampParser.TryParseUnixTime(text, out _parsed);
        return _isUnixTime || CellText.IsMissing(text) || CellText.IsDash(text);
    }
}
