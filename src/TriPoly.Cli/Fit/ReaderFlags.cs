using System.CommandLine;
using System.Text;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The flags that say how a file is read.</summary>
internal sealed class ReaderFlags(Command command)
{
    private readonly Option<string> _column =
        command.Flag(
            "--column",
            "NAME|N|all",
            "The column of values, or all for every cell of a grid. Default: the only measured one.");

    private readonly Option<string> _weights = command.Flag("--weights", "NAME|N", "A column of frequency weights.");

    private readonly Option<string> _left =
        command.Flag(
            "--left",
            "NAME|N",
            "The column of lower ends, for values known only to lie in a range. An empty end is open.");

    private readonly Option<string> _right =
        command.Flag("--right", "NAME|N", "The column of upper ends. Equal ends are an exact value.");

    private readonly TimeFlags _times = new(command);

    private readonly Option<string> _unit =
        command.Flag("--unit", "NAME", "The unit for durations: seconds, minutes, hours or days.");

    private readonly Option<string> _clock =
        command.Flag("--clock", "h:mm|m:ss", "How a duration such as 1:30 is read.");

    private readonly Option<string> _hoursPerDay =
        command.Flag(
            "--hours-per-day",
            "H",
            "The length of the day in a duration such as 1d 4h: 24, or such as 8 for working days.");

    private readonly Option<string> _sheet =
        command.Flag("--sheet", "NAME|N", "The workbook's sheet, or the list in JSON. Default: the only one with numbers.");

    private readonly Option<string> _decimal =
        command.Flag("--decimal", "MARK", "The decimal mark, where the file leaves it open: point or comma.");

    private readonly Option<string> _separator =
        command.Flag("--separator", "NAME", "What separates columns: comma, semicolon, tab, pipe, whitespace or none.");

    private readonly Option<string> _headerLine =
        command.Flag("--header-line", "N", "The line of the header, or 0 if there is none.");

    private readonly Option<string> _encoding =
        command.Flag("--encoding", "NAME", "The code page of a text file, such as windows-1251.");

    private readonly Option<bool> _keepAllRows =
        command.Switch("--keep-all-rows", "Leave out no row with a value as a total, a statistic or the like.");

    public ColumnReader Reader(ParseResult parsed)
    {
        var reader = new ColumnReader().WithWording(FlagWords.Of).WithThreads(0);
        reader = parsed.GetValue(_keepAllRows) ? reader.WithAllRows() : reader;
        reader = WithColumns(reader, parsed);
        reader = _times.Apply(reader, parsed);
        reader = WithLayout(reader, parsed);
        return WithDurations(reader, parsed);
    }

    private static string InWords(string sign) => sign switch
    {
        "." => "point",
        "," => "comma",
        ";" => "semicolon",
        "|" => "pipe",
        "\t" or "\\t" => "tab",
        " " => "whitespace",
        _ => sign,
    };

    private ColumnReader WithColumns(ColumnReader reader, ParseResult parsed)
    {
        reader = parsed.Text(_weights) is { } weights ? reader.WithWeights(weights) : reader;
        reader = parsed.Text(_sheet) is { } sheet ? reader.WithSheet(sheet) : reader;
        return (parsed.Text(_column), parsed.Text(_left), parsed.Text(_right)) switch
        {
            (null, null, null) => reader,
            ({ } column, null, null) => reader.WithColumn(column),
            (null, { } left, { } right) => reader.WithEnds(left, right),
            (null, _, _) => throw new UsageException($"{_left.Name} and {_right.Name} go together. Give both."),
            _ => throw new UsageException(
                $"{_left.Name} and {_right.Name} stand in place of {_column.Name}. Leave it out."),
        };
    }

    private ColumnReader WithLayout(ColumnReader reader, ParseResult parsed)
    {
        if (parsed.GetValue(_decimal) is { } mark)
        {
            reader = reader.WithDecimalMark(Flags.Choice<DecimalMark>(_decimal, InWords(mark), Words.Lower));
        }

        if (parsed.GetValue(_separator) is { } separator)
        {
            reader = reader.WithSeparator(Flags.Choice<Separator>(_separator, InWords(separator), Words.Lower));
        }

        reader = parsed.Whole(_headerLine, 0, ColumnReader.MaxLines) is { } line
            ? reader.WithHeaderLine((int)line)
            : reader;
        return parsed.Text(_encoding) is { } name ? reader.WithEncoding(EncodingNamed(name)) : reader;
    }

    private ColumnReader WithDurations(ColumnReader reader, ParseResult parsed)
    {
        reader = parsed.Text(_unit) is { } unit
            ? reader.WithUnit(Flags.Choice<DurationUnit>(_unit, unit, Words.Lower))
            : reader;
        reader = parsed.Text(_clock) is { } clock ? reader.WithClockFormat(ClockNamed(clock)) : reader;
        return parsed.Number(_hoursPerDay) switch
        {
            null => reader,
            >= 1 and <= TimeSpan.HoursPerDay and double hours => reader.WithHoursPerDay(hours),
            _ => throw Flags.Bad(_hoursPerDay, parsed.Text(_hoursPerDay)!, "a number from 1 to 24"),
        };
    }

    private ClockFormat ClockNamed(string name) =>
        DurationClock.FormatStatedIn(name) ?? throw Flags.Bad(_clock, name, "h:mm or m:ss");

    private Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ColumnReader.PositionOf(name) is > 0 and int codePage
                ? Encoding.GetEncoding(codePage)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw Flags.Bad(_encoding, name, "an encoding's name or number, such as utf-8, windows-1251 or 932");
        }
    }
}
