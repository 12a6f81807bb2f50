namespace TriPoly.IO;

/// <summary>
/// Finds the columns that a text file's header leaves out. R does not name its first column, of row names. Others do
/// not name a unit after a number, or end each row with a separator.
/// </summary>
internal sealed class UnnamedColumns(PreviewRow header, TableLayout layout, List<Prose> warnings)
{
    private static readonly string[] UnitNames = ["unit", "units", "uom", "currency", "curr", "cur", "ccy", "einheit"];

    private readonly List<PreviewRow> _data = layout.Data;
    private readonly WrittenLines _lines = layout.Table.Lines;

    private bool IsQuoted => _lines.Of(header).StartsWith('"');

    /// <summary>The names with an empty one for each unnamed column, or null if they cannot be matched.</summary>
    public List<string>? Match(List<string> names, int dataWidth)
    {
        bool isOneShort = names.Count == dataWidth - 1;
        if (isOneShort && IsQuotedAsByR() && MayHaveRowNames(names))
        {
            return ["", .. names];
        }

        if (dataWidth > names.Count && _data.TrueForAll(row => row[dataWidth - 1].Length == 0))
        {
            NoteIfLikeR(names, isOneShort && (IsQuoted || RowNumbers.AreFirst(_data)), "empty");
            return Match(names, WithoutEmptyEnd(names.Count, dataWidth));
        }

        if (AroundUnits(names, dataWidth) is { } spread)
        {
            NoteIfLikeR(names, isOneShort, "a unit");
            return spread;
        }

        if (isOneShort && MayHaveRowNames(names))
        {
            return WithRowNamesOrRemarks(names);
        }

        // This is a title, or names with spaces in them.
        return names.Count != dataWidth && (layout.Dialect.IsWhitespace || names.Count == 1) ? null : names;
    }

    private int WithoutEmptyEnd(int least, int width) =>
        _data.Max(row => Enumerable.Range(least, width - least).LastOrDefault(c => row[c].Length > 0, least - 1)) + 1;

    // Unless it is told otherwise, R quotes the names and the row numbers, but no other number.
    private bool IsQuotedAsByR() =>
        IsQuoted && RowNumbers.AreFirst(_data)
        && _data.TrueForAll(row => _lines.Of(row).StartsWith('"'))
        && _data.Exists(row => _lines.Of(row).Count('"') < 2 * row.FilledCount);

    // One name alone could also be a title.
    private bool MayHaveRowNames(List<string> names)
    {
        bool isAskedFor = layout.Settings.Values is { } asked && UserText.SameName(names[0], asked);
        return RowNumbers.AreFirst(_data) || (layout.Dialect.Separator is ' ' or '\t' && (names.Count > 1 || isAskedFor));
    }

    // "1260 EUR" is two cells between spaces, and may stand under a name of any number of words.
    private List<string>? AroundUnits(List<string> names, int dataWidth)
    {
        var units = Enumerable.Range(1, Math.Max(dataWidth - 1, 0)).Where(HoldsUnits).ToList();
        if (units.Count == 0 || names.Count == 1 || IsQuoted || names.Exists(name => CellText.HasWord(name, UnitNames)))
        {
            return null;
        }

        var spread = names.Count + units.Count == dataWidth ? [.. names] : NamesBetweenWideGaps();
        if (spread.Count + units.Count != dataWidth)
        {
            return null;
        }

        units.ForEach(column => spread.Insert(column, ""));
        return spread;
    }

    private List<string> NamesBetweenWideGaps()
    {
        const StringSplitOptions Filled = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string line = _lines.Of(header);
        bool isBare = layout.Dialect.IsWhitespace && !header.IsComment && !line.Contains('"', StringComparison.Ordinal);
        return isBare ? [.. line.Split(["  ", "\t"], Filled)] : [];
    }

    // Capital letters are more often grades or groups.
    private bool HoldsUnits(int column)
    {
        var words = _data.Where(row => row.IsValue(column - 1)).Select(row => row[column]).Distinct().ToList();
        return words.TrueForAll(IsUnit) && words.Exists(word => word is not [>= 'A' and <= 'Z']);
    }

    private static bool IsUnit(string word) =>
        UnitsRow.IsKnown(word) || WrittenQuantity.IsCurrency(word) || (word is [char sign] && WrittenNumber.IsUnit(sign));

    // A name such as "task" does not stand above measurements.
    private bool WouldMisname(List<string> names) =>
        !IsQuoted && RowNumbers.IsName(names[0]) && RowNumbers.WholeNumbers(_data, 1) is null;

    // One of R's named columns may be empty too, or hold such as kg.
    private void NoteIfLikeR(List<string> names, bool suitsR, string unnamed)
    {
        if (suitsR && MayHaveRowNames(names) && !RowNumbers.IsName(names[0]))
        {
            NoteGuess($"One is {unnamed}, and was taken as the one without a name, though the first may hold R's row names.");
        }
    }

    private List<string> WithRowNamesOrRemarks(List<string> names)
    {
        bool endsInText = !_data.Exists(row => row.IsValue(names.Count));
        if (endsInText && WouldMisname(names))
        {
            NoteGuess("The last holds text, and was taken as the one without a name.");
            return [.. names, ""];
        }

        // R's row names differ from each other.
        bool repeat = _data.DistinctBy(row => row[0]).Count() < _data.Count;
        if (WouldMisname(names) || (!IsQuoted && (repeat || (endsInText && !RowNumbers.AreFirst(_data)))))
        {
            NoteGuess($"The first was taken as R's row names, so {UserText.Quote(names[0])} is column 2.");
        }

        return ["", .. names];
    }

    private void NoteGuess(string guess) => warnings.Add(
        $"Line {header.Line} names one column too few. {guess} "
        + $"If that is wrong, add the missing name, or give {Remedy.Column} a number.");
}
