namespace TriPoly;

/// <summary>
/// A mixture of triangles on a <see cref="CellDomain"/>, with the probability that it gives each cell.
/// </summary>
internal sealed class CellMixture
{
    /// <summary>
    /// What one pass costs for each cell or edge and for each place, in the units of a <see cref="WorkMeter"/>.
    /// </summary>
    private const double WorkPerEntry = 15, WorkPerPlace = 120;

    private CellMixture(CellDomain domain, double[] places, double[] weights)
    {
        Domain = domain;
        Places = places;
        Weights = weights;
        Heights = MixtureHeights.Of(places, weights);
        CellMasses = domain.Table.CellsAlone.SumOverGaps(GapMasses());
        LogLikelihood = SumLogs();
    }

    public CellDomain Domain { get; }

    /// <summary>The lower bound, the inner modes in ascending order, and the upper bound.</summary>
    public double[] Places { get; }

    /// <summary>The weight of the triangle with its mode at each place. They sum to 1.</summary>
    public double[] Weights { get; }

    /// <summary>The density times the width, at each place.</summary>
    public double[] Heights { get; }

    public double[] CellMasses { get; }

    public double LogLikelihood { get; }

    /// <summary>
    /// About the work of scoring a mixture like this, or of any other pass over its cells and places.
    /// </summary>
    public double Work =>
        (WorkPerEntry * (Domain.Table.Cells.Length + Domain.Table.Edges.Length)) + (WorkPerPlace * Places.Length);

    /// <summary>The triangles that have weight, in order of mode.</summary>
    public List<Atom> Atoms =>
        [.. Places.Zip(Weights, (mode, weight) => new Atom(mode, weight)).Where(atom => atom.Weight > 0)];

    /// <summary>Takes atoms in order of mode. Equal modes become one, and the weights are scaled to sum to 1.</summary>
    public static CellMixture Of(CellDomain domain, IEnumerable<Atom> atoms)
    {
        List<double> places = [domain.Lower];
        List<double> weights = [0];
        foreach (Atom atom in atoms.Where(atom => atom.Weight > 0).Append(new(domain.Upper, 0)))
        {
            if (atom.Mode > places[^1])
            {
                places.Add(atom.Mode);
                weights.Add(0);
            }

            weights[^1] += atom.Weight;
        }

        double total = weights.Sum();
        return new(domain, [.. places], [.. weights.Select(weight => weight / total)]);
    }

    /// <summary>Five triangles of equal weight, from bound to bound. Every place has some density.</summary>
    public static CellMixture Spread(CellDomain domain) =>
        Of(domain, Enumerable.Range(0, 5).Select(i => new Atom(double.Lerp(domain.Lower, domain.Upper, i / 4.0), 1)));

    public Line Segment(int i) => new(Places[i], Places[i + 1], Heights[i], Heights[i + 1]);

    /// <summary>The probability of each gap between the cells' ends.</summary>
    private double[] GapMasses()
    {
        double[] edges = Domain.Table.CellsAlone.Edges;
        double[] masses = new double[edges.Length - 1];
        int segment = 0;
        double place = Places[0];
        double height = Heights[0];
        for (int k = 0; k < masses.Length; k++)
        {
            double end = Domain.Inside(edges[k + 1]);
            while (place < end)
            {
                segment += place == Places[segment + 1] ? 1 : 0;
                double next = Math.Min(end, Places[segment + 1]);
                double nextHeight = Segment(segment).At(next);
                masses[k] += (next - place) / Domain.Width * (height + nextHeight) / 2;
                place = next;
                height = nextHeight;
            }
        }

        return masses;
    }

    private double SumLogs()
    {
        CompensatedSum sum = default;
        CountedCell[] cells = Domain.Table.Cells;
        for (int j = 0; j < cells.Length; j++)
        {
            sum.Add(cells[j].Weight * Math.Log(CellMasses[j]));
        }

        if (Domain.Table.Exact is { } exact)
        {
            sum.Add(-exact.Total * Math.Log(Domain.Width));
            for (int i = 0, start = 0; i < Places.Length - 1; i++)
            {
                int end = exact.CountAtMost(Places[i + 1]);
                sum.Add(exact.Sum(Segment(i), start, end).Log);
                start = end;
            }
        }

        return sum.Total;
    }
}
