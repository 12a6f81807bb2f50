using System.Globalization;
using System.Net;

namespace TriPoly.Charts;

/// <summary>An immutable table of text and numbers, for a page or a notebook.</summary>
/// <remarks>Text is never read as markup. A <see cref="double"/> is shown to seven significant digits, in any culture alike.</remarks>
public sealed class Table
{
    private const int MostRecords = 200;

    private readonly string[] headers;
    private readonly Cell[][] rows;

    /// <summary>Creates a table with no rows. The caption may be empty.</summary>
    public Table(string caption, params IEnumerable<string> headers)
        : this(caption, [.. headers ?? throw new ArgumentNullException(nameof(headers))], [])
    {
    }

    private Table(string caption, string[] headers, Cell[][] rows)
    {
        ArgumentNullException.ThrowIfNull(caption);
        Caption = caption;
        this.headers = headers;
        this.rows = rows;
    }

    /// <summary>The text above the table.</summary>
    public string Caption { get; }

    /// <summary>
    /// A row for each record and a column for each of its public properties. An underscore in a property's name
    /// becomes a space. Only the first 200 records are read, so the sequence may be endless.
    /// </summary>
    public static Table Of<T>(string caption, IEnumerable<T> records)
    {
        ArgumentNullException.ThrowIfNull(records);
        var columns = typeof(T).GetProperties().Where(property => property.GetMethod is { IsStatic: false } getter && getter.GetParameters().Length == 0).ToArray();
        if (columns.Length == 0)
        {
            throw new ArgumentException($"{typeof(T).Name} has no properties to make columns of. Select records such as new {{ Value = x }}.", nameof(records));
        }

        var taken = records.Take(MostRecords + 1).ToArray();
        return new Table(
            taken.Length > MostRecords ? $"{caption} (the first {MostRecords} rows)".TrimStart() : caption,
            [.. columns.Select(column => column.Name.Replace('_', ' '))],
            [.. taken.Take(MostRecords).Select(record => columns.Select(column => Cell.Of(record is null ? null : column.GetValue(record))).ToArray())]);
    }

    /// <summary>Adds a row with one cell for each header. Null is an empty cell.</summary>
    public Table WithRow(params object?[] cells)
    {
        ArgumentNullException.ThrowIfNull(cells);
        return cells.Length == headers.Length
            ? new Table(Caption, headers, [.. rows, [.. cells.Select(Cell.Of)]])
            : throw new ArgumentException($"The table has {headers.Length} columns, but this row has {cells.Length} cells.", nameof(cells));
    }

    /// <summary>The table as an HTML element.</summary>
    public string ToHtml()
    {
        bool[] numeric = [.. headers.Select((_, i) => rows.Any(row => row[i].IsNumber) && rows.All(row => row[i].IsNumber || !row[i].Text.Any(char.IsLetter)))];
        var caption = Caption.Length == 0 ? "" : $"<caption>{WebUtility.HtmlEncode(Caption)}</caption>";
        var body = string.Concat(rows.Select(row => Row("td", row.Select(cell => cell.Text))));
        return $"<div class=\"tripoly-table\"><table>{caption}<thead>{Row("th", headers)}</thead><tbody>{body}</tbody></table></div>";

        string Row(string tag, IEnumerable<string> texts) =>
            $"<tr>{string.Concat(texts.Select((text, i) => $"<{tag}{(numeric[i] ? " class=\"number\"" : "")}>{WebUtility.HtmlEncode(text)}</{tag}>"))}</tr>";
    }

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString()
    {
        string[][] lines = [headers, .. rows.Select(row => row.Select(cell => cell.Text).ToArray())];
        int[] widths = [.. headers.Select((_, i) => lines.Max(line => line[i].Length))];
        var aligned = lines.Select(line => string.Join("  ", line.Select((text, i) => text.PadRight(widths[i]))).TrimEnd());
        return string.Join('\n', Caption.Length == 0 ? aligned : aligned.Prepend(Caption));
    }

    private sealed record Cell(string Text, bool IsNumber)
    {
        public static Cell Of(object? value) => value switch
        {
            double number => new(Format(number), true),
            string text => new(text, double.TryParse(text.TrimEnd('%'), NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _)),
            bool truth => new(truth ? "yes" : "no", false),
            _ => new(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", value is int or long or float or decimal),
        };

        private static string Format(double number) =>
            double.IsInfinity(number) ? (number > 0 ? "∞" : "-∞") : number.ToString("g7", CultureInfo.InvariantCulture);
    }
}
