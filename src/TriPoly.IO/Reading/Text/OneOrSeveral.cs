namespace TriPoly.IO;

/// <summary>Decides whether lines such as "1,5", "100 200" and "2h 15m" are one value or several cells.</summary>
/// <param name="lines">The file with each line as one cell.</param>
/// <param name="columns">The file as commas or spaces split it.</param>
/// <param name="settings">The reader's settings.</param>
/// <param name="warnings">Receives what was assumed.</param>
internal sealed class OneOrSeveral(Preview lines, Preview columns, ColumnReader settings, List<Prose> warnings)
{
    private const int GroupLength = 3;

    // Fewer decimals than this may count up by chance.
    private const int FewestNumberedRows = 5;

    private readonly bool _isComma = columns.Dialect.Separator == ',';
    private readonly List<PreviewRow> _split = columns.Data.FindAll(row => row.Count > 1);

    private bool IsRegular => columns.Split == columns.Data.Count;

    /// <summary>
    /// Whether the cells read like the parts of a number (0,25 or 3 050) and not like numbers of their own.
    /// </summary>
    private bool HasParts =>
        _split.Exists(row => row[0] == "-0" || HasLeadingZero(row[1]) || HasLeadingZero(row[2]))
        || columns.Data.TrueForAll(row => row[0] == "0");

    /// <summary>Whether it is R's layout: numbered rows under a header that has no name for the numbers.</summary>
    private bool IsNumbered => IsRegular && columns.Header is not null && RowNumbers.AreFirst(columns.Data);

    /// <summary>
    /// Whether a name says that there is one column. Above "12,30 days" a title that is set apart says too little.
    /// </summary>
    private bool HasHeader =>
        columns.Header is { } header
            && (lines.Table.KindOf(0) == CellKind.Number || header.Line + 1 == lines.Data[0].Line);

    private bool AsksForSecondColumn =>
        (settings.Weights ?? settings.Left ?? settings.Start ?? settings.Finished ?? settings.By) is not null
        || ColumnReader.PositionOf(settings.Values ?? "") > 1;

    public Preview Choose()
    {
        if ((_isComma && settings.DecimalMark == DecimalMark.Comma) || AreSpacedMeasures())
        {
            return lines;
        }

        if (HeaderHasSeveralNames() || HasBinBesideNumber())
        {
            return Columns();
        }

        // "12 %" and "5 kg" hold one number.
        bool isOneNumber = HasParts && settings.By is null;
        if (isOneNumber || (!_isComma && !_split.Exists(row => row.ValueCount > 1) && !AsksForSecondColumn))
        {
            return lines;
        }

        return settings.AsksForAll ? columns : !HasHeader && IsRegular ? WithoutHeader() : UnderOneName();
    }

    /// <summary>Judges the spaces in lines such as "1 125,5", whose commas are decimal marks.</summary>
    public Preview ChooseBesideDecimalCommas() =>
        !HasParts && !AreSpacedMeasures() && IsNumbered && columns.AllNumbers == columns.Data.Count ? Columns() : lines;

    private static bool HasLeadingZero(string cell) => cell is ['0', >= '0' and <= '9', ..];

    // A header such as "Time taken" has two words, and so has "12 min".
    private bool AreSpacedMeasures()
    {
        bool namesOneWord = columns.Header is { Count: > 1 } header
            && settings.Values is { } name
            && UserText.SameName(header[0], name);
        return !_isComma
            && lines.Table.KindOf(0) is CellKind.Duration or CellKind.Bin
            && !namesOneWord
            && !AsksForSecondColumn;
    }

    // Bins with decimal commas have them at both ends, so "0-5,3" is a bin and its count.
    private bool HasBinBesideNumber() =>
        _isComma && lines.Table.KindOf(0) == CellKind.Bin && IsRegular
        && _split.TrueForAll(row => row.Count == 2 && (row.KindOf(0) == CellKind.Bin || row.KindOf(1) == CellKind.Bin));

    // In "Duration, days" the comma is punctuation.
    private bool HeaderHasSeveralNames() =>
        columns.Header is { Count: > 1 } header
        && (IsRegular ? columns.HeaderFits : _isComma && !lines.TextOf(header.Line).Contains(", ", StringComparison.Ordinal));

    private Preview WithoutHeader() =>
        AsksForSecondColumn || (settings.Values is not null && settings.DecimalMark is null) ? columns
        : settings.DecimalMark is not null ? lines
        : throw Ambiguous();

    private Preview UnderOneName()
    {
        if (!_isComma && IsNumbered)
        {
            return Columns();
        }

        if (LooksLikeGrid() || (_isComma ? LooksNumbered() : LooksKeyed()))
        {
            return AsksForSecondColumn ? columns : _isComma && settings.DecimalMark is not null ? lines : throw Ambiguous();
        }

        if (!_isComma && IsRegular && columns.AllNumbers == columns.Data.Count)
        {
            warnings.Add($"{FirstSplitLine()} was read as one number. If spaces separate columns, say so with {Remedy.Separator}.");
        }

        return lines;
    }

    // Grouped digits seldom all start with a full group, whereas neighbours in a grid are alike.
    private bool LooksLikeGrid()
    {
        bool startFull =
            _split.TrueForAll(row => row.NumberCount == row.Count && row[0].TrimStart('-').Length == GroupLength);
        bool endInFractions = _split.TrueForAll(row => row[row.Count - 1].AsSpan().ContainsAny('.', ','));
        bool mayBeDecimals = _isComma && _split.TrueForAll(row => row.Count == 2);
        return startFull && !endInFractions && !mayBeDecimals;
    }

    // Midpoints such as 1,5 and 2,5 count up too, but their fractions are the same.
    private bool LooksNumbered() =>
        IsNumbered && _split.Count >= FewestNumberedRows && !_split.TrueForAll(row => row[1] == _split[0][1]);

    // Under one name the first cells may be R's row names, which are distinct. Under a title they may be any key.
    private bool LooksKeyed()
    {
        bool areNumbers = IsRegular && _split.Count > 1 && columns.AllNumbers == _split.Count;
        return areNumbers
            && (columns.Header is { Count: > 1 } || _split.DistinctBy(row => row[0]).Count() == _split.Count);
    }

    private Preview Columns()
    {
        columns.Dialect =
            columns.Dialect with { AsOneColumn = _isComma ? Remedy.Decimal(',') : Remedy.NoSeparator };
        return columns;
    }

    private string FirstSplitLine() => $"Line {_split[0].Line}: {UserText.Quote(lines.TextOf(_split[0].Line))}";

    private InvalidDataException Ambiguous()
    {
        Advice asOne = _isComma ? Remedy.Decimal(',') : Remedy.NoSeparator;
        Prose orGrouped = Prose.If(_isComma, $" (or {Remedy.Decimal('.')} if the comma groups thousands)");
        return settings.Ask(
            $"{FirstSplitLine()} is ambiguous: it may be one number or several. Use {asOne}{orGrouped} to read it as one, "
            + $"{Remedy.AllColumns} to read them all, or {Remedy.Column} to choose among several.",
            Enumerable.Range(1, _split[0].Count).Select(column => Advice.Of(Setting.Column, column)));
    }
}
