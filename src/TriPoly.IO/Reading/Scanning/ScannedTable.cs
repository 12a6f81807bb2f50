namespace TriPoly.IO;

/// <summary>All that was collected from a file, from which one column or its groups are made.</summary>
/// <param name="Layout">The table.</param>
/// <param name="Rows">The rows that are data.</param>
/// <param name="Source">What the values are called.</param>
/// <param name="Warnings">What was skipped or assumed.</param>
internal sealed record ScannedTable(TableLayout Layout, Series Rows, ColumnSource Source, IReadOnlyList<FitWarning> Warnings)
{
    /// <summary>The groups' names, if groups were asked for.</summary>
    public GroupNames? Groups { get; init; }

    /// <summary>The number of each row's group.</summary>
    public int[] GroupOfRow { get; init; } = [];

    public Column ToColumn() => ColumnOf(Rows, Warnings);

    public int CountOpen(Series rows) => Source.Open is null ? 0 : rows.Rights.AsSpan().Count(double.PositiveInfinity);

    public Column ColumnOf(Series rows, IReadOnlyList<FitWarning> warnings)
    {
        var (sample, statistics) = new SampleMaker(Layout, rows).Make();
        return new Column(sample.RoundedTo(Source.Step), statistics, rows.Lines, Source, warnings) { OpenCount = CountOpen(rows) };
    }
}
