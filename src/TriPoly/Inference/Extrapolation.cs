namespace TriPoly;

/// <summary>
/// Says where censored data ends. Beyond that only the model's shape speaks, and an interval that takes the shape as
/// true would claim knowledge that the data does not hold.
/// </summary>
internal static class Extrapolation
{
    /// <summary>Marks the quantiles and the mean that lie beyond the data, and withdraws their intervals.</summary>
    public static Analysis Mark(Analysis analysis, Sample sample)
    {
        if (!sample.IsCensored)
        {
            return analysis;
        }

        CellTable table = sample.Table;
        double from = Array.Exists(table.Cells, cell => double.IsInfinity(cell.Left)) ? table.Edges[1] : double.NegativeInfinity;
        double to = Array.Exists(table.Cells, cell => double.IsInfinity(cell.Right)) ? table.Edges[^2] : double.PositiveInfinity;
        Lump[] lumps = table.Turnbull.Lumps;

        // Values under a limit of detection still lie above zero, so they leave the mean little room.
        bool hasOpenLowTail = double.IsInfinity(lumps[0].Left) && analysis.Fit.Distribution.Lower < 0;
        bool hasOpenTail = hasOpenLowTail || double.IsInfinity(lumps[^1].Right);
        return analysis with
        {
            ObservedFrom = from,
            ObservedTo = to,
            IsMeanExtrapolated = hasOpenTail || IsBeyond(analysis.Fit.Distribution.Mean),
            Quantiles = new ValueList<QuantileEstimate>(analysis.Quantiles.Select(Marked)),
        };

        bool IsBeyond(double value) => value < from || value > to;

        QuantileEstimate Marked(QuantileEstimate quantile)
        {
            Support known = analysis.Fit.Estimator.Support;
            bool isKnownBound = quantile.Value == known.Lower || quantile.Value == known.Upper;
            bool isInOpenCell = double.IsNaN(quantile.Empirical);
            return !isKnownBound && (isInOpenCell || IsBeyond(quantile.Value) || IsBeyond(quantile.Predictive))
                ? quantile with { IsExtrapolated = true, Low = double.NaN, High = double.NaN, Caveat = Caveats.Extrapolated }
                : quantile;
        }
    }
}
