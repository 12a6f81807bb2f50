namespace TriPoly;

/// <summary>What a <see cref="FitWarning"/> is about. Later releases may add kinds.</summary>
public enum WarningKind
{
    /// <summary>The kind is not known, as in a fit that was saved without it.</summary>
    Unspecified,

    /// <summary>Something was skipped or assumed in reading the file.</summary>
    Reading,

    /// <summary>A search used its budget before it had a proof.</summary>
    BudgetSpent,

    /// <summary>A rival's search used its budget, so the choice between models is not settled.</summary>
    ChoiceUnsettled,

    /// <summary>Double precision was too coarse for the method to finish.</summary>
    Precision,

    /// <summary>The maximum needs fewer components than were allowed.</summary>
    FewerComponents,

    /// <summary>The likelihood rises as parameters grow without limit.</summary>
    Runaway,

    /// <summary>Other values of some parameters fit the data equally well.</summary>
    Undetermined,

    /// <summary>The data has two peaks or more.</summary>
    TwoPeaks,

    /// <summary>The data is further from the fit than chance explains.</summary>
    Misfit,

    /// <summary>One extreme value, or a few, lie far from the rest.</summary>
    Outlier,

    /// <summary>The density does not fall to zero at a bound.</summary>
    Edge,

    /// <summary>Rounded values were taken as exact, and that distorts the fit.</summary>
    Rounding,

    /// <summary>Values gather on round numbers.</summary>
    Heaping,

    /// <summary>Some weights are not counts.</summary>
    FractionalWeights,

    /// <summary>Some bootstrap samples could not be fitted.</summary>
    ReplicatesLeftOut,

    /// <summary>The bootstrap's fits differ too much in form to give intervals for the shape.</summary>
    ShapeVaries,

    /// <summary>The fit gives negative values, and the data or the three-point estimate has none.</summary>
    NegativeValues,

    /// <summary>
    /// A normal, lognormal, gamma or Weibull distribution is clearly better than the recommended fit.
    /// </summary>
    BetterYardstick,

    /// <summary>A predictive distribution was wanted, and this data has none.</summary>
    NoPredictive,
}
