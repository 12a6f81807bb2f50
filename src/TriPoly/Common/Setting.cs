namespace TriPoly;

/// <summary>What a piece of <see cref="Advice"/> is about. Later releases may add settings.</summary>
public enum Setting
{
    /// <summary>The known lower bound. The choice is a number.</summary>
    LowerBound,

    /// <summary>The known upper bound. The choice is a number.</summary>
    UpperBound,

    /// <summary>The scale of the fit: "linear" or "log".</summary>
    Scale,

    /// <summary>The model, by its name in a saved fit, such as "piecewise-linear".</summary>
    Model,

    /// <summary>The most triangles in a polygonal model.</summary>
    Components,

    /// <summary>What chooses between fits: "bic" or "aic".</summary>
    Criterion,

    /// <summary>The method of fitting, such as "global" or "mm".</summary>
    Method,

    /// <summary>The step to which the values are rounded, or 0 for exact values.</summary>
    Resolution,

    /// <summary>Percentiles from 0 to 100, with spaces between.</summary>
    Percentiles,

    /// <summary>The number of bootstrap replicates.</summary>
    Bootstrap,

    /// <summary>Ranking every model in place of fitting one. It has no choice.</summary>
    Comparison,

    /// <summary>A file's column of values: its name, its number from 1, or "all" for every cell of a grid.</summary>
    Column,

    /// <summary>The column of weights, by name or number.</summary>
    Weights,

    /// <summary>The two columns that give the ends of cells. It has no choice.</summary>
    Ends,

    /// <summary>The column that names the groups. It has no choice.</summary>
    GroupColumn,

    /// <summary>A workbook's sheet, by name or number.</summary>
    Sheet,

    /// <summary>What separates columns: "comma", "semicolon", "tab", "pipe", "whitespace" or "none".</summary>
    Separator,

    /// <summary>The decimal mark: "point" or "comma".</summary>
    DecimalMark,

    /// <summary>The line of the header, or 0 for none.</summary>
    HeaderLine,

    /// <summary>The encoding of a text file.</summary>
    Encoding,

    /// <summary>The unit to which durations are converted.</summary>
    Unit,

    /// <summary>How a duration such as 1:30 is read: "h:mm" or "m:ss".</summary>
    Clock,

    /// <summary>The hours in the day of a duration such as "1d 4h".</summary>
    HoursPerDay,

    /// <summary>Reading every row that has a value. It has no choice.</summary>
    KeepAllRows,

    /// <summary>The column of timestamps at which the rows start, by name or number.</summary>
    StartTime,

    /// <summary>The column of timestamps at which the rows end, by name or number.</summary>
    EndTime,

    /// <summary>The time at which the open rows were last seen.</summary>
    AsOf,

    /// <summary>What becomes of open rows: "censored" or "skip".</summary>
    OpenRows,

    /// <summary>Whether the day or the month comes first in a date: "dmy" or "mdy".</summary>
    DateOrder,

    /// <summary>The column that marks finished rows, by name or number, and after "=" the value that does so.</summary>
    Finished,
}
