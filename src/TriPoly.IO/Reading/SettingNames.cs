namespace TriPoly.IO;

/// <summary>How messages name the reader's settings: as methods for a programmer, or as flags on a command line.</summary>
internal sealed record SettingNames(
    string Column, string Weights, string Sheet, string Separator, string NoSeparator, string DecimalPoint, string DecimalComma, string HeaderLine, string Encoding)
{
    public static SettingNames Methods { get; } = new(
        nameof(ColumnReader.WithColumn),
        nameof(ColumnReader.WithWeights),
        nameof(ColumnReader.WithSheet),
        nameof(ColumnReader.WithSeparator),
        "WithSeparator(Separator.None)",
        "WithDecimalMark(DecimalMark.Point)",
        "WithDecimalMark(DecimalMark.Comma)",
        nameof(ColumnReader.WithHeaderLine),
        nameof(ColumnReader.WithEncoding));

    public string Decimal(char mark) => mark == ',' ? DecimalComma : DecimalPoint;
}
