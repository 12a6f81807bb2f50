using TriPoly.Charts;
using static TriPoly.Studies.CommonSheets;

namespace TriPoly.Studies;

/// <summary>Section 5.1 and Appendices A and B of the paper.</summary>
internal sealed class S1Design : Design
{
    public override string Name => "s1";

    public override string Title => "Simulation S1: MM against Oliver's method";

    public override string Description =>
        "Each sample is drawn from a triangle on [0, 1] with mode θ = 2/β. Oliver's method sorts it and finds the global maximum; MM climbs from the moment estimate. "
        + "Tables and figures are numbered as in Nguyen and McLachlan (2016). Bands span two standard errors on either side.";

    public override IReadOnlyList<Scenario> Scenarios => [.. new[] { 4, 5, 20.0 / 3, 10, 20 }.Select(Scenario.Triangle)];

    public override IReadOnlyList<int> Sizes => [.. base.Sizes, 10_000, 100_000, 1_000_000];

    public override string ScenarioRule => "be a single triangle; mixtures belong in S2";

    public override bool Accepts(Scenario scenario) => scenario.IsTriangle;

    public override IReadOnlyList<Arm> Arms(Scenario scenario) => [new(FitMethod.Oliver), new(FitMethod.MM, StudyStart.Moments)];

    public override IEnumerable<Sheet> Sheets(StudyResult result) =>
    [
        Sheet.Of("table1", $"Table 1. Mean time and steps, {AtMain(result)}", result.Main(FitMethod.MM),
        [
            .. Cell,
            new("Oliver, s", "oliver_seconds", row => result.Beside(row, FitMethod.Oliver).Seconds),
            new("MM, s", "mm_seconds", row => row.Seconds),
            new("MM steps", "mm_iterations", row => row.Iterations),
            new("Newton steps in each", "newton_per_iteration", row => row.InnerPerStep),
        ]),
        SquaredErrors(result, FitMethod.Oliver, "table3", "Table 3. Mean squared error of β", name => name == "beta"),
        Sheet.Of("table4", "Table 4. Mean squared error of MM's β, by tolerance", result.Main(FitMethod.MM), [.. Cell, .. ByTolerance(result, "mm", row => row.MeanSquaredError["beta"])]),
        ThetaErrors(result, FitMethod.Oliver),
        MedianErrors(result, FitMethod.Oliver),
        Sheet.Of("misses", GlobalDesign.MissesCaption, result.Main(FitMethod.MM), [.. Cell, .. ByTolerance(result, "miss_rate", row => row.MissRate)]),
    ];

    public override IEnumerable<(string Key, Plot Plot)> Figures(StudyResult result)
    {
        (double main, double loosest, double tightest) = (result.Study.MainTolerance, result.Study.Tolerances[0], result.Study.Tolerances[^1]);
        return [.. Pair(result, 2, main), .. loosest > main ? Pair(result, 7, loosest) : [], .. tightest < main ? Pair(result, 9, tightest) : []];
    }

    private static (string, Plot)[] Pair(StudyResult result, int number, double tolerance)
    {
        StudyRow[] rows = [.. result.Rows.Where(row => row.Tolerance == tolerance)];
        string at = $"ε = {Numbers.Short(tolerance)}";
        return
        [
            ($"figure{number}", SizePlot.Of($"Figure {number}. Newton steps in an MM fit, {at}", "MM steps × Newton steps in each", rows.GroupBy(row => row.Scenario.Name), row => row.InnerIterations)),
            ($"figure{number + 1}", SizePlot.TimeRatio($"Figure {number + 1}. MM's time over Oliver's, {at}", FitMethod.Oliver, rows)),
        ];
    }
}
