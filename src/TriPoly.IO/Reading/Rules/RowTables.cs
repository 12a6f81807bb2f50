namespace TriPoly.IO;

/// <summary>Puts the held rows back among the others, as the tables that the rules see. A summary may show in any of them.</summary>
internal sealed class RowTables(TableLayout layout, Collector collector, List<HeldRow> held)
{
    private readonly Field _field = collector.Fields[0];

    /// <summary>The values and the weights. Of a grid, each row's first value and its sum.</summary>
    public IEnumerable<RowTable> All()
    {
        bool isColumn = !layout.Choice.IsGrid && _field is not (BinField or EndField);
        if (!isColumn && held.Count == 0)
        {
            return [];
        }

        double[] values = _field.Provisional() ?? [.. Enumerable.Repeat(double.NaN, collector.Count)];
        if (layout.Choice.IsGrid)
        {
            return OfGrid(values);
        }

        var (placed, lineOf) = Place(collector.Lines, row => row.Index);
        values = Merge(values, placed, row => Parse(_field, row));
        if (collector.Fields[^1] is not WeightField field)
        {
            return [new RowTable(values, weights: null, placed, lineOf) { IsColumn = isColumn }];
        }

        double[] weights = Merge(field.Provisional()!, placed, row => Parse(field, row));
        return
        [
            new RowTable(values, weights, placed, lineOf) { IsColumn = isColumn },
            new RowTable(weights, weights: null, placed, lineOf) { IsColumn = isColumn, IsOfWeights = true },
        ];
    }

    private static double Parse(Field field, IRow row) => field.TryParse(row) ? field.Parsed() : double.NaN;

    private static T[] Merge<T>(T[] others, List<HeldRow> placed, Func<IRow, T> read)
    {
        if (placed.Count == 0)
        {
            return others;
        }

        var all = new T[others.Length + placed.Count];
        int next = 0;
        for (int i = 0; i < placed.Count; i++)
        {
            Array.Copy(others, next - i, all, next, placed[i].Index - next);
            all[placed[i].Index] = read(placed[i].Row);
            next = placed[i].Index + 1;
        }

        Array.Copy(others, next - placed.Count, all, next, all.Length - next);
        return all;
    }

    private (List<HeldRow> Placed, Func<int, int> LineOf) Place(LineMap lines, Func<HeldRow, int> rowsAbove)
    {
        List<HeldRow> placed = [.. held.Select((row, i) => row with { Index = i + rowsAbove(row) })];
        int[] indices = [.. placed.Select(row => row.Index)];
        return (placed, row => Array.BinarySearch(indices, row) is var i && i >= 0 ? placed[i].Row.Line : lines[row - ~i]);
    }

    private IEnumerable<RowTable> OfGrid(double[] cells)
    {
        var rows = collector.Lines.ToArray().Zip(cells).GroupBy(cell => cell.First, cell => cell.Second).ToList();
        var lines = new LineMap();
        rows.ForEach(row => lines.Add(row.Key));
        int[] numbers = lines.ToArray();
        var (placed, lineOf) = Place(lines, row => ~Array.BinarySearch(numbers, row.Row.Line));
        Func<IEnumerable<double>, double>[] views = [Enumerable.FirstOrDefault, Enumerable.Sum];
        return views.Select(view => new RowTable(Merge([.. rows.Select(view)], placed, row => view(CellsOf(row))), null, placed, lineOf));
    }

    private IEnumerable<double> CellsOf(IRow row)
    {
        foreach (int column in layout.Choice.Values)
        {
            _field.Column = column;
            if (_field.TryParse(row))
            {
                yield return _field.Parsed();
            }
        }
    }
}
