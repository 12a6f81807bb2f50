namespace TriPoly.IO;

internal enum Fate
{
    /// <summary>The row is data, and its label means nothing.</summary>
    Keep,

    /// <summary>The row is data, but a warning names it.</summary>
    Name,

    Drop,
}

/// <summary>What gave a row away, which decides the words of its warning.</summary>
internal enum Reason
{
    Label,
    Total,
    Surcharge,
    Subtotal,
    LastSum,
    WeightedMean,
}

/// <summary>What a rule says of some rows, which it gives by their indices in its table.</summary>
internal sealed record Finding(IEnumerable<int> Rows, Fate Fate, Reason Reason)
{
    public static Finding Of(IEnumerable<HeldRow> rows, Fate fate, Reason reason = Reason.Label) =>
        new(rows.Select(row => row.Index), fate, reason);
}

/// <summary>What becomes of one line of the file.</summary>
internal sealed record Ruling(int Line, Fate Fate, Reason Reason);
