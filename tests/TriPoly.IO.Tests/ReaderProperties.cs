using System.Globalization;
using System.Text;
using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

public class ReaderProperties
{
    private static readonly string[] Notes = ["a", "two words", "x, y", "a;b", "say \"hi\"", "two\nlines", "1,2\r\n3,4", "\u00E9t\u00E9", "", "#7"];
    private static readonly string[] Pieces =
        ["\"", "\"\"", ",", ";", "\t", " ", "\n", "\r", "\r\n", "1", "23", "456", ".", "-", "e", "%", "$", "(", ")", "NA", "x", "#", "sep=", "\uFEFF", "\0", "\uD800", "\u2212"];

    [SeededProperty(MaxTest = 400)]
    public void A_table_saved_in_any_way_gives_its_numbers_and_their_lines(int seed)
    {
        var random = new Random(seed);
        var (bytes, values, lines) = RandomFile(random, random.Next(20) == 0 ? 6000 : random.Next(3, 40));

        var reader = random.Next(2) == 0 ? Reader : Reader.WithColumn(" DAYS");
        var column = reader.Read(new PipeStream(bytes, random.Next(1, 5000)));

        column.Gives(values);
        Assert.Equal("Days", column.Name);
        Assert.Equal(lines, Enumerable.Range(0, values.Length).Select(column.LineOf));
    }

    [SeededProperty(MaxTest = 400)]
    public void A_damaged_text_file_is_read_or_refused(int seed)
    {
        var random = new Random(seed);
        ReadsOrRefuses(random, () => Damage(RandomFile(random, random.Next(1, 12)).Bytes, random));
    }

    [SeededProperty(MaxTest = 400)]
    public void Random_text_is_read_or_refused(int seed)
    {
        var random = new Random(seed);
        ReadsOrRefuses(random, () => Encoding.UTF8.GetBytes(string.Concat(random.GetItems(Pieces, random.Next(30)))));
    }

    [SeededProperty(MaxTest = 500)]
    public void Splitting_a_short_text_gives_the_parser_s_rows(int seed)
    {
        var random = new Random(seed);
        string text = string.Concat(random.GetItems(Pieces[2..], random.Next(40)));
        char separator = ",;\t "[random.Next(4)];

        static IEnumerable<string> Cells(IRows rows)
        {
            while (rows.MoveNext())
            {
                yield return $"{rows.Line}: {string.Join('|', Enumerable.Range(0, rows.Count).Select(c => $"{rows.Text(c)}={(rows.TryGetNumber(c, out var n) ? n : null)}"))}";
            }
        }

        Assert.Equal(Cells(DelimitedRows.Of(new StringReader(text), separator, int.MaxValue)).ToList(), Cells(new ShortTextRows(text, separator)).ToList());
    }

    [SeededProperty(MaxTest = 80)]
    public void A_damaged_workbook_is_read_or_refused(int seed)
    {
        var random = new Random(seed);
        string sheet = Xlsx.Sheet(["note", "Days"], ["a", 1.5], [new DateTime(2024, 1, 2), 2], [true, "#N/A"]);
        ReadsOrRefuses(random, () => random.Next(2) == 0
            ? Damage(Xlsx.Of(("Data", sheet)), random)
            : Xlsx.Of(("Data", Encoding.UTF8.GetString(Damage(Encoding.UTF8.GetBytes(sheet), random)))));
    }

    private static void ReadsOrRefuses(Random random, Func<byte[]> file)
    {
        for (int i = 0; i < 8; i++)
        {
            var reader = random.Next(10) switch
            {
                0 => Reader.WithColumn("days"),
                1 => Reader.WithColumn("2"),
                2 => Reader.WithWeights("1"),
                3 => Reader.WithDecimalMark((DecimalMark)random.Next(2)),
                4 => Reader.WithSeparator((Separator)random.Next(6)),
                5 => Reader.WithHeaderLine(random.Next(4)),
                _ => Reader,
            };
            byte[] bytes = file();
            try
            {
                var column = Task.Run(() => reader.From(bytes)).WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult();
                Assert.All(column.Sample.Values, value => Assert.True(double.IsFinite(value)));
                Assert.InRange(column.LineOf(column.Sample.Values.Count - 1), 1, 1 << 20);
            }
            catch (InvalidDataException refusal)
            {
                Assert.DoesNotContain(refusal.Message, char.IsControl);
            }
        }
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
                case 2: bytes.InsertRange(at, Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)])); break;
                default: bytes.InsertRange(at, bytes.GetRange(at, Math.Min(20, bytes.Count - at))); break;
            }
        }

        return [.. bytes];
    }

    private static (byte[] Bytes, double[] Values, int[] Lines) RandomFile(Random random, int rows)
    {
        T Pick<T>(params T[] options) => options[random.Next(options.Length)];
        string separator = Pick(",", ";", "\t", "|", "  "), end = Pick("\n", "\r\n", "\r");
        bool quotesAll = random.Next(4) == 0;
        int notesBefore = random.Next(2), notesAfter = random.Next(2);
        var style = Pick(CultureInfo.InvariantCulture.NumberFormat, new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "\u2212" });
        string format = Pick("F2", "N2", "E9");

        string Quote(string cell) => quotesAll || cell.Length == 0 || cell.AsSpan().ContainsAny($"\"\n{separator}") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
        string Row(string cell, Func<string> note) =>
            string.Join(separator, [.. Enumerable.Range(0, notesBefore).Select(_ => Quote(note())), Quote(cell), .. Enumerable.Range(0, notesAfter).Select(_ => Quote(note()))]);

        var text = new StringBuilder();
        int line = 1;
        void Write(string row)
        {
            text.Append(row).Append(end);
            line += 1 + row.Count(c => c == '\n');
        }

        Array.ForEach(Pick<string[]>([], [""], ["Durations of the spring", ""]), Write);
        Write(Row("Days", () => "note"));
        var (values, lines) = (new double[rows], new int[rows]);
        for (int i = 0; i < rows; i++)
        {
            if (random.Next(10) == 0)
            {
                Write(Pick("", Row("NA", () => "gap")));
            }

            (values[i], lines[i]) = (random.Next(-300_000, 300_000) / 100.0, line);
            Write(Row(values[i].ToString(format, style), () => Pick(Notes)));
        }

        var encoding = Pick(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode);
        return ([.. Pick(encoding.GetPreamble(), []), .. encoding.GetBytes(text.ToString())], values, lines);
    }
}
