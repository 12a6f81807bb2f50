namespace TriPoly;

/// <summary>
/// <see cref="Turnbull"/>'s estimate in closed form, for exact values among cells that are all open on the same side. The
/// rows are walked toward that side, and each value takes its share of the probability that is left.
/// </summary>
internal static class KaplanMeier
{
    public static bool Serves(CellTable table) =>
        table is { Exact: not null, Cells.Length: > 0 }
        && (Array.TrueForAll(table.Cells, cell => double.IsInfinity(cell.Right))
            || Array.TrueForAll(table.Cells, cell => double.IsInfinity(cell.Left)));

    /// <summary>The lumps in ascending order, and the probability of each cell.</summary>
    public static (Lump[] Lumps, double[] CellMasses) Of(CellTable table)
    {
        var walk = new Walk(table.Exact!, table.Cells);
        (double[] beyond, int[] cellsBefore) = walk.Order();
        bool endsOpen = cellsBefore[^1] < table.Cells.Length;
        var lumps = new Lump[beyond.Length + (endsOpen ? 1 : 0)];
        double[] cellMasses = new double[table.Cells.Length];
        double left = 1;
        int cell = 0;
        for (int step = 0; step < beyond.Length; step++)
        {
            for (; cell < cellsBefore[step]; cell++)
            {
                cellMasses[cell] = left;
            }

            (double value, double weight) = walk.Value(step);
            double atRisk = weight + beyond[step];
            lumps[step] = new(value, value, left * (weight / atRisk));
            left *= beyond[step] / atRisk;
        }

        for (; cell < cellMasses.Length; cell++)
        {
            cellMasses[cell] = left;
        }

        if (endsOpen)
        {
            CountedCell last = walk.Cell(cellMasses.Length - 1);
            lumps[^1] = new(last.Left, last.Right, left);
        }

        if (!walk.IsUpward)
        {
            Array.Reverse(lumps);
            Array.Reverse(cellMasses);
        }

        return (lumps, cellMasses);
    }

    /// <summary>The values and the cells, each numbered in the order of the walk.</summary>
    private sealed class Walk(SortedSample values, CountedCell[] cells)
    {
        public bool IsUpward { get; } = double.IsInfinity(cells[0].Right);

        public CountedCell Cell(int step) => cells[IsUpward ? step : cells.Length - 1 - step];

        public (double Value, double Weight) Value(int step)
        {
            int index = IsUpward ? step : values.Count - 1 - step;
            return (values[index], values.Weight(index));
        }

        /// <summary>For each value, the weight that is known to lie beyond it, and how many cells hold it.</summary>
        public (double[] Beyond, int[] CellsBefore) Order()
        {
            double[] beyond = new double[values.Count];
            int[] cellsBefore = new int[values.Count];
            CompensatedSum passed = default;
            int cell = cells.Length;
            for (int step = values.Count - 1; step >= 0; step--)
            {
                (double value, double weight) = Value(step);
                for (; cell > 0 && !Holds(Cell(cell - 1), value); cell--)
                {
                    passed.Add(Cell(cell - 1).Weight);
                }

                beyond[step] = passed.Total;
                cellsBefore[step] = cell;
                passed.Add(weight);
            }

            return (beyond, cellsBefore);
        }

        private static bool Holds(CountedCell cell, double value) => cell.Left < value && value <= cell.Right;
    }
}
