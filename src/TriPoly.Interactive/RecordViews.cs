using System.Collections;
using System.Reflection;
using TriPoly.Charts;

namespace TriPoly.Interactive;

/// <summary>Flat tables for the values that have no view of their own, in place of the kernel's property trees.</summary>
internal static class RecordViews
{
    private const int MostItems = 20;

    public static Markup Of(object record)
    {
        var properties = record.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.GetIndexParameters().Length == 0);
        var rows = properties.Select(property => new { property = property.Name, value = Flat(property.GetValue(record)) }).ToArray();
        var name = record.GetType().Name.Split('`')[0];
        return rows.Length == 0 ? Markup.Paragraph(name) : Markup.Of(Table.Of(name, rows));
    }

    public static Markup OfAll<T>(IEnumerable<T> records) => Markup.Of(Table.Of("", records));

    private static object? Flat(object? value)
    {
        if (value is string or not IEnumerable)
        {
            return value;
        }

        var items = ((IEnumerable)value).Cast<object>().Take(MostItems + 1).Select(item => FormattableString.Invariant($"{item}")).ToArray();
        return string.Join("; ", items.Take(MostItems)) + (items.Length > MostItems ? "; …" : "");
    }
}
