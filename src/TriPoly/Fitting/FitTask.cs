namespace TriPoly;

/// <summary>One call to <see cref="Estimator.Fit(Sample, CancellationToken)"/>, and the ways of wrapping its answer.</summary>
internal sealed record FitTask(Estimator Estimator, Sample Sample, CancellationToken Token)
{
    public Support Support => Estimator.Support;

    public FitResult Fit(Estimator other) => other.Fit(Sample, Token);

    /// <summary>The result of a method that has compared every candidate.</summary>
    public FitResult Exact(BoundedDistribution distribution)
    {
        double logLikelihood = distribution.LogLikelihood(Sample);
        return Bounded(distribution, logLikelihood, Certificate.Publish(logLikelihood, logLikelihood, Sample.TotalWeight), 0, isCutShort: false);
    }

    /// <summary>The result of a method that proves a bound. Only the gap decides whether it is certified.</summary>
    public FitResult Bounded(BoundedDistribution distribution, double logLikelihood, double upperBound, int iterations, bool isCutShort)
    {
        FitResult fit = Unproved(distribution, logLikelihood, StopReason.Certified, iterations) with { UpperBound = upperBound };
        double gap = upperBound - logLikelihood;
        return Certificate.Holds(logLikelihood, upperBound, Sample.TotalWeight) ? fit
            : isCutShort ? (fit with { StopReason = StopReason.SearchLimit }).Warn($"The search used its budget of {Estimator.SearchBudget} nodes. The best log-likelihood may be up to {gap:G3} higher; a larger budget narrows that.")
            : (fit with { StopReason = StopReason.Converged }).Warn($"Rounding kept the proof from closing: the best log-likelihood may be up to {gap:G3} higher. If the values differ only in their last digits, subtract a constant first.");
    }

    public FitResult Unproved(BoundedDistribution distribution, double logLikelihood, StopReason reason, int iterations) =>
        new(Estimator, distribution, Sample.TotalWeight, logLikelihood) { StopReason = reason, Iterations = iterations };
}
