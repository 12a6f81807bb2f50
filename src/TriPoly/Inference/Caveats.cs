using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// The words that stand beside an interval where simulation shows that its method misses the level. Each begins by
/// saying which way it errs.
/// </summary>
internal static class Caveats
{
    public const string Stretched = "may be too wide: stretched to hold the estimate";
    public const string BeyondPrecision = "may be too wide: n is beyond the likelihood's precision";
    public const string NarrowNearEdge = "may be too narrow near an edge";
    public const string NarrowInSmallSample = "may be too narrow with so few values";
    public const string NarrowInTail = "may be too narrow so far into the tail";
    public const string NarrowForCurvedTail = "may be too narrow for a curved tail";
    public const string Extrapolated = "extrapolated beyond the data";
    public const string WideInSmallSample = Profile.WideInSmallSample;

    /// <summary>For a quantile that lies where an undetermined bound leaves the shape open.</summary>
    public static string OfQuantile(FittedData data, double value)
    {
        IReadOnlyList<string> undetermined = data.Fit.UndeterminedParameters;
        bool isInOpenLowTail = undetermined.Contains(ParameterSlot.Lower.Name) && value < data.Recording.GreatestLower;
        bool isInOpenHighTail = undetermined.Contains(ParameterSlot.Upper.Name) && value > data.Recording.LeastUpper;
        return isInOpenLowTail || isInOpenHighTail ? "not determined by the data" : "";
    }

    /// <summary>For the interval of a value that has a caveat of its own.</summary>
    public static string Narrow(string reason) => $"may be too narrow: {reason}";

    /// <summary>Fits of one shape scatter less than all do, so they err on the narrow side unless more is known.</summary>
    public static string OfSomeFits(string caveat, int used, int all) =>
        Invariant($"{(caveat.Length > 0 ? caveat : "may be too narrow")}; from the {used} of {all} fits with this shape");

    public static string AfterChoice(FittedData data) =>
        data.Fit.Candidates.Count > 1 || data.Fit.HasChosenKnots() ? "may be too narrow after model choice" : "";
}
