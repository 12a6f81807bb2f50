namespace TriPoly.IO;

/// <summary>The rows of a file that have one name in the column of groups.</summary>
public sealed class ColumnGroup
{
    private readonly Column? _column;

    internal ColumnGroup(string name, Column? column, string? fault, IReadOnlyList<string> fileWarnings)
    {
        _column = column;
        Name = name;
        Fault = fault;
        FileWarnings = fileWarnings;
    }

    /// <summary>The name as it was first written, without the spaces around it. It may be empty.</summary>
    public string Name { get; }

    /// <summary>
    /// False if the group's values are all missing, all have weight 0, or are all censored on the same side.
    /// </summary>
    public bool HasData => _column is not null;

    /// <summary>The group's values. Their warnings are in <see cref="FileWarnings"/>.</summary>
    /// <exception cref="InvalidDataException">The group has no data. The message gives the cause.</exception>
    public Column Column =>
        _column ?? throw new InvalidDataException($"Group {UserText.Quote(Name)} cannot be used. {Fault}");

    /// <summary>What was skipped or assumed in reading the whole file. Every group gives the same list.</summary>
    public IReadOnlyList<string> FileWarnings { get; }

    /// <summary>Why the group has no data, as a sentence that does not name the group. Null if it has data.</summary>
    internal string? Fault { get; }

    /// <summary>How many rows are censored because they are still open. A group that has only such rows has no data.</summary>
    internal int OpenCount { get; init; }

    /// <summary>Gives the name, and what was read or why nothing was.</summary>
    public override string ToString() => $"{UserText.Quote(Name)}: {_column?.ToString() ?? Fault}";
}
