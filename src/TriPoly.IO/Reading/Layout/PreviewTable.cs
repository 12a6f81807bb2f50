namespace TriPoly.IO;

/// <summary>A table's first rows, and the kind of value in each column.</summary>
internal sealed class PreviewTable
{
    // A title and a header may stand in a column above its values.
    private const int RowsAbove = 2;

    // So many cells, spread over a column, show whether it holds timestamps.
    private const int CellsProbed = 8;

    private readonly CellKind[] _kinds;

    public PreviewTable(List<PreviewRow> rows)
    {
        Rows = rows;
        IsCutShort = PreviewRow.AreEnough(rows.Count(row => row.NumberCount > 0), rows.Sum(row => row.Count));
        foreach (var row in rows)
        {
            Width = Math.Max(Width, row.Count);
        }

        Comments = new Comments(rows);
        rows.FindAll(row => Comments.Start(row[0])).ForEach(row => row.CountAsComment());
        _kinds = new CellKind[Width];
        int[][] counts = CountKinds();
        for (int c = 0; c < Width; c++)
        {
            _kinds[c] = Settle(c, counts[c]);
        }

        // A comment above the data may be the header.
        int firstDataLine = rows.Find(row => row.ValueCount > 0)?.Line ?? int.MaxValue;
        rows.RemoveAll(row => row.IsComment && row.Line > firstDataLine);
    }

    public List<PreviewRow> Rows { get; }

    /// <summary>The most cells in a row.</summary>
    public int Width { get; }

    public Comments Comments { get; }

    /// <summary>The lines as they were written, if the table is text.</summary>
    public WrittenLines Lines { get; init; } = WrittenLines.None;

    /// <summary>Whether the table may go on below these rows.</summary>
    public bool IsCutShort { get; }

    public static PreviewTable Read(IRows rows, int firstLine)
    {
        using (rows)
        {
            var preview = new List<PreviewRow>();
            PreviewRow.Read(rows, firstLine, preview);
            return new PreviewTable(preview);
        }
    }

    /// <summary>The kind of a column's values. A column without any counts as one of numbers.</summary>
    public CellKind KindOf(int column) => column < Width ? _kinds[column] : CellKind.Number;

    public void CountAsBins(int column) => _kinds[column] = CellKind.Bin;

    public List<int> TimestampColumns() => [.. Enumerable.Range(0, Width).Where(HoldsTimestamps)];

    /// <summary>Lets timestamps show where the data is, if they are asked for or the table has no other values.</summary>
    public PreviewTable CountTimestamps(ColumnReader settings)
    {
        if (!settings.ReadsTimestamps && (Width == 1 || HasValuesBesideIndex()))
        {
            return this;
        }

        var parser = new TimestampParser();
        foreach (int column in TimestampColumns().Where(column => _kinds[column] == CellKind.Number))
        {
            _kinds[column] = CellKind.Timestamp;
            Rows.FindAll(row => !row.IsComment && row.IsText(column) && parser.TryParse(row[column], out _))
                .ForEach(row => row.CountAsValue(column));
        }

        return this;
    }

    /// <summary>
    /// The columns with at most so many text cells for each value, among the rows with values from a given row on.
    /// </summary>
    public List<int> ValueColumns(int from, int textsPerValue)
    {
        int[] values = new int[Width];
        int[] texts = new int[Width];
        for (int r = from; r < Rows.Count; r++)
        {
            var row = Rows[r];
            for (int c = 0; c < row.Count && row.ValueCount > 0; c++)
            {
                values[c] += row.IsValue(c) ? 1 : 0;
                texts[c] += row.IsText(c) ? 1 : 0;
            }
        }

        var columns = new List<int>();
        for (int c = 0; c < Width; c++)
        {
            if (values[c] > 0 && textsPerValue * values[c] >= texts[c])
            {
                columns.Add(c);
            }
        }

        return columns;
    }

    // R and pandas put row numbers below an empty first name.
    private bool HasValuesBesideIndex()
    {
        bool mayHaveIndex = Rows is [var top, ..] && top[0].Length == 0;
        return Rows.Exists(row => row.ValueCount > (mayHaveIndex && row.IsValue(0) ? 1 : 0));
    }

    private bool HoldsTimestamps(int column)
    {
        var filled = Rows.FindAll(row => !row.IsComment && row.KindOf(column) != CellKind.Missing);
        int probed = 0;
        int found = 0;
        for (int r = filled.Count - 1; r >= 0; r -= 1 + (filled.Count / CellsProbed))
        {
            probed++;
            found += filled[r].KindOf(column) != CellKind.Number && TimestampParser.Reads(filled[r][column]) ? 1 : 0;
        }

        return found > 0 && 2 * found >= probed;
    }

    private int[][] CountKinds()
    {
        int[][] counts = new int[Width][];
        for (int c = 0; c < Width; c++)
        {
            counts[c] = new int[(int)CellKind.Formula + 1];
        }

        foreach (var row in Rows)
        {
            for (int c = 0; c < row.Count && !row.IsComment; c++)
            {
                counts[c][(int)row.KindOf(c)]++;
            }
        }

        return counts;
    }

    // "24h" and "2024 results" can be names and titles. They are values only in a column that is full of their kind.
    private CellKind Settle(int column, int[] counts)
    {
        var kind = CellKind.Number;
        int filled = counts[(int)CellKind.Text] + counts[(int)CellKind.Number];
        for (var other = CellKind.Duration; other <= CellKind.Formula; other++)
        {
            filled += counts[(int)other];
            kind = counts[(int)other] > counts[(int)kind] ? other : kind;
        }

        // Bins may stand among single values, as "4-7 days" does after "2 days" and "3 days".
        bool hasBinsAndSingles = counts[(int)CellKind.Bin] > 0 && counts[(int)CellKind.Duration] + counts[(int)CellKind.Quantity] > 0;
        kind = hasBinsAndSingles && FrequencyTable.CountsSinglesAndBins(Rows, column) ? CellKind.Bin : kind;
        if (kind == CellKind.Number)
        {
            return kind;
        }

        bool IsMember(PreviewRow row) => kind == CellKind.Bin ? FrequencyTable.BinIn(row, column) is not null : row.KindOf(column) == kind;
        var members = Rows.FindAll(row => IsMember(row) && !row.IsComment);
        if (kind == CellKind.Quantity)
        {
            members = WithUsualUnit(members, column);
        }

        bool isSeveral = members.Count > 1 || members.Contains(Rows[^1]);
        if (!isSeveral || 2 * members.Count < filled - RowsAbove)
        {
            return CellKind.Number;
        }

        members.ForEach(row => row.CountAsValue(column));
        return kind;
    }

    // Labels such as "3A" and "12 Elm Road" differ in their letters. Units are the same, or else well known.
    private static List<PreviewRow> WithUsualUnit(List<PreviewRow> rows, int column)
    {
        string UnitOf(PreviewRow row) =>
            WrittenQuantity.TryParse(row[column], out _, out var unit) ? unit.ToString().TrimEnd('s') : "";
        var usual = rows.GroupBy(UnitOf, StringComparer.OrdinalIgnoreCase).MaxBy(group => group.Count())!;
        bool isUnit = 5 * usual.Count() >= 4 * rows.Count || (usual.Key.Length > 1 && UnitsRow.IsKnown(usual.Key));
        return isUnit ? [.. usual] : [];
    }
}
