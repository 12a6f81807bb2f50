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
    /// <param name="wording">Words a setting.</param>
    public static string Line(Column column, Func<double, string> format, Func<Advice, string> wording)
    {
        ColumnStatistics read = column.Statistics;
        string total = column.WeightsOrigin is null ? "" : Invariant($", n = {read.Count:G10}");
        string mean = double.IsNaN(read.Mean) ? "" : $", mean {format(read.Mean)}";
        return $"{column}{total}: least {format(read.Min)}, greatest {format(read.Max)}{mean}{OpenRows(column, column.OpenCount, wording)}";
    }

    /// <summary>The end of a Data line, which tells what became of the open rows, or an empty string if there are none.</summary>
    /// <param name="column">What was read, or any of its groups.</param>
    /// <param name="censored">How many rows were censored.</param>
    /// <param name="wording">Words a setting.</param>
    public static string OpenRows(Column column, int censored, Func<Advice, string> wording)
    {
        if (column.Open is { Skipped: > 0 and int skipped })
        {
            return $"; skipped {UserText.Count(skipped, "open row")}";
        }

        string when = column.Open?.AsOf is { } asOf ? $" at {asOf}" : "";
        string them = censored == 1 ? "it" : "them";
        return censored == 0
            ? ""
            : $"; {UserText.Count(censored, "row")} still open{when}, and censored ({wording(Remedy.SkipOpenRows)} leaves {them} out)";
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

        if (column.Open is not null)
        {
            json.WriteNumber("open", column.OpenCount);
        }

        if (column.Open?.AsOf is { } asOf)
        {
            json.WriteString("asOf", asOf.Replace(' ', 'T'));
        }

        json.WriteEndObject();
    }
}
