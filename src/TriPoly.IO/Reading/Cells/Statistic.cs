namespace TriPoly.IO;

/// <summary>What a summary row may hold.</summary>
internal enum Statistic : byte
{
    None,
    Sum,
    Mean,
    Count,
    Min,
    Max,
    Median,
    Deviation,

    /// <summary>One that the reader does not work out, such as a percentile.</summary>
    Other,
}
