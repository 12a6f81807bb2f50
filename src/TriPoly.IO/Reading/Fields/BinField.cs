namespace TriPoly.IO;

/// <summary>
/// A column of bins, among which a plain number is an exact value. It gives the left and right ends in turn.
/// </summary>
internal sealed class BinField(TableLayout layout, int column, ColumnUnit unit) : Field(layout, column)
{
    private readonly ChunkList<bool> _isIncluded = new();
    private WrittenBin _parsed;
    private LineCount _censored;

    protected override string Expected =>
        Layout.IsCensored ? "a number, or a censored one such as <5 or 20+" : "a bin, such as 0-5, (0,5], <5 or 20+";

    public override bool TryParse(IRow row)
    {
        WrittenBin? exact = row.TryGetNumber(Column, out var number) ? new WrittenBin(number, number) : null;

        // "5-" is a negative number among numbers, and a last bin among bins.
        var text = row.Text(Column);
        var bin = Layout.IsCensored ? exact ?? Censored(text) : WrittenBin.Parse(text) ?? exact ?? WrittenBin.ParseSingle(text);
        _parsed = bin ?? default;
        return bin is not null;
    }

    public override void Keep(IRow row)
    {
        unit.Require(_parsed.Unit, this, row);
        Numbers.Add(_parsed.Left, row, Column);
        Numbers.Add(_parsed.Right, row, Column);
        _isIncluded.Add(_parsed.HasLeft);
        _isIncluded.Add(_parsed.HasRight);
        _censored.Add(row.Line, Layout.IsCensored && _parsed.IsOpen ? 1 : 0);
    }

    public override double[] Finish(List<Prose> warnings)
    {
        if (_censored.Count > 0)
        {
            warnings.Add($"Read {_censored.Describe("censored value", Layout.Dialect)}, among the exact ones.");
        }

        return base.Finish(warnings);
    }

    /// <summary>Makes the bins of rounded values meet: those of the whole table, or else each group's own.</summary>
    public void CloseGaps(double[] ends, Partition? groups, List<Prose> warnings)
    {
        if (Layout.IsCensored)
        {
            return;
        }

        string? assumed = ClassBoundaries.CloseGaps(ends, _isIncluded.ToArray());
        if ((assumed ?? (groups is null ? null : CloseGapsInGroups(ends, groups))) is { } warning)
        {
            warnings.Add($"{warning}");
        }
    }

    // A spreadsheet's sum passes over the censored values, which are text to it.
    public override double[]? Provisional() =>
        Layout.IsCensored ? [.. Numbers.SoFar().Chunk(2).Select(ends => ends[0] == ends[1] ? ends[0] : 0)] : null;

    public override double Parsed() => _parsed.Left == _parsed.Right ? Numbers.ValueOf(_parsed.Left) : double.NaN;

    private static WrittenBin? Censored(ReadOnlySpan<char> text) => Censoring.Marks(text) ? WrittenBin.Parse(text) : null;

    private string? CloseGapsInGroups(double[] ends, Partition groups)
    {
        string? first = null;
        for (int group = 0; group < groups.Count; group++)
        {
            int[] places = [.. groups[group].ToArray().SelectMany(row => new[] { 2 * row, (2 * row) + 1 })];
            double[] own = Array.ConvertAll(places, place => ends[place]);
            string? assumed = ClassBoundaries.CloseGaps(own, Array.ConvertAll(places, place => _isIncluded[place]));
            first ??= assumed;
            for (int i = 0; i < places.Length; i++)
            {
                ends[places[i]] = own[i];
            }
        }

        return first;
    }
}
