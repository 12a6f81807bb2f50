// A user's program, written against release 0629796. It must not be edited to suit a later version.
using TriPoly;
using TriPoly.Charts;
using TriPoly.IO;
using TriPoly.Studies;

Column column = new ColumnReader().WithColumn("agriculture").Read(args[0]);
var percent = new Support(0, 100);
FitResult[] fits =
[
    Estimate.Triangular(column.Sample),
    Estimate.Trapezoidal(column.Sample, Support.KnownUpper(100)),
    Estimate.TwoSidedPower(column.Sample, percent),
    Estimate.Polygonal(column.Sample, components: 2, support: percent),
    Estimate.Concave(column.Sample, percent),
    new Estimator(Model.Triangular).WithSupport(percent).WithMethod(FitMethod.Oliver).Fit(column.Sample),
];
foreach (FitResult fit in fits)
{
    FitResult loaded = FitFile.Parse(FitFile.ToJson(fit));
    Console.WriteLine($"{loaded.Distribution.Family} {loaded.StopReason} {loaded.LogLikelihood:F3} {loaded.Distribution.Mean:F2}");
}

var triangle = new TriangularDistribution(4, 6, 14);
Console.WriteLine(string.Join(' ', triangle.Draw(count: 5, seed: 1).Select(draw => $"{draw:F10}")));

var (state, reason) = new TriangularMM(column.Sample, percent).Steps().Converge(tolerance: 1e-6);
Console.WriteLine($"{reason} {state.Distribution.Mode:F2}");

Analysis analysis = Analysis.Of(fits[0], column.Sample, new AnalysisOptions().WithReplicates(39).WithSeed(7));
Console.WriteLine($"{analysis.Replicates} {analysis.GoodnessOfFit.AndersonDarling.PValue:F3}");
Console.WriteLine(FitReport.Of(analysis, column.Sample, column.Name).ToHtml().Contains(column.Name));
Console.WriteLine(Study.S1.WithReplications(3).WithSizes([5]).Run().Study.Name);
