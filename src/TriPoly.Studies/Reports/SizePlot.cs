using TriPoly.Charts;

namespace TriPoly.Studies;

/// <summary>Draws a statistic against the sample size.</summary>
internal static class SizePlot
{
    /// <summary>A band of two standard errors on either side is about a 95% interval.</summary>
    private const int BandErrors = 2;

    /// <summary>A line for each group of rows, in a band that is kept within [0, <paramref name="ceiling"/>].</summary>
    public static Plot Of(
        string title,
        string yTitle,
        IEnumerable<IGrouping<string, StudyRow>> lines,
        Func<StudyRow, Statistic> read,
        double ceiling = double.PositiveInfinity) =>
        Banded(title, yTitle, lines, read, (figure, errors) => Math.Clamp(figure.Value + (errors * figure.StandardError), 0, ceiling));

    /// <summary>
    /// The paper plots the logarithm of the ratio; here the axis is logarithmic. The band is that of the logarithm, so it
    /// never reaches 0, which the axis cannot show.
    /// </summary>
    public static Plot TimeRatio(string title, FitMethod rival, IEnumerable<StudyRow> rows) =>
        Banded(title, $"Mean time, MM / {rival}", rows.GroupBy(row => row.Scenario.Name), row => row.TimeRatio, EdgeOfLogarithm)
            .WithLogY()
            .WithHorizontalLine("", 1);

    internal static double EdgeOfLogarithm(Statistic figure, int errors) =>
        figure.Value * Math.Exp(errors * figure.StandardError / figure.Value);

    private static Plot Banded(
        string title,
        string yTitle,
        IEnumerable<IGrouping<string, StudyRow>> lines,
        Func<StudyRow, Statistic> read,
        Func<Statistic, int, double> edge)
    {
        Plot plot = new Plot(title, "Sample size n", yTitle).WithLogX();
        foreach (IGrouping<string, StudyRow> line in lines)
        {
            double[] sizes = [.. line.Select(row => (double)row.Size)];
            Statistic[] figures = [.. line.Select(read)];
            IEnumerable<double> Edge(int errors) => figures.Select(figure => edge(figure, errors));

            plot = plot
                .WithLine(line.Key, sizes, figures.Select(figure => figure.Value), Stroke.Marked)
                .WithBand(line.Key, sizes, Edge(-BandErrors), Edge(BandErrors));
        }

        return plot;
    }
}
