/// The library as an F# user writes it: no casts, no wrappers, no annotations to settle an overload.
module UsageTests

open Xunit
open FsCheck
open FsCheck.Xunit
open MathNet.Numerics
open MathNet.Numerics.Distributions
open TriPoly

// The worked example of Kotz and van Dorp (2004).
let eight = [ 0.1; 0.25; 0.3; 0.4; 0.45; 0.6; 0.75; 0.8 ]
let unitInterval = Support(0.0, 1.0)
let case1 = PolygonalDistribution(unitInterval, [ Component(0.5, 0.25); Component(0.5, 0.75) ])

[<Fact>]
let ``the facade takes lists, arrays and sequences`` () =
    Assert.Equal(0.3, Estimate.Triangular(eight, unitInterval).Distribution.Mode)
    Assert.Equal(0.8, Estimate.Triangular(Array.ofList eight).Distribution.Mode)
    Assert.Equal(1.3175261, Estimate.Polygonal(Seq.rev eight, 2, unitInterval).LogLikelihood, 1e-6)
    let fit = eight |> Estimate.Concave
    Assert.Equal(2.8563666, fit.LogLikelihood, 1e-6)

[<Fact>]
let ``results are matched and compared as values`` () =
    let fit = Estimate.Triangular(Sample([ 1.0; 2.0; 4.0 ], [ 1.0; 5.0; 1.0 ]), Support(0.0, 5.0))

    let verdict =
        match fit.StopReason with
        | StopReason.Certified -> "proved"
        | _ -> "local"

    Assert.Equal("proved", verdict)
    Assert.True((fit.Distribution = TriangularDistribution(0.0, 2.0, 5.0)))
    Assert.Equal<float list>([ 0.25; 0.75 ], [ for part in case1.Components -> part.Mode ])

[<Fact>]
let ``steps are an ordinary sequence`` () =
    let steps = TriangularMM(Sample eight, unitInterval).Steps()

    let gains =
        steps
        |> Seq.map _.LogLikelihood
        |> Seq.pairwise
        |> Seq.map (fun (before, after) -> after - before)
        |> Seq.takeWhile (fun gain -> gain >= 1e-6)
        |> Seq.toList

    Assert.NotEmpty gains
    Assert.Equal(gains.Length + 1, steps.Converge(1e-6).Iterations)
    Assert.True(steps |> Seq.take 5 |> Seq.forall (fun state -> state.Minorizer.TouchesTarget()))

[<Fact>]
let ``EM is watched beside the search that proves the maximum`` () =
    let sample = case1.Draws 7 |> Seq.take 300 |> Sample
    let em = PolygonalEM(sample, unitInterval)
    let local = em.Start(2, seed = 1) |> em.Steps |> Seq.item 20
    let proved = PolygonalSearch(sample, 2, unitInterval).Steps() |> Seq.find _.IsCertified
    Assert.InRange(local.LogLikelihood, case1.LogLikelihood sample - 20.0, proved.UpperBound)

[<Fact>]
let ``an estimator is a reusable recipe`` () =
    let oliver = Estimator(Model.Triangular).WithSupport(unitInterval).WithMethod(FitMethod.Oliver)
    let modes = [ eight; [ 0.6 ] ] |> List.map (fun data -> oliver.Fit(data).Distribution.Mode)
    Assert.Equal<float list>([ 0.3; 0.6 ], modes)

[<Property(Replay = "2016,214749", QuietOnSuccess = true)>]
let ``a minorizer of one's own is property-checked`` (NormalFloat anchor) (NormalFloat x) =
    let tangent = Facts.Tangent(anchor, (fun t -> t * t), (fun t -> 2.0 * t))
    tangent.TouchesTarget() && tangent.IsBelowTarget x

[<Fact>]
let ``and driven by the combinators`` () =
    // The cosine bends by at most 1, so this parabola lies under it.
    let parabola a = Minorizer(a, cos, fun t -> cos a - sin a * (t - a) - (t - a) ** 2.0 / 2.0)
    let steps = Iteration.MinorizeMaximize(2.0, parabola, fun m -> m.Anchor - sin m.Anchor)
    Assert.Equal(0.0, steps.Converge(1e-12).State.Point, 1e-6)

[<Fact>]
let ``Math.NET's names do not clash with ours`` () =
    let ours = TriangularDistribution(0.0, 0.3, 1.0).ToMathNet()
    Assert.Equal(Triangular(0.0, 1.0, 0.3).Density 0.5, ours.Density 0.5, 1e-15)
    Assert.Equal(2.0, Fit.LineThroughOrigin([| 1.0; 2.0 |], [| 2.0; 4.0 |]))
