using static TriPoly.Charts.NumberText;

namespace TriPoly.Charts;

/// <summary>The tables of the fits that one was chosen from.</summary>
internal static class ChoiceTables
{
    public static Table Candidates(FitResult fit)
    {
        FitResult? chosen = fit.Candidates.FirstOrDefault(candidate => candidate.Distribution == fit.Distribution);
        return Table.OfColumns(
            $"Candidates; the lowest {fit.Estimator.Criterion.Label()} wins",
            fit.Candidates,
            ("Candidate", NameOf),
            ("Parameters", candidate => Format(candidate.ParameterCount, "F0")),
            ("Log-likelihood", candidate => Format(candidate.LogLikelihood, "F5")),
            ("AIC", candidate => Format(candidate.Aic, "F2")),
            ("BIC", candidate => Format(candidate.Bic, "F2")),
            ("Maximum", ShortProof),
            ("", candidate => ReferenceEquals(candidate, chosen) ? "chosen" : ""));

        string NameOf(FitResult candidate) => fit.Estimator.Model == Model.Auto
            ? FitText.Name(candidate)
            : $"at most {Count(candidate.Estimator.Components, "component")}";
    }

    public static Table Ranking(Comparison comparison)
    {
        FitResult recommended = comparison.Recommended;
        string criterion = recommended.Estimator.Criterion.Label();
        (Contender? Contender, FitResult? Fit)[] rows = [(null, null), .. comparison.Rows()];
        Table table = Table.OfColumns(
            $"Candidates; a lower {criterion} is better",
            rows,
            ("Candidate", row => row.Contender?.Name ?? "the data"),
            ("Parameters", row => Format(row.Contender?.ParameterCount ?? double.NaN, "F0")),
            (criterion, row => Format(row.Contender?.Score ?? double.NaN, "F2")),
            ("Maximum", row => row.Contender is null ? "" : row.Fit?.ProofInBrief() ?? "yardstick"),
            ("Distance", row => Format(row.Contender?.Distance ?? double.NaN, "F3")),
            ("P50", row => Shown(0.5, PercentilesOf(row.Contender).P50)),
            ("P90", row => Shown(0.9, PercentilesOf(row.Contender).P90)),
            ("P99", row => Shown(0.99, PercentilesOf(row.Contender).P99)),
            ("Below zero", row => row.Contender is null ? "" : comparison.BelowZero(row.Contender)),
            ("", row => comparison.IsRecommended(row.Fit) ? "recommended" : ""));
        bool isOpen = comparison.DataPercentiles is { P50: double.NaN } or { P90: double.NaN } or { P99: double.NaN };
        string extrapolation = isOpen ? "Where the data's own percentile is unknown, the candidates' are extrapolated." : "";
        return table.WithNotes([.. comparison.Notes(), extrapolation]);

        Percentiles PercentilesOf(Contender? contender) => contender?.Percentiles ?? comparison.DataPercentiles;

        string Shown(double probability, double value) =>
            double.IsNaN(value) ? "unknown" : SupportedDigits.OfQuantile(recommended, comparison.Sample.Step, probability).Write(value);
    }

    private static string ShortProof(FitResult fit) => fit switch
    {
        { StopReason: StopReason.Certified } => "certified",
        { RunawayParameters.Count: > 0 } => "bounds run away",
        _ => "not proved",
    };
}
