namespace TriPoly;

/// <summary>What a fit of the two-sided power to exact values found and proved.</summary>
/// <param name="Best">
/// The best fit. With an unknown bound its power is at most <see cref="TwoSidedPowerFit.GreatestPower"/>.
/// </param>
/// <param name="LogLikelihood">Its log-likelihood.</param>
/// <param name="Bound">
/// A bound on the log-likelihood at every power, before the allowance that every certificate has.
/// </param>
/// <param name="IsHigherBeyond">Whether a greater power was found to do better than both the fit and the floor.</param>
/// <param name="Boxes">The boxes examined.</param>
internal sealed record PowerOutcome(
    TwoSidedPowerDistribution Best, double LogLikelihood, double Bound, bool IsHigherBeyond, int Boxes)
{
    /// <summary>Whether the budget ended the search.</summary>
    public bool IsCutShort { get; init; }
}
