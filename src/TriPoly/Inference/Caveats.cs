namespace TriPoly;

/// <summary>The words that stand beside an interval wherever simulation shows that its method misses the level.</summary>
internal static class Caveats
{
    private const string NearEdge = "may be too narrow near an edge";
    private const double LeastOnASide = 25;

    public static string OfProfile(Subject subject, Corner corner, bool isStretched)
    {
        BoundedDistribution model = subject.Model;
        return isStretched ? "stretched to hold the estimate"
            : subject.CoarseGrid is null && (subject.Min == subject.Support.Lower || subject.Max == subject.Support.Upper) ? "an observation on a bound fixes the mode"
            : (corner == Corner.Lower && model.Mode == model.Lower) || (corner == Corner.Upper && model.Mode == model.Upper) ? "errs on the wide side at an edge"
            : AfterChoice(subject);
    }

    public static string OfParameter(Subject subject, string name) =>
        (name != "upper" && IsThin(subject, isUpper: false)) || (name != "lower" && IsThin(subject, isUpper: true)) ? NearEdge
        : name != "mode" && !subject.Support.IsKnown && subject.Model is not PiecewiseLinearDistribution ? "may be too narrow for a curved tail"
        : AfterChoice(subject);

    public static string OfQuantile(Subject subject, double probability) =>
        IsThin(subject, isUpper: probability > 0.5) && subject.Sorted.Total * Math.Min(probability, 1 - probability) < LeastOnASide ? NearEdge : AfterChoice(subject);

    private static string AfterChoice(Subject subject) => subject.Fit.Candidates.Count > 1 ? "may be too narrow after model choice" : "";

    /// <summary>Whether few observations lie between an estimated bound and the next corner. Replicates then seldom look like the truth.</summary>
    private static bool IsThin(Subject subject, bool isUpper)
    {
        BoundedDistribution model = subject.Model;
        IReadOnlyList<Knot> knots = model.Knots;
        double mass = isUpper ? (knots[^1].Density > 0 ? 0 : model.Survival(knots[^2].X)) : (knots[0].Density > 0 ? 0 : model.Cdf(knots[1].X));
        return !(isUpper ? subject.Support.HasUpper : subject.Support.HasLower) && mass * subject.Sorted.Total < LeastOnASide;
    }
}
