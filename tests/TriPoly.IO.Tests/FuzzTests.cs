using System.Text;
using FsCheck;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Any input is read or refused with a clean message. Nothing else is thrown, and nothing hangs.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "\"", "\"\"", ",", ";", "\t", " ", "\n", "\r", "\r\n", "1", "23", "456", ".", "-", "e", "%", "$", "(", ")", "NA", "x", "#", "sep=",
        "\uFEFF", "\0", "\uD800", "\u2212",
    ];

    private static readonly string[] CellPieces =
    [
        "0", "1", "30", "456", "1e308", ".", ",", ":", ":00", " ", "-", "+", "h", "m", " min", "d", " days ", "P", "T", "H", "S", "kg", "<",
        ">", "=", "\u2264", " to ", "(", ")", "[", "]", "%", "$", "Inf", "NA", "Total", "Mean", "Max", "#", "*", "Note", "{", "}", "USD",
    ];

    private static readonly string[] TimePieces =
    [
        ":", "T", "Z", " ", ".", "/", "+14:00", "-99", " PM", "(", "0", "9999", "Mar", "9999-12-30 24:00-14:00", "0001-01-02T00:00+14:00",
        "0000-00-00", "31/12/26", "12/31/26", "1773493500", "1e28", "-7e28", "\u0663",
    ];

    private static readonly string[] Workbooks =
        ["written/libreoffice.xlsx", "written/libreoffice.ods", "written/libreoffice.xls", "awkward/hours.xls", "awkward/hours.csv.gz"];

    [SeededProperty(MaxTest = 200)]
    public void A_damaged_text_file_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        ReadsOrRefuses(random, () => Damage(ReaderProperties.RandomFile(random, random.Next(1, 12)).Bytes, random));
    }

    [SeededProperty(MaxTest = 200)]
    public void Random_text_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        ReadsOrRefuses(random, () => Encoding.UTF8.GetBytes(string.Concat(random.GetItems(Pieces, random.Next(30)))));
    }

    [SeededProperty(MaxTest = 200)]
    public void A_table_of_broken_durations_bins_and_labels_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string[] sound = ["1", "2.5", "1:30:00", "2h 15m", "0-5", "<5", "3 kg", "1e308 d", "Total", "Average", "id", "count", "a", ""];
        string Cell(string usual) => random.Next(4) > 0 ? usual
            : random.Next(2) == 0 ? random.Pick(sound)
            : string.Concat(random.GetItems(CellPieces, random.Next(1, 6)));

        ReadsOrRefuses(random, () =>
        {
            string[] usual = random.GetItems(sound, random.Next(1, 4));
            string separator = random.Pick(",", ";", " ");
            var rows = Enumerable.Range(0, random.Next(1, 10)).Select(_ => string.Join(separator, usual.Select(Cell)));
            return Encoding.UTF8.GetBytes(string.Join('\n', rows));
        });
    }

    [SeededProperty(MaxTest = 200)]
    public void An_export_with_broken_timestamps_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        object? Spoil(object? cell)
        {
            if (cell is not string text || random.Next(30) > 0)
            {
                return cell;
            }

            int at = random.Next(text.Length + 1);
            return random.Pick(text[..at], text[at..], text.Insert(at, random.Pick(TimePieces)), random.Pick(TimePieces));
        }

        object?[][] Spoilt() => [.. ReaderProperties.RandomExport(random).Rows.Take(8).Select(row => Array.ConvertAll(row, Spoil))];
        ReadsOrRefuses(random, () => ReaderProperties.Save(Spoilt(), random), RandomTimeSettings);
    }

    [SeededProperty(MaxTest = 150)]
    public void Damaged_json_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string json = random.Pick("[1.5, NaN, \"2\"]", """{"a": [{"x": 1, "\ud800": "\udc00"}]}""", """{"x": {"0": 1}}""", "[[1], [], {}]");
        ReadsOrRefuses(random, () => Damage(Encoding.UTF8.GetBytes(json), random));
    }

    [SeededProperty(MaxTest = 100)]
    public void A_file_with_damaged_bytes_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        byte[] intact = Stored(random.Pick(Workbooks));
        ReadsOrRefuses(random, () =>
        {
            byte[] bytes = [.. intact];
            for (int faults = random.Next(1, 20); faults > 0; faults--)
            {
                bytes[random.Next(bytes.Length)] = random.Pick<byte>(0, 1, 0x7F, 0xFF, (byte)random.Next(256));
            }

            return random.Next(4) == 0 ? Damage(intact, random) : bytes;
        });
    }

    [SeededProperty(MaxTest = 50)]
    public void A_workbook_with_damaged_xml_is_read_or_refused(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var parts = Array.FindAll(Zip.Parts(Stored(random.Pick(Workbooks[..2]))), part => part.Text.StartsWith('<'));
        string Spoil(string xml) => random.Next(20) == 0
            ? Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(xml), random))
            : string.Join('"', xml.Split('"').Select((text, i) => i % 2 == 1 && random.Next(200) == 0 ? random.Pick(CellPieces) : text));

        ReadsOrRefuses(random, () => Zip.Of([.. parts.Select(part => (part.Name, Spoil(part.Text)))]));
    }

    [SeededProperty(MaxTest = 500)]
    public void Splitting_a_short_text_gives_the_parser_s_rows(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string text = string.Concat(random.GetItems(Pieces[2..], random.Next(40)));
        char separator = ",;\t "[random.Next(4)];

        static IEnumerable<string> Cells(IRows rows)
        {
            string Describe(int c) => $"{rows.Text(c)}={(rows.TryGetNumber(c, out var number) ? number : null)}";
            while (rows.MoveNext())
            {
                yield return $"{rows.Line}: {string.Join('|', Enumerable.Range(0, rows.Count).Select(Describe))}";
            }
        }

        var parsed = Cells(DelimitedRows.Of(new StringReader(text), separator, int.MaxValue)).ToList();
        Assert.Equal(parsed, Cells(new ShortTextRows(text, separator)).ToList());
    }

    private static void ReadsOrRefuses(Random random, Func<byte[]> file, Func<Random, ColumnReader>? settings = null)
    {
        for (int i = 0; i < 8; i++)
        {
            byte[] bytes = file();
            var reader = (settings ?? RandomSettings)(random);
            reader = bytes.Length > 2000 && random.Next(4) > 0 ? reader.WithSheet(random.Pick("1", "2", "3", "4")) : reader;
            try
            {
                var column = Task.Run(() => reader.From(bytes)).WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult();
                Assert.True(double.IsFinite(column.Statistics.Min) && double.IsFinite(column.Statistics.Max));
                Assert.InRange(column.LineOf(column.Count - 1), 1, 1 << 20);
                Assert.DoesNotContain(string.Concat(column.Warnings), char.IsControl);
            }
            catch (InvalidDataException refusal)
            {
                Assert.DoesNotContain(refusal.Message, char.IsControl);
            }
        }
    }

    private static ColumnReader RandomSettings(Random random) => random.Next(14) switch
    {
        0 => Reader.WithColumn("days"),
        1 => Reader.WithColumn("2"),
        2 => Reader.WithWeights(random.Pick("1", "2")),
        3 => Reader.WithDecimalMark((DecimalMark)random.Next(2)),
        4 => Reader.WithSeparator((Separator)random.Next(6)),
        5 => Reader.WithHeaderLine(random.Next(4)),
        6 => Reader.WithColumn("all"),
        7 => Reader.WithEnds("1", "2"),
        8 => Reader.WithUnit((DurationUnit)random.Next(4)).WithHoursPerDay(8).WithClockFormat((ClockFormat)random.Next(2)),
        9 => Reader.WithFinished(random.Pick("1", "2", "3")),
        10 => Reader.WithStartTime("1").WithEndTime("2"),
        _ => Reader,
    };

    private static ColumnReader RandomTimeSettings(Random random)
    {
        var between = Reader.WithStartTime(random.Pick("Created", "2")).WithEndTime("3");
        return random.Next(8) switch
        {
            0 => Reader,
            1 => Reader.WithColumn("Created"),
            2 => between.WithOpenRows(OpenRows.Skip),
            3 => between.WithDateOrder((DateOrder)random.Next(2)),
            4 => between.WithAsOf(random.Pick("2041-01-01", "01/02/2045", "13/02/2045 9:00", "9999-12-30T24:00-14:00")),
            5 => between.WithFinished("Key", "A-1"),
            _ => between,
        };
    }

    private static byte[] Damage(byte[] intact, Random random)
    {
        var bytes = intact.ToList();
        for (int faults = random.Next(1, 4); faults > 0 && bytes.Count > 0; faults--)
        {
            int at = random.Next(bytes.Count);
            switch (random.Next(4))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.RemoveRange(at, random.Next(bytes.Count - at + 1)); break;
                case 2: bytes.InsertRange(at, Encoding.UTF8.GetBytes(random.Pick(Pieces))); break;
                default: bytes.InsertRange(at, bytes.GetRange(at, Math.Min(20, bytes.Count - at))); break;
            }
        }

        return [.. bytes];
    }
}
