namespace TriPoly;

/// <summary>What a piece of <see cref="Advice"/> is about. Later releases may add settings.</summary>
public enum Setting
{
    /// <summary>The known lower bound. The choice is a number.</summary>
    LowerBound,

    /// <summary>The known upper bound. The choice is a number.</summary>
    UpperBound,

    /// <summary>The scale of the fit: "linear" or "log".</summary>
    Scale,

    /// <summary>The model, by its name in a saved fit, such as "piecewise-linear".</summary>
    Model,

    /// <summary>The most triangles in a polygonal model.</summary>
    Components,

    /// <summary>What chooses between fits: "bic" or "aic".</summary>
    Criterion,

    /// <summary>The method of fitting, such as "global" or "mm".</summary>
    Method,

    /// <summary>The step to which the values are rounded, or 0 for exact values.</summary>
    Resolution,

    /// <summary>Percentiles from 0 to 100, with spaces between.</summary>
    Percentiles,

    /// <summary>The number of bootstrap replicates.</summary>
    Bootstrap,

    /// <summary>Ranking every model in place of fitting one. It has no choice.</summary>
    Comparison,
}
