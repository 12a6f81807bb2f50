namespace TriPoly.IO;

/// <summary>A column of numbers that a <see cref="ColumnReader"/> has read, and where in the file it was.</summary>
public sealed class Column
{
    private readonly LineMap _lines;
    private readonly ColumnSource _source;
    private readonly IReadOnlyList<FitWarning> _warnings;

    internal Column(
        Sample sample, ColumnStatistics statistics, LineMap lines, ColumnSource source, IReadOnlyList<FitWarning> warnings)
    {
        _warnings = warnings;
        _lines = lines;
        _source = source;
        Sample = sample;
        Statistics = statistics;
        Warnings = FitWarning.Messages(warnings);
    }

    /// <summary>The values in the file's order, with their weights.</summary>
    public Sample Sample { get; }

    /// <summary>The column's header, or an empty string when it has none.</summary>
    public string Name => _source.Name;

    /// <summary>The column's position, counted from 1. Where several were read, that of the first.</summary>
    public int Number => _source.Number;

    /// <summary>The name of the workbook's sheet, or an empty string for a text file.</summary>
    public string Sheet => _source.Sheet;

    /// <summary>What was skipped or assumed in reading, in plain sentences.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The unit of the values, such as "minutes", or an empty string when the cells name none.</summary>
    public string Unit => _source.Unit;

    /// <summary>What a chart calls the values.</summary>
    internal string Title => (_source.Label.Length > 0 ? _source.Label : Origin) + (Unit.Length > 0 ? $" ({Unit})" : "");

    internal ColumnStatistics Statistics { get; }

    internal int Count => _lines.Count;

    /// <summary>How many rows are censored because they are still open.</summary>
    internal int OpenCount { get; init; }

    /// <summary>What became of the whole file's open rows. Null unless rows may be open.</summary>
    internal OpenRowNote? Open => _source.Open;

    internal string Origin => _source.Origin;

    internal string? WeightsOrigin => _source.WeightsOrigin;

    /// <summary>Where the names of the groups are, such as <c>column 1 ("team")</c>, if this is a group.</summary>
    internal string? GroupsOrigin => _source.GroupsOrigin;

    /// <summary>The line of the file, or the row of the sheet, on which a value's row starts, counted from 1.</summary>
    /// <param name="index">The value's index in <see cref="Sample"/>, counted from 0.</param>
    public int LineOf(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, _lines.Count);
        return _lines[index];
    }

    /// <summary>
    /// A fit of this column that carries the reader's warnings too, so that they reach every report of it.
    /// </summary>
    internal FitResult Annotate(FitResult fit) =>
        fit with { WarningDetails = new ValueList<FitWarning>([.. _warnings, .. fit.WarningDetails]) };

    /// <summary>The fit, with warnings from reading in front of its own.</summary>
    internal static FitResult Annotate(FitResult fit, IReadOnlyList<string> warnings) => fit with
    {
        WarningDetails = new ValueList<FitWarning>(
            [.. warnings.Select(text => new FitWarning(WarningKind.Reading, text)), .. fit.WarningDetails]),
    };

    /// <summary>Says how many values were read, and from which column.</summary>
    public override string ToString() => Describe(Count);

    /// <summary>As <see cref="ToString"/>, for the rows of all groups together.</summary>
    internal string Describe(int rows)
    {
        string count = UserText.Count(rows, Statistics.HasCells && Open is null ? "cell" : "value");
        string unit = Unit.Length > 0 ? $", in {UserText.Printable(Unit)}" : "";
        string rounded = _source.Step > 0 ? " between dates" : "";
        string weights = WeightsOrigin is null ? "" : $", weighted by {WeightsOrigin}";
        return $"{count} from {Origin}{unit}{rounded}{weights}";
    }
}
