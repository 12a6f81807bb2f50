namespace TriPoly;

/// <summary>
/// The next value's distribution when the model is not trusted. Whatever the law, the next value passes the i-th of n
/// with chance 1 − i/(n + 1). The fit only steadies those n values, by moving each half way to its own quantile.
/// </summary>
internal sealed class RankBlend
{
    /// <summary>Far from both ends, neighbouring ranks say the same. They are taken this share of that distance apart.</summary>
    private const double RankSpacing = 0.02;

    /// <summary>Doubles count ranks up to here with room to spare.</summary>
    private const double MostRanks = 1e12;

    /// <summary>The fit may raise the values' total by at most this factor.</summary>
    private const double GreatestRise = 1.15;

    private readonly FittedData _data;
    private readonly Support _limits;
    private readonly double _n;

    private RankBlend(FittedData data)
    {
        Sample sample = data.Recording.Sample;
        _data = data;
        _limits = Negatives.AreRuledOut(sample, data.Support) ? Support.Of(0, data.Support.Upper) : data.Possible;
        _n = Math.Clamp(Math.Round(RankedCount(sample)), 2, MostRanks);
    }

    /// <exception cref="ArgumentException">Doubles cannot hold it. The exception carries a <see cref="DataFault"/>.</exception>
    public static BoundedDistribution Of(FittedData data) => new RankBlend(data).Distribution();

    /// <summary>An open-ended observation has no rank. Where weights are shares, each distinct value counts once.</summary>
    private static double RankedCount(Sample sample)
    {
        double open = sample.IsExact ? 0 : sample.Table.Cells.Where(cell => !cell.IsClosed).Sum(cell => cell.Weight);
        return Math.Max(sample.TotalWeight, sample.Sorted.Count) * (1 - (open / sample.TotalWeight));
    }

    private BoundedDistribution Distribution()
    {
        double[] ranks = [.. Ranks()];
        double[] values = Blended(ranks);
        QuantilePoint[] lower = new BlendTail(ranks, values, _limits.Lower).Points();
        QuantilePoint[] upper = new BlendTail(ranks, [.. Enumerable.Reverse(values)], _limits.Upper).Points();
        return QuantileCurve.Through(
            [.. Enumerable.Reverse(lower)],
            [.. ranks.Zip(values, (rank, value) => new QuantilePoint(rank / (_n + 1), value))],
            [.. upper.Select(point => point with { Probability = 1 - point.Probability })],
            _n,
            _data.Support);
    }

    /// <summary>From 1 to n, and the same from either end.</summary>
    private IEnumerable<double> Ranks()
    {
        List<double> lowerHalf = [];
        for (double rank = 1; rank <= (_n + 1) / 2; rank += Math.Ceiling(RankSpacing * rank))
        {
            lowerHalf.Add(rank);
        }

        return lowerHalf.Union(lowerHalf.Select(rank => _n + 1 - rank)).Order();
    }

    private double[] Blended(double[] ranks)
    {
        double[] shares = Array.ConvertAll(ranks, rank => (rank - 0.5) / _n);
        double[] fitted = Array.ConvertAll(shares, _data.Source.Quantile);
        double[] own = [.. OwnQuantiles(shares)];

        if (own[0] == own[^1])
        {
            // Observations that are all alike show no spread of their own.
            return Array.ConvertAll(fitted, WithinLimits);
        }

        // A fit that an outlier has stretched would drag the next values after it.
        double[] blended = [.. own.Zip(fitted, Blend)];
        return own[0] >= 0 && blended.Sum() > GreatestRise * own.Sum() ? own : blended;

        // Zeros, and values on a known bound, are a pile that stays where it is.
        double Blend(double value, double quantile) =>
            value == _limits.Lower || value == _limits.Upper ? value : (value / 2) + (Math.Clamp(quantile, own[0], own[^1]) / 2);
    }

    /// <summary>Where the data's own probability reaches each of some rising shares.</summary>
    private double[] OwnQuantiles(double[] shares)
    {
        double[] quantiles = new double[shares.Length];
        int next = 0;
        double before = 0;
        foreach (Lump lump in _data.AsRead.Lumps())
        {
            _data.Token.ThrowIfCancellationRequested();
            for (; next < shares.Length && shares[next] <= before + lump.Mass; next++)
            {
                quantiles[next] = PlaceIn(lump, Math.Clamp((shares[next] - before) / lump.Mass, 0, 1));
            }

            before += lump.Mass;
        }

        // The rounding of the running sum may leave the last shares unreached.
        quantiles.AsSpan(next).Fill(quantiles[next - 1]);
        return quantiles;
    }

    /// <summary>The data does not say how a cell's observations are spread over it, so the fit does.</summary>
    private double PlaceIn(Lump lump, double shareOfLump)
    {
        double step = _data.AsRead.Step;
        double middle = (lump.Left / 2) + (lump.Right / 2);
        if (step > 0 && double.IsFinite(middle) && IsOnLimit(middle, Grid.Tolerance * step))
        {
            return NearerLimit(middle);
        }

        BoundedDistribution fitted = _data.Source;
        double probability = double.Lerp(fitted.Cdf(WithinLimits(lump.Left)), fitted.Cdf(lump.Right), shareOfLump);
        return WithinLimits(Math.Clamp(fitted.Quantile(Math.Min(probability, 1)), lump.Left, lump.Right));
    }

    private bool IsOnLimit(double x, double tolerance) => Math.Abs(x - NearerLimit(x)) <= tolerance;

    private double NearerLimit(double x) => x - _limits.Lower <= _limits.Upper - x ? _limits.Lower : _limits.Upper;

    private double WithinLimits(double x) => Math.Clamp(x, _limits.Lower, _limits.Upper);
}
