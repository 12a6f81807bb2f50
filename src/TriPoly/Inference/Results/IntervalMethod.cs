namespace TriPoly;

/// <summary>How a <see cref="ConfidenceInterval"/> was found.</summary>
public enum IntervalMethod
{
    /// <summary>From the likelihood, with the other parameters refitted: see <see cref="ProfileLikelihood"/>.</summary>
    Profile,

    /// <summary>From refits of samples drawn from the fitted distribution.</summary>
    Bootstrap,
}
