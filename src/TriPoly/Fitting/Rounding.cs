namespace TriPoly;

/// <summary>A fit, and the reading of the data that it was made on.</summary>
internal sealed record FitAndData(FitResult Fit, Sample Sample);

/// <summary>The policy that says whether plain numbers are exact, or each stands for a cell one step wide.</summary>
public sealed record Rounding
{
    /// <summary>A change in log-likelihood that matters: the drop that bounds a 95% interval for one parameter.</summary>
    private const double MaterialChange = 2;

    private readonly bool _isDetected;

    /// <summary>Null to take the step from the data.</summary>
    private readonly double? _step;

    private Rounding(bool isDetected, double? step) => (_isDetected, _step) = (isDetected, step);

    /// <summary>
    /// The default. Values on a grid are cells only where taking them as exact would cost more than 2 in log-likelihood:
    /// to one model's fit or, in a comparison, between its models.
    /// </summary>
    public static Rounding WhereItMatters { get; } = new(isDetected: true, step: null);

    /// <summary>Every value is a cell of the grid that the values lie on. They are exact if there is none.</summary>
    public static Rounding ToGrid { get; } = new(isDetected: false, step: null);

    /// <summary>Every value is a cell this wide, or exact for a step of 0.</summary>
    public static Rounding To(double step)
    {
        if (step != 0)
        {
            Invalid.UnlessPositive(step, nameof(step));
        }

        return new(isDetected: false, step);
    }

    /// <summary>The policy in a few words.</summary>
    public override string ToString() => _step switch
    {
        null => _isDetected ? "rounded where it matters" : "rounded to the data's grid",
        0 => "exact",
        _ => FormattableString.Invariant($"rounded to {_step}"),
    };

    /// <summary>The sample in the cells that the caller has asked for, before any is detected.</summary>
    internal Sample AsGiven(Sample sample)
    {
        if (_isDetected)
        {
            return sample;
        }

        if (_step is { } step)
        {
            return sample.RoundedTo(step);
        }

        SortedSample? values = sample.IsExact ? sample.Sorted : sample.Table.Exact;
        return values is not null && Grid.Of(values) is { } grid ? sample.RoundedTo(grid.Step) : sample;
    }

    /// <summary>The sample on which models are ranked: in cells, if its ties could reorder them or it has zeros.</summary>
    internal Sample ForRanking(Sample sample, Support support)
    {
        if (_isDetected && ZeroCells.StepFor(sample, support) is { } step)
        {
            return sample.RoundedTo(step);
        }

        if (GridInDoubt(sample) is not { } grid)
        {
            return AsGiven(sample);
        }

        bool doTiesMatter = TieGain.Of(sample.Sorted, grid.Step) > MaterialChange;
        return Grid.IsCoarseFor(sample.Sorted, doTiesMatter, support) ? sample.RoundedTo(grid.Step) : sample;
    }

    /// <summary>One model's fit: to the cells, if they refute its fit to the exact values.</summary>
    /// <exception cref="ArgumentException">
    /// Neither the values nor their cells can be fitted. The error is that of the values.
    /// </exception>
    internal FitAndData Fit(Estimator estimator, Sample sample, CancellationToken token)
    {
        // The paper's methods are asked for by name, and take exact values only.
        if (estimator.Method != FitMethod.Global || GridInDoubt(sample) is not { } grid)
        {
            Sample given = AsGiven(sample);
            return new(estimator.Fit(given, token), given);
        }

        Sample cells = sample.RoundedTo(grid.Step);
        FitResult exact;
        try
        {
            exact = estimator.Fit(sample, token);
        }
        catch (ArgumentException error) when (DataFault.Of(error) is { Kind: not DataFaultKind.NotPositive })
        {
            // A zero is not read as a small positive value unless the caller says that it is one.
            if (TryFit(estimator, cells, token) is { } rescued && IsCoarse(rescued))
            {
                return OnCells(rescued, cells);
            }

            throw;
        }

        return IsCoarse(exact) && TryFit(estimator, cells, token) is { } rival && Refutes(rival, exact, cells)
            ? OnCells(rival, cells)
            : new(exact, sample);

        bool IsCoarse(FitResult fit) => grid.IsCoarseFor(sample.Sorted, fit.Distribution, estimator.Support);
    }

    private static FitAndData OnCells(FitResult fit, Sample cells)
    {
        var warning = new FitWarning(
            WarningKind.Rounding,
            $"The values are rounded to steps of {cells.Step:G6}, so each was fitted as a cell one step wide. "
            + $"For the fit to exact values, which would mislead, give {Advice.Of(Setting.Resolution, 0)}.");
        return new(fit.Warn(warning with { IsNote = true }), cells);
    }

    private static bool Refutes(FitResult onCells, FitResult exact, Sample cells) =>
        onCells.Model != exact.Model
            || onCells.LogLikelihood - exact.Distribution.LogLikelihood(cells) > MaterialChange;

    private static FitResult? TryFit(Estimator estimator, Sample cells, CancellationToken token)
    {
        try
        {
            return estimator.Fit(cells, token);
        }
        catch (ArgumentException error) when (DataFault.Of(error) is not null)
        {
            return null;
        }
    }

    /// <summary>The grid of exact values whose rounding the caller has left open, if they lie on one.</summary>
    private Grid? GridInDoubt(Sample sample) => _isDetected && sample.IsExact ? Grid.Of(sample.Sorted) : null;
}
