namespace TriPoly.IO;

/// <summary>What the rules see: one number for each row, in the file's own unit, and the labels that may mean something.</summary>
internal sealed class RowTable(double[] values, double[]? weights, List<HeldRow> held, Func<int, int> lineOf)
{
    private double[]? _ordinary;
    private List<SummaryRows>? _summaries;

    public double[] Values => values;

    public double[]? Weights => weights;

    public int Count => values.Length;

    /// <summary>Whether the numbers are one column of exact values, or of weights, whose sums need no label.</summary>
    public bool IsColumn { get; init; }

    /// <summary>Whether the numbers are the weights. Their last sum counts only beside a weighted mean.</summary>
    public bool IsOfWeights { get; init; }

    public List<HeldRow> Held => held;

    /// <summary>The rows whose labels name a statistic.</summary>
    public List<HeldRow> Labelled { get; } = held.FindAll(row => row.Statistic != Statistic.None);

    /// <summary>The values of the other rows.</summary>
    public double[] Ordinary => _ordinary ??= ValuesWithout([.. Labelled.Select(row => row.Index)]);

    /// <summary>The labelled rows that agree with their labels, whether by chance or not.</summary>
    public List<SummaryRows> Summaries => _summaries ??= SummaryFinder.Find(this);

    public int LineOf(int row) => lineOf(row);

    /// <summary>The held rows that end the table, with no other row among them.</summary>
    public List<HeldRow> Ending() => [.. held.SkipWhile((row, i) => Count - row.Index > held.Count - i)];

    /// <param name="rows">Indices in ascending order.</param>
    public double[] ValuesWithout(int[] rows) => Remove(values, rows);

    /// <param name="rows">Indices in ascending order.</param>
    public RowTable WithoutLabels(int[] rows) =>
        rows.Length == 0 ? this : With(values, weights, held.FindAll(row => Array.BinarySearch(rows, row.Index) < 0), lineOf);

    /// <param name="rows">Indices in ascending order.</param>
    public RowTable Without(int[] rows)
    {
        if (rows.Length == 0)
        {
            return this;
        }

        var left =
            from row in held
            let place = Array.BinarySearch(rows, row.Index)
            where place < 0
            select row with { Index = row.Index - ~place };
        var kept = new Lazy<int[]>(() => Remove(Enumerable.Range(0, Count).ToArray(), rows));
        double[] rest = _ordinary is not null && rows.SequenceEqual(Labelled.Select(row => row.Index)) ? _ordinary : ValuesWithout(rows);
        return With(rest, weights is null ? null : Remove(weights, rows), [.. left], row => lineOf(kept.Value[row]));
    }

    private static T[] Remove<T>(T[] items, int[] rows)
    {
        var left = GC.AllocateUninitializedArray<T>(items.Length - rows.Length);
        for (int i = 0, from = 0; i <= rows.Length; i++)
        {
            int to = i < rows.Length ? rows[i] : items.Length;
            Array.Copy(items, from, left, from - i, to - from);
            from = to + 1;
        }

        return left;
    }

    private RowTable With(double[] newValues, double[]? newWeights, List<HeldRow> newHeld, Func<int, int> newLineOf) =>
        new(newValues, newWeights, newHeld, newLineOf) { IsColumn = IsColumn, IsOfWeights = IsOfWeights };
}
