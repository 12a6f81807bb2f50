namespace TriPoly.IO;

/// <summary>Reads a worksheet's formulas. One that was filled down or across has its text only in its first cell.</summary>
/// <param name="isUncalculated">Searches the sheet. It is called at most once, when a formula's value is zero.</param>
internal sealed class XlsxFormulas(Func<bool> isUncalculated)
{
    // Bounds the memory. The copies of later ones are read as values.
    private const int MostShared = 100_000;

    private readonly Dictionary<string, Formula?> _shared = [];
    private readonly Lazy<bool> _isUncalculated = new(isUncalculated);

    public static bool IsEmptyOrZero(string value) => value is "" or "0" or "0.0";

    /// <summary>Whether a formula's value is no result. Libraries that cannot calculate write none, or a zero.</summary>
    public bool IsPlaceholder(string value) => value.Length == 0 || (IsEmptyOrZero(value) && _isUncalculated.Value);

    /// <summary>Reads the current element, which is a cell's formula.</summary>
    public Formula? Read(XmlPart xml, int row, int column)
    {
        string? number = xml["si"];
        string text = xml.Text();
        if (text.Length == 0)
        {
            return _shared.GetValueOrDefault(number ?? "");
        }

        var formula = Formula.Read(text, row, column);
        if (number is not null && _shared.Count < MostShared)
        {
            _shared[number] = formula;
        }

        return formula;
    }
}
