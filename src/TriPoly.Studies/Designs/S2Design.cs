using TriPoly.Charts;
using static TriPoly.Studies.CommonSheets;

namespace TriPoly.Studies;

/// <summary>Section 5.2 and Appendix C of the paper.</summary>
internal sealed class S2Design : Design
{
    public override string Name => "s2";

    public override string Title => "Simulation S2: MM against EM";

    public override string Description =>
        "Each sample is drawn from a mixture of triangles on [0, 1]. EM is the published one, O(n²) a step. Nguyen and McLachlan (2016), whose numbering the tables and figures keep, "
        + "do not say where they started; here both methods start at the true mixture. Components are matched by mode and numbered by rising β. Bands span two standard errors on either side.";

    public override IReadOnlyList<Scenario> Scenarios => [Scenario.Case1, Scenario.Case2];

    public override IReadOnlyList<double> Tolerances => [1e-3];

    public override string ScenarioRule => "have two or more components; single triangles belong in S1";

    public override bool Accepts(Scenario scenario) => !scenario.IsTriangle;

    public override IReadOnlyList<Arm> Arms(Scenario scenario) =>
        [new(FitMethod.Global), new(FitMethod.EM, StudyStart.Truth, ModeSearch.Enumeration), new(FitMethod.MM, StudyStart.Truth)];

    public override IEnumerable<Sheet> Sheets(StudyResult result) =>
    [
        Sheet.Of("table2", $"Table 2. Mean time and steps, {AtMain(result)}", result.Main(FitMethod.MM),
        [
            .. Cell,
            new("EM, s", "em_seconds", row => result.Beside(row, FitMethod.EM).Seconds),
            new("MM, s", "mm_seconds", row => row.Seconds),
            new("EM steps", "em_iterations", row => result.Beside(row, FitMethod.EM).Iterations),
            new("MM steps", "mm_iterations", row => row.Iterations),
            new("Certified fit, s", "global_seconds", row => result.Beside(row, FitMethod.Global).Seconds),
        ]),
        SquaredErrors(result, FitMethod.EM, "table5", "Table 5. Mean squared error", name => !name.StartsWith("theta", StringComparison.Ordinal)),
        ThetaErrors(result, FitMethod.EM),
        MedianErrors(result, FitMethod.EM),
    ];

    public override IEnumerable<(string Key, Plot Plot)> Figures(StudyResult result) =>
    [
        ("figure5", SizePlot.TimeRatio($"Figure 5. MM's time over EM's, {AtMain(result)}", FitMethod.EM, result.Main(FitMethod.MM))),
        ("figure6", SizePlot.Of(
            $"Figure 6. Steps of EM and MM, {AtMain(result)}",
            "Mean steps",
            result.Main(FitMethod.EM).Concat(result.Main(FitMethod.MM)).GroupBy(row => $"{row.Method}, {row.Scenario}"),
            row => row.Iterations)),
    ];
}
