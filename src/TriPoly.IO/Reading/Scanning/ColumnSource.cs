namespace TriPoly.IO;

/// <summary>Where a column's values are in their file, and what they are called. All groups of a file share it.</summary>
internal sealed class ColumnSource(TableLayout layout, string unit)
{
    public int Number { get; } = layout.Choice.Values[0] + 1;

    public string Name { get; } = layout.Name;

    public string Label { get; } = layout.Label;

    public string Sheet { get; } = layout.Dialect.Sheet;

    public string Unit => unit;

    /// <summary>The step to which the values are known to be rounded, or 0.</summary>
    public double Step { get; init; }

    /// <summary>Null unless rows may be open, as they may with timestamps or a status.</summary>
    public OpenRowNote? Open { get; init; }

    public string Origin { get; } =
        layout.Origin + (layout.Dialect.Sheet.Length > 0 ? $" of sheet {UserText.Quote(layout.Dialect.Sheet)}" : "");

    public string? WeightsOrigin { get; } = layout.Choice.Weights is { } weights ? layout.Header.Describe(weights) : null;

    public string? GroupsOrigin { get; } = layout.GroupColumn is { } groups ? layout.Header.Describe(groups) : null;
}
