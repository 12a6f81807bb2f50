using System.CommandLine;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The flags for timestamps and for unfinished rows.</summary>
internal sealed class TimeFlags(Command command)
{
    private readonly Option<string> _start =
        command.Flag("--start", "NAME|N", "A column of timestamps. Each value is the time from this start to the end.");

    private readonly Option<string> _end =
        command.Flag("--end", "NAME|N", "The column of timestamps at which the rows end. An empty end is still open.");

    private readonly Option<string> _asOf =
        command.Flag("--as-of", "TIME", "When the open rows were last seen. Default: the latest timestamp read.");

    private readonly Option<string> _dates =
        command.Flag("--dates", "dmy|mdy", "Whether the day or the month comes first, where the dates do not show it.");

    private readonly Option<string> _finished = command.Flag(
        "--finished", "COL[=VALUE]", "A column that marks finished rows with this value, or else with 1, true or yes. The rest are open.");

    private readonly Option<string> _open =
        command.Flag("--open", "censored|skip", "What becomes of open rows. Default: each lasts longer than it has so far.");

    /// <param name="reader">A reader that has the other flags for columns.</param>
    /// <param name="parsed">The command line.</param>
    public ColumnReader Apply(ColumnReader reader, ParseResult parsed)
    {
        reader = WithColumns(reader, parsed);
        reader = parsed.Text(_finished) is { } status ? WithStatus(reader, status) : reader;
        RequireUse(parsed, _asOf, reader.ReadsTimestamps);
        RequireUse(parsed, _dates, reader.ReadsTimestamps);
        RequireUse(parsed, _open, reader.ReadsTimestamps || reader.Finished is not null);
        reader = parsed.Text(_asOf) is { } time ? WithAsOf(reader, time) : reader;
        reader = parsed.Text(_dates) is { } order ? reader.WithDateOrder(OrderNamed(order)) : reader;
        return parsed.Choice<OpenRows>(_open, Words.Lower) is { } open ? reader.WithOpenRows(open) : reader;
    }

    private ColumnReader WithColumns(ColumnReader reader, ParseResult parsed) => (parsed.Text(_start), parsed.Text(_end)) switch
    {
        (null, null) => reader,
        (null, _) or (_, null) => throw new UsageException($"{_start.Name} and {_end.Name} go together. Give both."),
        _ when (reader.Values ?? reader.Left) is not null => throw new UsageException(
            $"{_start.Name} and {_end.Name} stand in place of --column, --left and --right. Leave those out."),
        ({ } start, { } end) => reader.WithStartTime(start).WithEndTime(end),
    };

    private void RequireUse(ParseResult parsed, Option<string> flag, bool hasUse)
    {
        if (!hasUse && parsed.Text(flag) is not null)
        {
            string orStatus = flag == _open ? $", or with {_finished.Name}" : "";
            throw new UsageException($"{flag.Name} goes with {_start.Name} and {_end.Name}{orStatus}. Give those, or leave it out.");
        }
    }

    private ColumnReader WithStatus(ColumnReader reader, string status) => status.Split('=', 2).Any(string.IsNullOrWhiteSpace)
        ? throw Flags.Bad(_finished, status, "a column, or a column and a value such as status=Done")
        : reader.WithChoice(new Advice(Setting.Finished, status));

    private DateOrder OrderNamed(string name) => name.ToUpperInvariant() switch
    {
        "DMY" => DateOrder.DayFirst,
        "MDY" => DateOrder.MonthFirst,
        _ => throw Flags.Bad(_dates, name, "one of dmy, mdy"),
    };

    private ColumnReader WithAsOf(ColumnReader reader, string time)
    {
        try
        {
            return reader.WithAsOf(time);
        }
        catch (ArgumentException)
        {
            throw Flags.Bad(_asOf, time, "a date, or a date and time such as 2026-03-02T09:00");
        }
    }
}
