namespace TriPoly;

/// <summary>A fit with its data, and what every part of an analysis needs to know about how the data was rounded.</summary>
internal sealed class Subject
{
    private Subject(FitResult fit, SortedSample sorted)
    {
        (Fit, Sorted, Grid) = (fit, sorted, Grid.Of(sorted));
        CoarseGrid = Grid is not null && Grid.IsCoarseFor(sorted, fit.Distribution, Support) ? Grid : null;
        Model = Unrounded(sorted, fit.Distribution);
    }

    public FitResult Fit { get; }

    public SortedSample Sorted { get; }

    public Support Support => Fit.Estimator.Support;

    public double Min => Sorted[0];

    public double Max => Sorted[Sorted.Count - 1];

    /// <summary>The grid that the values lie on, if any.</summary>
    public Grid? Grid { get; }

    /// <summary>The grid, if it is so coarse that the values must be read as counts in cells.</summary>
    public Grid? CoarseGrid { get; }

    /// <summary>The best guess at the distribution before rounding: the fit itself, unless the grid is coarse.</summary>
    public BoundedDistribution Model { get; }

    public static Subject Of(FitResult fit, Sample data)
    {
        ArgumentNullException.ThrowIfNull(fit);
        ArgumentNullException.ThrowIfNull(data);
        double logLikelihood = fit.Distribution.LogLikelihood(data);
        return Math.Abs(logLikelihood - fit.LogLikelihood) <= 1e-8 * (fit.SampleSize + Math.Abs(fit.LogLikelihood)) && Math.Abs(data.TotalWeight - fit.SampleSize) <= 1e-9 * fit.SampleSize
            ? new(fit, data.Sorted)
            : throw Invalid.Argument(nameof(data), $"The fit has n = {fit.SampleSize} and log-likelihood {fit.LogLikelihood}, but this data gives {data.TotalWeight} and {logLikelihood}. Give the data that was fitted.");
    }

    public bool IsKnown(string parameter) => parameter == "lower" ? Support.HasLower : parameter == "upper" && Support.HasUpper;

    /// <summary>Allows for the data's rounding in a fit to it, or to a replicate of it.</summary>
    public BoundedDistribution Unrounded(SortedSample sample, BoundedDistribution fitted) =>
        CoarseGrid is null ? fitted : new CellLikelihood(sample, CoarseGrid.Step).Maximize(fitted, Support);

    /// <summary>Measures the data, or a replicate of it, against its model.</summary>
    public Distances Distances(SortedSample sample, BoundedDistribution model) =>
        CoarseGrid is null ? TriPoly.Distances.OfValues(sample, model) : TriPoly.Distances.OfCells(sample, model, CoarseGrid.Step);
}
