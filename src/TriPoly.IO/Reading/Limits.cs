namespace TriPoly.IO;

/// <summary>The refusals of input that is past a limit, which every format shares.</summary>
internal static class Limits
{
    public static InvalidDataException TooManyLines(int limit) => Refusal.Of(
        $"The file has more than {UserText.Count(limit, "line")}, which is the limit. Count equal values, and give the counts as weights.");

    public static InvalidDataException TooManyValues(int limit) => Refusal.Of(
        $"The file has more than {UserText.Count(limit, "value")}, which is the limit. Count equal values, and give them weights.");

    public static InvalidDataException Unpacked(long limit) =>
        TooLarge($"The file unpacks to more than the limit of {UserText.Count(limit, "byte")}.");

    public static InvalidDataException Expanded(long limit) => TooLarge(
        $"The workbook's cells expand past the limit of {UserText.Count(limit, "character")} for a file of its size.");

    public static InvalidDataException LongCell() =>
        TooLarge($"A cell is longer than the limit of {UserText.Count(ColumnReader.MaxLineLength, "character")}.");

    public static InvalidDataException TooLarge(string cause) =>
        Refusal.Of($"{cause} Save the columns that you need as plain CSV.");
}
