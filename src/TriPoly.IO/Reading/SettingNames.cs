namespace TriPoly.IO;

/// <summary>
/// How messages name the reader's settings: as methods for a programmer, or as flags on a command line.
/// </summary>
internal sealed record SettingNames
{
    public static SettingNames Methods { get; } = new();

    public string Column { get; init; } = nameof(ColumnReader.WithColumn);

    public string AllColumns { get; init; } = "WithColumn(\"all\")";

    public string Weights { get; init; } = nameof(ColumnReader.WithWeights);

    public string Left { get; init; } = nameof(ColumnReader.WithEnds);

    public string Right { get; init; } = nameof(ColumnReader.WithEnds);

    public string By { get; init; } = nameof(ColumnReader.ReadGroups);

    public string Sheet { get; init; } = nameof(ColumnReader.WithSheet);

    public string Separator { get; init; } = nameof(ColumnReader.WithSeparator);

    public string NoSeparator { get; init; } = "WithSeparator(Separator.None)";

    public string DecimalPoint { get; init; } = "WithDecimalMark(DecimalMark.Point)";

    public string DecimalComma { get; init; } = "WithDecimalMark(DecimalMark.Comma)";

    public string HeaderLine { get; init; } = nameof(ColumnReader.WithHeaderLine);

    public string Encoding { get; init; } = nameof(ColumnReader.WithEncoding);

    public string Unit { get; init; } = nameof(ColumnReader.WithUnit);

    public string HoursMinutes { get; init; } = "WithClockFormat(ClockFormat.HoursMinutes)";

    public string MinutesSeconds { get; init; } = "WithClockFormat(ClockFormat.MinutesSeconds)";

    public string HoursPerDay { get; init; } = nameof(ColumnReader.WithHoursPerDay);

    public string KeepAllRows { get; init; } = nameof(ColumnReader.WithAllRows);

    public string Decimal(char mark) => mark == ',' ? DecimalComma : DecimalPoint;
}
