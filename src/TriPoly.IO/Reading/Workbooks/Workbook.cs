namespace TriPoly.IO;

/// <summary>Chooses a sheet of a workbook of any format, and reads a column from it.</summary>
/// <param name="sheets">The sheets, which are parsed anew each time that they are enumerated.</param>
/// <param name="fileSize">The workbook's size in bytes.</param>
/// <param name="damaged">What to say if the parser fails.</param>
/// <param name="settings">The reader's settings.</param>
internal sealed class Workbook(IEnumerable<Sheet> sheets, long fileSize, string damaged, ColumnReader settings)
{
    public const string Damaged =
        "The file is a damaged workbook. Open it in a spreadsheet program, and save it again as .xlsx or CSV.";

    // The search for the sheet with numbers stays quick however many sheets there are.
    private const int MostPreviewedCells = 5_000_000;

    private readonly ExpansionLimit _limitOfSearch = new(fileSize);
    private long _previewedCells;

    public ScannedTable Read()
    {
        var entries = Refusal.Guard(damaged, () => sheets.Select(Survey).ToList());
        var chosen = settings.Sheet is null ? OnlyWithValues(entries) : Named(entries, settings.Sheet);
        var only = sheets.Skip(chosen.Index).Take(1);
        var rows = Aggregates.Mark(only.SelectMany(sheet => sheet.Rows));

        var warnings = new List<Prose>();
        if (entries.FindAll(entry => entry.HasValues && entry != chosen) is [_, ..] others)
        {
            warnings.Add(
                $"Read sheet {UserText.Quote(chosen.Name)}, and passed over sheets that hold such as durations or formulas: "
                + $"{Labels(others)}. Choose the sheet with {Remedy.Sheet}.");
        }

        var dialect = new Dialect('\0', "Row") { Sheet = chosen.Name };
        var layout =
            TableLayout.Find(PreviewTable.Read(Cursor(rows), settings.HeaderLine ?? 0), dialect, settings, warnings);
        rows = layout.GroupColumn is { } groups ? MergedNames.Fill(rows, groups, only.SelectMany(sheet => sheet.Merged)) : rows;
        return Censoring.Scan(layout, warnings, tryRewind: () => true, found =>
        {
            using var all = Cursor(rows);
            return Scanner.Scan(all, layout, found);
        });
    }

    private static string Labels(List<Entry> entries) =>
        UserText.List(entries.ConvertAll(entry => $"{entry.Index + 1} ({UserText.Quote(entry.Name)})"));

    private static IEnumerable<Advice> Choices(List<Entry> entries) =>
        entries.Select(entry => new Advice(Setting.Sheet, string.IsNullOrWhiteSpace(entry.Name) ? $"{entry.Index + 1}" : entry.Name));

    private SheetRows Cursor(IEnumerable<SheetRow> rows) => new(new ExpansionLimit(fileSize).Apply(rows), SheetRow.MostRows, damaged);

    private Entry Survey(Sheet sheet, int index)
    {
        var table = settings.Sheet is null && sheet.IsVisible
            ? PreviewTable.Read(Cursor(_limitOfSearch.Apply(sheet.Rows)), firstLine: 0)
            : new PreviewTable([]);
        var rows = table.Rows;
        _previewedCells += rows.Sum(row => row.Count);
        if (_previewedCells > MostPreviewedCells)
        {
            throw settings.Ask(
                $"The workbook has too many large sheets to search. Choose one with {Remedy.Sheet}.");
        }

        if (settings.ReadsTimestamps)
        {
            bool hasTimestamps = table.TimestampColumns().Count > 0;
            return new Entry(index, sheet.Name, hasTimestamps, hasTimestamps);
        }

        return new Entry(
            index, sheet.Name, rows.Exists(row => row.NumberCount > 0), rows.Exists(row => row.ValueCount > 0));
    }

    // A sheet of plain numbers comes before one that has only such as times or formulas, which is named in a warning.
    private Entry OnlyWithValues(List<Entry> entries)
    {
        string wanted = settings.ReadsTimestamps ? "timestamps" : "numbers";
        bool anyHasNumbers = entries.Exists(entry => entry.HasNumbers);
        return entries.FindAll(entry => entries.Count == 1 || (anyHasNumbers ? entry.HasNumbers : entry.HasValues)) switch
        {
            [var only] => only,
            [] => throw settings.Ask(
                $"There is no data: no visible sheet starts with {wanted}. Choose one with {Remedy.Sheet}: {Labels(entries)}.",
                Choices(entries)),
            var several => throw settings.Ask(
                $"Several sheets hold {wanted}: {Labels(several)}. Choose one with {Remedy.Sheet}.", Choices(several)),
        };
    }

    private Entry Named(List<Entry> entries, string name) =>
        entries.Find(entry => UserText.SameName(entry.Name, name))
        ?? entries.Find(entry => entry.Index + 1 == ColumnReader.PositionOf(name))
        ?? throw settings.Ask(
            $"There is no sheet {UserText.Quote(name)}. Give {Remedy.Sheet} a name or number from these: {Labels(entries)}.",
            Choices(entries));

    private sealed record Entry(int Index, string Name, bool HasNumbers, bool HasValues);
}
