using static System.FormattableString;

namespace TriPoly;

/// <summary>The warnings that need no bootstrap. Each asks for evidence that a true model seldom gives, and for a flaw big enough to matter.</summary>
internal static class FitWarnings
{
    /// <summary>How every warning of a bad model begins.</summary>
    public const string Misfit = "The model does not fit";

    /// <summary>Cumulative probabilities closer than this are good enough for any use, however large the sample.</summary>
    private const double LeastDistance = 0.02;

    public static List<string> Of(Subject subject, Distances distances)
    {
        List<string> warnings = [];
        var ranks = new Ranks(subject.Sorted);
        double trough = Peaks.Trough(subject.Sorted, ranks, subject.Grid);
        if (!double.IsNaN(trough))
        {
            warnings.Add(Invariant($"{Misfit}: the data has two peaks or more, with a trough near {Near(trough, subject)}. Every model here has one peak; if the data mixes groups, fit each alone."));
        }

        AddOutlier(warnings, subject, isUpper: false);
        AddOutlier(warnings, subject, isUpper: true);

        // Estimating the bounds brings the fit closer to the data, and so lowers what A² reaches by chance. A long tail is evidence too.
        string tail = LongTails(subject, ranks);
        if (double.IsNaN(trough) && distances.A2 > (tail.Length > 0 ? 4 : 5) - (0.75 * subject.Support.UnknownCount) && distances.D > LeastDistance)
        {
            string cause = tail.Length > 0 ? $"the data has {tail}, which this shape cannot follow. Its" : "its";
            warnings.Add(Invariant($"{Misfit}: {cause} cumulative probabilities are off by up to {distances.D:0.00}, far more than chance explains. Do not rely on its percentiles or intervals; try another model."));
        }

        AddEdges(warnings, subject);
        if (HasFractionalWeights(subject.Sorted))
        {
            warnings.Add(Invariant($"Some weights are not whole numbers. Intervals, tests and warnings read them as frequencies, with n = {subject.Sorted.Total:G6}; they do not hold for shares or survey weights."));
        }

        return warnings;
    }

    /// <summary>An extreme value is an outlier if the fit puts much probability in the empty stretch before it, and no like stretch follows.</summary>
    private static void AddOutlier(List<string> warnings, Subject subject, bool isUpper)
    {
        const double LeastGap = 0.08, Chance = 2e-4;
        SortedSample x = subject.Sorted;
        if (x.Count < 5 || (isUpper ? subject.Support.HasUpper : subject.Support.HasLower))
        {
            return;
        }

        (int end, int inward) = isUpper ? (x.Count - 1, -1) : (0, 1);
        double outer = x[end], next = x[end + inward], slack = inward * (subject.Grid?.Step ?? 0) / 2;
        double gap = Math.Abs(outer - next) - (2 * Math.Abs(slack)), empty = Math.Abs(subject.Model.Cdf(outer + slack) - subject.Model.Cdf(next - slack));
        if (x.Weight(end) <= Math.Max(1, x.Total / 1000) && gap > LeastGap * (subject.Max - subject.Min) && gap > Math.Abs(next - x[end + (2 * inward)]) && Math.Pow(1 - empty, x.Total - 1) < Chance)
        {
            warnings.Add(Invariant($"One outlier sets the {(isUpper ? "upper" : "lower")} bound: {outer:G7} lies far beyond the next value, {next:G7}. Check it, since the whole fit depends on it."));
        }
    }

    /// <summary>Names the tails that reach further, against the middle half of the data, than any concave density's does.</summary>
    private static string LongTails(Subject subject, Ranks ranks)
    {
        // A right triangle's 99.5th percentile lies 1.17 interquartile ranges beyond its quartile; a symmetric one's, 1.04.
        const double LeastReach = 1.3;
        double tail = Math.Clamp(1.5 / subject.Sorted.Total, 0.001, 0.25), first = ranks.Quantile(0.25), third = ranks.Quantile(0.75);
        double reach = LeastReach * (third - first + (subject.Grid?.Step ?? 0) / 2);
        bool isLow = first - ranks.Quantile(tail) > reach, isHigh = ranks.Quantile(1 - tail) - third > reach;
        return isLow && isHigh ? "long tails" : isLow ? "a long tail of small values" : isHigh ? "a long tail of large values" : "";
    }

    private static void AddEdges(List<string> warnings, Subject subject)
    {
        BoundedDistribution fitted = subject.Fit.Distribution;
        bool atLower = fitted.Density(fitted.Lower) > 0, atUpper = fitted.Density(fitted.Upper) > 0;
        if (atLower || atUpper)
        {
            string side = atLower && atUpper ? "both bounds" : atLower ? "the lower bound" : "the upper bound";
            string shape = atLower != atUpper && fitted is PiecewiseLinearDistribution { Shape.Segments: 1 } ? $"it is a right triangle, with its mode on {side}" : $"its density does not fall to zero at {side}";
            bool isEstimated = (atLower && !subject.Support.HasLower) || (atUpper && !subject.Support.HasUpper);
            bool isForced = (atLower && subject.Min == subject.Support.Lower) || (atUpper && subject.Max == subject.Support.Upper);
            string result = isEstimated ? " The fit ends at the outermost observation, and gives no chance to a value beyond it."
                : isForced ? " An observation on the bound forces this; if that value was rounded, widen the bound."
                : "";
            warnings.Add($"The estimate lies on the edge of the model: {shape}.{result}");
        }

        double shift = 0;
        for (int k = 1; k < 20 && subject.CoarseGrid is not null; k++)
        {
            shift = Math.Max(shift, Math.Abs(fitted.Cdf(subject.Model.Quantile(k / 20.0)) - (k / 20.0)));
        }

        if (shift > Math.Max(0.05, 1 / Math.Sqrt(subject.Sorted.Total)))
        {
            string parameters = string.Join(", ", subject.Model.Parameters.Select(p => Invariant($"{p.Name} {p.Value:G6}")));
            warnings.Add(Invariant($"Rounding to steps of {subject.Grid?.Step:G6} distorts the fit, which takes each value as exact. Allowing for the rounding gives {parameters}."));
        }
    }

    private static bool HasFractionalWeights(SortedSample sample)
    {
        foreach (double weight in sample.W)
        {
            if (Math.Abs(weight - Math.Round(weight)) > 1e-9 * weight)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A place, to about a hundredth of the data's range.</summary>
    private static string Near(double place, Subject subject)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(subject.Max - subject.Min)) - 1);
        return Invariant($"{(Math.Round(place / unit) * unit) + 0:G14}");
    }
}
