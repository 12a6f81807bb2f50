/// TriPoly.FSharp and TriPoly.FsCheck as an F# user writes them, with every namespace open at once.
module LayerTests

open Xunit
open MathNet.Numerics.Distributions
open TriPoly
open TriPoly.FSharp
open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open UsageTests

let underCosine psi =
    Minorizer.create psi cos (fun theta -> cos psi - (theta - psi) * sin psi - (theta - psi) ** 2.0 / 2.0)

let top (parabola: Minorizer<float>) = parabola.Anchor - sin parabola.Anchor

/// An incomplete match is an error in this project.
let words reason =
    match reason with
    | Certified -> "Certified"
    | Converged -> "Converged"
    | IterationLimit -> "IterationLimit"
    | SearchLimit -> "SearchLimit"
    | Descended -> "Descended"
    | NotFinite -> "NotFinite"

[<Fact>]
let ``every stop reason has its pattern`` () =
    for reason in System.Enum.GetValues<StopReason>() do
        Assert.Equal(string reason, words reason)

[<Fact>]
let ``steps are piped, and an outcome is taken apart`` () =
    let steps = TriangularMM(Sample eight, unitInterval).Steps()
    let (Outcome(last, reason)) = steps |> Iteration.converge 1e-6
    Assert.Equal("Converged", words reason)
    Assert.Equal(steps.Converge(1e-6).State, last)
    Assert.Equal(last, steps |> Iteration.untilConverged 1e-6 |> Seq.last)

    match steps |> Iteration.convergeWithin 1 1e-9 with
    | Outcome(state, IterationLimit) -> Assert.Equal(1, state.Iteration)
    | other -> Assert.Fail(string other)

[<Fact>]
let ``the mixture's methods have steps of their own`` () =
    let sample = case1 |> Distribution.draws 7 |> Seq.take 100 |> Sample
    let mm = PolygonalMM(sample, unitInterval)
    Assert.Equal(mm.Start 2 |> mm.Step, mm.Steps 2 |> Seq.item 1)
    let proved = PolygonalSearch(sample, 2, unitInterval).Steps() |> Iteration.untilCertified |> Seq.last
    Assert.True proved.IsCertified

[<Fact>]
let ``an algorithm of one's own is checked and run`` () =
    Assert.True(MinorizerLaws.Check(Generators.Between(-5.0, 5.0), underCosine).Holds)
    let (Outcome(peak, _)) = 2.0 |> Iteration.minorizeMaximize underCosine top |> Iteration.converge 1e-12
    Assert.Equal(0.0, peak.Point, 1e-6)
    Assert.Equal<int>([ 1; 2; 4 ], 1 |> Iteration.iterate ((*) 2) |> Seq.take 3)

[<Fact>]
let ``a quadratic bound is checked with its step`` () =
    let underOne = Facts.quadraticBound 1.0 cos (fun x -> -sin x)
    Assert.True(MinorizerLaws.CheckAlgorithm(Generators.Between(-5.0, 5.0), underOne, top).Holds)

    let identity = array2D [ [ 1.0; 0.0 ]; [ 0.0; 1.0 ] ]
    let underTwo = Facts.matrixQuadraticBound identity (Array.sumBy cos) (Array.map (fun x -> -sin x))
    let step (u: Minorizer<float[]>) = u.Anchor |> Array.map (fun x -> x - sin x)
    Assert.True(MinorizerLaws.CheckAlgorithm(Generators.Box([ -5.0; 0.0 ], [ 5.0; 1.0 ]), underTwo, step).Holds)

[<Fact>]
let ``and accelerated`` () =
    let timid psi = psi - sin psi / 100.0
    let plain = 2.0 |> Iteration.minorizeMaximize underCosine (fun u -> timid u.Anchor) |> Iteration.converge 1e-12

    for steps in
        [ 2.0 |> Iteration.accelerate (Coordinates.Number(-3.0, 3.0)) cos timid
          2.0 |> Iteration.accelerateMM (Coordinates.Number()) underCosine (fun u -> timid u.Anchor) ] do
        let (Outcome(peak, _)) = steps |> Iteration.converge 1e-12
        Assert.Equal(1.0, peak.Objective, 1e-9)
        Assert.InRange(peak.Evaluations, 1, plain.Iterations / 10)

[<Fact>]
let ``a sample is drawn beside the anchor`` () =
    let report =
        MinorizerLaws.Check(
            Generators.Samples unitInterval,
            Generators.Mixtures(unitInterval, 2),
            (fun sample anchor -> Minorizers.Polygonal(sample, anchor)),
            LawSettings().WithCases 50
        )

    Assert.Equal(50, report.Cases)

[<Fact>]
let ``minorizers are added, scaled and piped`` () =
    // At 3, with the anchor 1: −|θ| is −3 over a parabola of −5, and θ² is 9 over a tangent of 5.
    let absolute = Facts.negativeAbsolute 1.0
    let square = Facts.tangent (fun t -> t * t) (fun t -> 2.0 * t) 1.0
    let sides minorizer = Minorizer.target minorizer 3.0, Minorizer.value minorizer 3.0

    Assert.Equal((3.0, -5.0), sides (2.0 * absolute + square))
    Assert.Equal((15.0, 5.0), sides (absolute + square * 2.0))
    Assert.Equal((6.0, 0.0), sides (Minorizer.sum [ absolute; square ]))
    Assert.Equal((-3.0, -7.0), absolute |> Minorizer.times 2.0 |> Minorizer.plusTerm id |> sides)
    Assert.Equal((9.0, -1.0), square |> Minorizer.andThen (Minorizer.create 1.0 id (fun t -> 2.0 - t)) |> sides)
    Assert.Equal((16.0, 7.0), square |> Minorizer.substitute 0.0 (fun t -> t + 1.0) |> sides)
    Assert.Equal((3.0, sqrt 5.0), square |> Facts.increasing sqrt |> sides)
    Assert.Equal((log 9.0, log 5.0), square |> Facts.log |> sides)
    Assert.Equal(-3.0, Minorizer.minimum [ absolute; square ] |> sides |> fst)
    Assert.Equal(log 4.0, Minorizer.value (Facts.logSum [ 1.0; 1.0 ]) [| 2.0; 2.0 |], 1e-15)

    let above = Minorizer.create 1.0 id (fun t -> t + 1.0)
    Assert.Equal<bool>([ true; false ], [ square; above ] |> List.map Minorizer.touches)
    Assert.Equal<bool>([ true; false ], [ square; above ] |> List.map (Minorizer.isBelowAt 3.0))

[<Fact>]
let ``a recipe is piped, and its fit is matched`` () =
    let recipe = Estimator.create Model.Triangular |> Estimator.withSupport unitInterval

    match eight |> Estimator.fit recipe with
    | Fitted(Triangular(lower, mode, upper), Certified) -> Assert.Equal((0.0, 0.3, 1.0), (lower, mode, upper))
    | other -> Assert.Fail(string other)

    let em =
        Estimator.create Model.Polygonal
        |> Estimator.withSupport unitInterval
        |> Estimator.withMethod FitMethod.EM
        |> Estimator.withComponents 2
        |> Estimator.withTolerance 1e-5
        |> Estimator.withSeed 3

    Assert.Equal((FitMethod.EM, 2, 1e-5, 3), (em.Method, em.Components, em.Tolerance, em.Seed))
    Assert.Equal(em.Fit eight, Sample eight |> Estimator.fitSample em)

[<Fact>]
let ``a recipe takes a scale and knots, and patterns find them again`` () =
    let recipe = Estimator.create Model.PiecewiseLinear |> Estimator.withScale Scale.Log |> Estimator.withKnots [ 0.05; 0.4; 1.0 ]

    match eight |> Estimator.fit recipe with
    | Fitted(LogScale(PiecewiseLinear knots), _) -> Assert.Equal<float>([ log 0.05; log 0.4; 0.0 ], List.map fst knots)
    | other -> Assert.Fail $"{other} is no piecewise linear fit on the log scale."

[<Fact>]
let ``each family has its pattern`` () =
    let numbers distribution =
        match distribution with
        | Triangular(lower, mode, upper) -> [ lower; mode; upper ]
        | Trapezoidal(lower, first, last, upper) -> [ lower; first; last; upper ]
        | Pert(lower, mode, upper) -> [ lower; mode; upper ]
        | TwoSidedPower(lower, mode, upper, power) -> [ lower; mode; upper; power ]
        | Polygonal(lower, parts, upper) -> [ lower; upper ] @ [ for Component(weight, mode) in parts do yield! [ weight; mode ] ]
        | _ -> []

    Assert.Equal<float>([ 1.0; 2.0; 3.0; 4.0 ], numbers (TrapezoidalDistribution(1.0, 2.0, 3.0, 4.0)))
    Assert.Equal<float>([ 1.0; 2.0; 4.0 ], numbers (PertDistribution(1.0, 2.0, 4.0)))
    Assert.Equal<float>([ 1.0; 2.0; 3.0; 4.0 ], numbers (TwoSidedPowerDistribution(1.0, 2.0, 3.0, 4.0)))
    Assert.Equal<float>([ 0.0; 1.0; 0.5; 0.25; 0.5; 0.75 ], numbers case1)

[<Fact>]
let ``a distribution's functions are mapped`` () =
    let symmetric = TriangularDistribution(0.0, 1.0, 2.0)
    Assert.Equal<float>([ 0.5; 1.0 ], [ 0.5; 1.0 ] |> List.map (Distribution.density symmetric))
    Assert.Equal(0.125, 0.5 |> Distribution.cdf symmetric)
    Assert.Equal(0.5, 0.125 |> Distribution.quantile symmetric)
    Assert.Equal(log 0.25, [ 0.5; 1.5 ] |> Distribution.logLikelihood symmetric, 1e-15)

[<Property(Arbitrary = [| typeof<Arbitraries> |], Replay = "2016,214749", QuietOnSuccess = true)>]
let ``no triangle beats the certified one`` (sample: Sample) (triangle: TriangularDistribution) =
    triangle.LogLikelihood sample <= Estimate.Triangular(sample, unitInterval).UpperBound
