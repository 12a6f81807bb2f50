namespace TriPoly;

/// <summary>Finds where a fit claims what its data cannot show: a far tail, or fine detail. Likelihood rewards both.</summary>
internal sealed class Soundness(Sample sample)
{
    /// <summary>A stretch between two corners must have room for this many observations.</summary>
    private const double LeastRoom = 0.5;

    /// <summary>Beyond this factor a total that is planned with the fit is plainly not the data's.</summary>
    private const double GreatestMeanFactor = 1.5;

    /// <summary>The means that the data's cells allow. A factor says nothing of data with negative values.</summary>
    private readonly Extent? _means = Negatives.AreAbsent(sample) ? MeansOf(sample) : null;

    /// <summary>What is wrong with the fit's tails, to follow "which". Null if nothing is.</summary>
    public string? OfTails(FitResult fit)
    {
        if (HasFarMean(fit))
        {
            return FormattableString.Invariant($"has a mean of {fit.Distribution.Mean:G6}, far from the data's");
        }

        return fit.RunawayParameters.Count > 0 ? "runs away" : null;
    }

    /// <summary>
    /// Whether the fit has a needle, a cliff or a hole. Each has a stretch between two corners that is too narrow or too
    /// empty to hold an observation.
    /// </summary>
    public bool HasFineDetail(FitResult fit)
    {
        BoundedDistribution shape = fit.Distribution.OnItsScale;
        IReadOnlyList<Knot> knots = shape.Knots;
        double spacing = TypicalSpacing(fit.Distribution.Scale);
        for (int i = 1; i < knots.Count && knots.Count > 2; i++)
        {
            (Knot left, Knot right) = (knots[i - 1], knots[i]);

            // A side that falls toward a bound may be as steep as it likes.
            bool isSide = (i == 1 && left.Density <= right.Density) || (i == knots.Count - 1 && right.Density <= left.Density);
            double expected = fit.SampleSize * (shape.Cdf(right.X) - shape.Cdf(left.X));
            if (!isSide && Math.Min(expected, (right.X - left.X) / spacing) < LeastRoom)
            {
                return true;
            }
        }

        return false;
    }

    public bool HasFarMean(FitResult fit) => MeanFactor(fit) > GreatestMeanFactor;

    /// <summary>Orders unsound fits: those that run away last, and otherwise by the powers of two that the mean is off.</summary>
    public (bool RunsAway, double Doublings) Gravity(FitResult fit) =>
        (fit.RunawayParameters.Count > 0, Math.Ceiling(Math.Log2(MeanFactor(fit))));

    private double MeanFactor(FitResult fit)
    {
        double mean = fit.Distribution.Mean;
        double factor = _means is null ? 1 : Math.Max(mean / _means.Max, _means.Min / Math.Abs(mean));
        return double.IsNaN(factor) ? double.PositiveInfinity : Math.Max(factor, GreatestMeanFactor);
    }

    private static Extent MeansOf(Sample sample)
    {
        (double least, double greatest) = (0, 0);
        foreach (Lump lump in sample.Lumps())
        {
            least += lump.Mass * Math.Max(lump.Left, 0);
            greatest += lump.Mass * lump.Right;
        }

        return new(least, greatest);
    }

    /// <summary>The mean distance between neighbours in the middle half of the distinct values.</summary>
    private double TypicalSpacing(Scale scale)
    {
        SortedSample values = sample.Sorted;
        int start = scale == Scale.Log ? values.CountAtMost(0) : 0;
        int quarter = (values.Count - start) / 4;
        (int first, int last) = (start + quarter, values.Count - 1 - quarter);
        return first < last ? (scale.FromData(values[last]) - scale.FromData(values[first])) / (last - first) : double.Epsilon;
    }
}
