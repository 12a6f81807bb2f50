using static System.FormattableString;

namespace TriPoly;

/// <summary>Warns when the data is far from the fit, and tells a wrong model from ignored rounding.</summary>
internal static class Misfits
{
    /// <summary>
    /// A true model on known bounds takes Anderson–Darling past this in fewer than one sample in a hundred.
    /// </summary>
    private const double LeastAndersonDarling = 5;

    /// <summary>
    /// Each estimated bound brings the fit closer to the data, and so lowers what the statistic reaches by chance.
    /// </summary>
    private const double LessForEachBound = 0.75;

    /// <summary>A long tail is evidence too.</summary>
    private const double LessForALongTail = 1;

    /// <summary>
    /// A right triangle's 99.5th percentile lies 1.17 interquartile ranges beyond its quartile; a symmetric one's,
    /// 1.04.
    /// </summary>
    private const double LeastTailReach = 1.3;

    /// <summary>A value is a pile with this many times the weight of either neighbour, which chance seldom gives.</summary>
    private const double LeastPileRatio = 5;

    /// <summary>A pile is taken for the cause once its share of the data is this much of the distance.</summary>
    private const double LeastPileShare = 0.75;

    /// <summary>
    /// Rounding that moves a cumulative probability by less than this, or than its standard error, is no matter.
    /// </summary>
    private const double LeastDistortion = 0.05;

    /// <summary>The distortion is measured at every 5%.</summary>
    private const int DistortionSteps = 20;

    /// <param name="data">The fit and its data.</param>
    /// <param name="ranks">The data's quantiles, if it has single values.</param>
    /// <param name="judged">The distances once rounding and heaping are allowed for.</param>
    public static FitWarning? Warning(FittedData data, Ranks? ranks, Distances judged)
    {
        (bool isLowLong, bool isHighLong) = ranks is null ? (false, false) : LongTails(data, ranks);
        string tail = (isLowLong, isHighLong) switch
        {
            (true, true) => "long tails",
            (true, false) => "a long tail of small values",
            (false, true) => "a long tail of large values",
            (false, false) => "",
        };
        double limit = LeastAndersonDarling - (LessForEachBound * data.Support.UnknownCount) - (tail.Length > 0 ? LessForALongTail : 0);
        bool isMisfit = judged.AndersonDarling > limit && Math.Min(judged.KolmogorovSmirnov, data.Distance) > DataSummary.HarmlessDistance;

        // A comparison has tried every model, and its table says which distances chance explains.
        if (!isMisfit || (data.Fit.IsFromComparison && !data.IsFar))
        {
            return null;
        }

        (double Value, double Share)? pile = Pile(data.Recording.Points, data.Distance);
        string cause = pile switch
        {
            var (value, share) => Invariant($"{100 * share:0.#}% of the values are {value:G6}, a pile, and "),
            null when tail.Length > 0 => $"the data has {tail}, and ",
            null => "",
        };
        Prose advice = pile is null || data.Fit.IsFromComparison ? Remedies.ForMisfit(data, isHighLong) : Remedies.ForPile;
        return new(
            WarningKind.Misfit,
            $"The model does not fit: {cause}cumulative probabilities are off by up to {data.Distance:0.00}. {advice}");
    }

    public static FitWarning? RoundingWarning(FittedData data)
    {
        double shift = 0;
        for (int k = 1; k < DistortionSteps && data.FitIgnoresRounding; k++)
        {
            double probability = (double)k / DistortionSteps;
            shift =
                Math.Max(shift, Math.Abs(data.Fit.Distribution.Cdf(data.Source.Quantile(probability)) - probability));
        }

        if (shift <= Math.Max(LeastDistortion, 1 / Math.Sqrt(data.SampleSize)))
        {
            return null;
        }

        return new(
            WarningKind.Rounding,
            $"Rounding to steps of {data.Recording.Step:G6} distorts the fit, which takes each value as exact. "
            + $"To allow for it, give {Advice.Of(Setting.Resolution, data.Recording.Step, "G6")}.");
    }

    /// <summary>The heaviest value, if it stands out from its neighbours and is enough to explain the distance.</summary>
    private static (double Value, double Share)? Pile(SortedSample? points, double distance)
    {
        if (points is null || points.W.IsEmpty)
        {
            return null;
        }

        int top = Enumerable.Range(0, points.Count).MaxBy(points.Weight);
        double below = top > 0 ? points.Weight(top - 1) : 0;
        double above = top + 1 < points.Count ? points.Weight(top + 1) : 0;
        double share = points.Weight(top) / points.Total;
        bool standsOut = points.Weight(top) >= LeastPileRatio * Math.Max(below, above);
        return standsOut && share >= LeastPileShare * distance ? (points[top], share) : null;
    }

    /// <summary>
    /// Whether each tail reaches further, against the middle half of the data, than any concave density's does.
    /// </summary>
    private static (bool Low, bool High) LongTails(FittedData data, Ranks ranks)
    {
        // The second value from each end speaks for its tail, since one value alone is an outlier.
        double tail = Math.Clamp(1.5 / data.SampleSize, 0.001, 0.25);
        double first = Place(0.25);
        double third = Place(0.75);
        double halfStep = data.Recording.Step / 2 / data.Scale.Stretch(ranks.Quantile(0.5));
        double reach = LeastTailReach * (third - first + halfStep);
        return (first - Place(tail) > reach, Place(1 - tail) - third > reach);

        double Place(double probability) => data.Scale.FromData(ranks.Quantile(probability));
    }
}
