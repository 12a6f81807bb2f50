namespace TriPoly.IO;

/// <summary>How some values lie, which says how easily one more of their kind would hit a given number.</summary>
internal sealed class Spread
{
    // More values would hardly change the estimate.
    private const int MostValues = 200;

    // Durations and costs have long tails, however many values are known.
    private const int LightestTail = 5;

    private readonly int _count;
    private readonly double _mean;
    private readonly double _scale;
    private readonly double _step;

    public Spread(ReadOnlySpan<double> values)
    {
        values = values[Math.Max(0, values.Length - MostValues)..];
        _count = values.Length;
        _mean = ColumnStatistics.Total(values) / _count;
        _step = Digits.CommonStep(values);
        _scale = _step / 2;
        foreach (double value in values)
        {
            _scale += Math.Abs(value - _mean) / _count;
        }
    }

    /// <summary>Roughly, the probability that a further value would come as near to a target as this one does.</summary>
    public double ChanceOf(double value, double target)
    {
        // The predictive density of a Laplace distribution whose scale is estimated from so many values.
        double tail = Math.Min(_count, LightestTail);
        double density = Math.Pow(1 + (Math.Abs(value - _mean) / (tail * _scale)), -(tail + 1)) / (2 * _scale);

        // A value with finer digits than all the others was hardly measured as they were.
        double step = Digits.CommonStep([_step, value]);
        double digits = Math.Max(Math.Pow(step / _step, _count), 1.0 / (_count * _count));
        double chance = density * digits * Math.Max(step, 2 * Math.Abs(value - target));
        return _step > 0 && chance < 1 ? chance : 1;
    }
}
