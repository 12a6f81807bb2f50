namespace TriPoly.FSharp

open TriPoly

/// Builds, combines and reads minorizers. They also take the operators + and *.
[<RequireQualifiedAccess>]
module Minorizer =

    /// Claims that `value` minorizes `target` at `anchor`.
    let create (anchor: 'T) (target: 'T -> float) (value: 'T -> float) = Minorizer<'T>(anchor, target, value)

    /// The function being minorized.
    let target (minorizer: Minorizer<'T>) (point: 'T) = minorizer.Target point

    /// The minorizer itself, as a function.
    let value (minorizer: Minorizer<'T>) (point: 'T) = minorizer.Value point

    /// Whether the minorizer is at most its target at a point, to rounding.
    let isBelowAt (point: 'T) (minorizer: Minorizer<'T>) = minorizer.IsBelowTarget point

    /// Whether the minorizer equals its target at the anchor, to rounding.
    let touches (minorizer: Minorizer<'T>) = minorizer.TouchesTarget()

    /// Adds one function, of any shape, to both sides.
    let plusTerm (term: 'T -> float) (minorizer: Minorizer<'T>) = minorizer.PlusTerm term

    /// Multiplies both sides by a factor that is not negative.
    let times (factor: float) (minorizer: Minorizer<'T>) = minorizer.Times factor

    /// Transitivity: `lower`, a minorizer of this minorizer, minorizes its target too.
    let andThen (lower: Minorizer<'T>) (minorizer: Minorizer<'T>) = minorizer.Then lower

    /// Changes the variable on both sides. `map` must take the new anchor to the old one.
    let substitute (anchor: 'New) (map: 'New -> 'T) (minorizer: Minorizer<'T>) = minorizer.Substitute<'New>(anchor, map)

    /// The sum of minorizers with one anchor.
    let sum (minorizers: seq<Minorizer<'T>>) = Combinators.Sum minorizers

    /// A smooth minorizer of the least of the targets.
    let minimum (minorizers: seq<Minorizer<'T>>) = Combinators.Minimum minorizers

/// The paper's four facts and the quadratic bound, with the anchor last: given their functions, they are ready to iterate or check.
[<RequireQualifiedAccess>]
module Facts =

    /// Fact 1: a parabola under −|θ|.
    let negativeAbsolute (anchor: float) = Facts.NegativeAbsolute anchor

    /// Fact 2: a convex function's tangent.
    let tangent (convex: float -> float) (derivative: float -> float) (anchor: float) =
        Facts.Tangent(anchor, convex, derivative)

    /// Fact 3: an increasing function, applied to both sides.
    let increasing (outer: float -> float) (minorizer: Minorizer<'T>) = Facts.Increasing(minorizer, outer)

    /// Fact 3 for the logarithm, which is −∞ where a side is not positive.
    let log (minorizer: Minorizer<'T>) = Facts.Log minorizer

    /// Fact 4: a sum of logarithms under the logarithm of a sum.
    let logSum (anchor: seq<float>) = Facts.LogSum anchor

    /// A parabola under a function whose second derivative is never below −curvature.
    let quadraticBound (curvature: float) (target: float -> float) (derivative: float -> float) (anchor: float) =
        Facts.QuadraticBound(anchor, target, derivative, curvature)

    /// The quadratic bound in several dimensions, where the curvature is a matrix.
    let matrixQuadraticBound (curvature: float[,]) (target: float[] -> float) (gradient: float[] -> float[]) (anchor: float[]) =
        Facts.QuadraticBound(anchor, target, gradient, curvature)
