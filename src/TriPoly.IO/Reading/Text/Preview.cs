namespace TriPoly.IO;

/// <summary>A text file's first rows as one separator splits them, and how well that goes.</summary>
internal sealed class Preview
{
    public Preview(string head, char separator, int firstLine, ColumnReader settings)
    {
        Dialect = new Dialect(separator);
        var rows = new List<PreviewRow>();
        try
        {
            using var source = ShortTextRows.Suits(head)
                ? new ShortTextRows(head, separator)
                : DelimitedRows.Of(new StringReader(head), separator, int.MaxValue);
            PreviewRow.Read(source, firstLine, rows);
        }
        catch (InvalidDataException fault)
        {
            Fault = fault;
        }

        Table = new PreviewTable(rows) { Lines = new WrittenLines(head) }.CountTimestamps(settings);
        Data = rows.FindAll(row => row.ValueCount > 0);
        int firstDataLine = Data.Count > 0 ? Data[0].Line : int.MaxValue;
        Header = HeaderAmong(rows.FindAll(row => row.Line < firstDataLine && (row.Count > 1 || row.IsText(0))));
        IsTable = rows.TrueForAll(row => row.Line < firstDataLine || row.Count == Header?.Count);
        foreach (var row in Data)
        {
            WithNumbers += row.NumberCount > 0 ? 1 : 0;
            Split += row.Count > 1 ? 1 : 0;
            AllNumbers += row.NumberCount == row.Count ? 1 : 0;
        }
    }

    public Dialect Dialect { get; set; }

    public PreviewTable Table { get; }

    /// <summary>The rows that hold a value.</summary>
    public List<PreviewRow> Data { get; }

    /// <summary>
    /// What ended the preview early. It may be no fault: the separator may be wrong, or the head may end inside quotes.
    /// </summary>
    public InvalidDataException? Fault { get; }

    /// <summary>The last row above the first value.</summary>
    public PreviewRow? Header { get; }

    /// <summary>How many rows hold a plain number.</summary>
    public int WithNumbers { get; }

    /// <summary>How many rows with values have several cells.</summary>
    public int Split { get; }

    /// <summary>How many rows hold nothing but numbers.</summary>
    public int AllNumbers { get; }

    /// <summary>Whether every row has as many cells as the header.</summary>
    public bool IsTable { get; }

    public bool HeaderFits => Header is not null && Data.Count > 0 && Header.Count == Data[0].Count;

    public string TextOf(int line) => Table.Rows.Find(row => row.Line == line)?[0] ?? "";

    // A comment yields to a row above it that fits the data.
    private PreviewRow? HeaderAmong(List<PreviewRow> above) =>
        above.Count == 0 ? null
        : above[^1].IsComment && Data.Count > 0 ? above.FindLast(row => !row.IsComment && row.Count == Data[0].Count) ?? above[^1]
        : above[^1];
}
