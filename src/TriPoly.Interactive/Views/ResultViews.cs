using TriPoly.Charts;
using TriPoly.IO;
using TriPoly.Studies;

namespace TriPoly.Interactive;

/// <summary>How columns, analyses and studies are shown.</summary>
internal static class ResultViews
{
    public static Markup Of(Column column) => Markup.Join(
        [Markup.Paragraph(column.ToString()), .. column.Warnings.Select(Markup.Warning), FitViews.Of(column.Sample)]);

    public static Markup Of(Analysis analysis) => Markup.Join(
    [
        .. analysis.ToActOn().Select(warning => Markup.Warning(warning.Message)),
        .. analysis.GeneralNotes().Select(note => Markup.Paragraph(note.Message)),
        Markup.Of(FitTables.Parameters(analysis)),
        Markup.Of(FitTables.Percentiles(analysis)),
        Markup.Of(FitTables.GoodnessOfFit(analysis, advice => advice.ToString())),
    ]);

    public static Markup Of(FitReport report) => Markup.Join(
    [
        .. new[] { report.Parameters, report.Quantiles, report.GoodnessOfFit }.Select(Markup.Of),
        .. new[] { report.Density, report.Cdf, report.QuantileQuantile }.Concat(report.Profiles).Select(Markup.Of),
    ]);

    public static Markup Of(StudyResult result) => Markup.Join(
    [
        Markup.Paragraph(result.ToString()),
        .. result.Findings.Select(Markup.Paragraph),
        .. result.Figures.Values.Select(Markup.Of),
        .. result.Tables.Values.Select(Markup.Of),
    ]);

    public static Markup Of(IEnumerable<StudyRow> rows) => Markup.Of(Table.Of("", rows.Select(row => new
    {
        cell = row.ToString(),
        seconds = row.Seconds,
        steps = row.Iterations,
        miss_rate = row.MissRate,
        early_stops = row.EarlyStopRate,
        lower_peaks = row.LowerPeakRate,
        mean_gap = row.MeanGap,
    })));
}
