using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// An expert's low, most likely and high values, and the triangle or PERT distribution that has them. Low and high are
/// the bounds, unless <see cref="WithProbabilities"/> makes them percentiles.
/// </summary>
public sealed record ThreePoint
{
    /// <summary>Creates the triangle whose bounds are <paramref name="low"/> and <paramref name="high"/>.</summary>
    /// <exception cref="ArgumentException">Unless low ≤ mode ≤ high and low &lt; high, all finite.</exception>
    public ThreePoint(double low, double mode, double high)
        : this(low, mode, high, 0, 1, Model.Triangular)
    {
    }

    private ThreePoint(double low, double mode, double high, double lowProbability, double highProbability, Model model)
    {
        CheckValues(low, mode, high);
        CheckProbabilities(lowProbability, highProbability);
        (Low, Mode, High) = (low, mode, high);
        (LowProbability, HighProbability) = (lowProbability, highProbability);
        Model = Models.Contains(model)
            ? model
            : throw Invalid.Argument(nameof(model), $"model is {model}, but three points fix only a triangle or PERT.");
        Distribution = Solve();
        WarningDetails = new ValueList<FitWarning>(NegativeValues() is { } warning ? [warning] : []);
    }

    /// <summary>The low value.</summary>
    public double Low { get; }

    /// <summary>The most likely value.</summary>
    public double Mode { get; }

    /// <summary>The high value.</summary>
    public double High { get; }

    /// <summary>The probability of a value below <see cref="Low"/>: 0 if that is the lower bound.</summary>
    public double LowProbability { get; }

    /// <summary>The probability of a value below <see cref="High"/>: 1 if that is the upper bound.</summary>
    public double HighProbability { get; }

    /// <summary><see cref="Model.Triangular"/> or <see cref="Model.Pert"/>.</summary>
    public Model Model { get; }

    /// <summary>The distribution with this mode and these two quantiles.</summary>
    public BoundedDistribution Distribution { get; }

    /// <summary>What a reader should know, in plain sentences.</summary>
    public IReadOnlyList<string> Warnings => FitWarning.Messages(WarningDetails);

    /// <summary>The <see cref="Warnings"/> with their kinds.</summary>
    public IReadOnlyList<FitWarning> WarningDetails { get; }

    /// <summary>The models that three points determine.</summary>
    internal static Model[] Models => [Model.Triangular, Model.Pert];

    /// <summary>The probabilities whose quantiles are shown: an analysis's, and the P80 that planners quote.</summary>
    internal static IEnumerable<double> ShownProbabilities => new AnalysisOptions().Probabilities.Union([0.8]).Order();

    /// <summary>The same values as two quantiles: 0.1 and 0.9 make them P10 and P90. 0 and 1 are the bounds.</summary>
    /// <exception cref="ArgumentException">Unless 0 ≤ lowProbability &lt; highProbability ≤ 1.</exception>
    public ThreePoint WithProbabilities(double lowProbability, double highProbability) =>
        new(Low, Mode, High, lowProbability, highProbability, Model);

    /// <summary>The same values in another model.</summary>
    /// <exception cref="ArgumentException">The model is neither the triangle nor PERT.</exception>
    public ThreePoint WithModel(Model model) => new(Low, Mode, High, LowProbability, HighProbability, model);

    /// <summary>What was asked, as in "low 3 (P10), most likely 8, high 10 (upper bound)".</summary>
    public override string ToString() =>
        Invariant($"low {Low} ({Role(LowProbability)}), most likely {Mode}, high {High} ({Role(HighProbability)})");

    private static string Role(double probability) => probability switch
    {
        0 => "lower bound",
        1 => "upper bound",
        _ => Invariant($"P{100 * probability:G15}"),
    };

    private static void CheckValues(double low, double mode, double high)
    {
        const string Order = "Give the low, the most likely and the high value, in that order.";
        Invalid.UnlessFinite(low, nameof(low));
        Invalid.UnlessFinite(mode, nameof(mode));
        Invalid.UnlessFinite(high, nameof(high));
        if (low > mode)
        {
            throw Invalid.Argument(nameof(low), $"low is {low}, which is above the mode, {mode}. {Order}");
        }

        if (high < mode)
        {
            throw Invalid.Argument(nameof(high), $"high is {high}, which is below the mode, {mode}. {Order}");
        }

        if (low == high)
        {
            throw Invalid.Argument(nameof(high), $"low and high are both {low}, but low must be less than high.");
        }
    }

    private static void CheckProbabilities(double lowProbability, double highProbability)
    {
        Invalid.UnlessWithin(lowProbability, 0, 1, nameof(lowProbability));
        Invalid.UnlessWithin(highProbability, 0, 1, nameof(highProbability));
        if (lowProbability >= highProbability)
        {
            throw Invalid.Argument(
                nameof(lowProbability),
                $"lowProbability is {lowProbability}, but it must be less than highProbability, {highProbability}.");
        }
    }

    private BoundedDistribution Solve()
    {
        FamilyDescription family = Catalogue.Describe(Model).Family;
        double theta = UnitMode(family);
        (double low, double high) = UnitQuantiles(family, theta);
        double width = (High - Low) / (high - low);

        // Each bound is measured from its own value, so that a value given as a bound keeps every digit.
        double lower = Low - (low * width);
        double upper = High + ((1 - high) * width);
        return width > 0 && Support.IsValid(lower, upper)
            ? family.Create([lower, Mode, upper])
            : throw Invalid.Argument(
                nameof(High),
                $"With {this}, the width is beyond double precision. Use other units, or percentiles further apart.");
    }

    /// <summary>
    /// The mode θ on the unit interval that divides its two quantiles as the given mode divides low and high. It lies
    /// below both quantiles at θ = 0 and above both at θ = 1, so bisection always finds it.
    /// </summary>
    private double UnitMode(FamilyDescription family)
    {
        double share = (Mode - Low) / (High - Low);
        return Search.Bisect(0, 1, IsTooLow).High;

        bool IsTooLow(double theta)
        {
            (double low, double high) = UnitQuantiles(family, theta);
            return theta - low < share * (high - low);
        }
    }

    private (double Low, double High) UnitQuantiles(FamilyDescription family, double theta)
    {
        BoundedDistribution unit = family.Create([0, theta, 1]);
        return (unit.Quantile(LowProbability), unit.Quantile(HighProbability));
    }

    private FitWarning? NegativeValues()
    {
        if (Low < 0 || Distribution.Lower >= 0)
        {
            return null;
        }

        var fromTheBound = new Advice(Setting.Percentiles, Invariant($"0 {100 * HighProbability:G15}"));
        return new(
            WarningKind.NegativeValues,
            $"None of the three values is negative, but the lower bound is {Distribution.Lower:G4}, "
            + $"and {100 * Distribution.Cdf(0):G2}% of the probability lies below zero. If that is impossible, "
            + $"give the least possible value as low, with {fromTheBound}.");
    }
}
