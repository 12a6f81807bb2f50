using System.Globalization;
using ExcelDataReader;

namespace TriPoly.IO;

/// <summary>The rows of a workbook's current sheet. Dates, times, booleans and errors are text, and so never pass for numbers.</summary>
internal sealed class SheetRows : IRows
{
    // The parser visits every cell of the rectangle in use, even the empty ones.
    private const long MostCells = 250_000_000;
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    private readonly IExcelDataReader _reader;
    private readonly ErrorCells _errors;
    private readonly Func<bool> _read;

    public SheetRows(IExcelDataReader reader, ErrorCells errors)
    {
        _errors = errors;
        _reader = reader;
        _read = reader.Read;
        Count = reader.FieldCount;
        if (Count is < 0 or > MostColumns || reader.RowCount is < 0 or > MostRows || (long)Count * reader.RowCount > MostCells)
        {
            throw Workbook.TooLarge(
                $"Sheet {UserText.Quote(reader.Name)} is past the limit of {UserText.Count(MostRows, "row")}, {UserText.Count(MostColumns, "column")} or {UserText.Count(MostCells, "cell")}.");
        }
    }

    public int Line { get; private set; }

    public int Count { get; }

    public bool MoveNext() => ++Line <= MostRows && Workbook.Guard(_read);

    public ReadOnlySpan<char> Text(int column) => column >= Count ? default : CellText.Trim(_reader.GetValue(column) switch
    {
        null => _errors[Line, column],
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture),
    });

    public bool TryGetNumber(int column, out WrittenNumber number)
    {
        if (column < Count && _reader.GetValue(column) is double stored)
        {
            number = new WrittenNumber(stored, '\0', false, '\0');
            return double.IsFinite(stored);
        }

        return WrittenNumber.TryParse(Text(column), out number) && double.IsFinite(number.Value);
    }
}
