namespace TriPoly.Charts;

/// <summary>
/// An analysis as charts and tables, and as one self-contained page. Its size does not grow with the sample.
/// </summary>
public sealed class FitReport
{
    private const string ProfileNote =
        "Each curve is the best log-likelihood with one parameter held and the others refitted. "
        + "The interval spans the values that reach the cutoff.";

    private const string PredictiveNote =
        "This is the distribution of the next value, which allows for the error of the fit. Simulate with it for a plan.";

    /// <summary>More densities than this cannot be told apart in one chart.</summary>
    private const int MostRivalsDrawn = 3;

    /// <summary>More parameters than this are knots or components, which few people read.</summary>
    private const int MostParametersShown = 6;

    private readonly Analysis analysis;
    private readonly Sample sample;
    private readonly string name;
    private readonly ValueAxis axis;
    private readonly Comparison? comparison;
    private readonly FitText text;

    internal FitReport(FitText text, string name, Comparison? comparison)
    {
        this.text = text;
        this.comparison = comparison;
        analysis = text.Analysis;
        sample = text.Sample;
        this.name = name = string.IsNullOrWhiteSpace(name) ? "value" : PrintableText.Of(name);
        axis = ValueAxis.OfReport(analysis.Fit, sample);
        var steps = SampleSteps.Of(sample);
        var profiles = ProfileLikelihood.Of(analysis.Fit, sample, analysis.Level);
        Profiles = [.. profiles.Select(profile => ReportPlots.Profile(profile, analysis.Fit.Distribution))];
        Density = ReportPlots.Density(analysis, sample, name, axis);
        Cdf = ReportPlots.Cdf(analysis.Fit, steps, name, Plots.DataLabel(sample), axis);
        QuantileQuantile = ReportPlots.QuantileQuantile(analysis.Fit.Distribution, steps, axis);
    }

    /// <summary>The histogram, with the fitted density, its components and its bootstrap band.</summary>
    public Plot Density { get; }

    /// <summary>The cumulative distributions of the data and of the fit.</summary>
    public Plot Cdf { get; }

    /// <summary>The data's quantiles against the fit's.</summary>
    public Plot QuantileQuantile { get; }

    /// <summary>The profile likelihood of each estimated parameter. Empty for a family that has no profiles.</summary>
    public IReadOnlyList<Plot> Profiles { get; }

    /// <summary>The estimates, with their intervals and standard errors.</summary>
    public Table Parameters => FitTables.Parameters(analysis);

    /// <summary>The percentiles, with their intervals.</summary>
    public Table Quantiles => FitTables.Percentiles(analysis, text.Mean);

    /// <summary>The statistics of fit, with their p-values.</summary>
    public Table GoodnessOfFit => FitTables.GoodnessOfFit(analysis, text.Wording);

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
        sample = analysis.Fit.AsFitted(sample, nameof(sample));
        return new FitReport(new FitText(analysis, sample), name, null);
    }

    /// <summary>Draws a comparison: its recommended fit, and then its ranking.</summary>
    /// <param name="comparison">The comparison.</param>
    /// <param name="analysis">The analysis of its recommended fit, on its sample.</param>
    /// <param name="name">What the values are, such as a column's name. It is shown as plain text.</param>
    /// <exception cref="ArgumentException">The analysis is of another fit.</exception>
    public static FitReport OfComparison(Comparison comparison, Analysis analysis, string name = "value")
    {
        ArgumentNullException.ThrowIfNull(comparison);
        ArgumentNullException.ThrowIfNull(analysis);
        ArgumentNullException.ThrowIfNull(name);
        return analysis.Fit.Distribution == comparison.Recommended.Distribution
            ? new FitReport(new FitText(analysis, comparison.Sample), name, comparison)
            : throw new ArgumentException(
                "The analysis must be that of the comparison's recommended fit.", nameof(analysis));
    }

    /// <summary>The whole report as an HTML page that needs no network. Save it as UTF-8.</summary>
    public string ToHtml()
    {
        var page = new HtmlPage($"{name}: {Plots.Label(analysis.Fit)} fit");
        page = WithAnswer(page);
        page = WithEstimates(page);
        page = WithDiagnostics(page);
        page = WithExports(page);
        return page.ToHtml();
    }

    private HtmlPage WithAnswer(HtmlPage page)
    {
        page = page.WithLabelled(text.Answer(), standsOut: true).WithPlot(Density);
        page = Captions().Aggregate(page, (above, caption) => above.WithParagraph(caption));
        return analysis.ToActOn().Aggregate(page, (above, warning) => above.WithWarning(warning.Message));
    }

    private HtmlPage WithEstimates(HtmlPage page)
    {
        page = page.WithHeading(comparison is null ? "The fit" : "The recommended fit").WithTable(Quantiles);
        var hasManyParameters = analysis.Fit.Distribution.Parameters.Count > MostParametersShown;
        page = hasManyParameters ? page.WithFoldedTable(Parameters) : page.WithTable(Parameters);
        page = page.WithLabelled(text.Likelihood());
        return Profiles.Count > 0 ? page.WithFold("Profile likelihood", WithProfiles) : page;
    }

    private HtmlPage WithProfiles(HtmlPage page) =>
        Profiles.Aggregate(page.WithParagraph(ProfileNote), (above, plot) => above.WithPlot(plot));

    private HtmlPage WithDiagnostics(HtmlPage page)
    {
        page = page
            .WithHeading("Does the model fit?")
            .WithPlot(Cdf)
            .WithFold("Tests of fit, and the Q–Q plot", fold => fold.WithTable(GoodnessOfFit).WithPlot(QuantileQuantile));
        var count = analysis.Fit.Candidates.Count;
        return count > 0 ? page.WithFold($"How it was chosen from {NumberText.Count(count, "fit")}", WithRivals) : page;
    }

    private HtmlPage WithRivals(HtmlPage page)
    {
        var fit = analysis.Fit;
        var rivals = fit.Candidates.Where(candidate => candidate.Model != fit.Model || candidate.Distribution != fit.Distribution);
        var drawn = comparison is null ? rivals : rivals.Take(MostRivalsDrawn);
        var overlay = Plots.Overlay(axis.Histogram(sample), [fit, .. drawn], axis);
        return page
            .WithTable(comparison is null ? ChoiceTables.Candidates(fit) : ChoiceTables.Ranking(comparison))
            .WithPlot(axis.Titled(overlay, overlay.Title, name));
    }

    private HtmlPage WithExports(HtmlPage page)
    {
        var fitted = analysis.Fit.Distribution;
        if (!analysis.HasPredictive)
        {
            return page.WithHeading("Use this fit").WithExports(fitted);
        }

        return page
            .WithHeading("Use the predictive distribution")
            .WithParagraph(PredictiveNote)
            .WithExports(analysis.Predictive)
            .WithFold("Use this fit, without that allowance", fold => fold.WithExports(fitted));
    }

    /// <summary>What the picture of the density does not say for itself.</summary>
    private IEnumerable<string> Captions()
    {
        if (analysis.HasPredictive)
        {
            yield return "The predictive numbers allow for the error of this fit, so they can reach further than its curve.";
        }

        if (axis.ShareAtZero(sample) is > 0 and var share)
        {
            yield return $"Zeros are {NumberText.Format(100 * share, "G2")}% of the data, and have no place on this logarithmic axis.";
        }

        if (analysis.DensityBand.Count > 0)
        {
            var band = NumberText.WithNote($"{NumberText.Percent(analysis.Level)} band", analysis.DensityBandCaveat);
            yield return $"The density's {band} is pointwise.";
        }
    }
}
