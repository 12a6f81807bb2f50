// A user's program, written against release 2cd6bf4. It must not be edited to suit a later version.
using TriPoly;
using TriPoly.Charts;
using TriPoly.IO;

Sample sample = new ColumnReader().WithThreads(2).Read(args[0]).Sample;
var percent = new Support(0, 100);
Sample ranges = Sample.OfCells([Cell.AtMost(20), Cell.Between(20, 50), Cell.Between(50, 70), Cell.Above(70)], [4, 15, 19, 9]);
FitResult[] fits =
[
    Estimate.Pert(sample),
    Estimate.Triangular(sample.RoundedTo(step: 0.1), percent),
    Estimate.Triangular(ranges, percent),
    new Estimator(Model.Triangular).WithScale(Scale.Log).Fit(sample),
    new Estimator(Model.PiecewiseLinear).WithKnots([20, 60, 80]).WithSupport(percent).Fit(sample),
];
foreach (FitResult fit in fits)
{
    FitResult loaded = FitFile.Parse(FitFile.ToJson(fit));
    Console.WriteLine($"{loaded.Distribution.Family} {loaded.StopReason} {loaded.LogLikelihood:F3} {loaded.Distribution.Mean:F2}");
}

Analysis analysis = Analysis.Of(Estimate.Triangular(sample), sample, new AnalysisOptions().WithPredictive(true));
Console.WriteLine($"{analysis.Predictive.Quantile(0.9):F1} {analysis.WarningDetails.Any(w => w.Kind == WarningKind.NegativeValues)}");

IEnumerable<double> farFromZero = sample.Values.Select(value => value + 100);
Comparison comparison = Comparison.Of(farFromZero, new ComparisonOptions().WithCriterion(Criterion.Aic));
Console.WriteLine($"{comparison.Ranking.Single(contender => contender.Name == "triangular").Score:F3}");
Console.WriteLine($"{comparison.Yardsticks.Single(contender => contender.Name == "gamma").Percentiles.P90:F3}");
Analysis recommended = Analysis.Of(comparison.Recommended, comparison.Sample);
Console.WriteLine(FitReport.OfComparison(comparison, recommended, name: "farming").ToHtml().Contains("farming"));

ThreePoint estimate = new ThreePoint(low: 2, mode: 5, high: 7).WithProbabilities(0.1, 0.9).WithModel(Model.Pert);
BoundedDistribution pert = DistributionFile.Parse(DistributionFile.ToJson(estimate));
Console.WriteLine(string.Join(' ', pert.Draw(count: 5, seed: 1).Select(draw => $"{draw:F10}")));
Console.WriteLine(Export.Of(new TriangularDistribution(4, 6, 14), ExportTarget.Arena).Expression);

using var log = new MemoryStream("task,days\nbuild,8.68\ntest,4.61\nbuild,5.12\ntest,2.95\nbuild,11.37\n"u8.ToArray());
foreach (ColumnGroup group in new ColumnReader().WithColumn("days").ReadGroups(log, by: "task"))
{
    Console.WriteLine($"{group.Name} {group.Column.Sample.TotalWeight}");
}
