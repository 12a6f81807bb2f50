namespace TriPoly.Charts;

/// <summary>
/// Writes an estimate, and the numbers that stand beside it, to the digits that the data supports: the last one is worth
/// at most half a standard error.
/// </summary>
internal sealed class SupportedDigits
{
    /// <summary>One digit would turn 14 into 10, and a double holds no more than seventeen.</summary>
    private const int FewestDigits = 2, MostDigits = 17;

    /// <summary>A number with more zeros than this after its point is easier to read with an exponent.</summary>
    private const double LeastWrittenOut = 1e-5;

    /// <summary>A density can only come near a pile of zeros. Within this share of the data's step, a value is one of them.</summary>
    private const double NearZero = 0.01;

    private readonly BoundedDistribution _distribution;
    private readonly double _step;
    private readonly double _size;

    /// <summary>NaN where there is no error to go by.</summary>
    private readonly double _error;

    private SupportedDigits(BoundedDistribution distribution, double step, double estimate, double error)
    {
        _distribution = distribution;
        _step = step;
        _size = Math.Max(Math.Abs(estimate), error);
        _error = error > 0 && double.IsFinite(_size) ? error : double.NaN;
    }

    /// <summary>The error is that of a sample's own quantile: half the span of the shares p ± √(p(1 − p)/n).</summary>
    public static SupportedDigits OfQuantile(FitResult fit, double step, double probability)
    {
        BoundedDistribution fitted = fit.Distribution;
        double reach = Math.Sqrt(probability * (1 - probability) / fit.SampleSize);
        double value = fitted.Quantile(probability);
        double below = value - fitted.Quantile(Math.Max(0, probability - reach));
        double above = fitted.Quantile(Math.Min(1, probability + reach)) - value;

        // One side may end in a bound that has run away, so the shorter one counts.
        return new(fitted, step, value, Math.Min(below, above));
    }

    public static SupportedDigits OfMean(FitResult fit, double step) =>
        new(fit.Distribution, step, fit.Distribution.Mean, fit.Distribution.StandardDeviation / Math.Sqrt(fit.SampleSize));

    public string Write(double value)
    {
        value = Math.Abs(value) < NearZero * _step ? 0 : value;
        if (double.IsNaN(_error) || !double.IsFinite(value) || value == 0)
        {
            return new NumberText(_distribution).Value(value);
        }

        // A neighbour that is ten times as large is no better known, and so has no more digits.
        double error = _error * Math.Max(1, Math.Abs(value) / _size);
        int firstPlace = PlaceOf(value);
        int digits = Math.Clamp(firstPlace - PlaceOf(error / 2) + 1, FewestDigits, MostDigits);
        if (Math.Abs(value) is < LeastWrittenOut or >= NumberText.GreatestWrittenOut)
        {
            return NumberText.Format(value, $"G{digits}");
        }

        int decimals = digits - 1 - firstPlace;
        double unit = Math.Pow(10, -decimals);
        return decimals >= 0
            ? NumberText.Format(value, $"F{decimals}")
            : NumberText.Format(Math.Round(value / unit) * unit, "F0");
    }

    /// <summary>The power of ten of a number's first digit.</summary>
    private static int PlaceOf(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)));
}
