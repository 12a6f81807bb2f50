using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace TriPoly;

/// <summary>
/// A yardstick's distribution, by Math.NET's functions. Its upper tail is computed directly, for cells far out in it.
/// </summary>
internal abstract class ClassicalLaw(params Parameter[] parameters) : IContinuousLaw
{
    public Parameter[] Parameters => parameters;

    public virtual double Lower => 0;

    public double Upper => double.PositiveInfinity;

    public double[] Corners() => double.IsFinite(Lower) ? [Lower] : [];

    public double Density(double x) => Math.Exp(LogDensity(x));

    public double LogDensity(double x) => x > Lower && x < Upper ? LogDensityWithin(x) : double.NegativeInfinity;

    public double Cdf(double x) => x <= Lower ? 0 : x >= Upper ? 1 : MassBelow(x);

    public double Survival(double x) => x <= Lower ? 1 : x >= Upper ? 0 : MassAbove(x);

    public abstract double Quantile(double probability);

    public double SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        CompensatedSum sum = default;
        for (int j = 0; j < values.Length; j++)
        {
            sum.Add((weights.IsEmpty ? 1 : weights[j]) * LogDensity(values[j]));
        }

        return sum.Total;
    }

    protected abstract double LogDensityWithin(double x);

    protected abstract double MassBelow(double x);

    protected abstract double MassAbove(double x);
}

/// <summary>A law under which some rising function of the value, its score, is a standard normal.</summary>
internal abstract class ScoredLaw(params Parameter[] parameters) : ClassicalLaw(parameters)
{
    public sealed override double Quantile(double probability) => ValueAt(Normal.InvCDF(0, 1, probability));

    protected sealed override double LogDensityWithin(double x) => Normal.PDFLn(0, 1, Score(x)) + LogSlope(x);

    protected sealed override double MassBelow(double x) => Normal.CDF(0, 1, Score(x));

    protected sealed override double MassAbove(double x) => Normal.CDF(0, 1, -Score(x));

    protected abstract double Score(double x);

    protected abstract double LogSlope(double x);

    protected abstract double ValueAt(double score);
}

/// <summary>The normal law on a scale: on the log scale it is the lognormal.</summary>
internal sealed class NormalLaw(Scale scale, double mean, double deviation)
    : ScoredLaw(new(scale == Scale.Log ? "meanLog" : "mean", mean), new(scale == Scale.Log ? "sdLog" : "sd", deviation))
{
    public override double Lower => scale.ToData(double.NegativeInfinity);

    protected override double Score(double x) => (scale.FromData(x) - mean) / deviation;

    protected override double LogSlope(double x) => -Math.Log(deviation * scale.Stretch(x));

    protected override double ValueAt(double score) => scale.ToData(mean + (deviation * score));
}

/// <summary>
/// A gamma law of large shape, by Wilson and Hilferty's cube root. Its probabilities are within 0.01/shape.
/// </summary>
internal sealed class NarrowGammaLaw(double shape, double mean)
    : ScoredLaw(new("shape", shape), new("scale", mean / shape))
{
    private readonly double _deviation = 1 / (3 * Math.Sqrt(shape));

    protected override double Score(double x) => ((Math.Cbrt(x / mean) - 1) / _deviation) + _deviation;

    protected override double LogSlope(double x) => Math.Log(Math.Cbrt(x / mean) / (3 * x * _deviation));

    protected override double ValueAt(double score) => mean * Math.Pow(1 + (_deviation * (score - _deviation)), 3);
}

internal sealed class GammaLaw(double shape, double scale) : ClassicalLaw(new("shape", shape), new("scale", scale))
{
    /// <summary>
    /// Beyond this shape the series for the probabilities takes thousands of terms, and the density loses digits.
    /// </summary>
    private const double GreatestShape = 1e5;

    /// <summary>The logarithms of the doubles lie within this of zero.</summary>
    private const double LogRange = 700;

    private readonly double _logNormalizer = SpecialFunctions.GammaLn(shape) + Math.Log(scale);

    public static ClassicalLaw Of(double shape, double mean) =>
        shape > GreatestShape ? new NarrowGammaLaw(shape, mean) : new GammaLaw(shape, mean / shape);

    /// <summary>By bisection, which holds at the tiny shapes where Math.NET's inverse does not.</summary>
    public override double Quantile(double probability)
    {
        bool IsTooLow(double log) => SpecialFunctions.GammaLowerRegularized(shape, Math.Exp(log)) < probability;
        return scale * Math.Exp(Search.Bisect(-LogRange, LogRange, IsTooLow).High);
    }

    protected override double LogDensityWithin(double x) =>
        ((shape - 1) * Math.Log(x / scale)) - (x / scale) - _logNormalizer;

    protected override double MassBelow(double x) => SpecialFunctions.GammaLowerRegularized(shape, x / scale);

    protected override double MassAbove(double x) => SpecialFunctions.GammaUpperRegularized(shape, x / scale);
}

internal sealed class WeibullLaw(double shape, double scale) : ClassicalLaw(new("shape", shape), new("scale", scale))
{
    public override double Quantile(double probability) => scale * Math.Pow(-Math.Log(1 - probability), 1 / shape);

    // In units of the scale, since Math.NET raises the value and the scale to the power apart, and either may overflow.
    protected override double LogDensityWithin(double x) => Weibull.PDFLn(shape, 1, x / scale) - Math.Log(scale);

    /// <summary>A small 1 − e^(−h) is 2 e^(−h/2) sinh(h/2). Math.NET's series for it has only seven digits.</summary>
    protected override double MassBelow(double x)
    {
        double hazard = Math.Pow(x / scale, shape);
        return hazard > 1 ? 1 - Math.Exp(-hazard) : 2 * Math.Exp(-hazard / 2) * Math.Sinh(hazard / 2);
    }

    protected override double MassAbove(double x) => Math.Exp(-Math.Pow(x / scale, shape));
}
