using static System.FormattableString;

namespace TriPoly.Charts;

/// <summary>An analysis as charts and tables, and as one self-contained page. Its size does not grow with the sample.</summary>
public sealed class FitReport
{
    private readonly Analysis analysis;
    private readonly Sample sample;
    private readonly string name;

    private FitReport(Analysis analysis, Sample sample, string name)
    {
        (this.analysis, this.sample, this.name) = (analysis, sample, name);
        var steps = SampleSteps.Of(sample);
        Profiles = [.. ProfileLikelihood.Of(analysis.Fit, sample, analysis.Level).Select(profile => ReportPlots.Profile(profile, analysis.Fit.Distribution))];
        Density = ReportPlots.Density(analysis, sample, name);
        Cdf = ReportPlots.Cdf(analysis.Fit, steps, name);
        QuantileQuantile = ReportPlots.QuantileQuantile(analysis.Fit.Distribution, steps);
    }

    /// <summary>The histogram, with the fitted density, its components and its bootstrap band.</summary>
    public Plot Density { get; }

    /// <summary>The cumulative distributions of the data and of the fit.</summary>
    public Plot Cdf { get; }

    /// <summary>The data's quantiles against the fit's.</summary>
    public Plot QuantileQuantile { get; }

    /// <summary>The profile likelihood of each estimated parameter of a triangle. Empty for other families.</summary>
    public IReadOnlyList<Plot> Profiles { get; }

    /// <summary>The estimates, with their intervals and standard errors.</summary>
    public Table Parameters => ReportTables.Parameters(analysis);

    /// <summary>The percentiles, with their intervals.</summary>
    public Table Quantiles => ReportTables.Quantiles(analysis);

    /// <summary>The statistics of fit, with their p-values.</summary>
    public Table GoodnessOfFit => ReportTables.GoodnessOfFit(analysis);

    /// <summary>Draws an analysis of a sample.</summary>
    /// <param name="analysis">The analysis of any fit.</param>
    /// <param name="sample">The data that was fitted.</param>
    /// <param name="name">What the values are, such as a column's name. It is shown as plain text.</param>
    /// <exception cref="ArgumentException">The sample is not what was fitted.</exception>
    public static FitReport Of(Analysis analysis, Sample sample, string name = "value")
    {
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(sample);
        ArgumentNullException.ThrowIfNull(name);
        return new FitReport(analysis, sample, string.IsNullOrWhiteSpace(name) ? "value" : name);
    }

    /// <summary>The whole report as an HTML page that needs no network. Save it as UTF-8.</summary>
    public string ToHtml()
    {
        var fit = analysis.Fit;
        var page = new HtmlPage($"{name}: {Plots.Label(fit)} fit").WithParagraph(Summary());
        page = fit.Warnings.Concat(analysis.Warnings).Aggregate(page, (above, warning) => above.WithWarning(warning))
            .WithPlot(Density).WithTable(Parameters).WithTable(Quantiles)
            .WithHeading("Does the model fit?").WithTable(GoodnessOfFit).WithParagraph(TestNote()).WithPlot(Cdf).WithPlot(QuantileQuantile);
        if (Profiles.Count > 0)
        {
            page = Profiles.Aggregate(
                page.WithHeading("Profile likelihood").WithParagraph("Each curve is the best log-likelihood with one parameter held and the others refitted. The interval spans the values that reach the cutoff."),
                (above, plot) => above.WithPlot(plot));
        }

        if (fit.Candidates.Count > 0)
        {
            var overlay = Plots.Fits([fit, .. fit.Candidates.Where(other => other.Model != fit.Model || other.Distribution != fit.Distribution)], sample);
            page = page.WithHeading("Model choice").WithTable(ReportTables.Candidates(fit)).WithPlot(overlay.WithTitles(overlay.Title, name, "density"));
        }

        page = page.WithHeading("Use this fit");
        return PasteLines.Of(fit.Distribution).Aggregate(page, (above, line) => above.WithParagraph(line.Note).WithCode(line.Code)).ToHtml();
    }

    private string Summary()
    {
        var fit = analysis.Fit;
        var rounding = analysis.Resolution > 0 ? Invariant($", in steps of {analysis.Resolution:g6}") : "";
        var proof = fit.StopReason == StopReason.Certified ? "is proved to be the global maximum"
            : double.IsFinite(fit.UpperBound) ? Invariant($"is within {fit.UpperBound - fit.LogLikelihood:g3} of the global maximum")
            : "is not proved to be the global maximum";
        var band = analysis.DensityBand.Count == 0 ? "" : $" The density's band is pointwise{(fit.Candidates.Count > 1 ? ", and may be too narrow after model choice" : "")}.";
        return Invariant($"{fit.SampleSize:#,0.##} observations{rounding}. The log-likelihood, {fit.LogLikelihood:0.000}, {proof}. AIC {fit.Aic:0.00}, BIC {fit.Bic:0.00}.{band}");
    }

    private string TestNote() => analysis.Replicates > 0
        ? Invariant($"The p-values come from {analysis.Replicates:#,0} samples that were drawn from the fit and refitted. One below 0.05 is evidence against the model.")
        : "Printed tables of these statistics do not hold for estimated parameters. For p-values, intervals for the percentiles and a band for the density, run a bootstrap: tripoly fit --bootstrap 999.";
}
