using TriPoly.Charts;

namespace TriPoly.Studies;

/// <summary>Draws a statistic against the sample size.</summary>
internal static class SizePlot
{
    /// <summary>A line for each group of rows, in a band of two standard errors on either side, kept within [0, <paramref name="ceiling"/>].</summary>
    public static Plot Of(string title, string yTitle, IEnumerable<IGrouping<string, StudyRow>> lines, Func<StudyRow, Statistic> read, double ceiling = double.PositiveInfinity) =>
        lines.Aggregate(new Plot(title, "Sample size n", yTitle).WithLogX(), (plot, line) =>
        {
            double[] sizes = [.. line.Select(row => (double)row.Size)];
            IEnumerable<double> Offset(int errors) => line.Select(read).Select(s => Math.Clamp(s.Value + (errors * s.StandardError), 0, ceiling));
            return plot.WithLine(line.Key, sizes, line.Select(row => read(row).Value), Stroke.Marked).WithBand(line.Key, sizes, Offset(-2), Offset(2));
        });

    /// <summary>The paper plots the logarithm of the ratio; here the axis is logarithmic.</summary>
    public static Plot TimeRatio(string title, FitMethod rival, IEnumerable<StudyRow> rows) =>
        Of(title, $"Mean time, MM / {rival}", rows.GroupBy(row => row.Scenario.Name), row => row.TimeRatio).WithLogY().WithHorizontalLine("", 1);
}
