using TriPoly.Charts;
using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>A job's steps on one column.</summary>
internal static class ColumnRun
{
    /// <summary>Nodes times observations: about a second's search.</summary>
    private const int RivalWork = 20_000_000;

    /// <summary>Enough nodes to get past the root, and enough to prove most small samples.</summary>
    private const int FewestRivalNodes = 20, MostRivalNodes = 2000;

    public static ColumnResult Of(Job job, Column column, IProgress<JobProgress>? progress, CancellationToken token)
    {
        progress?.Report(new("Fitting", 0, 0));
        (FitResult fit, Sample sample, Comparison? comparison) = FitOrExplain(job, column, token);
        fit = column.Annotate(fit with { WarningDetails = FitWarning.Worded(fit.WarningDetails, job.Wording) });

        int replicates = job.AnalysisOptions.Replicates;
        var stage = new StageCounter(replicates > 0 ? "Bootstrap" : "Analysing", replicates, progress);
        stage.Report(0);
        Analysis analysis = Analysis.Of(fit, sample, job.AnalysisOptions, stage, token);
        IEnumerable<FitWarning> worded = FitWarning.Worded(analysis.WarningDetails, job.Wording)
            .Select(warning => FaultText.WithLines(warning, column));
        analysis = analysis with { WarningDetails = new ValueList<FitWarning>(worded) };

        var text = new FitText(analysis, sample)
        {
            Source = DataRead.Line(column, new NumberText(fit.Distribution).Value, job.Wording),
            DataMean = column.Statistics.Mean,
            Global = GlobalRival(fit, sample, token),
            Wording = job.Wording,
        };
        return new(column, text, comparison);
    }

    private static Fitted FitOrExplain(Job job, Column column, CancellationToken token)
    {
        Sample sample = column.Sample;
        try
        {
            sample = job.Rounding.AsGiven(sample);
            return job.Estimator is { } estimator ? Fit(job, estimator, sample, token) : Compare(job, sample, token);
        }
        catch (ArgumentException error)
        {
            Support support = job.Estimator?.Support ?? job.ComparisonOptions.Support;
            throw new ArgumentException(FaultText.Of(error, column, sample, support).Worded(job.Wording), error);
        }
    }

    private static Fitted Fit(Job job, Estimator estimator, Sample sample, CancellationToken token)
    {
        if (estimator.Method != FitMethod.Global && !sample.IsExact)
        {
            throw new ArgumentException(FaultText.NeedsExactValues(estimator.Method).Worded(job.Wording));
        }

        FitAndData fitted = job.Rounding.Fit(estimator, sample, token);
        return new(fitted.Fit, fitted.Sample, null);
    }

    private static Fitted Compare(Job job, Sample sample, CancellationToken token)
    {
        bool detects = job.ComparisonOptions.DetectsRounding && job.Rounding == Rounding.WhereItMatters;
        var comparison = Comparison.Of(sample, job.ComparisonOptions.WithRoundingDetection(detects), token);
        return new(comparison.Recommended, comparison.Sample, comparison);
    }

    /// <summary>The global fit that an MM or EM fit is measured against, on a budget that keeps it cheap.</summary>
    private static FitResult? GlobalRival(FitResult fit, Sample sample, CancellationToken token)
    {
        if (fit.Estimator.Method is not (FitMethod.MM or FitMethod.EM))
        {
            return null;
        }

        int affordable = Math.Clamp(RivalWork / sample.Values.Count, FewestRivalNodes, MostRivalNodes);
        int budget = Math.Min(fit.Estimator.SearchBudget, affordable);
        return fit.Estimator.WithMethod(FitMethod.Global).WithSearchBudget(budget).Fit(sample, token);
    }

    private sealed record Fitted(FitResult Fit, Sample Sample, Comparison? Comparison);
}
