namespace TriPoly.IO;

/// <summary>Which of day and month comes first in a date such as 02/03/2026.</summary>
public enum DateOrder
{
    /// <summary>02/03/2026 is 2 March.</summary>
    DayFirst,

    /// <summary>02/03/2026 is 3 February.</summary>
    MonthFirst,
}
