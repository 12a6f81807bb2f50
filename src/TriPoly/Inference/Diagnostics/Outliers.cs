using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Finds extreme values that neither the fit nor the rest of the data accounts for. A flexible fit stretches to reach
/// any value, so the data's own tail is asked as well.
/// </summary>
internal static class Outliers
{
    /// <summary>Among fewer values, none stands out.</summary>
    private const int LeastValues = 5;

    /// <summary>A gap below this share of the range hardly moves the fit.</summary>
    private const double LeastGap = 0.08;

    /// <summary>
    /// The fit is stretched toward the value, so an honest chance would be larger. This one blames about 1% of true
    /// models.
    /// </summary>
    private const double GreatestChance = 2e-4;

    /// <summary>
    /// A value that holds more than this share of the weight, and more than one observation, is no slip.
    /// </summary>
    private const double GreatestShare = 1e-3;

    /// <summary>More values than this that stand apart together are a group of their own.</summary>
    private const int MostTogether = 3;

    /// <summary>The outer values that show how fast the data's tail thins out.</summary>
    private const int TailCount = 20;

    /// <summary>The chance of the gap under a Pareto tail. Under any lighter tail it is far less.</summary>
    private const double GreatestChanceInTail = 0.01;

    public static FitWarning? Warning(FittedData data, SortedSample x, bool isUpper)
    {
        if (x.Count < LeastValues || (isUpper ? data.Support.HasUpper : data.Support.HasLower))
        {
            return null;
        }

        double[] outer = Outermost(x, isUpper);
        int count = Enumerable.Range(1, MostTogether).FirstOrDefault(together => StandApart(data, x, outer, together));
        if (count == 0 && !IsUnlikelyUnderFit(data, x, isUpper))
        {
            return null;
        }

        double innermost = outer[Math.Max(count - 1, 0)];
        double next = isUpper ? x[Search.CountBelow(x.X, innermost) - 1] : x[x.CountAtMost(innermost)];
        Sample sample = data.Recording.Sample;
        IReadOnlyList<double> values = sample.Values;
        string subject = count > 1
            ? Invariant($"{count} outliers, out to {outer[0]:G7}, lie")
            : Invariant($"One outlier, {outer[0]:G7}, lies");
        string them = count > 1 ? "them" : "it";
        string message = Invariant($"{subject} far beyond the next value, {next:G7}. Check {them}, since the answer depends on {them}.");
        return new(WarningKind.Outlier, message)
        {
            Rows = new ValueList<int>(sample.RowsWhere(row => isUpper ? values[row] >= innermost : values[row] <= innermost)),
        };
    }

    /// <summary>From one end inward, with each weight counted as so many observations. At most half of them.</summary>
    private static double[] Outermost(SortedSample x, bool isUpper)
    {
        double[] outer = new double[1 + (int)Math.Min(TailCount, x.Total / 2)];
        outer[0] = isUpper ? x.X[^1] : x[0];
        for (int i = 1; i < outer.Length; i++)
        {
            double share = (i + 0.5) / x.Total;
            outer[i] = x.Ranks.Quantile(isUpper ? 1 - share : share);
        }

        return outer;
    }

    /// <summary>
    /// Whether so many outer values lie beyond a gap that is wider than all the rest of the data, and that its tail makes
    /// unlikely. In an exponential tail the i-th gap from the end, times i, has the same exponential law for every i.
    /// </summary>
    private static bool StandApart(FittedData data, SortedSample x, double[] outer, int together)
    {
        int gaps = outer.Length - 1 - together;
        bool isUpper = outer[0] == x.X[^1];
        if (gaps < together || Math.Abs(outer[together - 1] - outer[together]) <= Math.Abs(outer[together] - (isUpper ? x[0] : x.X[^1])))
        {
            return false;
        }

        // Positive values may have a long upper tail, which is exponential in their logarithms.
        Scale scale = isUpper && x[0] >= 0 ? Scale.Log : Scale.Linear;
        double step = data.Recording.Step;
        double rest = Enumerable.Range(together + 1, gaps).Sum(Gap) + (gaps * step / 2 / scale.Stretch(outer[together] + step));
        return rest > 0 && Math.Pow(1 + (Gap(together) / rest), -gaps) < GreatestChanceInTail;

        double Gap(int i) => i * Math.Abs(scale.FromData(outer[i - 1] + step) - scale.FromData(outer[i] + step));
    }

    /// <summary>Whether the fit puts much probability in the gap before the outermost value, and no like gap follows.</summary>
    private static bool IsUnlikelyUnderFit(FittedData data, SortedSample x, bool isUpper)
    {
        (int end, int inward) = isUpper ? (x.Count - 1, -1) : (0, 1);
        double outer = x[end];
        double next = x[end + inward];
        double halfStep = inward * data.Recording.Step / 2;
        double gap = inward * (Place(next - halfStep) - Place(outer + halfStep));
        double nextGap = Math.Abs(Place(next) - Place(x[end + (2 * inward)]));
        double emptyMass = Math.Abs(data.Source.Cdf(outer + halfStep) - data.Source.Cdf(next - halfStep));

        bool isLone = x.Weight(end) <= Math.Max(1, GreatestShare * x.Total);
        bool isFar = gap > LeastGap * (Place(x.X[^1]) - Place(x.X[0])) && gap > nextGap;
        bool isUnlikely = Math.Pow(1 - emptyMass, x.Total - 1) < GreatestChance;
        return isLone && isFar && isUnlikely;

        double Place(double value) => data.Scale.FromData(value);
    }
}
