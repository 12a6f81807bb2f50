namespace TriPoly;

/// <summary>Chooses among fits by an information criterion.</summary>
internal static class ModelChoice
{
    public static FitResult Components(FitTask task)
    {
        List<FitResult> table = Polygons(task, task.Sample.Within(task.Support).TouchesBoth(task.Support) ? 2 : 1);
        return Choose(task, table, Ranked(task, table)[0]);
    }

    /// <summary>Compares the triangle, the trapezoid, the two-sided power and the best mixture of two or more triangles.</summary>
    public static FitResult Family(FitTask task)
    {
        Sample sample = task.Sample.Within(task.Support);
        (Model Model, bool Applies)[] families =
        [
            (Model.Triangular, !sample.TouchesBoth(task.Support)),
            (Model.Trapezoidal, true),
            (Model.TwoSidedPower, sample.Range.Min < sample.Range.Max),
        ];
        List<FitResult> fits = [.. families.Where(family => family.Applies).Select(family => task.Fit(task.Estimator with { Model = family.Model }))];
        fits.Add(Ranked(task, Polygons(task, 2))[0]);
        List<FitResult> ranked = Ranked(task, fits);
        return Choose(task, ranked, ranked[0]);
    }

    /// <summary>Fits one more component at a time, until the concave fit's bound shows that the next cannot win.</summary>
    private static List<FitResult> Polygons(FitTask task, int least)
    {
        double ceiling = task.Fit(task.Estimator with { Model = Model.Concave }).UpperBound;
        double penalty = task.Estimator.Criterion == Criterion.Bic ? Math.Log(task.Sample.TotalWeight) : 2;
        List<FitResult> table = [];
        double best = double.PositiveInfinity;
        for (int count = least; count <= Estimator.MaxComponents; count++)
        {
            FitResult fit = task.Fit((task.Estimator with { Model = Model.Polygonal }).WithComponents(count));
            table.Add(fit);
            best = Math.Min(best, Score(task, fit));
            int nextParameters = (2 * count) + 1 + task.Support.UnknownCount;
            if ((nextParameters * penalty) - (2 * ceiling) >= best || Certificate.Holds(fit.LogLikelihood, ceiling, fit.SampleSize))
            {
                break;
            }
        }

        return table;
    }

    private static FitResult Choose(FitTask task, List<FitResult> table, FitResult winner)
    {
        FitResult fit = winner with { Estimator = task.Estimator, Candidates = new ValueList<FitResult>(table) };
        return table.Exists(other => other != winner && other.StopReason == StopReason.SearchLimit && Score(task, other) - (2 * (other.UpperBound - other.LogLikelihood)) < Score(task, winner) && other.RunawayParameters.Count == 0)
            ? fit.Warn($"A rival's search stopped at its budget, and its best fit might win. A larger budget settles the choice.")
            : fit;
    }

    /// <summary>Best first. Of fits that tie to rounding, the earlier and so the simpler comes first.</summary>
    private static List<FitResult> Ranked(FitTask task, List<FitResult> fits) =>
        [.. fits.Select((fit, i) => (Fit: fit, Score: Score(task, fit) + (i * 8 * Certificate.Aim(fit.SampleSize)))).OrderBy(pair => pair.Score).Select(pair => pair.Fit)];

    private static double Score(FitTask task, FitResult fit) => task.Estimator.Criterion == Criterion.Bic ? fit.Bic : fit.Aic;
}
