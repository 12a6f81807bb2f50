using System.Globalization;
using TriPoly.Charts;

namespace TriPoly.Studies;

/// <summary>A column's heading on a page, its name in a CSV file, and how to read its cell.</summary>
internal sealed record Column<T>(string Heading, string Name, Func<T, object> Read);

/// <summary>A table that can be shown, rounded, or written as CSV at full precision with each standard error in a column of its own.</summary>
internal sealed class Sheet(string key, string caption, (string Heading, string Name)[] columns, object[][] rows)
{
    public string Key => key;

    /// <summary>There must be at least one item.</summary>
    public static Sheet Of<T>(string key, string caption, IEnumerable<T> items, params Column<T>[] columns) =>
        new(key, caption, [.. columns.Select(column => (column.Heading, column.Name))], [.. items.Select(item => columns.Select(column => column.Read(item)).ToArray())]);

    public Table ToTable() => rows.Aggregate(
        new Table(caption, columns.Select(column => column.Heading)),
        (table, row) => table.WithRow([.. row.Select(cell => cell is double number ? Numbers.Rounded(number, 3) : cell)]));

    public string ToCsv()
    {
        IEnumerable<string> header = columns.SelectMany((column, i) => rows[0][i] is Statistic ? new[] { column.Name, $"{column.Name}_se" } : [column.Name]);
        return string.Concat(rows.Select(row => row.Select(Field)).Prepend(header).Select(fields => $"{string.Join(',', fields)}\n"));
    }

    private static string Field(object cell) => cell switch
    {
        Statistic statistic => $"{Field(statistic.Value)},{Field(statistic.StandardError)}",
        double.NaN => "",
        double or int => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        _ => Text($"{cell}"),
    };

    /// <summary>An apostrophe keeps a spreadsheet from reading a scenario's name as a formula.</summary>
    private static string Text(string text)
    {
        string plain = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return plain.Any(",;\t\"\r\n".Contains) ? $"\"{plain.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : plain;
    }
}
