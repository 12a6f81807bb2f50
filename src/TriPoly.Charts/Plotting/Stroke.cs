namespace TriPoly.Charts;

/// <summary>How a line is drawn.</summary>
public enum Stroke
{
    /// <summary>An unbroken line.</summary>
    Solid,

    /// <summary>A dashed line.</summary>
    Dashed,

    /// <summary>A thin dotted line.</summary>
    Dotted,

    /// <summary>An unbroken line with a marker at each point.</summary>
    Marked,

    /// <summary>A staircase that holds each value until the next point.</summary>
    Stairs,
}
