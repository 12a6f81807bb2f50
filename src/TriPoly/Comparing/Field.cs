namespace TriPoly;

/// <summary>A fit, with its row of the comparison.</summary>
internal sealed record Entry(FitResult Fit, Contender Contender)
{
    /// <summary>Whether the comparison, and not the caller, gave the fit its lower bound of 0.</summary>
    public bool IsHeldAtZero { get; init; }

    /// <summary>The score by which it competes. A bound at zero that the data chose is still charged as a parameter.</summary>
    public double ChargedScore => Contender.Score + (IsHeldAtZero ? Field.Penalty(Fit.Estimator.Criterion, Fit.SampleSize) : 0);
}

/// <summary>All that a comparison fits, each list with its lowest score first.</summary>
/// <param name="Sample">The data as it was ranked.</param>
/// <param name="Entries">The families.</param>
/// <param name="Yardsticks">The classical laws.</param>
/// <param name="LeftOut">What was ruled out, and why.</param>
internal sealed record Field(Sample Sample, Entry[] Entries, Contender[] Yardsticks, string[] LeftOut)
{
    /// <summary>
    /// The nodes that each scale's searches may split in all. One that needs more is ranked by its best fit so far, as
    /// not proved.
    /// </summary>
    private const int Budget = 50_000;

    /// <summary>
    /// A huge sample would repay dozens of triangles, each slower than the last. Free knots draw such shapes quickly.
    /// </summary>
    private const int MostComponents = 3;

    /// <exception cref="ArgumentException">No family can be fitted.</exception>
    public static Field Of(Sample given, ComparisonOptions options, CancellationToken token)
    {
        Support support = options.Support;
        given.Prepare(token);
        Sample sample = options.DetectsRounding ? Rounding.WhereItMatters.ForRanking(given, support) : given;

        // Reading a value as a cell must not bring it inside the bounds, nor a negative one above zero.
        given.CheckFittable(support);
        sample.CheckFittable(support);
        var exclusions = new Exclusions(given.Range.Min == 0 ? sample : given, support);
        Estimator recipe = new Estimator(Model.Auto)
            .WithSupport(support)
            .WithCriterion(options.Criterion)
            .WithSearchBudget(Budget);
        var judge = new Judge(sample, options.Criterion);

        // The two scales and the yardsticks are three parts that can run side by side.
        Entry[][] onScales = [[], []];
        FamilyOutcome[][] outcomes = [[], []];
        Contender[] yardsticks = [];
        Threads.ForEach(onScales.Length + 1, options.Threads, RunPart, token);

        Entry[] entries = [.. onScales.SelectMany(found => found).OrderBy(entry => entry.Contender.Score)];
        if (entries.Length == 0)
        {
            throw new DataFault(DataFaultKind.NoMaximum).Error(
                $"No family has a fit to this data.", "Give both bounds, or more data.");
        }

        string[] leftOut = [.. exclusions.Sentences(), .. Unfitted(outcomes)];
        return new(sample, entries, [.. yardsticks.OrderBy(yardstick => yardstick.Score)], leftOut);

        void RunPart(int part)
        {
            if (part == onScales.Length)
            {
                yardsticks = [.. Yardstick.FitEach(Yardstick.All.Where(exclusions.Admits), sample, token).Select(judge.Of)];
            }
            else if (exclusions.Admits((Scale)part))
            {
                Estimator onScale = recipe.WithScale((Scale)part).WithSupport(exclusions.SupportOn((Scale)part));
                outcomes[part] = onScale.FitEach(sample, Contest.ClearLead, MostComponents, token);
                IEnumerable<FitResult> fits = outcomes[part].Select(outcome => outcome.Fit).OfType<FitResult>();
                onScales[part] = [.. fits.Select(fit => new Entry(fit, judge.Of(fit)))];
            }
        }
    }

    /// <summary>What each parameter adds to a score.</summary>
    public static double Penalty(Criterion criterion, double n) => criterion == Criterion.Bic ? Math.Log(n) : 2;

    /// <summary>The same model with a lower bound of 0, or null if that has no fit.</summary>
    public Entry? HeldAtZero(Entry entry, CancellationToken token)
    {
        Estimator recipe = entry.Fit.Estimator;
        try
        {
            FitResult fit = recipe.WithSupport(Support.Of(0, recipe.Support.Upper)).Fit(Sample, token);
            return new(fit, new Judge(Sample, recipe.Criterion).Of(fit)) { IsHeldAtZero = true };
        }
        catch (ArgumentException error) when (DataFault.Of(error) is not null)
        {
            return null;
        }
    }

    /// <summary>A sentence for each scale and cause that leaves models without a fit.</summary>
    private static IEnumerable<string> Unfitted(FamilyOutcome[][] onScales)
    {
        foreach (Scale scale in Enum.GetValues<Scale>())
        {
            string where = scale == Scale.Log ? " on the log scale" : "";
            IEnumerable<FamilyOutcome> unfitted = onScales[(int)scale].Where(outcome => outcome.Fit is null);
            foreach (IGrouping<string, FamilyOutcome> alike in unfitted.GroupBy(outcome => outcome.Cause))
            {
                string names = string.Join(", ", alike.Select(outcome => Catalogue.NameOf(outcome.Model)));
                yield return $"These models have no fit to the data{where}: {names}. {alike.Key}".TrimEnd();
            }
        }
    }

    /// <summary>Measures fits and yardsticks alike.</summary>
    private sealed class Judge(Sample sample, Criterion criterion)
    {
        private readonly DataSummary _data = new(sample);

        public Contender Of(FitResult fit) =>
            Of(fit.ModelName(), fit.Distribution, fit.Distribution.Parameters, fit.ParameterCount, fit.LogLikelihood);

        public Contender Of(YardstickFit fit) =>
            Of(fit.Name, fit.Law, fit.Law.Parameters, fit.Law.Parameters.Length, fit.LogLikelihood);

        private Contender Of(
            string name, IContinuousLaw law, IEnumerable<Parameter> parameters, int count, double logLikelihood) =>
            new(name, parameters, Percentiles.Of(law.Quantile))
            {
                ParameterCount = count,
                LogLikelihood = logLikelihood,
                Score = (count * Penalty(criterion, sample.TotalWeight)) - (2 * logLikelihood),
                Distance = _data.DistanceTo(law),
                MassBelowZero = law.Cdf(0),
            };
    }
}
