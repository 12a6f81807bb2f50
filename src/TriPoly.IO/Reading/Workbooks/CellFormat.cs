namespace TriPoly.IO;

/// <summary>What a cell's format makes of the number in it, and the currency or unit that it shows, if any.</summary>
internal readonly record struct CellFormat(NumberFormat Kind, string? Unit = null)
{
    public static CellFormat OfCode(string code) => new(FormatCodes.KindOf(code), FormatUnits.OfCode(code));
}
