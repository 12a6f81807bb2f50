namespace TriPoly;

/// <summary>How models of different sizes are ranked. The lowest value wins.</summary>
public enum Criterion
{
    /// <summary>The Bayesian information criterion, k log n − 2ℓ.</summary>
    Bic,

    /// <summary>Akaike's information criterion, 2k − 2ℓ.</summary>
    Aic,
}
