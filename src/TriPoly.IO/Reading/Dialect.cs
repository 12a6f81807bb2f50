namespace TriPoly.IO;

/// <summary>The kind of table that is being read.</summary>
/// <param name="Separator">The character between cells, or 0 in a sheet.</param>
/// <param name="Sheet">The sheet's name, or an empty string in a text file.</param>
/// <param name="MayBeDecimalCommas">Whether the commas between cells could also be the decimal marks of a single column.</param>
internal sealed record Dialect(char Separator, string Sheet = "", bool MayBeDecimalCommas = false)
{
    public bool IsSheet => Separator == '\0';

    public bool IsWhitespace => Separator == ' ';

    public string LineWord => IsSheet ? "Row" : "Line";
}
