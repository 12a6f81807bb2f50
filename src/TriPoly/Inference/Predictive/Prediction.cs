namespace TriPoly;

/// <summary>The predictive distribution's part in an <see cref="Analysis"/>.</summary>
internal static class Prediction
{
    private const string PlanWithIt =
        "Plan with the predictive percentiles: they allow for the error of the fit, and the fitted ones do not.";

    /// <summary>Here the next value passes a fit's P99 in about 1.5% of cases, and less often from more values.</summary>
    private const double MostByDefault = 100;

    /// <summary>A predictive tail nearly always reaches below zero. From this share on, a simulation feels it.</summary>
    private const double LeastNegativeMass = 0.01;

    /// <summary>Adds the predictive distribution where it is wanted, or a warning of why there is none.</summary>
    public static Analysis AddTo(Analysis analysis, FittedData data, AnalysisOptions options)
    {
        if (!(options.WantsPredictive ?? IsNeeded(analysis, data)))
        {
            return analysis;
        }

        try
        {
            return WithNegativesNoted(With(analysis, Predictive.Of(data), data.Support), data);
        }
        catch (ArgumentException error) when (DataFault.Of(error) is not null)
        {
            return Warn(analysis, new(WarningKind.NoPredictive, Invalid.Reason(error)));
        }
    }

    /// <summary>Which percentiles to plan with, in plain words. Empty where the fitted ones will do.</summary>
    public static string AdviceFor(Analysis analysis) => analysis.HasPredictive ? PlanWithIt : "";

    /// <summary>A comparison must give something to plan with, even where no model follows the data.</summary>
    private static bool IsNeeded(Analysis analysis, FittedData data)
    {
        FitResult fit = analysis.Fit;
        bool isSmall = fit.SampleSize <= MostByDefault;
        bool isMisfit = fit.WarningDetails.Concat(analysis.WarningDetails).Any(warning => warning.Kind == WarningKind.Misfit);
        return fit.IsFromComparison ? isSmall || isMisfit || data.IsFar : isSmall && !fit.Estimator.Support.IsKnown;
    }

    private static Analysis With(Analysis analysis, BoundedDistribution predictive, Support support)
    {
        return analysis with
        {
            PredictiveOrNull = predictive,
            Quantiles = new ValueList<QuantileEstimate>(
                analysis.Quantiles.Select(quantile => quantile with { Predictive = QuantileAt(quantile.Probability) })),
        };

        // Where a bound is unknown, the distribution ends only because its tail was cut.
        double QuantileAt(double probability) => probability switch
        {
            0 when !support.HasLower => double.NaN,
            1 when !support.HasUpper => double.NaN,
            _ => predictive.Quantile(probability),
        };
    }

    private static Analysis WithNegativesNoted(Analysis analysis, FittedData data)
    {
        double mass = analysis.Predictive.Cdf(0);
        bool isNoted = analysis.WarningDetails.Any(warning => warning.Kind == WarningKind.NegativeValues);
        if (isNoted || mass < LeastNegativeMass || !Negatives.Matter(data.Recording.Sample, data.Support, mass))
        {
            return analysis;
        }

        return Warn(analysis, Negatives.Warning(data, "the predictive distribution", mass));
    }

    private static Analysis Warn(Analysis analysis, FitWarning warning) =>
        analysis with { WarningDetails = new ValueList<FitWarning>([.. analysis.WarningDetails, warning]) };
}
