namespace TriPoly.IO;

/// <summary>What a cell holds, or what most of a column does.</summary>
internal enum CellKind : byte
{
    Missing,
    Text,
    Number,
    Duration,

    /// <summary>A number with a unit other than one of time.</summary>
    Quantity,

    Bin,

    /// <summary>A formula that was saved without its value.</summary>
    Formula,

    /// <summary>Only a whole column has this kind. To a row, its cells are text.</summary>
    Timestamp,
}
