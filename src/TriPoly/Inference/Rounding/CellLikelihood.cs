namespace TriPoly;

/// <summary>The likelihood of rounded values: each stands for the cell half a step to either side of it.</summary>
internal sealed class CellLikelihood(SortedSample sample, double step)
{
    /// <summary>About the standard error of a parameter, on the unit interval.</summary>
    public double FirstMove { get; } = Math.Clamp(1 / Math.Sqrt(sample.Total), 1e-4, 0.1);

    /// <summary>The least gain worth another step.</summary>
    public double Tolerance { get; } = 1e-4 + (1e-14 * sample.Total);

    /// <summary>Σ w log P(cell). The upper cells use the survival function, which keeps the digits of a thin tail.</summary>
    public double At(BoundedDistribution model)
    {
        double sum = 0, median = model.Median, edge = double.NaN, atEdge = 0;
        bool wasLow = true;
        for (int j = 0; j < sample.Count; j++)
        {
            double from = sample[j] - (step / 2), to = sample[j] + (step / 2);
            bool isLow = from < median;
            double atFrom = isLow == wasLow && Math.Abs(from - edge) < step / 2 ? atEdge : isLow ? model.Cdf(from) : -model.Survival(from);
            (edge, atEdge, wasLow) = (to, isLow ? model.Cdf(to) : -model.Survival(to), isLow);
            sum += sample.Weight(j) * Math.Log(Math.Max(0, atEdge - atFrom));
        }

        return sum;
    }

    /// <summary>Climbs from a fit that took the values as exact to the nearest maximum in the same family.</summary>
    public BoundedDistribution Maximize(BoundedDistribution start, Support support)
    {
        BoundedDistribution best = start;
        double greatest = At(start), before;
        int dimensions = start.Parameters.Count - 2 + support.UnknownCount, rounds = 0;
        do
        {
            // A simplex can flatten against a constraint, so it starts afresh until that gains nothing.
            (start, before) = (best, greatest);
            Simplex.Maximize(dimensions, rounds % 2 == 0 ? FirstMove : -FirstMove, Tolerance, moves =>
            {
                BoundedDistribution? model = Nudge.Apply(start, support, moves);
                double value = model is null ? double.NegativeInfinity : At(model);
                (best, greatest) = value > greatest ? (model!, value) : (best, greatest);
                return value;
            });
        }
        while (++rounds < 2 || (rounds < 6 && greatest - before > 10 * Tolerance));
        return best;
    }
}
