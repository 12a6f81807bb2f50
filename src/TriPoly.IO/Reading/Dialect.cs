namespace TriPoly.IO;

/// <summary>The kind of table that is being read.</summary>
/// <param name="Separator">The character between cells, or 0 in a sheet.</param>
/// <param name="Sheet">The sheet's name, or an empty string in a text file.</param>
/// <param name="AsOneColumn">Where each line could also be one number, as "1,5" or "100 200" can, the setting that reads it so.</param>
internal sealed record Dialect(char Separator, string Sheet = "", string? AsOneColumn = null)
{
    public bool IsSheet => Separator == '\0';

    public bool IsWhitespace => Separator == ' ';

    public string LineWord => IsSheet ? "Row" : "Line";
}
