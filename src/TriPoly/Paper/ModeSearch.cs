namespace TriPoly;

/// <summary>How EM finds each component's best mode. Both give the same steps.</summary>
public enum ModeSearch
{
    /// <summary>Running sums score every observation in one pass: O(n) a step.</summary>
    PrefixSums,

    /// <summary>As published, the likelihood is evaluated afresh at every observation: O(n²) a step.</summary>
    Enumeration,
}
