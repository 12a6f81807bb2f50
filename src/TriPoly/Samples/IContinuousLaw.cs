namespace TriPoly;

/// <summary>
/// What data needs of a distribution to compute its likelihood, its distance, or a sample like itself.
/// </summary>
internal interface IContinuousLaw
{
    double Lower { get; }

    double Upper { get; }

    /// <summary>The places, in ascending order, between which the density is smooth.</summary>
    double[] Corners();

    double Density(double x);

    double Cdf(double x);

    /// <summary>The <see cref="Cdf"/> at each value. A family may do this in a loop that makes no calls.</summary>
    void Cdfs(ReadOnlySpan<double> values, Span<double> probabilities)
    {
        for (int j = 0; j < values.Length; j++)
        {
            probabilities[j] = Cdf(values[j]);
        }
    }

    double Survival(double x);

    /// <summary>A function that gives log P(left &lt; X ≤ right), for one pass over some cells.</summary>
    Func<double, double, double> LogMasses() => new MassMeter(this).LogBetween;

    double Quantile(double probability);

    /// <summary>Σ w log f(x). An empty span of weights means that all are 1.</summary>
    double SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights);
}
