namespace TriPoly;

/// <summary>What a check of a minorizer, or of a whole algorithm, found.</summary>
public enum LawVerdict
{
    /// <summary>No case broke a law, and enough of them were finite.</summary>
    Holds,

    /// <summary>The minorizer differs from its target at the anchor.</summary>
    NotTouching,

    /// <summary>The minorizer exceeds its target at some point, or one of them is NaN there.</summary>
    AboveTarget,

    /// <summary>
    /// The minorizer leaves the anchor more steeply than its target, so MM can stall where the target still rises.
    /// </summary>
    UnequalSlope,

    /// <summary>No case broke a law, but too few were finite near the anchor for that to mean anything.</summary>
    TooFewFinite,

    /// <summary>Building or evaluating the minorizer threw an exception.</summary>
    Threw,

    /// <summary>
    /// The minorizer is anchored elsewhere than at the point that it was built for, or the step overwrote its anchor.
    /// </summary>
    WrongAnchor,

    /// <summary>An algorithm's minorizers at two anchors have different targets.</summary>
    TargetChanges,

    /// <summary>An algorithm's step lowers the target, or leads to NaN.</summary>
    StepDescends,

    /// <summary>An algorithm's step gains nothing at a point from which the minorizer, and so the target, still rises.</summary>
    RestsOnSlope,
}
