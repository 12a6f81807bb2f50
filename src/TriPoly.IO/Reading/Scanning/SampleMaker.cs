using static System.FormattableString;

namespace TriPoly.IO;

/// <summary>
/// Makes a sample of what was read, and refuses by its line what the sample would refuse by its index.
/// </summary>
internal sealed class SampleMaker(TableLayout layout, Series rows)
{
    public (Sample Sample, ColumnStatistics Statistics) Make()
    {
        try
        {
            return rows.Rights is null
                ? OfValues(rows.Values, rows.Weights)
                : OfCells(rows.Values, rows.Rights, rows.Weights);
        }
        catch (ArgumentException error)
        {
            string place = layout.Choice.Weights is { } column
                ? $" with the weights in {layout.Header.Describe(column)}"
                : "";
            throw new InvalidDataException(
                $"The values in {layout.Origin}{place} cannot be used. {UserText.Reason(error)}", error);
        }
    }

    private (Sample, ColumnStatistics) OfValues(double[] values, double[]? weights)
    {
        var sample = Sample.Adopt(values, weights, layout.Settings.Threads);
        return (sample, ColumnStatistics.Of(sample, values, weights));
    }

    private (Sample, ColumnStatistics) OfCells(double[] lefts, double[] rights, double[]? weights)
    {
        for (int i = 0; i < lefts.Length; i++)
        {
            Check(lefts[i], rights[i], rows.Lines[i]);
        }

        return (Sample.AdoptCells(lefts, rights, weights), ColumnStatistics.OfCells(lefts, rights, weights));
    }

    private void Check(double left, double right, int line)
    {
        if (left > right)
        {
            throw Fault(line, Invariant($"the left end {left} is above the right end {right}. Correct the row, or exchange the columns."));
        }

        if (double.IsInfinity(left) && double.IsInfinity(right))
        {
            throw Fault(
                line,
                "the row has no ends, so it says nothing of its value. Give it a left or a right end, or delete it.");
        }
    }

    private InvalidDataException Fault(int line, string fault) =>
        new($"{layout.Dialect.LineWord} {line}, {layout.Origin}: {fault}");
}
