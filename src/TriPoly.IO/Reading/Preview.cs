namespace TriPoly.IO;

/// <summary>A text file's first rows as one separator splits them, and how well that goes.</summary>
internal sealed class Preview
{
    public Preview(string head, char separator, int firstLine)
    {
        Dialect = new Dialect(separator);
        try
        {
            IRows rows = ShortTextRows.Suits(head) ? new ShortTextRows(head, separator) : DelimitedRows.Of(new StringReader(head), separator, int.MaxValue);
            using (rows as IDisposable)
            {
                Rows.AddRange(PreviewRow.Read(rows, firstLine));
            }
        }
        catch (InvalidDataException fault)
        {
            Fault = fault;
        }

        bool allStartWithZero = true, allFitHeader = true;
        foreach (var row in Rows)
        {
            if (row.NumberCount > 0)
            {
                FirstData ??= row;
                WithNumbers++;
                Split += row.Count > 1 ? 1 : 0;
                AllNumbers += row.NumberCount == row.Count ? 1 : 0;
                HasFractions |= row[0] == "-0" || row[1] is ['0', >= '0' and <= '9', ..];
                allStartWithZero &= row[0] == "0";
            }
            else if (FirstData is null && (row.Count > 1 || row.IsText(0)))
            {
                Header = row;
            }

            allFitHeader &= FirstData is null || row.Count == Header?.Count;
        }

        HasFractions |= allStartWithZero;
        IsTable = allFitHeader;
    }

    public Dialect Dialect { get; set; }

    public List<PreviewRow> Rows { get; } = [];

    /// <summary>What ended the preview early. It may be no fault of the file: the separator may be wrong, or the head may end inside quotes.</summary>
    public InvalidDataException? Fault { get; }

    public PreviewRow? FirstData { get; }

    /// <summary>The last row above the first number.</summary>
    public PreviewRow? Header { get; }

    /// <summary>How many rows hold a number.</summary>
    public int WithNumbers { get; }

    /// <summary>How many rows with numbers have several cells.</summary>
    public int Split { get; }

    /// <summary>How many rows hold nothing but numbers.</summary>
    public int AllNumbers { get; }

    /// <summary>Whether the cells read like the halves of a number (0,25 or 3,05) and not like numbers of their own.</summary>
    public bool HasFractions { get; }

    /// <summary>Whether every row has as many cells as the header.</summary>
    public bool IsTable { get; }

    public bool HeaderFits => Header is not null && Header.Count == FirstData?.Count;

    public string TextOf(int line) => Rows.Find(row => row.Line == line)?[0] ?? "";
}
