namespace TriPoly.IO;

/// <summary>What separates the columns of a text file.</summary>
public enum Separator
{
    /// <summary>Nothing: each line is one cell.</summary>
    None,

    /// <summary>A comma.</summary>
    Comma,

    /// <summary>A semicolon.</summary>
    Semicolon,

    /// <summary>One tab.</summary>
    Tab,

    /// <summary>A vertical bar.</summary>
    Pipe,

    /// <summary>Any run of spaces and tabs.</summary>
    Whitespace,
}
