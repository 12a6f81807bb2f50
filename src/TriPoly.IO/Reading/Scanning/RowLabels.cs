using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>Reads what the cells beside a row's values say of it: that it is commented out, or a summary.</summary>
internal sealed class RowLabels
{
    private readonly Comments _comments;
    private readonly bool _isUsuallyLabelled;
    private readonly bool _hasNumberedNames;
    private readonly int? _groupColumn;
    private readonly bool _mayStartWithName;
    private readonly List<PreviewRow> _data;
    private readonly Dictionary<int, bool> _areNames = [];

    public RowLabels(TableLayout layout)
    {
        _comments = layout.Table.Comments;
        _groupColumn = layout.GroupColumn;
        _mayStartWithName = _groupColumn == 0 || layout.Settings.KeepsAllRows;
        _data = layout.Data;
        Columns = ColumnsOfLabels(layout);
        _hasNumberedNames = layout.Data.Exists(row => Array.Exists(
            Columns, column => IsNumberedName(row[column]) && !CellText.IsOneOf(row[column], StatisticWords.Percentiles)));
        _isUsuallyLabelled = Columns is [0, ..]
            && 4 * layout.Data.FindAll(row => row[0].Length > 0).Count >= 3 * layout.Data.Count;
    }

    /// <summary>The columns in which labels are looked for.</summary>
    public int[] Columns { get; }

    /// <param name="row">The row.</param>
    /// <param name="isInOrder">Whether it has the table's width, and no bad cell.</param>
    public bool IsComment(IRow row, bool isInOrder) =>
        _mayStartWithName ? _comments.StartAmongNames(row.Text(0), isInOrder) : _comments.Start(row.Text(0));

    /// <summary>False if a label shows at once that it makes no comment and no summary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MaySetAside(ReadOnlySpan<char> label) =>
        label.IsEmpty ? _isUsuallyLabelled : StatisticWords.MayBeIn(label);

    /// <summary>Whether a label, without its padding, is sure to make no comment and no summary.</summary>
    public bool MeansNothing(ReadOnlySpan<char> label) => label.IsEmpty
        ? !_isUsuallyLabelled
        : !_comments.Start(label) && SummaryLabel.Of(label).Statistic == Statistic.None;

    /// <summary>Whether most labels in a column's first rows are ordinary and all those differ, as names do.</summary>
    public bool AreNames(int column)
    {
        if (!_areNames.TryGetValue(column, out bool areNames))
        {
            var names = _data.ConvertAll(row => row[column]).FindAll(name => name.Length > 0 && MeansNothing(name));
            _areNames[column] = areNames = 2 * names.Count >= _data.Count && names.Distinct().Count() == names.Count;
        }

        return areNames;
    }

    public RowLabel Read(IRow row, out bool isComment)
    {
        isComment = false;
        bool isLabelled = false;
        RowLabel? ofGroup = null;
        foreach (int column in Columns)
        {
            var text = row.Text(column);
            if (column == 0 && text is ['#' or '/', ..] && IsComment(row, isInOrder: true))
            {
                isComment = true;
                return default;
            }

            if (SummaryLabel.Of(text) is { Statistic: not Statistic.None } label && !(_hasNumberedNames && IsNumberedName(text)))
            {
                // Another label comes first, since a group that is called "Total" may have its own subtotal.
                if (column != _groupColumn)
                {
                    return new RowLabel(label, column);
                }

                ofGroup = new RowLabel(label, column);
            }

            isLabelled |= !text.IsEmpty;
        }

        // Where all rows have labels, one without may be a total.
        var statistic = _isUsuallyLabelled && !isLabelled ? Statistic.Sum : Statistic.None;
        return ofGroup ?? new RowLabel(new SummaryLabel(statistic), Columns.Length > 0 ? Columns[0] : int.MaxValue);
    }

    // Among participants or products such as P09 and P11, P10 is no percentile.
    private static bool IsNumberedName(ReadOnlySpan<char> text) =>
        text is ['P' or 'p', _, ..] && !text[1..].ContainsAnyExceptInRange('0', '9');

    // The first column, the first of text and the one before the values. Failing those, the one after the values.
    private static int[] ColumnsOfLabels(TableLayout layout)
    {
        int values = layout.Choice.Values[0];
        int firstText = FirstText(layout, from: 0);
        int besideGroups = firstText == layout.GroupColumn ? FirstText(layout, firstText + 1) : firstText;
        var columns = new List<int>();
        foreach (int column in values == 0 ? [1] : new[] { 0, firstText, besideGroups, values - 1 })
        {
            if (column < layout.Header.Width && !layout.Choice.Includes(column) && !columns.Contains(column))
            {
                columns.Add(column);
            }
        }

        return [.. columns];
    }

    private static int FirstText(TableLayout layout, int from)
    {
        int column = from;
        while (column < layout.Choice.Values[0] && layout.ValueColumns.Contains(column))
        {
            column++;
        }

        return column;
    }
}
