namespace TriPoly;

/// <summary>A probability and its quantile.</summary>
internal readonly record struct QuantilePoint(double Probability, double X);

/// <summary>Turns points of a quantile function into a distribution of a few dozen knots.</summary>
internal static class QuantileCurve
{
    /// <summary>A point is left out if that moves its probability by less than this many standard errors.</summary>
    private const double Tolerance = 0.2;

    /// <summary>With the tails, and two knots to a point, this many still fit in a spreadsheet's formula.</summary>
    private const int MostPoints = 32;

    /// <summary>A pile has no density, so it is spread over this share of the way to its neighbour.</summary>
    private const double PileWidth = 1e-6;

    /// <summary>
    /// Where two stretches meet, the density is at most this many times the thinner one's, which so keeps at least half
    /// of its own throughout.
    /// </summary>
    private const double GreatestRise = 1.5;

    /// <param name="lowerTail">From probability 0 upward.</param>
    /// <param name="body">The points that rest on the data, which are thinned.</param>
    /// <param name="upperTail">Up to probability 1.</param>
    /// <param name="n">The size of the sample.</param>
    /// <param name="support">The known bounds, which stay the bounds.</param>
    /// <exception cref="ArgumentException">Doubles cannot hold it. The exception carries a <see cref="DataFault"/>.</exception>
    public static BoundedDistribution Through(
        QuantilePoint[] lowerTail, QuantilePoint[] body, QuantilePoint[] upperTail, double n, Support support)
    {
        List<QuantilePoint> points = WithPilesSpread([.. lowerTail, .. Thinned(body, n), .. upperTail]);
        if (support.HasLower && points[0].X > support.Lower)
        {
            points.Insert(0, new(0, support.Lower));
        }

        if (support.HasUpper && points[^1].X < support.Upper)
        {
            points.Add(new(1, support.Upper));
        }

        try
        {
            return Catalogue.SplineThrough(
                [.. points.Select((point, i) => new CdfPoint(point.X, point.Probability, DensityAt(points, i)))]);
        }
        catch (ArgumentException)
        {
            // The spline has refused places that overflow, or that doubles cannot tell apart.
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"The predictive distribution is beyond double precision at these values.",
                "Subtract a round number from them, or use other units.");
        }
    }

    /// <summary>Douglas and Peucker's rule: from the two ends, add the point that straight lines miss most.</summary>
    private static IEnumerable<QuantilePoint> Thinned(QuantilePoint[] points, double n)
    {
        List<int> kept = [0, points.Length - 1];
        while (kept.Count < Math.Min(MostPoints, points.Length))
        {
            int worst = Enumerable.Range(0, points.Length).Except(kept).MaxBy(Miss);
            if (!(Miss(worst) > Tolerance))
            {
                break;
            }

            kept.Insert(~kept.BinarySearch(worst), worst);
        }

        return kept.Select(i => points[i]);

        double Miss(int i)
        {
            int after = ~kept.BinarySearch(i);
            (QuantilePoint from, QuantilePoint to) = (points[kept[after - 1]], points[kept[after]]);
            (double probability, double x) = points[i];
            double onLine = from.X < to.X ? double.Lerp(from.Probability, to.Probability, (x - from.X) / (to.X - from.X)) : probability;
            return Math.Abs(onLine - probability) / Math.Sqrt(probability * (1 - probability) / n);
        }
    }

    /// <summary>Each pile is spread upward, but for the highest, which must not pass the upper bound.</summary>
    private static List<QuantilePoint> WithPilesSpread(QuantilePoint[] points)
    {
        QuantilePoint[][] piles = [.. points.GroupBy(point => point.X, (_, alike) => alike.ToArray())];
        List<QuantilePoint> spread = [];
        for (int i = 0; i < piles.Length; i++)
        {
            (QuantilePoint first, QuantilePoint last) = (piles[i][0], piles[i][^1]);
            bool isPile = last.Probability > first.Probability && piles.Length > 1;
            if (!isPile)
            {
                spread.Add(first);
            }
            else if (i < piles.Length - 1)
            {
                spread.AddRange([first, last with { X = Toward(first.X, piles[i + 1][0].X) }]);
            }
            else
            {
                spread.AddRange([first with { X = Toward(first.X, piles[i - 1][0].X) }, last]);
            }
        }

        return [.. spread.DistinctBy(point => point.X)];
    }

    private static double Toward(double x, double neighbour)
    {
        double moved = x + (PileWidth * (neighbour - x));
        return neighbour > x ? Math.Max(moved, Math.BitIncrement(x)) : Math.Min(moved, Math.BitDecrement(x));
    }

    /// <summary>The geometric mean of the two stretches' densities, which follows an exponential tail closely.</summary>
    private static double DensityAt(List<QuantilePoint> points, int i)
    {
        double before = MeanDensity(Math.Max(i - 1, 0));
        double after = MeanDensity(Math.Min(i, points.Count - 2));
        return Math.Min(Math.Sqrt(before) * Math.Sqrt(after), GreatestRise * Math.Min(before, after));

        double MeanDensity(int k) => (points[k + 1].Probability - points[k].Probability) / (points[k + 1].X - points[k].X);
    }
}
