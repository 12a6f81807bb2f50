namespace TriPoly.IO;

/// <summary>What a cell's format makes of the number in it. Among a format's sections, the later kind prevails.</summary>
internal enum NumberFormat : byte
{
    Number,

    /// <summary>A date, or a time of day with AM or PM.</summary>
    Date,

    /// <summary>Such as h:mm, which shows a duration or the time of a date.</summary>
    Clock,

    /// <summary>Such as [h]:mm, which shows a duration.</summary>
    Elapsed,
}
