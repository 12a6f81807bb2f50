using System.CommandLine;
using System.Text;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The flags that say how a file is read.</summary>
internal sealed class ReaderFlags(Command command)
{
    private readonly Option<string> _column = command.Flag("--column", "NAME|N", "The column of values. Default: the only numeric one.");
    private readonly Option<string> _weights = command.Flag("--weights", "NAME|N", "A column of frequency weights.");
    private readonly Option<string> _sheet = command.Flag("--sheet", "NAME|N", "The workbook's sheet. Default: the only one with numbers.");
    private readonly Option<string> _decimal = command.Flag("--decimal", "MARK", "The decimal mark, where the file leaves it open: point or comma.");
    private readonly Option<string> _separator = command.Flag("--separator", "NAME", "What separates columns: comma, semicolon, tab, pipe, whitespace or none.");
    private readonly Option<string> _headerLine = command.Flag("--header-line", "N", "The line of the header, or 0 if there is none.");
    private readonly Option<string> _encoding = command.Flag("--encoding", "NAME", "The code page of a text file, such as windows-1251.");

    public ColumnReader Reader(ParseResult parsed)
    {
        var reader = new ColumnReader
        {
            Names = new SettingNames(
                _column.Name, _weights.Name, _sheet.Name, _separator.Name, "--separator none", "--decimal point", "--decimal comma", _headerLine.Name, _encoding.Name),
        };
        reader = parsed.Text(_column) is { } column ? reader.WithColumn(column) : reader;
        reader = parsed.Text(_weights) is { } weights ? reader.WithWeights(weights) : reader;
        reader = parsed.Text(_sheet) is { } sheet ? reader.WithSheet(sheet) : reader;
        reader = parsed.GetValue(_decimal) is { } mark ? reader.WithDecimalMark(Flags.Choice<DecimalMark>(_decimal, InWords(mark), Words.Lower)) : reader;
        reader = parsed.GetValue(_separator) is { } separator ? reader.WithSeparator(Flags.Choice<Separator>(_separator, InWords(separator), Words.Lower)) : reader;
        reader = parsed.Whole(_headerLine, 0, ColumnReader.MaxLines) is { } line ? reader.WithHeaderLine((int)line) : reader;
        return parsed.Text(_encoding) is { } name ? reader.WithEncoding(EncodingNamed(name)) : reader;
    }

    private static string InWords(string sign) =>
        sign switch { "." => "point", "," => "comma", ";" => "semicolon", "|" => "pipe", "\t" or "\\t" => "tab", " " => "whitespace", _ => sign };

    private Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ColumnReader.PositionOf(name) is > 0 and int codePage ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Flags.Bad(_encoding, name, "an encoding's name or number, such as utf-8, windows-1251 or 932");
        }
    }
}
