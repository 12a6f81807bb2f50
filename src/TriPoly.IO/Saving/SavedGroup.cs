namespace TriPoly.IO;

/// <summary>One item of a file of groups, or all of a file that holds one fit.</summary>
/// <param name="Name">The group's name, or null if the file has no groups.</param>
/// <param name="Item">Its distribution, or null if it was not fitted.</param>
internal sealed record SavedGroup(string? Name, SavedItem? Item)
{
    /// <summary>The value of all its rows, if that is why it was not fitted.</summary>
    public double? Constant { get; init; }

    /// <summary>A sentence that names the group and says why it was not fitted, or an empty string.</summary>
    public string Fault { get; init; } = "";
}
