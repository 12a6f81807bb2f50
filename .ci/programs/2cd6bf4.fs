// A user's program, written against release 2cd6bf4. It must not be edited to suit a later version.
// It has few annotations, so a new overload that F# cannot resolve breaks it.
open TriPoly
open TriPoly.FSharp
open TriPoly.IO

let read (path: string) = ColumnReader().Read(path).Sample
let sample = read (System.Environment.GetCommandLineArgs()[1])
let percent = Support(0.0, 100.0)

for model in [ Model.Triangular; Model.Pert ] do
    match sample |> Estimator.fitSample (Estimator.create model |> Estimator.withSupport percent) with
    | Fitted(Triangular(_, mode, _), Certified) -> printfn $"triangle {mode:F2}"
    | Fitted(Pert(_, mode, _), Certified) -> printfn $"PERT {mode:F1}"
    | Fitted(other, reason) -> failwith $"{other}: {reason}"

let (Outcome(last, reason)) = TriangularMM(sample, percent).Steps() |> Iteration.converge 1e-6
printfn $"{reason} {last.Distribution.Mode:F2}"

let draws = TriangularDistribution(4.0, 6.0, 14.0) |> Distribution.draws 1 |> Seq.take 20 |> Seq.toList
printfn $"{List.sum draws:F10} {Estimate.Triangular(draws).LogLikelihood:F3}"

let tangent anchor = Facts.tangent (fun x -> x * x) (fun x -> 2.0 * x) anchor
printfn $"{Minorizer.value (tangent 1.0 |> Minorizer.times 2.0) 3.0}"
printfn $"{MinorizerLaws.Examine(Generators.Between(-1.0, 1.0), fun anchor -> tangent anchor).Verdict}"
