using TriPoly.Charts;
using static System.FormattableString;

namespace TriPoly.Interactive;

/// <summary>How samples, distributions and fits are shown. A new family needs nothing here.</summary>
internal static class FitViews
{
    /// <summary>So many parameters fit across a page. More go down it.</summary>
    private const int MostAcross = 8;

    /// <summary>
    /// A value this many widths from zero keeps under four of a table's seven digits to differ from the bounds in.
    /// </summary>
    private const double FarInWidths = 1e3;

    public static Markup Of(Sample sample) => Markup.Of(Plots.Histogram(sample));

    public static Markup Of(BoundedDistribution distribution) => Markup.Join(
        Markup.Of(Parameters($"A {distribution.Family} distribution", distribution, [])),
        Markup.Of(Summary(distribution)),
        Markup.Of(Plots.Density(distribution)));

    public static Markup Of(FitResult fit) => Markup.Join(
    [
        Markup.Of(Parameters($"The {Plots.Label(fit)} fit", fit.Distribution, fit.RunawayParameters)),
        Markup.Of(Scores(fit)),
        .. Remarks(fit),
        .. Rivals(fit),
    ]);

    public static Markup Of(IEnumerable<FitResult> fits) => Markup.Of(Comparison("", fits));

    public static Markup Of(Comparison comparison) => Markup.Join(
    [
        Markup.Of(ChoiceTables.Ranking(comparison)),
        .. Remarks(comparison.Recommended),
    ]);

    public static string Words(StopReason reason) => reason switch
    {
        StopReason.Certified => "certified global maximum",
        StopReason.Converged => "converged, not proved global",
        StopReason.IterationLimit => "at the iteration limit",
        StopReason.SearchLimit => "at the search limit",
        StopReason.Descended => "the objective fell, so the minorizer or its maximum is wrong",
        StopReason.NotFinite => "the objective is not finite",
        _ => $"{reason}",
    };

    private static IEnumerable<Markup> Remarks(FitResult fit) =>
        fit.WarningDetails.Select(remark => remark.IsNote ? Markup.Paragraph(remark.Message) : Markup.Warning(remark.Message));

    private static Table Summary(BoundedDistribution distribution) =>
        new Table("", "mean", "standard deviation", "skewness", "5%", "median", "95%").WithRow(
            distribution.Mean,
            distribution.StandardDeviation,
            distribution.Skewness,
            distribution.Quantile(0.05),
            distribution.Median,
            distribution.Quantile(0.95));

    private static Table Scores(FitResult fit) => new Table("", "n", "log-likelihood", "upper bound", "AIC", "BIC", "stopped").WithRow(
        fit.SampleSize,
        fit.LogLikelihood,
        double.IsFinite(fit.UpperBound) ? fit.UpperBound : "none",
        fit.Aic,
        fit.Bic,
        Stop(fit));

    private static string Stop(FitResult fit) =>
        fit.StopReason == StopReason.Certified && fit.ProofScope.Length > 0
            ? $"certified. {fit.ProofScope}"
            : Words(fit.StopReason);

    private static Markup[] Rivals(FitResult fit) => fit.Candidates.Count == 0
        ? []
        : [Markup.Of(Comparison("Chosen from", fit.Candidates)), Markup.Of(Plots.Overlay(new Plot("", "", ""), fit.Candidates))];

    private static Table Comparison(string caption, IEnumerable<FitResult> fits) => Table.Of(caption, fits.Select(fit => new
    {
        model = Plots.Label(fit),
        parameters = fit.ParameterCount,
        log_likelihood = fit.LogLikelihood,
        AIC = fit.Aic,
        BIC = fit.Bic,
        stopped = Stop(fit),
    }));

    private static Table Parameters(string caption, BoundedDistribution distribution, IReadOnlyList<string> runaways)
    {
        var parameters = distribution.Parameters;
        return parameters.Count <= MostAcross
            ? new Table(caption, parameters.Select(parameter => parameter.Name)).WithRow([.. parameters.Select(Shown)])
            : Table.Of(
                caption, parameters.Select(parameter => new { parameter = parameter.Name, value = Shown(parameter) }));

        object Shown(Parameter parameter)
        {
            if (runaways.Contains(parameter.Name))
            {
                return "no finite estimate";
            }

            var isFarFromZero = Math.Abs(parameter.Value) > FarInWidths * (distribution.Upper - distribution.Lower);
            return isFarFromZero ? Invariant($"{parameter.Value:g15}") : parameter.Value;
        }
    }
}
