namespace TriPoly;

/// <summary>Three comparisons of the data's cumulative distribution with the model's.</summary>
/// <param name="KolmogorovSmirnov">D, the largest difference.</param>
/// <param name="AndersonDarling">A², the mean squared difference with more weight on the tails, times n.</param>
/// <param name="CramerVonMises">W², the mean squared difference, times n.</param>
public sealed record GoodnessOfFit(FitTest KolmogorovSmirnov, FitTest AndersonDarling, FitTest CramerVonMises);
