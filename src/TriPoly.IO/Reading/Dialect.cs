namespace TriPoly.IO;

/// <summary>The kind of table that is being read.</summary>
/// <param name="Separator">The character between cells, or 0 where the format itself keeps them apart.</param>
/// <param name="LineWord">What messages call a row.</param>
internal sealed record Dialect(char Separator, string LineWord = "Line")
{
    /// <summary>The sheet's name, or an empty string outside a workbook.</summary>
    public string Sheet { get; init; } = "";

    /// <summary>
    /// Where each line could also be one number, as "1,5" or "100 200" can, the setting that reads it so.
    /// </summary>
    public Advice? AsOneColumn { get; init; }

    public bool IsText => Separator != '\0';

    public bool IsWhitespace => Separator == ' ';

    /// <summary>A row's place in the middle of a sentence, such as "line 7".</summary>
    public string At(int line) => $"{LineWord.ToLowerInvariant()} {line}";
}
