namespace TriPoly.IO;

/// <summary>A column of frequency weights.</summary>
internal sealed class WeightField(TableLayout layout, int column) : NumberField(layout, column)
{
    private bool _hasWeight;

    public override void Keep(IRow row)
    {
        if (Value < 0)
        {
            throw Fault(row, $"is a negative weight. Weights are counts, so they must be zero or more.");
        }

        _hasWeight |= Value > 0;
        base.Keep(row);
    }

    public override int CountRoutine(ReadOnlySpan<Spelling> spellings) => _hasWeight ? base.CountRoutine(spellings) : 0;

    public override double[] Finish(List<Prose> warnings) => _hasWeight
        ? base.Finish(warnings)
        : throw Layout.Settings.Ask(
            $"There is no data: every weight in {Layout.Header.Describe(Column)} is zero. "
            + $"Choose another column with {Remedy.Weights}.");
}
