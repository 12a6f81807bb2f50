using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml;
using FsCheck;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class ReaderProperties
{
    private static readonly string[] Notes =
        ["a", "two words", "x, y", "a;b", "say \"hi\"", "two\nlines", "1,2\r\n3,4", "\u00E9t\u00E9", "", "#7"];

    private static readonly string[] TimestampForms =
    [
        "s", "yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss 'UTC'", "yyyy-MM-ddTHH:mm:ss.fffzzz", "yyyy/MM/dd H:mm", "M/d/yyyy h:mm:ss tt",
        "M/d/yy H:mm", "dd/MM/yyyy HH:mm", "dd.MM.yy HH:mm:ss", "d.M.yyyy H.mm", "dd/MMM/yy h:mm tt", "d MMMM yyyy HH:mm zzz",
    ];

    [SeededProperty(MaxTest = 200)]
    public void A_table_saved_in_any_way_gives_its_numbers_and_their_lines(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (bytes, values, lines) = RandomFile(random, random.Next(20) == 0 ? 6000 : random.Next(3, 40));

        var reader = random.Next(2) == 0 ? Reader : Reader.WithColumn(" DAYS");
        var column = reader.Read(new PipeStream(bytes, random.Next(1, 5000)));

        column.Gives(values);
        Assert.Equal("Days", column.Name);
        Assert.Equal(lines, Enumerable.Range(0, values.Length).Select(column.LineOf));
    }

    [SeededProperty(MaxTest = 200)]
    public void A_table_gives_its_numbers_in_any_format_and_among_any_surroundings(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        decimal[] values = [.. Enumerable.Range(0, random.Next(6, 150)).Select(_ => random.Next(100, 300_000) / 100m)];
        decimal mean = Math.Round(values.Average(), 2);
        List<object?[]> rows = [.. random.Pick<object?[][]>([], [["Durations of the spring"], []]), ["task", "Days"]];
        rows.AddRange(random.Pick<object?[][]>([], [[null, "(d)"]]));
        foreach (decimal[] group in values.Chunk(random.Next(2, 200)))
        {
            rows.AddRange(group.Select(value => new object?[] { random.Pick("Ann", "Bob", "Total station", "b c"), value }));
            rows.AddRange(random.Pick<object?[][]>([], [["# out", 500]], [["gap", "nan"]]));
            rows.AddRange(seed.Item % 2 == 0 ? [["Subtotal", group.Sum()]] : []);
        }

        object?[][] statistics = [[], ["Mean", mean], ["SD", 4], ["Max", values.Max()]];
        rows.AddRange(random.Pick([], [["Grand Total", values.Sum()]], statistics));
        rows.AddRange(random.Pick<object?[][]>([], [[], ["Note:", "rounded"]]));
        Reader.From(Save([.. rows], random)).Gives([.. values.Select(value => (double)value)]);
    }

    // A quote makes a short text take the way of a long one, on which plain rows have a path of their own.
    [SeededProperty(MaxTest = 200)]
    public void The_short_way_through_plain_rows_changes_nothing(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string[] labels = ["a", "Sam Smith", "", "Total", " A Total ", "(sum)", "Mean:", "n", "SD", "# out", "#7", "//x", "Note:", "Max"];
        bool isLabelFirst = random.Next(2) == 0;
        string Row(string label, string value) => isLabelFirst ? $"{label};{value}\n" : $"{value};{label}\n";
        string body = string.Concat(Enumerable.Range(0, random.Next(3, 15)).Select(_ => random.Next(12) == 0
            ? "\n"
            : Row(random.Next(2) == 0 ? "b" : random.Pick(labels), random.Pick("1", "1", "2", "3", "1,5", "NA", " 4"))));

        string Outcome(string name)
        {
            try
            {
                var column = Reader.From(Row(name, "x") + body);
                var values = column.Sample.Values.Select((value, i) => $"{column.LineOf(i)}: {value}");
                return string.Join('\n', [.. values, .. column.Warnings]);
            }
            catch (InvalidDataException refusal)
            {
                return refusal.Message;
            }
        }

        Assert.Equal(Outcome("task"), Outcome("\"task\""));
    }

    [SeededProperty(MaxTest = 200)]
    public void Durations_give_their_seconds_in_any_spelling_and_format(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int[] seconds = [.. Enumerable.Range(0, random.Next(3, 30)).Select(_ => random.Next(1, 200_000))];
        object Spell(TimeSpan time) => random.Pick<object>(
            time,
            XmlConvert.ToString(time),
            $"{(int)time.TotalHours}h {time.Minutes}m {time.Seconds}s",
            $"{(int)time.TotalMinutes} min {time.Seconds} sec",
            $"{time.Days} days {time.Hours:00}:{time.Minutes:00}:{time.Seconds:00}",
            $"{(int)time.TotalSeconds} s");

        object?[][] rows = [["id", "took"], .. seconds.Select((time, i) => new[] { 101 + i, Spell(TimeSpan.FromSeconds(time)) })];
        Reader.WithUnit(DurationUnit.Seconds).From(Save(rows, random)).Gives([.. seconds.Select(time => (double)time)]);
    }

    [SeededProperty(MaxTest = 200)]
    public void A_grid_gives_its_numbers_in_any_width_and_format(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        int[] values = [.. Enumerable.Range(0, random.Next(20, 60)).Select(_ => random.Next(100, 1000))];
        object?[][] rows = [.. values.Chunk(random.Next(2, 9)).Select(row => row.Cast<object?>().ToArray())];
        byte[] file = random.Next(2) == 0 ? Save(rows, random) : Delimited(rows, " ", CultureInfo.InvariantCulture);

        Reader.WithColumn("all").From(file).Gives([.. values.Select(value => (double)value)]);
        Assert.Throws<InvalidDataException>(() => Reader.From(file));
    }

    [SeededProperty(MaxTest = 300)]
    public void Timestamps_give_their_minutes_in_any_spelling_and_format(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (rows, expected) = RandomExport(random);
        byte[] file = Save(rows, random);

        var reader = Reader.WithStartTime("Created").WithEndTime("Resolved").WithUnit(DurationUnit.Minutes);
        Assert.Equal(expected, reader.From(file).Sample.Cells);
        Reader.Refuses(file, "WithStartTime(\"Created\") WithEndTime(\"Resolved\")");
    }

    /// <summary>A tracker's export, with each row's minutes. The first row is finished, and shows the order of day and month.</summary>
    internal static (object?[][] Rows, Cell[] Minutes) RandomExport(Random random)
    {
        string form = random.Pick(TimestampForms);
        bool hasOffsets = form.Contains('z', StringComparison.Ordinal);
        string Spell(DateTimeOffset time) =>
            time.ToOffset(TimeSpan.FromMinutes(hasOffsets ? 30 * random.Next(-20, 25) : 0)).ToString(form, CultureInfo.InvariantCulture);

        var origin = new DateTimeOffset(random.Next(1990, 2040), random.Next(1, 13), 20, 9, 0, 0, TimeSpan.Zero);
        List<(int Start, int? End)> minutes = [(0, 30), (1500, 3000), (4500, 6000)];
        for (int row = random.Next(40); row > 0; row--)
        {
            int start = random.Next(500_000);
            minutes.Add((start, random.Next(4) == 0 ? null : start + random.Next(100_000)));
        }

        string? none = random.Pick(null, "NaT", "null");
        object?[] Row((int Start, int? End) row, int i) =>
            [$"A-{i}", Spell(origin.AddMinutes(row.Start)), row.End is { } end ? Spell(origin.AddMinutes(end)) : none, "fix 2 bugs"];
        int latest = minutes.Max(row => row.End ?? row.Start);
        object?[][] title = random.Pick<object?[][]>([], [["Tickets of the spring"], []]);
        return (
            [.. title, ["Key", "Created", "Resolved", "Summary"], .. minutes.Select(Row)],
            [.. minutes.Select(row => row.End is { } end ? Cell.Exactly(end - row.Start) : Cell.Above(latest - row.Start))]);
    }

    internal static byte[] Save(object?[][] rows, Random random)
    {
        byte[] file = random.Next(6) switch
        {
            0 => Xlsx.Of(rows),
            1 => Ods.Of(Ods.Rows(rows)),
            2 => JsonSerializer.SerializeToUtf8Bytes(rows),
            3 => Delimited(rows, ";", new NumberFormatInfo { NumberDecimalSeparator = "," }),
            _ => Delimited(rows, random.Pick(",", "\t", "|"), CultureInfo.InvariantCulture),
        };
        return random.Next(4) == 0 ? Gzipped(file) : file;
    }

    private static byte[] Delimited(object?[][] rows, string separator, IFormatProvider style) => Encoding.UTF8.GetBytes(
        string.Join('\n', rows.Select(row => string.Join(separator, row.Select(cell => Convert.ToString(cell, style))))));

    internal static (byte[] Bytes, double[] Values, int[] Lines) RandomFile(Random random, int rows)
    {
        string separator = random.Pick(",", ";", "\t", "|", "  "), end = random.Pick("\n", "\r\n", "\r");
        bool quotesAll = random.Next(4) == 0;
        int notesBefore = random.Next(2), notesAfter = random.Next(2);
        var european = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "\u2212" };
        var style = random.Pick(CultureInfo.InvariantCulture.NumberFormat, european);
        string format = random.Pick("F2", "N2", "E9");

        // Between spaces, a bare comma could be the separator, and the reader rightly asks.
        string doubtful = separator == "  " ? "," : "";
        string Quote(string cell) => quotesAll || cell.Length == 0 || cell.AsSpan().ContainsAny($"\"\n{separator}{doubtful}")
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
        IEnumerable<string> Beside(int count, Func<string> note) => Enumerable.Range(0, count).Select(_ => Quote(note()));
        string Row(string cell, Func<string> note) =>
            string.Join(separator, [.. Beside(notesBefore, note), Quote(cell), .. Beside(notesAfter, note)]);

        var text = new StringBuilder();
        int line = 1;
        void Write(string row)
        {
            text.Append(row).Append(end);
            line += 1 + row.Count(c => c == '\n');
        }

        Array.ForEach(random.Pick<string[]>([], [""], ["Durations of the spring", ""]), Write);
        Write(Row("Days", () => "note"));
        var (values, lines) = (new double[rows], new int[rows]);
        for (int i = 0; i < rows; i++)
        {
            if (random.Next(10) == 0)
            {
                Write(random.Pick("", Row("NA", () => "gap")));
            }

            (values[i], lines[i]) = (random.Next(-300_000, 300_000) / 100.0, line);
            Write(Row(values[i].ToString(format, style), () => random.Pick(Notes)));
        }

        var encoding = random.Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);
        return ([.. random.Pick(encoding.GetPreamble(), []), .. encoding.GetBytes(text.ToString())], values, lines);
    }
}
