namespace TriPoly.IO;

/// <summary>What becomes of the rows whose work has not finished.</summary>
public enum OpenRows
{
    /// <summary>Each is known to last longer than it has so far.</summary>
    Censored,

    /// <summary>They are left out, which makes estimates too short.</summary>
    Skip,
}
