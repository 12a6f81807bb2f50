namespace TriPoly.IO;

/// <summary>A cursor over the rows of a text file or a sheet.</summary>
internal interface IRows
{
    /// <summary>The line on which the current row starts, counted from 1.</summary>
    int Line { get; }

    /// <summary>The number of cells in the current row.</summary>
    int Count { get; }

    bool MoveNext();

    /// <summary>A cell's text without quotes and padding, valid until the next move. Cells past the row's end are empty.</summary>
    ReadOnlySpan<char> Text(int column);

    /// <summary>Reads a cell as a finite number. False means that it is none, which may be allowed.</summary>
    bool TryGetNumber(int column, out WrittenNumber number);
}
