using static TriPoly.Charts.NumberText;

namespace TriPoly.Charts;

/// <summary>The labelled lines that open a summary or a report.</summary>
/// <param name="Analysis">The fit and its analysis.</param>
/// <param name="Sample">The data as it was fitted.</param>
internal sealed record FitText(Analysis Analysis, Sample Sample)
{
    /// <summary>A local fit this near to the global one agrees with it in every printed decimal.</summary>
    private const double UnseenGap = 1e-5;

    private static readonly double[] HeadlineProbabilities = [0.5, 0.9, 0.99];

    /// <summary>What was read, if more is known of that than the sample's size.</summary>
    public string? Source { get; init; }

    public double DataMean { get; init; } = double.NaN;

    /// <summary>The global fit, if the fit itself is a local method's.</summary>
    public FitResult? Global { get; init; }

    public Func<Advice, string> Wording { get; init; } = advice => advice.ToString();

    public PercentileRow Mean => PercentileRow.OfMean(Analysis, Sample, DataMean);

    private FitResult Fit => Analysis.Fit;

    public static string Name(FitResult fit)
    {
        int parts = fit.Distribution.Parts.Count;
        return parts == 0 ? fit.ModelName() : $"{fit.ModelName()}, {Count(parts, "component")}";
    }

    /// <summary>The quantiles that were asked for by name, or else the few given ones among the usual eight.</summary>
    public static IEnumerable<QuantileEstimate> Headline(Analysis analysis, double[] probabilities)
    {
        IReadOnlyList<double> usual = new AnalysisOptions().Probabilities;
        bool areUsual = analysis.Quantiles.Count == usual.Count && analysis.Quantiles.All(quantile => usual.Contains(quantile.Probability));
        return analysis.Quantiles.Where(quantile => !areUsual || probabilities.Contains(quantile.Probability));
    }

    /// <summary>What was read, which distribution to use, and the numbers to plan with.</summary>
    public string[][] Answer() => [["Data", DataLine()], ["Model", ModelLine()], ["Plan with", PlanLine()]];

    /// <summary>The percentiles and the mean to plan with: the predictive ones, where there are any.</summary>
    public PercentileRow[] Plan()
    {
        IntervalText none = IntervalText.Of([]);
        return [.. Headline(Analysis, HeadlineProbabilities).Select(quantile => PercentileRow.Of(Analysis, quantile, none)), Mean];
    }

    /// <summary>How good the fit is, and how much of that is proved.</summary>
    public string[][] Likelihood() =>
    [
        ["Log-likelihood", $"{Format(Fit.LogLikelihood, "F5")} (AIC {Format(Fit.Aic, "F2")}, BIC {Format(Fit.Bic, "F2")})"],
        ["Maximum", Proof()],
        .. Analysis.GeneralNotes().Select(note => new[] { "Note", note.Message }),
    ];

    private string DataLine()
    {
        string read = Source ?? $"{Format(Fit.SampleSize, "#,0.##")} observations";
        var numbers = new NumberText(Fit.Distribution);
        read += double.IsFinite(Analysis.ObservedFrom) ? $"; nothing is seen below {numbers.Value(Analysis.ObservedFrom)}" : "";
        read += double.IsFinite(Analysis.ObservedTo) ? $"; nothing is seen beyond {numbers.Value(Analysis.ObservedTo)}" : "";
        string exact = Wording(Advice.Of(Setting.Resolution, 0));
        return Sample.Step > 0
            ? $"{read}; fitted as cells of width {Format(Sample.Step, "G6")} ({exact} takes the values as exact)"
            : read;
    }

    private string ModelLine()
    {
        Estimator estimator = Fit.Estimator;
        string knots = Catalogue.TakesKnots(Fit.Model) ? $", {Count(Fit.Distribution.Knots.Count, "knot")}" : "";
        string choice = Fit switch
        {
            { IsFromComparison: true } => ", recommended",
            _ when Fit.Candidates.Count > 0 || Fit.HasChosenKnots() => $", chosen by {estimator.Criterion.Label()}",
            _ => "",
        };
        string method = estimator.Method == FitMethod.Global ? "" : $", by method {estimator.Method.ToString().ToLowerInvariant()}";
        return Name(Fit) + knots + choice + method;
    }

    private string PlanLine()
    {
        IEnumerable<string> numbers = Plan().Select(row => $"{row.Name} = {row.Planned}");
        string predictive = Analysis.HasPredictive ? "; these are predictive" : "";
        return string.Join(", ", numbers) + predictive;
    }

    private string Proof()
    {
        if (Fit.StopReason == StopReason.Certified)
        {
            return Fit.ProofScope.Length > 0 ? $"certified. {Fit.ProofScope}" : "certified: proved to be the global maximum";
        }

        double gap = (Global ?? Fit).UpperBound - Fit.LogLikelihood;
        bool knowsMaximum = Global?.StopReason == StopReason.Certified;
        return gap switch
        {
            double.PositiveInfinity => $"not proved: {Stop()}",
            _ when !knowsMaximum => $"not proved: {Stop()}, at most {Format(gap, "G3")} below the global maximum",
            < UnseenGap => $"{Stop()}, within 0.00001 of the global maximum",
            _ => $"{Stop()}, {Format(gap, "G3")} below the global maximum, which {Wording(new(Setting.Method, "global"))} gives",
        };
    }

    private string Stop()
    {
        string steps = Count(Fit.Iterations, "iteration");
        return Fit.StopReason switch
        {
            StopReason.Converged => $"converged after {steps}",
            StopReason.IterationLimit => $"still rising after {steps}",
            StopReason.SearchLimit => "the search reached its limit",
            _ => $"broke down after {steps}",
        };
    }
}
