namespace TriPoly.Studies;

/// <summary>What one arm made of one sample, at one tolerance.</summary>
/// <param name="Seconds">The time from the unsorted sample to the estimate, the start included.</param>
/// <param name="Iterations">Steps, or nodes of a search.</param>
/// <param name="InnerIterations">Newton steps, in all.</param>
/// <param name="HitLimit">Whether it ran out of steps or of search budget.</param>
/// <param name="LogLikelihood">The estimate's log-likelihood.</param>
/// <param name="Weights">The estimate's weights, in ascending order of mode.</param>
/// <param name="Modes">The estimate's modes, in ascending order.</param>
internal sealed record Trial(double Seconds, int Iterations, int InnerIterations, bool HitLimit, double LogLikelihood, double[] Weights, double[] Modes)
{
    public static Trial Of(double seconds, int iterations, int innerIterations, bool hitLimit, double logLikelihood, PiecewiseLinearDistribution estimate)
    {
        IReadOnlyList<Component> components = estimate.ToPolygonal().Components;
        return new(seconds, iterations, innerIterations, hitLimit, logLikelihood, [.. components.Select(c => c.Weight)], [.. components.Select(c => c.Mode)]);
    }
}
