namespace TriPoly.IO;

/// <summary>The mark between a number's whole part and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>As in 1,234.5.</summary>
    Point,

    /// <summary>As in 1.234,5.</summary>
    Comma,
}
