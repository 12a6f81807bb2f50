namespace TriPoly.IO;

/// <summary>
/// Warns when the formats of a workbook's values show more than one currency or unit. A format may be a slip or a mere
/// remark, so the numbers are neither converted nor refused.
/// </summary>
internal sealed class ShownUnits(TableLayout layout)
{
    private static readonly Dictionary<string, char> SignOfCode = new(StringComparer.OrdinalIgnoreCase)
    {
        ["USD"] = '$',
        ["EUR"] = '\u20AC',
        ["GBP"] = '\u00A3',
        ["JPY"] = '\u00A5',
        ["INR"] = '\u20B9',
    };

    private string? _first;
    private int _firstLine;
    private string? _doubt;

    public void Note(IRow row, int column)
    {
        if (row.UnitOn(column) is not { } unit || unit == _first)
        {
            return;
        }

        if (_first is null)
        {
            (_first, _firstLine) = (unit, row.Line);
        }
        else if (_doubt is null && !AreSame(unit, _first))
        {
            _doubt = $"{Contrast(row, column)}. Both were read as they are stored. If these are different units, convert the column.";
        }
    }

    public void Warn(List<Prose> warnings)
    {
        if (_doubt is not null)
        {
            warnings.Add($"{_doubt}");
        }
    }

    private static bool AreSame(string left, string right) =>
        UnitNames.AreSame(left, right)
        || (TimeUnit.Named(left) is { } time && time == TimeUnit.Named(right))
        || IsCodeOf(left, right)
        || IsCodeOf(right, left);

    private static bool IsCodeOf(string code, string sign) => SignOfCode.TryGetValue(code, out char own) && sign == own.ToString();

    private string Contrast(IRow row, int column) =>
        $"{layout.Cite(row, column)} is formatted with {UserText.Quote(row.UnitOn(column))}, "
        + $"but {layout.Dialect.At(_firstLine)} with {UserText.Quote(_first)}";
}
