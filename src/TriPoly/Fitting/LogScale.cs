namespace TriPoly;

/// <summary>
/// Data and bounds as logarithms, and the way back for what is fitted to them. The two log-likelihoods differ by Σ w
/// log x over the exact values, whatever the model, so every maximum and every proof carries over.
/// </summary>
internal sealed class LogScale
{
    /// <summary>The spacing of doubles, as a share of their size.</summary>
    private const double LastPlace = 2.3e-16;

    /// <summary>Edges that are fewer last places apart may be taken for one.</summary>
    private const double LeastPlacesInACell = 16;

    /// <summary>Stands in a row of weight zero, which has no say.</summary>
    private const double Placeholder = 0;

    private readonly Sample _data;
    private readonly Support _bounds;
    private readonly CancellationToken _token;

    /// <summary>
    /// The places that a fit may rest on: the values, the cells' ends, the known bounds and the given knots.
    /// </summary>
    private readonly double[] _landmarks;

    private double? _sumOfLogarithms;

    private LogScale(Sample data, Support bounds, IReadOnlyList<double> knots, CancellationToken token)
    {
        ReadOnlySpan<double> places = data.IsExact ? data.Sorted.X : data.Table.Edges;
        ReadOnlySpan<double> inside =
            places[Search.CountAtMost(places, bounds.Lower)..Search.CountBelow(places, bounds.Upper)];
        _landmarks = [bounds.Lower, .. inside, bounds.Upper];
        if (knots.Count > 0)
        {
            _landmarks = [.. _landmarks, .. knots];
            Array.Sort(_landmarks);
        }

        Knots = knots.Count == 0 ? knots : [.. knots.Select(knot => Math.Log(knot)).Distinct()];
        _data = data;
        _bounds = bounds;
        _token = token;
        token.ThrowIfCancellationRequested();
        Sample = (data.IsExact ? OfValues(data.Observed) : OfCells(data.Table)).Prepare(token);
        Support = Support.Of(Scale.Log.FromData(bounds.Lower), Scale.Log.FromData(bounds.Upper));
    }

    /// <summary>The logarithms of the data.</summary>
    public Sample Sample { get; }

    /// <summary>The logarithms of the known bounds.</summary>
    public Support Support { get; }

    /// <summary>The logarithms of the given knots.</summary>
    public IReadOnlyList<double> Knots { get; }

    /// <exception cref="ArgumentException">
    /// A value or a known bound is not positive, or the data has no fit within the bounds.
    /// </exception>
    public static LogScale Of(
        Sample data, Support bounds, IReadOnlyList<double>? knots = null, CancellationToken token = default)
    {
        if (!Admits(bounds))
        {
            const string Remedy = "Leave the bound to be estimated: no fit on the log scale reaches below zero.";
            throw Invalid.Argument(
                "support", $"The support is {bounds}, but on the log scale a known bound must be above 0. {Remedy}");
        }

        if (!Admits(data))
        {
            throw NotPositive(data);
        }

        // The data is checked before it is mapped, so that an error gives the caller's own numbers.
        data.CheckFittable(bounds);
        if (!data.IsExact && Array.Exists(data.Table.Cells, IsLostInLogarithms))
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"A cell is so narrow that its ends have nearly the same logarithm.", "Give it as an exact value.");
        }

        return new(data, bounds, knots ?? [], token);
    }

    /// <summary>For data that has a fit on the log scale already, though perhaps not as it is read here.</summary>
    public static LogScale OfFitted(Sample data, Support bounds) => new(data, bounds, [], CancellationToken.None);

    public static bool Admits(Support bounds) => (!bounds.HasLower || bounds.Lower > 0) && bounds.Upper > 0;

    /// <summary>Whether every observation may be positive. A cell that reaches down to zero is open below.</summary>
    public static bool Admits(Sample data) => (data.IsExact ? data.Range.Min : data.Table.LeastRight) > 0;

    /// <summary>Runs a fit of the logarithms, and gives it in the data's units.</summary>
    public FitResult Fit(Func<FitResult> ofLogarithms)
    {
        try
        {
            return ToData(ofLogarithms());
        }
        catch (ArgumentException error) when (DataFault.Of(error) is { } fault)
        {
            throw fault.Kind == DataFaultKind.OnBothBounds
                ? SampleChecks.OnBothBounds(_data, _bounds, "this model")
                : new DataFault(DataFaultKind.NoMaximum).Error(
                    $"The logarithms of the data have no fit.", Invalid.Reason(error));
        }
    }

    /// <summary>
    /// The distribution in the data's units. Its parameters alone define it, so that a saved fit opens unchanged.
    /// </summary>
    public BoundedDistribution ToData(BoundedDistribution logarithm)
    {
        var mapped = new LogScaleDistribution(logarithm, _landmarks);
        return mapped.IsBeyondDoubles ? mapped : mapped.Description.Create(mapped.ParameterValues());
    }

    /// <summary>A fit of the logarithms, with its candidates, in the data's units.</summary>
    public FitResult ToData(FitResult fit)
    {
        _token.ThrowIfCancellationRequested();
        BoundedDistribution distribution = ToData(fit.Distribution);
        (double logLikelihood, double ofLogarithms) = LogLikelihoods(distribution);
        double gap = fit.UpperBound - ofLogarithms;
        var mapped = new FitResult(fit.Estimator, distribution, _data.TotalWeight, logLikelihood)
        {
            Model = fit.Model,
            UpperBound = logLikelihood + Math.Max(0, gap) + Allowance(fit.Distribution, logLikelihood),
            StopReason = fit.StopReason,
            Iterations = fit.Iterations,
            InnerIterations = fit.InnerIterations,
            WarningDetails = fit.WarningDetails,
            Candidates = new ValueList<FitResult>(fit.Candidates.Select(ToData)),
            RunawayParameters = fit.RunawayParameters,
            UndeterminedParameters = fit.UndeterminedParameters,
        };
        return Verdict.Reviewed(mapped);
    }

    /// <summary>A family's fit of the logarithms in the data's units, if doubles can hold it there.</summary>
    public FamilyOutcome ToData(FamilyOutcome outcome)
    {
        try
        {
            return outcome.Fit is { } fit ? outcome with { Fit = ToData(fit) } : outcome;
        }
        catch (ArgumentException error)
        {
            // Only the mapping ran, so a distribution has refused the values that its parameters were rounded to.
            string cause = $"The fit is beyond double precision in the data's units. {Invalid.Reason(error)}";
            return new(outcome.Model, null, cause);
        }
    }

    private static bool IsLostInLogarithms(CountedCell cell) =>
        cell is { IsClosed: true, Left: > 0 }
        && Math.Log(cell.Right / cell.Left) < LeastPlacesInACell * LastPlace * Math.Abs(Math.Log(cell.Right));

    private static Sample OfValues(Observations observed)
    {
        double[] logarithms = Array.ConvertAll(observed.X, Math.Log);
        return observed.W is { } weights ? new(logarithms, weights) : Sample.Borrow(logarithms);
    }

    private static Sample OfCells(CellTable table)
    {
        int rows = table.Cells.Length + (table.Exact?.Count ?? 0);
        double[] lefts = new double[rows];
        double[] rights = new double[rows];
        double[] counts = new double[rows];
        int row = 0;
        foreach (CountedCell cell in table.Cells)
        {
            // That a value is above zero says nothing on this scale.
            bool isVoid = cell.Left <= 0 && double.IsInfinity(cell.Right);
            lefts[row] = isVoid ? Placeholder : Scale.Log.FromData(cell.Left);
            rights[row] = Math.Log(cell.Right);
            counts[row++] = isVoid ? 0 : cell.Weight;
        }

        for (int j = 0; j < table.Exact?.Count; j++)
        {
            lefts[row] = rights[row] = Math.Log(table.Exact[j]);
            counts[row++] = table.Exact.Weight(j);
        }

        return Sample.AdoptCells(lefts, rights, counts);
    }

    private static ArgumentException NotPositive(Sample data)
    {
        // The table may have moved the least edge onto zero by a rounding error.
        IReadOnlyList<Cell> cells = data.Cells;
        double limit = Math.Max(0, data.RowsWhere(_ => true).Min(row => cells[row].Right));
        int[] rows = data.RowsWhere(row => cells[row].Right <= limit);
        return new DataFault(DataFaultKind.NotPositive, rows).Error(
            $"Observation {rows[0] + 1} (index {rows[0]}) is {cells[rows[0]]}, but the log scale takes only values above 0.",
            "Use the linear scale. If a zero stands for a small value that was rounded, give the step with Sample.RoundedTo.");
    }

    /// <summary>
    /// Of the data and of its logarithms. A choice has many candidates, so a large sample is spared a pass for each.
    /// </summary>
    private (double OfData, double OfLogarithms) LogLikelihoods(BoundedDistribution distribution)
    {
        BoundedDistribution logarithm = distribution.OnItsScale;
        bool holdsValues = _data.IsExact
            && distribution.Lower <= _data.Range.Min && _data.Range.Max <= distribution.Upper
            && logarithm.Lower <= Sample.Range.Min && Sample.Range.Max <= logarithm.Upper;
        if (!holdsValues || _data.Observed.X.Length < MomentTree.LeastCount)
        {
            return (distribution.LogLikelihood(_data), logarithm.LogLikelihood(Sample));
        }

        double ofLogarithms = logarithm.LogLikelihoodWithin(Sample);
        _sumOfLogarithms ??= WeightedSum(Sample.Observed);
        return (ofLogarithms - _sumOfLogarithms.Value, ofLogarithms);
    }

    private static double WeightedSum(Observations values)
    {
        CompensatedSum sum = default;
        for (int j = 0; j < values.X.Length; j++)
        {
            sum.Add(Lanes.Weight(values.W, j) * values.X[j]);
        }

        return sum.Total;
    }

    /// <summary>
    /// Each logarithm is off by up to its last place, and a log-density moves by about 1 in a standard deviation.
    /// </summary>
    private double Allowance(BoundedDistribution logarithm, double logLikelihood)
    {
        double farthest = Math.Max(Math.Abs(Sample.Range.Min), Math.Abs(Sample.Range.Max));
        return LastPlace * ((_data.TotalWeight * farthest * (1 + (1 / logarithm.StandardDeviation))) + Math.Abs(logLikelihood));
    }
}
