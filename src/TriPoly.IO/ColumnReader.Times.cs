namespace TriPoly.IO;

// The settings for timestamps and for unfinished rows.
public sealed partial record ColumnReader
{
    internal string? Start { get; private init; }

    internal string? End { get; private init; }

    internal Timestamp? AsOf { get; private init; }

    internal DateOrder? DateOrder { get; private init; }

    internal OpenRows OpenRows { get; private init; }

    internal string? Finished { get; private init; }

    internal string? FinishedMark { get; private init; }

    internal bool ReadsTimestamps => (Start ?? End) is not null;

    /// <summary>
    /// Chooses a column of timestamps. Each value is then the time from it to that of <see cref="WithEndTime"/>.
    /// A row without a start is skipped and counted.
    /// </summary>
    /// <param name="nameOrNumber">The column's name, in any case, or its position counted from 1.</param>
    public ColumnReader WithStartTime(string nameOrNumber) =>
        this with { Start = Selector(nameOrNumber), Values = null, Left = null, Right = null };

    /// <summary>Chooses the column of timestamps that goes with <see cref="WithStartTime"/>. A row without an end is still open.</summary>
    /// <param name="nameOrNumber">The column's name, in any case, or its position counted from 1.</param>
    public ColumnReader WithEndTime(string nameOrNumber) =>
        this with { End = Selector(nameOrNumber), Values = null, Left = null, Right = null };

    /// <summary>States when the rows without an end were last seen. Without this it is the latest timestamp that is read.</summary>
    /// <param name="time">A timestamp in any form that a cell may have, such as "2026-03-02 09:00". A date alone is its midnight.</param>
    /// <exception cref="ArgumentException">The text is no timestamp.</exception>
    public ColumnReader WithAsOf(string time)
    {
        ArgumentNullException.ThrowIfNull(time);
        bool isRead = new TimestampParser().TryParse(time.Trim(), out var parsed) || TimestampParser.TryParseUnixTime(time, out parsed);
        return isRead && !parsed.IsEmpty
            ? this with { AsOf = parsed }
            : throw new ArgumentException($"{UserText.Quote(time)} is no timestamp, such as 2026-03-02 09:00.", nameof(time));
    }

    /// <summary>States the order of day and month, for timestamps that do not show it.</summary>
    public ColumnReader WithDateOrder(DateOrder order) => this with { DateOrder = Defined(order, nameof(order)) };

    /// <summary>Chooses what becomes of the rows that are still open. Without this they are censored.</summary>
    public ColumnReader WithOpenRows(OpenRows treatment) => this with { OpenRows = Defined(treatment, nameof(treatment)) };

    /// <summary>Chooses a column in which 1, true or yes marks a finished row. A row with 0, false, no or nothing is still open.</summary>
    /// <param name="nameOrNumber">The column's name, in any case, or its position counted from 1.</param>
    public ColumnReader WithFinished(string nameOrNumber) => this with { Finished = Selector(nameOrNumber), FinishedMark = null };

    /// <summary>Chooses a column in which one value marks a finished row. Every other row is still open.</summary>
    /// <param name="nameOrNumber">The column's name, in any case, or its position counted from 1.</param>
    /// <param name="mark">The value, in any case, such as "Done".</param>
    public ColumnReader WithFinished(string nameOrNumber, string mark)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(mark);
        return this with { Finished = Selector(nameOrNumber), FinishedMark = mark.Trim() };
    }
}
