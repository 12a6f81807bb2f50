using TriPoly.Charts;
using static TriPoly.Studies.CommonSheets;

namespace TriPoly.Studies;

/// <summary>MM and EM against the certified maximum. It is not in the paper.</summary>
internal sealed class GlobalDesign : Design
{
    public static string MissesCaption => FormattableString.Invariant($"Share of fits that end more than {Summary.Miss} below the maximum log-likelihood");

    public override string Name => "global";

    public override string Title => "How often MM and EM miss the global maximum";

    public override string Description =>
        "Each sample is fitted to its certified maximum, with as many components as the truth has, and by MM and EM. A fit's gap is the log-likelihood it falls short by. "
        + "A triangle starts at the moment estimate. A mixture starts at the best of ten random labellings, as a user's would, and again at the truth. "
        + "EM takes its O(n) form. Bands span two standard errors on either side.";

    public override IReadOnlyList<Scenario> Scenarios => [.. new S1Design().Scenarios, .. new S2Design().Scenarios];

    public override IReadOnlyList<Arm> Arms(Scenario scenario) => scenario.IsTriangle
        ? [new(FitMethod.Global), new(FitMethod.MM, StudyStart.Moments)]
        : [new(FitMethod.Global), new(FitMethod.EM, StudyStart.Labelling), new(FitMethod.MM, StudyStart.Labelling), new(FitMethod.EM, StudyStart.Truth), new(FitMethod.MM, StudyStart.Truth)];

    public override IEnumerable<Sheet> Sheets(StudyResult result) =>
    [
        Sheet.Of("misses", MissesCaption, Ascents(result), [.. Cell, .. Fit, .. ByTolerance(result, "miss_rate", row => row.MissRate)]),
        Sheet.Of("gaps", $"Log-likelihood short of the maximum, {AtMain(result)}", Ascents(result), [.. Cell, .. Fit, .. Gaps]),
    ];

    public override IEnumerable<(string Key, Plot Plot)> Figures(StudyResult result) =>
    [
        .. Pair("", $"mixtures from random labellings, {AtMain(result)}", Ascents(result).Where(row => row.Start == StudyStart.Labelling)),
        .. Pair("triangle-", $"triangles, {AtMain(result)}", Ascents(result).Where(row => row.Start == StudyStart.Moments)),
    ];

    private static IEnumerable<StudyRow> Ascents(StudyResult result) => result.Rows.Where(row => row.Tolerance == result.Study.MainTolerance);

    private static (string, Plot)[] Pair(string prefix, string subject, IEnumerable<StudyRow> rows)
    {
        ILookup<string, StudyRow> lines = rows.ToLookup(row => $"{row.Method}, {row.Scenario}");
        return lines.Count == 0 ? [] :
        [
            ($"{prefix}misses", SizePlot.Of($"Misses: {subject}", "Share of fits that miss", lines, row => row.MissRate, ceiling: 1).WithYRange(0, 1.04)),
            ($"{prefix}gaps", SizePlot.Of($"Gaps: {subject}", "Mean log-likelihood short of the maximum", lines, row => row.MeanGap)),
        ];
    }
}
