namespace TriPoly.IO;

/// <summary>Adjoining rows that hold the statistics that their labels name, and the chance that data would do as well.</summary>
internal sealed record SummaryRows(List<HeldRow> Rows, double Chance);

/// <summary>Goes down a table and checks each labelled row. One that fails counts as a value for those below it.</summary>
internal sealed class SummaryFinder
{
    private const int LongestSummary = 20;

    // How many subtotals a total of the next level may span.
    private const int MostGroups = 64;

    // How likely a label is to be one more name, in a column of so many that all differ.
    private const double ChanceOfTotalAsName = 0.001;
    private const double ChanceOfOtherName = 0.1;
    private const int FewestNames = 10;

    private readonly RowTable _table;
    private readonly List<HeldRow> _labelled;
    private readonly Spread _spread;
    private readonly List<SummaryRows> _found = [];

    // At the end of each summary: its next row, and the sum of the values so far.
    private readonly List<(int Row, double Sum)> _groups = [(0, 0)];
    private readonly int[] _afterLast = new int[(int)Statistic.Other + 1];

    private SummaryFinder(RowTable table) => (_table, _labelled, _spread) = (table, table.Labelled, new Spread(table.Ordinary));

    private double[] Values => _table.Values;

    public static List<SummaryRows> Find(RowTable table) => table.Labelled.Count == 0 ? [] : new SummaryFinder(table).Find();

    private List<SummaryRows> Find()
    {
        double sum = 0;
        int next = 0;
        for (int i = 0; i < _labelled.Count;)
        {
            var first = _labelled[i];
            sum += ColumnStatistics.Total(Values.AsSpan(next..first.Index));
            next = first.Index;

            // The first row may be a value after all, as a person called Max above the total is.
            var summary = StartingAt(i, sum);
            bool mayBeTerm = summary?.Rows.FindLastIndex(row => row.Statistic is Statistic.Sum or Statistic.Mean) > 0;
            if (mayBeTerm && StartingAt(i + 1, sum + Values[next])?.Chance < summary!.Chance)
            {
                summary = null;
            }

            if (summary is not null)
            {
                _found.Add(summary);
                next += summary.Rows.Count;
                _groups.Add((next, sum));
            }

            foreach (var row in summary?.Rows ?? [first])
            {
                _afterLast[(int)row.Statistic] = row.Index + 1;
                i++;
            }
        }

        return _found;
    }

    private SummaryRows? StartingAt(int first, double sumAbove)
    {
        var rows = RunFrom(first);
        bool endsTable = rows[^1].Index == _table.Count - 1;
        int start = rows[0].Index;
        var terms = endsTable || start == 0 ? TermsOfTable(rows) : [];
        double chance = 1;
        int length = 0;
        for (int i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            bool maySumUpTable = endsTable || (start == 0 && row.IsCalledTotal);
            double? ofTable = maySumUpTable ? OfTable(row, start, terms) : null;
            double? own = ofTable ?? OfGroup(row, start);
            if (row.Statistic == Statistic.Sum)
            {
                own ??= OfGroups(row, start, sumAbove) ?? OfRowsBelow(first + i);
            }

            // What is not checked goes with the summary above it. Below a subtotal, "P10" may start the next group.
            bool adjoinsSummary = i > 0 && i == length && row.Label.IsWhole;
            bool follows = adjoinsSummary && (endsTable || (row.Statistic == Statistic.Other && rows[i - 1].Statistic != Statistic.Sum));
            length = own is not null || follows ? i + 1 : length;
            bool isEvidence = own < 1 || (own is not null && !row.IsCalledTotal);
            chance *= isEvidence ? own!.Value * ChanceOfName(row, ofTable is not null) : 1;
        }

        return length == 0 ? null : new SummaryRows(rows[..length], chance);
    }

    private List<HeldRow> RunFrom(int first)
    {
        List<HeldRow> run = [_labelled[first]];
        while (run.Count < LongestSummary && _labelled.ElementAtOrDefault(first + run.Count) is { } next
            && next.Index == run[^1].Index + 1 && !run.Exists(row => row.Text == next.Text))
        {
            run.Add(next);
        }

        return run;
    }

    private double[] TermsOfTable(List<HeldRow> run)
    {
        int[] rows = [.. _found.SelectMany(summary => summary.Rows).Concat(run).Select(row => row.Index)];
        return rows.Length == _labelled.Count ? _table.Ordinary : _table.ValuesWithout(rows);
    }

    private double? OfTable(HeldRow row, int start, double[] terms)
    {
        // Each further reading of what the table's values are is one more try.
        const int Tries = 2;
        double? chance = Check(row, terms);
        if (chance is not null || row.Statistic != Statistic.Sum)
        {
            return chance;
        }

        double[] subtotals = [.. _labelled.Where(other => other.IsCalledTotal && other != row).Select(other => Values[other.Index])];
        chance = Check(row, _table.Ordinary) ?? Check(row, Values.AsSpan(0, start));
        chance ??= subtotals.Length > 1 ? Check(row, subtotals) : null;
        return Tries * chance;
    }

    // A bare "Total" or "Max" may be a company or a person, so it counts only if it recurs or sums up the whole table.
    private double ChanceOfName(HeldRow row, bool isOfTable)
    {
        bool recurs = _found.Count > 0 && _found[^1].Rows[0].Text == row.Text;
        bool isPlainlyTotal = row.IsCalledTotal && (isOfTable || recurs || row.EndsInTotal);
        bool endsManyNames = isOfTable && row.Text.Length > 0 && _table.Ordinary.Length >= FewestNames;
        return row switch
        {
            { IsAmongNames: true } when isPlainlyTotal => ChanceOfTotalAsName,
            { IsAmongNames: true } when endsManyNames => ChanceOfOtherName,
            _ => 1,
        };
    }

    // The rows since the last summary, or since the last row that was called the same statistic.
    private double? OfGroup(HeldRow row, int end)
    {
        int afterLast = _afterLast[(int)row.Statistic];
        return Check(row, Values.AsSpan(Math.Max(afterLast, _groups[^1].Row)..end))
            ?? (row.Statistic == Statistic.Sum && afterLast < _groups[^1].Row ? Check(row, Values.AsSpan(afterLast..end)) : null);
    }

    private double? OfGroups(HeldRow row, int end, double sumAbove)
    {
        double value = Values[row.Index];
        for (int i = _groups.Count - 1; i >= Math.Max(0, _groups.Count - MostGroups); i--)
        {
            if (value != 0 && end > _groups[i].Row && Digits.AreEqual(value, sumAbove - _groups[i].Sum))
            {
                return value == Values[end - 1] ? 1 : _spread.ChanceOf(value, value);
            }
        }

        return null;
    }

    // A total may also stand above its rows.
    private double? OfRowsBelow(int i)
    {
        var row = _labelled[i];
        var below = Values.AsSpan((row.Index + 1)..(_labelled.ElementAtOrDefault(i + 1)?.Index ?? _table.Count));
        return row.IsCalledTotal && below.Length > 1 ? Check(row, below) : null;
    }

    // Only a label excuses a sum that is slightly off.
    private double? Check(HeldRow row, ReadOnlySpan<double> terms) =>
        row.Text.Length > 0 || Digits.AreEqual(Values[row.Index], ColumnStatistics.Total(terms))
            ? Agreement.ChanceOf(row.Statistic, Values[row.Index], terms, _spread)
            : null;
}
