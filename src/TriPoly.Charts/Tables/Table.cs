using System.Globalization;
using System.Net;
using System.Reflection;

namespace TriPoly.Charts;

/// <summary>An immutable table of text and numbers, for a page or a notebook.</summary>
/// <remarks>
/// Text is never read as markup. A <see cref="double"/> is shown to seven significant digits, in any culture alike.
/// </remarks>
public sealed class Table
{
    /// <summary>More rows than anyone reads, so that an endless sequence still makes a table.</summary>
    private const int MostRecords = 200;

    /// <summary>The spaces between columns. A summary's cells hold phrases, so its columns stand further apart.</summary>
    private const int Gutter = 2, SummaryGutter = 3;

    private readonly string[] headers;
    private readonly Cell[][] rows;
    private readonly string[] notes;

    /// <summary>Creates a table with no rows. The caption may be empty.</summary>
    public Table(string caption, params IEnumerable<string> headers)
        : this(caption, [.. headers ?? throw new ArgumentNullException(nameof(headers))], [], [])
    {
    }

    private Table(string caption, string[] headers, Cell[][] rows, string[] notes)
    {
        ArgumentNullException.ThrowIfNull(caption);
        Caption = caption;
        this.headers = headers;
        this.rows = rows;
        this.notes = notes;
    }

    /// <summary>The text above the table.</summary>
    public string Caption { get; }

    internal IReadOnlyList<string> Headers => headers;

    /// <summary>The sentences that stand under the table.</summary>
    internal IReadOnlyList<string> Notes => notes;

    /// <summary>The cells as they are shown.</summary>
    internal IEnumerable<string[]> Rows => rows.Select(row => row.Select(cell => cell.Text).ToArray());

    /// <summary>
    /// A row for each record and a column for each of its public properties. An underscore in a property's name
    /// becomes a space. Only the first 200 records are read, so the sequence may be endless.
    /// </summary>
    public static Table Of<T>(string caption, IEnumerable<T> records)
    {
        ArgumentNullException.ThrowIfNull(records);
        var columns = Array.FindAll(typeof(T).GetProperties(), IsColumn);
        if (columns.Length == 0)
        {
            throw new ArgumentException(
                $"{typeof(T).Name} has no properties to make columns of. Select records such as new {{ Value = x }}.",
                nameof(records));
        }

        var taken = records.Take(MostRecords + 1).ToArray();
        return new Table(
            taken.Length > MostRecords ? $"{caption} (the first {MostRecords} rows)".TrimStart() : caption,
            [.. columns.Select(column => column.Name.Replace('_', ' '))],
            [.. taken.Take(MostRecords).Select(CellsOf)],
            []);

        Cell[] CellsOf(T record) =>
            [.. columns.Select(column => Cell.Of(record is null ? null : column.GetValue(record)))];
    }

    /// <summary>Adds a row with one cell for each header. Null is an empty cell.</summary>
    public Table WithRow(params object?[] cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        if (cells.Length != headers.Length)
        {
            throw new ArgumentException(
                $"The table has {headers.Length} columns, but this row has {cells.Length} cells.",
                nameof(cells));
        }

        return new Table(Caption, headers, [.. rows, [.. cells.Select(Cell.Of)]], notes);
    }

    /// <summary>The table as an HTML element.</summary>
    public string ToHtml()
    {
        bool[] isNumeric = [.. headers.Select((_, column) => IsNumeric(column))];
        var caption = Caption.Length == 0 ? "" : $"<caption>{HtmlText.Of(Caption)}</caption>";
        var head = Row("th", headers);
        var body = string.Concat(Rows.Select(row => Row("td", row)));
        var foot = string.Concat(notes.Select(note => $"<p>{HtmlText.Of(note)}</p>"));
        return $"<div class=\"tripoly-table\"><table>{caption}<thead>{head}</thead><tbody>{body}</tbody></table>{foot}</div>";

        string Row(string tag, string[] texts)
        {
            var cells = texts.Select((text, column) => isNumeric[column]
                ? $"<{tag} class=\"number\">{(tag == "th" ? HtmlText.Of(text) : WebUtility.HtmlEncode(text))}</{tag}>"
                : $"<{tag}>{HtmlText.Of(text)}</{tag}>");
            return $"<tr>{string.Concat(cells)}</tr>";
        }
    }

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString()
    {
        string[] lines = [.. Aligned([headers, .. Rows], Gutter), .. notes];
        return string.Join('\n', Caption.Length == 0 ? lines : lines.Prepend(Caption));
    }

    /// <summary>A row for each item. A column that would be empty is left out.</summary>
    internal static Table OfColumns<T>(string caption, IEnumerable<T> items, params (string Header, Func<T, string> Cell)[] columns)
    {
        string[][] texts = [.. items.Select(item => Array.ConvertAll(columns, column => column.Cell(item)))];
        int[] used = [.. Enumerable.Range(0, columns.Length).Where(i => Array.Exists(texts, row => row[i].Length > 0))];
        return new Table(
            caption,
            Array.ConvertAll(used, i => columns[i].Header),
            Array.ConvertAll(texts, row => Array.ConvertAll(used, i => Cell.Of(row[i]))),
            []);
    }

    /// <summary>Rows with no header, as a summary prints them.</summary>
    internal static string ToSummary(string[][] lines) => Ended(Aligned(lines, SummaryGutter));

    /// <summary>The table as a summary prints it. Its first header stands for the caption.</summary>
    internal string ToSummary() => ToSummary([headers, .. Rows]) + Ended(notes);

    /// <summary>Adds sentences that stand under the table. Each is said once, and an empty one is left out.</summary>
    internal Table WithNotes(params IEnumerable<string> more) =>
        new(Caption, headers, rows, [.. notes.Union(more.Where(note => note.Length > 0))]);

    /// <summary>A column is set to the right if it holds a number and no words.</summary>
    internal bool IsNumeric(int column)
    {
        var cells = rows.Select(row => row[column]);
        var hasWords = cells.Any(cell => !cell.IsNumber && cell.Text.Any(char.IsLetter));
        return !hasWords && cells.Any(cell => cell.IsNumber);
    }

    private static string[] Aligned(string[][] lines, int gutter)
    {
        int[] widths = new int[lines[0].Length];
        foreach (string[] line in lines)
        {
            for (int column = 0; column < widths.Length; column++)
            {
                widths[column] = Math.Max(widths[column], line[column].Length + gutter);
            }
        }

        return Array.ConvertAll(lines, line => string.Concat(line.Select((text, column) => text.PadRight(widths[column]))).TrimEnd());
    }

    private static string Ended(string[] lines) => string.Concat(lines.Select(line => line + "\n"));

    private static bool IsColumn(PropertyInfo property) =>
        property.GetMethod is { IsStatic: false } getter && getter.GetParameters().Length == 0;

    private sealed record Cell(string Text, bool IsNumber)
    {
        private const NumberStyles WrittenNumber = NumberStyles.Float | NumberStyles.AllowThousands;

        public static Cell Of(object? value) => value switch
        {
            double number => new(Format(number), IsNumber: true),
            bool truth => new(truth ? "yes" : "no", IsNumber: false),
            _ => OfText(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

        /// <summary>A percentage is a number, and so is a figure with its standard error.</summary>
        private static Cell OfText(string text) => new(text, text.Split('±').All(ReadsAsNumber));

        private static bool ReadsAsNumber(string text) =>
            double.TryParse(text.TrimEnd('%'), WrittenNumber, CultureInfo.InvariantCulture, out _);

        private static string Format(double number) => number switch
        {
            double.PositiveInfinity => "∞",
            double.NegativeInfinity => "-∞",
            _ => number.ToString("g7", CultureInfo.InvariantCulture),
        };
    }
}
