namespace TriPoly.IO;

/// <summary>Chooses the column of values when none was named, and weighs the columns that it passes over.</summary>
internal sealed class DefaultColumn(TableLayout layout, int? weights, List<Prose> warnings)
{
    // Fewer measurements than this may count up by chance.
    private const int FewestRowNumbers = 8;

    private static readonly string[] DurationWords =
    [
        "duration", "dur", "elapsed", "length", "wait", "waiting", "spent", "taken", "effort", "runtime", "delay", "lap", "cycle", "lead",
        "service", "response", "handling", "days", "hours", "minutes", "seconds", "dauer", "dur\u00E9e", "duraci\u00F3n",
    ];

    private static readonly string[] RemarkWords =
        ["note", "notes", "comment", "comments", "remark", "remarks", "description", "error", "flag", "flags"];

    private readonly Header _header = layout.Header;
    private readonly TimestampColumns _timestamps = new(layout);

    private static Prose FitAllTheSame => $"To fit them all the same, use {Remedy.Column}.";

    public int Choose()
    {
        int chosen = AmongValues();
        if (layout.Table.KindOf(chosen) == CellKind.Number && weights is null && !IsNamedMeasure(chosen))
        {
            RangeLabels.Check(layout, chosen, warnings);
        }

        if (!IsNamedDuration(chosen))
        {
            _timestamps.RequireWhole(chosen);
            WeighTimestamps(chosen);
        }

        NoteEmptyAtFirst(chosen);
        return chosen;
    }

    private int AmongValues()
    {
        var candidates = layout.ValueColumns.FindAll(column => column != weights);
        if (candidates.Count > 1 && layout.IsAddedIndex(candidates[0]))
        {
            NoteIndex(candidates[0]);
            candidates.RemoveAt(0);
        }

        var plain = candidates.FindAll(column => layout.Table.KindOf(column) == CellKind.Number);
        var measured = candidates.FindAll(column => layout.Table.KindOf(column) != CellKind.Number);
        if (measured.Count == 0)
        {
            return plain.Count == 1 ? UnlessIdentifier(plain[0]) : plain.Count == 0 ? WithoutNumbers() : throw Several(plain);
        }

        return AmongKinds(plain, measured);
    }

    private int AmongKinds(List<int> plain, List<int> measured)
    {
        bool mayBeCounts = plain.Count == 0 || !plain.TrueForAll(IsNamedDuration) || plain.Exists(IsCounts);
        if (measured is [int bins] && layout.Table.KindOf(bins) == CellKind.Bin && mayBeCounts && FrequencyTable.ListsBins(layout, bins))
        {
            return bins;
        }

        var identifiers = plain.FindAll(column => CountsUp(column) || IsNamedIdentifier(column));
        if (identifiers.Count == plain.Count)
        {
            var likely = measured.Count > 1 ? measured.FindAll(column => !MayBeTimesOfDay(column)) : measured;
            bool isClear = likely.Count == 1
                && (plain.Count == 0 || !MayBeTimesOfDay(likely[0]) || identifiers.Exists(IsNamedIdentifier));
            return isClear ? PassingOver(likely[0], measured) : throw Several([.. plain.Union(measured).Order()]);
        }

        return plain is [int numbers] && !measured.Exists(column => Rivals(column, numbers))
            ? PassingOver(numbers, measured)
            : throw Several([.. plain.Union(measured).Order()]);
    }

    // Whether the other column could be the measured one, and the numbers be years, teams, tickets or a second measure.
    private bool Rivals(int other, int numbers)
    {
        var whole = RowNumbers.WholeNumbers(layout.Data, numbers);
        bool mayBeLabels = whole is not null && !IsNamedDuration(numbers);
        bool isCategory = 2 * Variety(other) <= layout.Data.Count;
        return layout.Table.KindOf(other) switch
        {
            CellKind.Duration when MayBeTimesOfDay(other) =>
                !IsNamedDuration(numbers) && (!IsLog(other) || whole?.TrueForAll(Years.Include) == true),
            CellKind.Duration => Variety(other) > 1,
            CellKind.Bin => mayBeLabels && !isCategory && IsCounts(numbers),
            CellKind.Quantity when HasKnownUnit(other) => !isCategory,
            _ => mayBeLabels && !isCategory && (2 * Variety(numbers) <= Variety(other) || RowNumbers.MayBeCodes(layout.Data, numbers)),
        };
    }

    // "5 May" is written like "5 kg".
    private bool HasKnownUnit(int column) =>
        layout.Data.Exists(row => WrittenQuantity.TryParse(row[column], out _, out var unit) && UnitsRow.IsKnown(unit.ToString()));

    // The times in a log are in order.
    private bool IsLog(int column)
    {
        var times = layout.Data.FindAll(row => row.IsValue(column)).ConvertAll(row => row[column]);
        var sorted = times.OrderBy(time => time.IndexOf(':', StringComparison.Ordinal))
            .ThenBy(time => time, StringComparer.Ordinal);
        return times.SequenceEqual(sorted);
    }

    // Formulas without values may all differ.
    private int Variety(int column) => layout.Table.KindOf(column) == CellKind.Formula
        ? layout.Data.Count
        : layout.Data.Where(row => row.IsValue(column)).DistinctBy(row => row[column]).Count();

    private bool MayBeTimesOfDay(int column)
    {
        static bool IsOnTheClock(string text) =>
            text.IndexOf(':', StringComparison.Ordinal) is (1 or 2) and int colon
            && WrittenNumber.IsDigits(text.AsSpan(0, colon))
            && ColumnReader.PositionOf(text[..colon]) < TimeSpan.HoursPerDay;

        return !IsNamedDuration(column)
            && layout.Data.TrueForAll(row => !row.IsValue(column) || IsOnTheClock(row[column]));
    }

    private int PassingOver(int chosen, List<int> measured)
    {
        foreach (int column in measured.Where(column => column != chosen).Take(3))
        {
            string content = layout.Table.KindOf(column) switch
            {
                CellKind.Duration => "durations or times",
                CellKind.Bin => "bins",
                CellKind.Quantity => "numbers with units",
                _ => "formulas that were saved without their values",
            };
            warnings.Add(
                $"Read {_header.Describe(chosen)} and passed over {_header.Describe(column)}, which holds {content}. "
                + $"Choose the column with {Remedy.Column}.");
        }

        return chosen;
    }

    private int UnlessIdentifier(int column)
    {
        if (_header.Width <= (weights is null ? 1 : 2))
        {
            return column;
        }

        bool countsUp = layout.Data.Count >= FewestRowNumbers && CountsUp(column);
        bool isNamed = IsNamedIdentifier(column);
        string doubt = $"The only numbers are in {_header.Describe(column)}, and they look like row numbers or IDs.";
        if ((isNamed || CountsUp(column)) && _timestamps.HasPair)
        {
            throw _timestamps.Ask($"{doubt} {FitAllTheSame}");
        }

        if ((isNamed || layout.IsAddedIndex(column)) && CountsUp(column))
        {
            throw layout.Settings.Ask(
                $"{doubt} Choose the measured column with {Remedy.Column} to see which cell is at fault.");
        }

        if (countsUp || isNamed)
        {
            warnings.Add($"{doubt} If another column is the measured one, choose it with {Remedy.Column}.");
        }

        return column;
    }

    private void WeighTimestamps(int chosen)
    {
        if (_header.Width <= 2 || !_timestamps.HasPair)
        {
            return;
        }

        if (MayBeLabels(chosen))
        {
            throw _timestamps.Ask($"The only numbers are in {_header.Describe(chosen)}, and may be labels. {FitAllTheSame}");
        }

        warnings.Add($"Read {_header.Describe(chosen)}, and passed over the timestamps beside it. {_timestamps.Suggestion}");
    }

    // The index of pandas has no name. A priority such as "3 - Moderate" is written like a number or an open bin with a unit.
    private bool MayBeLabels(int column) => layout.Table.KindOf(column) switch
    {
        CellKind.Number => column == 0 && _header.HasNames && _header.NameOf(column).Length == 0,
        CellKind.Quantity => !HasKnownUnit(column),
        CellKind.Bin => !layout.Data.Exists(row => WrittenBin.Parse(row[column]) is { IsOpen: false }),
        _ => false,
    };

    // The first rows say nothing of a column that is filled only further down.
    private void NoteEmptyAtFirst(int chosen)
    {
        bool MayBeMeasured(int column) =>
            column != chosen && column != weights && column != layout.GroupColumn
            && _header.NameOf(column) is { Length: > 0 } name && !CellText.HasWord(name, RemarkWords)
            && layout.Data.TrueForAll(row => row.KindOf(column) == CellKind.Missing);

        if (layout.Table.IsCutShort && Enumerable.Range(0, _header.Width).Where(MayBeMeasured).ToList() is [_, ..] empty)
        {
            warnings.Add(
                $"Read {_header.Describe(chosen)}, and passed over columns that are empty in the first "
                + $"{UserText.Count(layout.Data.Count, "row")}: {_header.Labels(empty)}. Choose the column with {Remedy.Column}.");
        }
    }

    // "1 125" is R's first row, and also how the French write 1125.
    private void NoteIndex(int column)
    {
        if (layout.Dialect is { IsWhitespace: true, AsOneColumn: { } setting })
        {
            warnings.Add(
                $"Left out {_header.Describe(column)} as row numbers. If each line is one number, use {setting}.");
        }
    }

    private bool CountsUp(int column) => RowNumbers.CountUp(layout.Data, column);

    private bool IsCounts(int column) => FrequencyTable.IsCounts(layout, column);

    private bool IsNamedDuration(int column) => CellText.HasWord(_header.NameOf(column), DurationWords);

    private bool IsNamedMeasure(int column) => IsNamedDuration(column) && !IsCounts(column);

    private bool IsNamedIdentifier(int column) => RowNumbers.AreNamed(layout.Data, column, _header.NameOf(column));

    private int WithoutNumbers()
    {
        if (_header.Width <= 1 && weights is null)
        {
            return 0;
        }

        if (_timestamps.HasAny)
        {
            throw _timestamps.Ask($"No column holds numbers or durations.");
        }

        string others = (weights, layout.GroupColumn) switch
        {
            (null, null) => "",
            (_, null) => " but the weights",
            (null, _) => " beside the groups",
            _ => " beside the weights and the groups",
        };
        throw layout.Settings.Ask(
            $"There is no data: no column{others} starts with numbers. "
            + $"Choose one with {Remedy.Column} to see which cell is at fault.");
    }

    private InvalidDataException Several(List<int> columns)
    {
        string grid = layout.Data.Count == 1 ? "If the values are in a row" : "If every cell is a value";
        var asOne = layout.Dialect.AsOneColumn;
        Prose oneColumn = Prose.If(asOne is not null, $" If each line is one number, use {asOne!}.");
        Prose elapsed = Prose.If(_timestamps.HasPair, $" {_timestamps.Suggestion}");
        return layout.Settings.Ask(
            $"There are several numeric columns: {_header.Labels(columns)}. Choose one with {Remedy.Column}. "
            + $"{grid}, use {Remedy.AllColumns}.{oneColumn}{elapsed}",
            _header.Choices(Setting.Column, columns).Concat(_timestamps.Choices));
    }
}
