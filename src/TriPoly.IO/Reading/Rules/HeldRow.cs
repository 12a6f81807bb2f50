namespace TriPoly.IO;

/// <summary>A row that may be a summary, and is judged when all values are known.</summary>
/// <param name="Row">A copy of the row.</param>
/// <param name="Label">What its label says.</param>
/// <param name="Text">The label's text.</param>
internal sealed record HeldRow(PreviewRow Row, SummaryLabel Label, string Text)
{
    /// <summary>Its place in a <see cref="RowTable"/>. Until there is one, how many values were kept before it.</summary>
    public int Index { get; init; }

    /// <summary>Whether a blank line is above it.</summary>
    public bool IsSetApart { get; init; }

    /// <summary>Whether its value is a formula such as SUM over its own column.</summary>
    public bool IsAggregate { get; init; }

    /// <summary>Whether the ordinary labels in its column all differ, as names do and categories do not.</summary>
    public bool IsAmongNames { get; init; }

    public Statistic Statistic => Label.Statistic;

    /// <summary>Whether a word calls it a sum. A row without a label may be one too.</summary>
    public bool IsCalledTotal => Statistic == Statistic.Sum && Text.Length > 0;

    /// <summary>Whether its label is such as "Subtotal" or "B Total", and not the bare word.</summary>
    public bool EndsInTotal => Text.TrimEnd(':').LastIndexOf("total", StringComparison.OrdinalIgnoreCase) > 0 && !Label.IsFirstWord;

    /// <summary>What labels of one pattern share, such as "A Total" and "B Total".</summary>
    public (Statistic, bool, bool) Pattern => (Statistic, Label.IsFirstWord, Text.Length == 0);
}
