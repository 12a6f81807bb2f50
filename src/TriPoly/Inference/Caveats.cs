namespace TriPoly;

/// <summary>The words that stand beside an interval wherever simulation shows that its method misses the level.</summary>
internal static class Caveats
{
    public static string OfProfile(Subject subject, Corner corner, bool isStretched)
    {
        BoundedDistribution model = subject.Model;
        return isStretched ? "stretched to hold the estimate"
            : subject.CoarseGrid is null && (subject.Min == subject.Support.Lower || subject.Max == subject.Support.Upper) ? "an observation on a bound fixes the mode"
            : (corner == Corner.Lower && model.Mode == model.Lower) || (corner == Corner.Upper && model.Mode == model.Upper) ? "errs on the wide side at an edge"
            : "";
    }

    public static string OfBootstrap(Subject subject) => "";
}
