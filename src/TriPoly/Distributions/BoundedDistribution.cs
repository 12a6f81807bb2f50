using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace TriPoly;

/// <summary>An immutable continuous distribution on a finite interval. Every function gives NaN for NaN.</summary>
public abstract record BoundedDistribution : IContinuousLaw
{
    private protected BoundedDistribution(double lower, double upper)
    {
        Support.Check(lower, upper);
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The family's name, such as "triangular" or "two-sided-power".</summary>
    public abstract string Family { get; }

    /// <summary>The parameters, in the constructor's order.</summary>
    public abstract IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The ends and corners of the density's graph, from left to right.</summary>
    public abstract IReadOnlyList<Knot> Knots { get; }

    /// <summary>The least possible value.</summary>
    public double Lower { get; }

    /// <summary>The greatest possible value.</summary>
    public double Upper { get; }

    /// <summary>Where the density peaks; the middle of the top if that is flat.</summary>
    public abstract double Mode { get; }

    /// <summary>The expected value.</summary>
    public double Mean => Origin + (Unit * UnitMoment(1, 0));

    /// <summary>The variance.</summary>
    public double Variance => Unit * CentralMoment(2) * Unit;

    /// <summary>The square root of the variance.</summary>
    public double StandardDeviation => Unit * Math.Sqrt(CentralMoment(2));

    /// <summary>The third standardized moment.</summary>
    public double Skewness => CentralMoment(3) / Math.Pow(CentralMoment(2), 1.5);

    /// <summary>The fourth standardized moment less 3: zero for a normal distribution, −0.6 for any triangle.</summary>
    public double ExcessKurtosis => (CentralMoment(4) / Math.Pow(CentralMoment(2), 2)) - 3;

    /// <summary>The 0.5 quantile.</summary>
    public double Median => Quantile(0.5);

    /// <summary>The differential entropy, in nats.</summary>
    public abstract double Entropy { get; }

    internal double Width => Upper - Lower;

    internal abstract FamilyDescription Description { get; }

    /// <summary>The components, if this is a mixture.</summary>
    internal virtual IReadOnlyList<WeightedPart> Parts => [];

    /// <summary>How many shape parameters are free, the bounds apart.</summary>
    internal abstract int ShapeParameterCount { get; }

    /// <summary>The scale on which the family's shape is drawn.</summary>
    internal virtual Scale Scale => Scale.Linear;

    /// <summary>The distribution of the value as it is measured on its <see cref="Scale"/>.</summary>
    internal virtual BoundedDistribution OnItsScale => this;

    /// <summary>
    /// Whether a place lies beyond the range of doubles, so that only <see cref="OnItsScale"/> holds it truly.
    /// </summary>
    internal virtual bool IsBeyondDoubles => false;

    /// <summary>
    /// The length in which densities and moments are worked out, so that they neither overflow nor vanish.
    /// </summary>
    private protected virtual double Unit => Width;

    /// <summary>The place from which moments are worked out.</summary>
    private protected virtual double Origin => Lower;

    /// <summary>The probability density at <paramref name="x"/>. The bounds belong to the support.</summary>
    public double Density(double x) => x switch
    {
        double.NaN => x,
        _ when x < Lower || x > Upper => 0,
        _ => UnitDensity(x) / Unit,
    };

    /// <summary>The natural logarithm of the density; −∞ where that is zero.</summary>
    public double LogDensity(double x) => x switch
    {
        double.NaN => x,
        _ when x < Lower || x > Upper => double.NegativeInfinity,
        _ => LogUnitDensity(x) - Math.Log(Unit),
    };

    /// <summary>P(X ≤ x).</summary>
    public double Cdf(double x) => x switch
    {
        double.NaN => x,
        _ when x <= Lower => 0,
        _ when x >= Upper => 1,
        _ => Math.Min(1, MassBelow(x)),
    };

    /// <summary>P(X &gt; x), computed directly so that it stays accurate near the upper bound.</summary>
    public double Survival(double x) => x switch
    {
        double.NaN => x,
        _ when x <= Lower => 1,
        _ when x >= Upper => 0,
        _ => Math.Min(1, MassAbove(x)),
    };

    /// <summary>The value below which a share <paramref name="probability"/> of the mass lies.</summary>
    /// <exception cref="ArgumentException">The probability is outside [0, 1].</exception>
    public double Quantile(double probability)
    {
        if (probability is > 0 and < 1)
        {
            return Math.Clamp(InnerQuantile(probability), Lower, Upper);
        }

        if (double.IsNaN(probability))
        {
            return probability;
        }

        Invalid.UnlessWithin(probability, 0, 1, nameof(probability));
        return probability == 0 ? Lower : Upper;
    }

    /// <summary>E[X^order].</summary>
    public double RawMoment(int order)
    {
        Invalid.UnlessAtLeast(order, 0, nameof(order));
        return Moment(order, x => x);
    }

    /// <summary>The sum of the log-densities: −∞ if a value is impossible, NaN if one is NaN.</summary>
    public double LogLikelihood(IEnumerable<double> data)
    {
        ArgumentNullException.ThrowIfNull(data);
        return SumLogDensities(data as double[] ?? [.. data], default);
    }

    /// <summary>The weighted sum of the log-densities of exact values, and of the log-probabilities of cells.</summary>
    public double LogLikelihood(Sample sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return sample.LogLikelihood(this);
    }

    /// <summary>An endless stream of independent draws, the same at every enumeration.</summary>
    /// <param name="seed">
    /// Give each distribution in a simulation its own: 1, 2, 3 and so on will do. Two that share a seed are drawn at
    /// the same percentiles, so they rise and fall together, and their sum is too wide.
    /// </param>
    public IEnumerable<double> Draws(int seed)
    {
        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        while (true)
        {
            yield return Quantile(random.NextDouble());
        }
    }

    /// <summary>The first <paramref name="count"/> values of <see cref="Draws"/>.</summary>
    /// <param name="count">How many values to draw.</param>
    /// <param name="seed">Give each distribution in a simulation its own, or they rise and fall together.</param>
    public double[] Draw(int count, int seed)
    {
        Invalid.UnlessAtLeast(count, 0, nameof(count));
        return SeededDraws.Of(this, count, seed, CancellationToken.None);
    }

    /// <summary>This distribution behind Math.NET's interface, drawing from a generator with the given seed.</summary>
    /// <param name="seed">
    /// Give each distribution in a simulation its own. Unlike Math.NET's own distributions, two that are left with the
    /// default are not independent: they rise and fall together. Or set the <c>RandomSource</c> of all to one generator.
    /// </param>
    public IContinuousDistribution ToMathNet(int seed = 0) =>
        new MathNetAdapter(this, new Xoshiro256StarStar(seed, threadSafe: false));

    /// <summary>The family and its parameters.</summary>
    public sealed override string ToString() =>
        $"{Family}({string.Join(", ", Parameters.Select(p => FormattableString.Invariant($"{p.Name} {p.Value}")))})";

    /// <summary>Refuses a distribution, given as an argument, under which the data is impossible.</summary>
    internal static void CheckPossible(double logLikelihood, string name)
    {
        if (double.IsNegativeInfinity(logLikelihood))
        {
            throw Invalid.Argument(
                name,
                $"This distribution gives an observation zero density. An observation on a bound needs a mode on that bound.");
        }
    }

    double[] IContinuousLaw.Corners() => [.. Knots.Select(knot => knot.X)];

    double IContinuousLaw.SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights) =>
        SumLogDensities(values, weights);

    Func<double, double, double> IContinuousLaw.LogMasses() => LogMasses();

    /// <inheritdoc cref="IContinuousLaw.LogMasses"/>
    internal virtual Func<double, double, double> LogMasses() => new MassMeter(this).LogBetween;

    /// <summary>The values of the <see cref="Parameters"/>.</summary>
    internal double[] ParameterValues() => [.. Parameters.Select(parameter => parameter.Value)];

    /// <summary>The log-likelihood of many exact values that lie within the bounds, by the quickest way.</summary>
    internal virtual double LogLikelihoodWithin(Sample sample) => LogLikelihood(sample);

    /// <inheritdoc cref="IContinuousLaw.SumLogDensities"/>
    internal virtual double SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        CompensatedSum sum = default;
        for (int j = 0; j < values.Length; j++)
        {
            sum.Add((weights.IsEmpty ? 1 : weights[j]) * LogDensity(values[j]));
        }

        return sum.Total;
    }

    private protected static double TotalWeight(ReadOnlySpan<double> values, ReadOnlySpan<double> weights) =>
        weights.IsEmpty ? values.Length : Reductions.Sum(weights);

    /// <summary>The density times the <see cref="Unit"/>, for x in the closed support.</summary>
    private protected abstract double UnitDensity(double x);

    private protected virtual double LogUnitDensity(double x) => Math.Log(UnitDensity(x));

    /// <summary>The CDF strictly inside the support.</summary>
    private protected abstract double MassBelow(double x);

    /// <summary>The survival function strictly inside the support.</summary>
    private protected abstract double MassAbove(double x);

    /// <summary>The quantile for 0 &lt; p &lt; 1.</summary>
    private protected abstract double InnerQuantile(double p);

    /// <summary>E[map(X)^order] for an affine map.</summary>
    private protected abstract double Moment(int order, Func<double, double> map);

    // Moments are taken in units from the origin, where a large offset cannot cancel them away.
    private double UnitMoment(int order, double about) => Moment(order, x => ((x - Origin) / Unit) - about);

    private double CentralMoment(int order) => UnitMoment(order, UnitMoment(1, 0));
}
