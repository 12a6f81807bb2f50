using System.Text.Json;
using TriPoly.IO;
using static System.FormattableString;

namespace TriPoly.Workflow;

/// <summary>Tells what was read from the file, so that a misread shows.</summary>
internal static class DataRead
{
    /// <summary>The text of the summary's Data line.</summary>
    /// <param name="column">What was read.</param>
    /// <param name="format">Writes a value in the data's units.</param>
    public static string Line(Column column, Func<double, string> format)
    {
        ColumnStatistics read = column.Statistics;
        string total = column.WeightsOrigin is null ? "" : Invariant($", n = {read.Count:G10}");
        string mean = double.IsNaN(read.Mean) ? "" : $", mean {format(read.Mean)}";
        return $"{column}{total}: least {format(read.Min)}, greatest {format(read.Max)}{mean}";
    }

    /// <summary>Writes the fields <c>source</c> and <c>data</c>.</summary>
    public static void Write(Utf8JsonWriter json, Column column)
    {
        json.WriteStartObject("source");
        json.WriteNumber("column", column.Number);
        json.WriteString("name", UserText.Printable(column.Name));
        json.WriteString("sheet", UserText.Printable(column.Sheet));
        json.WriteNumber("values", column.Count);
        json.WriteEndObject();

        ColumnStatistics read = column.Statistics;
        json.WriteStartObject("data");
        json.Number("count", read.Count);
        json.Number("min", read.Min);
        json.Number("max", read.Max);
        json.Number("mean", read.Mean);
        if (column.Unit.Length > 0)
        {
            json.WriteString("unit", UserText.Printable(column.Unit));
        }

        json.WriteEndObject();
    }
}
