namespace TriPoly;

/// <summary>
/// Probability that lies somewhere from Left to Right, or at Left if the two are equal. An end may be infinite.
/// </summary>
internal readonly record struct Lump(double Left, double Right, double Mass);

/// <summary>
/// Turnbull's (1976) estimate: the most likely distribution of any form. Its probability lies on the exact values and
/// on the stretches where a cell's lower end is next followed by an upper end. For bins it is their shares, and for
/// values that are exact or above a limit it is the Kaplan–Meier estimate.
/// </summary>
internal sealed class Turnbull
{
    private readonly double[] _through;

    private Turnbull(Lump[] lumps, double[] cellMasses, double bound)
    {
        Lumps = lumps;
        CellMasses = cellMasses;
        Bound = bound;
        _through = new double[lumps.Length];
        double sum = 0;
        for (int i = 0; i < lumps.Length; i++)
        {
            sum += lumps[i].Mass;
            _through[i] = sum;
        }
    }

    /// <summary>In ascending order. Their masses are positive, and sum to 1.</summary>
    public Lump[] Lumps { get; }

    /// <summary>The estimate's probability of each of the table's cells.</summary>
    public double[] CellMasses { get; }

    /// <summary>
    /// A proved bound on Σ w log P(observation), with each exact value taken as a point of probability. It may be +∞ if
    /// there are exact values.
    /// </summary>
    public double Bound { get; }

    public static Turnbull Of(CellTable table, CancellationToken token)
    {
        if (KaplanMeier.Serves(table))
        {
            (Lump[] steps, double[] cellMasses) = KaplanMeier.Of(table);
            return new(steps, cellMasses, double.PositiveInfinity);
        }

        List<Lump> places = Places(table);
        double[] lefts = [.. places.Select(place => place.Left)];
        double[] rights = [.. places.Select(place => place.Right)];
        List<PlaceRun> runs = [];
        foreach (CountedCell cell in table.Cells)
        {
            // An exact value belongs to the cell that ends on it, and not to one that begins there.
            runs.Add(new(Search.CountAtMost(rights, cell.Left), Search.CountAtMost(rights, cell.Right), cell.Weight));
        }

        for (int j = 0; j < table.Exact?.Count; j++)
        {
            int place = Search.CountBelow(lefts, table.Exact[j]);
            runs.Add(new(place, place + 1, table.Exact.Weight(j)));
        }

        var solver = new TurnbullSolver([.. runs], places.Count, table.Total);
        double bound = solver.Solve(token);
        Lump[] lumps = [.. places.Select((place, i) => place with { Mass = solver.Mass(i, i + 1) })];
        return new(
            Array.FindAll(lumps, lump => lump.Mass > 0),
            [.. runs.Take(table.Cells.Length).Select(run => solver.Mass(run.First, run.End))],
            bound);
    }

    /// <summary>The quantile, with each lump's mass spread evenly. NaN if it lies in a lump with an open end.</summary>
    public double Quantile(double probability)
    {
        int i = Math.Min(Search.CountBelow(_through, probability), Lumps.Length - 1);
        Lump lump = Lumps[i];
        double shareAbove = Math.Clamp((_through[i] - probability) / lump.Mass, 0, 1);
        return double.IsFinite(lump.Right - lump.Left)
            ? lump.Right - (shareAbove * (lump.Right - lump.Left))
            : double.NaN;
    }

    private static List<Lump> Places(CellTable table)
    {
        double[] edges = table.Edges;
        bool[] opens = new bool[edges.Length];
        bool[] closes = new bool[edges.Length];
        bool[] isExact = new bool[edges.Length];
        foreach (CountedCell cell in table.Cells)
        {
            opens[cell.FirstGap] = true;
            closes[cell.LastGap + 1] = true;
        }

        for (int j = 0; j < table.Exact?.Count; j++)
        {
            isExact[table.EdgeIndex(table.Exact[j])] = true;
        }

        List<Lump> places = [];
        for (int k = 1; k < edges.Length; k++)
        {
            if (isExact[k])
            {
                places.Add(new(edges[k], edges[k], 0));
            }
            else if (opens[k - 1] && closes[k])
            {
                places.Add(new(edges[k - 1], edges[k], 0));
            }
        }

        return places;
    }
}
