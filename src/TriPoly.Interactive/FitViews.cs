using TriPoly.Charts;
using static System.FormattableString;

namespace TriPoly.Interactive;

/// <summary>How samples, distributions and fits are shown. A new family needs nothing here.</summary>
internal static class FitViews
{
    public static Markup Of(Sample sample) => Markup.Of(Plots.Histogram(sample));

    public static Markup Of(BoundedDistribution distribution) => Markup.Join(
        Markup.Of(Parameters($"A {distribution.Family} distribution", distribution, [])),
        Markup.Of(new Table("", "mean", "standard deviation", "skewness", "5%", "median", "95%").WithRow(
            distribution.Mean, distribution.StandardDeviation, distribution.Skewness, distribution.Quantile(0.05), distribution.Median, distribution.Quantile(0.95))),
        Markup.Of(Plots.Density(distribution)));

    public static Markup Of(FitResult fit) => Markup.Join(
    [
        Markup.Of(Parameters($"The {Plots.Label(fit)} fit", fit.Distribution, fit.RunawayParameters)),
        Markup.Of(new Table("", "n", "log-likelihood", "upper bound", "AIC", "BIC", "stopped").WithRow(
            fit.SampleSize, fit.LogLikelihood, double.IsFinite(fit.UpperBound) ? fit.UpperBound : "none", fit.Aic, fit.Bic, Words(fit.StopReason))),
        .. fit.Warnings.Select(Markup.Warning),
        .. fit.Candidates.Count == 0
            ? Array.Empty<Markup>()
            : [Markup.Of(Comparison("Chosen from", fit.Candidates)), Markup.Of(Plots.Overlay(new Plot("", "", ""), fit.Candidates))],
    ]);

    public static Markup Of(IEnumerable<FitResult> fits) => Markup.Of(Comparison("", fits));

    public static string Words(StopReason reason) => reason switch
    {
        StopReason.Certified => "certified global maximum",
        StopReason.Converged => "converged, not proved global",
        StopReason.IterationLimit => "at the iteration limit",
        _ => "at the search limit",
    };

    private static Table Comparison(string caption, IEnumerable<FitResult> fits) => Table.Of(caption, fits.Select(fit => new
    {
        model = Plots.Label(fit),
        parameters = fit.ParameterCount,
        log_likelihood = fit.LogLikelihood,
        AIC = fit.Aic,
        BIC = fit.Bic,
        stopped = Words(fit.StopReason),
    }));

    /// <summary>A few parameters go across the page, and many go down it.</summary>
    private static Table Parameters(string caption, BoundedDistribution distribution, IReadOnlyList<string> runaways)
    {
        var parameters = distribution.Parameters;
        return parameters.Count <= 8
            ? new Table(caption, parameters.Select(parameter => parameter.Name)).WithRow([.. parameters.Select(Shown)])
            : Table.Of(caption, parameters.Select(parameter => new { parameter = parameter.Name, value = Shown(parameter) }));

        // A narrow support far from zero needs more digits before its values differ.
        object Shown(Parameter parameter) => runaways.Contains(parameter.Name) ? "no finite estimate"
            : Math.Abs(parameter.Value) > 1e3 * (distribution.Upper - distribution.Lower) ? Invariant($"{parameter.Value:g15}")
            : parameter.Value;
    }
}
