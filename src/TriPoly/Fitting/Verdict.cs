using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Turns a search's solution into a result. Only the gap to a proved bound decides whether it is certified.
/// </summary>
internal static class Verdict
{
    /// <summary>Fits a recipe's one model and size, and judges the result.</summary>
    /// <exception cref="ArgumentException">The data has no fit. The exception carries a <see cref="DataFault"/>.</exception>
    public static FitResult Of(Estimator recipe, FitProblem problem)
    {
        try
        {
            return Of(Catalogue.Describe(recipe.Model).Fit(problem), recipe, problem.Sample);
        }
        catch (ArgumentException error) when (error.ParamName is "lower" or "upper")
        {
            // The known bounds were checked when they were given, so these have come from the data.
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"The best bounds are beyond double precision.", Invalid.Reason(error));
        }
    }

    public static FitResult Of(Solution solution, Estimator estimator, Sample sample)
    {
        if (!double.IsFinite(solution.LogLikelihood))
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"The best fit is beyond double precision: once rounded, it gives some observation no chance.",
                "If the values differ only in their last digits, subtract a constant first.");
        }

        (StopReason reason, FitWarning? caution) = Judge(solution, estimator, sample.TotalWeight);
        var fit = new FitResult(estimator, solution.Distribution, sample.TotalWeight, solution.LogLikelihood)
        {
            UpperBound = solution.UpperBound,
            StopReason = reason,
            Iterations = solution.Iterations,
            RunawayParameters = ValueList<string>.Of(solution.Runaway),
            UndeterminedParameters = ValueList<string>.Of(solution.Undetermined),
            WarningDetails = ValueList<FitWarning>.Of(caution is null ? solution.Warnings : [caution, .. solution.Warnings]),
        };
        return sample.IsExact ? fit : Ridges.Mark(fit, sample.Table);
    }

    /// <summary>Withdraws a certificate that no longer holds, after the fit has been carried to other units.</summary>
    public static FitResult Reviewed(FitResult fit)
    {
        if (fit.StopReason != StopReason.Certified || Certificate.Holds(fit.LogLikelihood, fit.UpperBound, fit.SampleSize))
        {
            return fit;
        }

        (WarningKind kind, string message) = ProofLeftOpen(fit.UpperBound - fit.LogLikelihood);
        return fit.Warn(kind, message) with { StopReason = StopReason.Converged };
    }

    private static (StopReason Reason, FitWarning? Caution) Judge(Solution solution, Estimator estimator, double n)
    {
        if (solution.Runaway.Count > 0)
        {
            return (StopReason.SearchLimit, null);
        }

        if (Certificate.Holds(solution.LogLikelihood, solution.UpperBound, n))
        {
            return (StopReason.Certified, null);
        }

        double gap = solution.UpperBound - solution.LogLikelihood;
        if (solution.IsCutShort)
        {
            return (StopReason.SearchLimit, BudgetSpent(estimator.SearchBudget, gap));
        }

        return (StopReason.Converged, double.IsPositiveInfinity(solution.UpperBound) ? null : ProofLeftOpen(gap));
    }

    private static FitWarning BudgetSpent(int budget, double gap) => new(
        WarningKind.BudgetSpent,
        Invariant($"The search used its budget of {budget} nodes. ")
        + (double.IsFinite(gap)
            ? Invariant($"The best log-likelihood may be up to {gap:G3} higher; a larger budget narrows that.")
            : "A larger budget may find a better fit."));

    private static FitWarning ProofLeftOpen(double gap) => new(
        WarningKind.Precision,
        Invariant($"Rounding kept the proof from closing: the best log-likelihood may be up to {gap:G3} higher. ")
        + "If the values differ only in their last digits, subtract a constant first.");
}
