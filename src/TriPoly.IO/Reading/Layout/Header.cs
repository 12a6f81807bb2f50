namespace TriPoly.IO;

/// <summary>The names of a table's columns.</summary>
/// <param name="names">The names, or none.</param>
/// <param name="width">The number of columns.</param>
internal sealed class Header(List<string> names, int width)
{
    public int Width => width;

    public bool HasNames => names.Count > 0;

    /// <summary>Matches a header's cells to the columns of the data below it.</summary>
    public static Header Read(PreviewRow? row, TableLayout layout, List<Prose> warnings)
    {
        List<string> names = row is null ? [] : Cells(row, layout.Dialect);
        if (!layout.Dialect.IsText)
        {
            return new Header(names, Math.Max(names.Count, layout.DataWidth));
        }

        int dataWidth = UsualWidth(layout.Data);
        if (row is not null && names.Count > 0 && dataWidth > 0)
        {
            names = new UnnamedColumns(row, layout, warnings).Match(names, dataWidth) ?? [];
        }

        return new Header(names, names.Count > 0 ? names.Count : dataWidth);
    }

    public string NameOf(int column) => column < names.Count ? names[column] : "";

    public bool Has(string name) => names.Exists(other => UserText.SameName(other, name));

    public string Describe(int column) => $"column {Label(column)}";

    public string Labels(IEnumerable<int> columns) => UserText.List([.. columns.Select(Label)]);

    /// <summary>Offers columns by their names, or by their numbers where a name would not do.</summary>
    public IEnumerable<Advice> Choices(Setting setting, IEnumerable<int> columns)
    {
        var uses = names.CountBy(name => name, StringComparer.OrdinalIgnoreCase).ToDictionary(StringComparer.OrdinalIgnoreCase);
        bool IsOwn(string name) => name.Length > 0 && ColumnReader.PositionOf(name) == 0 && uses[name] == 1;
        return columns.Select(column => IsOwn(NameOf(column)) ? new Advice(setting, NameOf(column)) : Advice.Of(setting, column + 1));
    }

    /// <summary>The column that a name or a number stands for.</summary>
    /// <param name="selector">The name or number.</param>
    /// <param name="setting">The setting that gave it, for messages.</param>
    /// <param name="settings">The reader.</param>
    public int Resolve(string selector, Advice setting, ColumnReader settings)
    {
        int position = ColumnReader.PositionOf(selector);
        if (position >= 1 && position <= Width)
        {
            return position - 1;
        }

        int first = names.FindIndex(name => UserText.SameName(name, selector));
        int last = names.FindLastIndex(name => UserText.SameName(name, selector));
        if (first < 0)
        {
            string cause = $"There is no column {UserText.Quote(selector)}{(HasNames ? "" : ": no header was found")}.";
            var all = Enumerable.Range(0, Math.Max(Width, 1));
            var choices = setting.Setting is Setting.Ends or Setting.GroupColumn ? [] : Choices(setting.Setting, all);
            throw settings.Ask($"{cause} Give {setting} a name or number from these: {Labels(all)}.", choices);
        }

        int exact = names.IndexOf(selector);
        return first == last ? first
            : exact >= 0 && exact == names.LastIndexOf(selector) ? exact
            : throw settings.Ask(
                $"Columns {Label(first)} and {Label(last)} have the same name. Give {setting} the column's number.");
    }

    private static List<string> Cells(PreviewRow row, Dialect dialect)
    {
        // NumPy writes its header as a comment.
        var names = new List<string>();
        for (int c = dialect.IsWhitespace && row[0] == "#" ? 1 : 0; c < row.Count; c++)
        {
            names.Add(c == 0 && row[0] is ['#', ' ', .. var name] ? name : row[c]);
        }

        return names;
    }

    private static int UsualWidth(List<PreviewRow> data)
    {
        // The majority vote of Boyer and Moore.
        int width = 0;
        int lead = 0;
        foreach (var row in data)
        {
            width = lead == 0 ? row.Count : width;
            lead += row.Count == width ? 1 : -1;
        }

        return width;
    }

    private string Label(int column) =>
        NameOf(column).Length > 0 ? $"{column + 1} ({UserText.Quote(NameOf(column))})" : $"{column + 1}";
}
