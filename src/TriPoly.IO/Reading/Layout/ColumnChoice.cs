namespace TriPoly.IO;

/// <summary>The columns that are read.</summary>
/// <param name="Values">The column of values, the columns of left and right ends or of starts and ends, or a grid's columns.</param>
/// <param name="Weights">The column of weights, if there is one.</param>
internal sealed record ColumnChoice(List<int> Values, int? Weights)
{
    public bool IsGrid { get; init; }

    public bool IsEnds { get; init; }

    public bool IsTimestamps { get; init; }

    public bool Includes(int column) => column == Weights || Values.Contains(column);

    public static ColumnChoice Of(TableLayout layout, List<Prose> warnings)
    {
        var choice = OfValues(layout, warnings);
        if (layout.StatusColumn is { } status)
        {
            CheckStatus(status, choice, layout);
        }

        return choice;
    }

    private static ColumnChoice OfValues(TableLayout layout, List<Prose> warnings)
    {
        var (header, settings) = (layout.Header, layout.Settings);
        if (settings.AsksForAll && !header.Has("all"))
        {
            return GridColumns.Choose(layout, warnings);
        }

        int? weights = settings.Weights is null ? null : header.Resolve(settings.Weights, Remedy.Weights, settings);
        if (settings is { Left: { } left, Right: { } right })
        {
            List<int> ends = [header.Resolve(left, Remedy.Ends, settings), header.Resolve(right, Remedy.Ends, settings)];
            return Distinct(new ColumnChoice(ends, weights) { IsEnds = true }, layout, Remedy.Ends);
        }

        if (settings.ReadsTimestamps)
        {
            List<int> times = new TimestampColumns(layout).Chosen();
            return Distinct(new ColumnChoice(times, weights) { IsTimestamps = true }, layout, Remedy.StartTime);
        }

        int values = settings.Values is null
            ? new DefaultColumn(layout, weights, warnings).Choose()
            : header.Resolve(settings.Values, Remedy.Column, settings);
        weights ??= layout.Table.KindOf(values) == CellKind.Bin
            ? FrequencyTable.CountsOf(values, layout, warnings)
            : null;
        return Distinct(new ColumnChoice([values], weights), layout, Remedy.Column);
    }

    private static void CheckStatus(int status, ColumnChoice choice, TableLayout layout)
    {
        if (choice.IsGrid || choice.IsEnds || layout.Table.KindOf(choice.Values[0]) == CellKind.Bin)
        {
            throw new InvalidDataException(
                $"A status goes with one duration in each row, and not with bins, ends or a grid. "
                + $"Leave out {layout.Settings.Wording(Remedy.Finished)}.");
        }

        if (choice.Includes(status) || status == layout.GroupColumn)
        {
            throw layout.Settings.Ask(
                $"The status needs a column of its own, but {layout.Header.Describe(status)} has another use. Change {Remedy.Finished}.");
        }
    }

    private static ColumnChoice Distinct(ColumnChoice choice, TableLayout layout, Advice setting)
    {
        if (choice.Weights is { } weights && choice.Values.Contains(weights))
        {
            throw Shared(layout, "values and the weights", layout.Header.Describe(weights), setting, Remedy.Weights);
        }

        if (layout.GroupColumn is { } groups && choice.Includes(groups))
        {
            string place = layout.Header.Describe(groups);
            throw groups == choice.Weights
                ? Shared(layout, "weights and the groups", place, Remedy.Weights, Remedy.Groups)
                : Shared(layout, "values and the groups", place, setting, Remedy.Groups);
        }

        return choice;
    }

    private static InvalidDataException Shared(TableLayout layout, string roles, string column, Advice setting, Advice otherSetting) =>
        layout.Settings.Ask($"The {roles} are both {column}. Change {setting} or {otherSetting}.");
}
