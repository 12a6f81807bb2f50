namespace TriPoly;

/// <summary>
/// Where the climbs for a two-sided power on cells begin. The likelihood has many humps, which differ in their modes.
/// </summary>
/// <param name="cells">The data, or a thinned table of it.</param>
/// <param name="support">The known bounds.</param>
/// <param name="flat">The best uniform distribution.</param>
internal sealed class PowerStarts(CellTable cells, Support support, Corners flat)
{
    /// <summary>A climb to a faint slope must begin near it, since at a power of 1 the mode makes no difference.</summary>
    private const double FaintPower = 1.02;

    private const double BluntPower = 1.25;

    /// <summary>A start's mode is tried on this many edges, evenly spaced in rank.</summary>
    private const int EdgesTried = 5;

    /// <summary>The sharpest power is tried on more edges, and climbs from the best few.</summary>
    private const int EdgesForSharpStarts = 16, SharpStarts = 3;

    /// <summary>A hop looks at so many edges to each side of the mode, and climbs from the best few.</summary>
    private const int EdgesToASide = 20, ModesOfAHop = 3;

    private static readonly double[] Quartiles = [0.25, 0.5, 0.75];
    private static readonly double[] Powers = [BluntPower, 3, 10, 30, 90];

    /// <summary>A free side passes the data by one of these shares of its reach, times the power.</summary>
    private static readonly double[] Overhangs = [0.01, 0.2, 1];

    /// <summary>The best triangle, vertical sides, and peaks across the data.</summary>
    public IEnumerable<TwoSidedPowerDistribution> First(Corners triangle)
    {
        yield return new(triangle.Lower, triangle.Start, triangle.Upper, 2);
        yield return new(triangle.Lower, triangle.Start, triangle.Upper, BluntPower);

        IEnumerable<double> quartiles = Quartiles.Select(cells.Turnbull.Quantile).Where(IsInside);
        double[] ends = [flat.Lower, flat.Upper];
        IEnumerable<TwoSidedPowerDistribution> faint = Around(ends, [FaintPower]);
        IEnumerable<TwoSidedPowerDistribution> peaks = Around(ends.Union(quartiles).Union(Spaced(EdgesTried)), Powers);

        // Nearly exponential tails often make a higher hump, whose starts look worse than the blunt ones.
        IEnumerable<TwoSidedPowerDistribution> sharp =
            Around(Spaced(EdgesForSharpStarts), [Powers[^1]]).OrderByDescending(cells.LogLikelihood).Take(SharpStarts);
        foreach (TwoSidedPowerDistribution start in faint.Concat(peaks).Union(sharp))
        {
            yield return start;
        }
    }

    /// <summary>A fit with its mode moved to each of the edges where that loses least.</summary>
    public IEnumerable<TwoSidedPowerDistribution> Hops(TwoSidedPowerDistribution fit)
    {
        int nearest = Search.CountBelow(cells.Edges, fit.Mode);
        return cells.Edges
            .Take(new Range(Math.Max(0, nearest - EdgesToASide), nearest + EdgesToASide))
            .Where(edge => edge > fit.Lower && edge < fit.Upper && edge != fit.Mode)
            .Select(edge => new TwoSidedPowerDistribution(fit.Lower, edge, fit.Upper, fit.Power))
            .OrderByDescending(cells.LogLikelihood)
            .Take(ModesOfAHop);
    }

    private bool IsInside(double place) => place > flat.Lower && place < flat.Upper;

    /// <summary>At most so many edges, evenly spaced in rank.</summary>
    private IEnumerable<double> Spaced(int count)
    {
        double[] inner = Array.FindAll(cells.Edges, IsInside);
        return inner.Length == 0 ? [] : Enumerable.Range(0, count).Select(k => inner[k * (inner.Length - 1) / (count - 1)]).Distinct();
    }

    private IEnumerable<TwoSidedPowerDistribution> Around(IEnumerable<double> modes, double[] powers) =>
        modes.Select(mode => Around(mode, powers)).OfType<TwoSidedPowerDistribution>();

    /// <summary>The best of a few shapes with this mode, or null if doubles can hold none.</summary>
    private TwoSidedPowerDistribution? Around(double mode, double[] powers)
    {
        IEnumerable<TwoSidedPowerDistribution> shapes =
            from power in powers
            from lower in Bounds(flat.Lower, support.HasLower, mode, power)
            from upper in Bounds(flat.Upper, support.HasUpper, mode, power)
            where Support.IsValid(lower, upper)
            select new TwoSidedPowerDistribution(lower, mode, upper, power);
        return shapes.MaxBy(cells.LogLikelihood);
    }

    private static IEnumerable<double> Bounds(double end, bool isKnown, double mode, double power) =>
        isKnown || end == mode ? [end] : Overhangs.Select(share => end + (share * power * (end - mode)));
}
