namespace TriPoly;

/// <summary>
/// The quadratic model of Σ w log P(cell) − n · mass in the density's heights at some places. A cell touches only the
/// heights around it, so the Hessian is a band, as wide as the cells are long.
/// </summary>
internal sealed class HeightModel : BandedModel
{
    public HeightModel(CellMixture mixture, double[] places)
        : base(places.Length)
    {
        AddCells(mixture, places);
        AddExactValues(mixture, places);
        AddMass(mixture.Domain, places);
    }

    private void AddCells(CellMixture mixture, double[] places)
    {
        CellDomain domain = mixture.Domain;
        CountedCell[] cells = domain.Table.Cells;
        Span<double> slopes = stackalloc double[Count];
        int first = 0;
        for (int j = 0; j < cells.Length; j++)
        {
            double left = domain.Inside(cells[j].Left);
            double right = domain.Inside(cells[j].Right);
            while (places[first + 1] <= left)
            {
                first++;
            }

            // The slope of the cell's log-probability in each height that it touches.
            int last = first;
            slopes[first] = 0;
            for (; places[last] < right; last++)
            {
                double from = Math.Max(left, places[last]);
                double to = Math.Min(right, places[last + 1]);
                double length = places[last + 1] - places[last];
                double half = (to - from) / domain.Width / mixture.CellMasses[j] / 2;
                slopes[last] += half * (((places[last + 1] - from) / length) + ((places[last + 1] - to) / length));
                slopes[last + 1] = half * (((from - places[last]) / length) + ((to - places[last]) / length));
            }

            AddLogTerm(slopes[first..(last + 1)], first, cells[j].Weight);
        }
    }

    private void AddExactValues(CellMixture mixture, double[] places)
    {
        if (mixture.Domain.Table.Exact is not { } exact)
        {
            return;
        }

        for (int i = 0, start = 0; i < Count - 1; i++)
        {
            Line old = mixture.Segment(Search.CountAtMost(mixture.Places, places[i]) - 1);
            int end = exact.CountAtMost(places[i + 1]);
            LineSums sums = exact.Sum(
                new(places[i], places[i + 1], old.At(places[i]), old.At(places[i + 1])), start, end, withLog: false);
            AddSegment(i, sums);
            start = end;
        }
    }

    private void AddMass(CellDomain domain, double[] places)
    {
        for (int i = 0; i < Count; i++)
        {
            double footprint = (places[Math.Min(i + 1, Count - 1)] - places[Math.Max(i - 1, 0)]) / domain.Width;
            AddCost(i, domain.Total * footprint / 2);
        }
    }
}
