namespace TriPoly.Charts;

/// <summary>Sorts what is said of a fit into warnings, which ask for action, and notes, which stand beside their numbers.</summary>
internal static class Remark
{
    /// <summary>Those of the fit, and then those of its analysis.</summary>
    public static IEnumerable<FitWarning> Remarks(this Analysis analysis) => analysis.Fit.WarningDetails.Concat(analysis.WarningDetails);

    public static IEnumerable<FitWarning> ToActOn(this Analysis analysis) => analysis.Remarks().Where(remark => !remark.IsNote);

    /// <summary>The notes that concern no parameter. That on rounding is left out, since the line about the data says the same.</summary>
    public static IEnumerable<FitWarning> GeneralNotes(this Analysis analysis) =>
        analysis.Remarks().Where(remark => remark is { IsNote: true, Parameters.Count: 0, Kind: not WarningKind.Rounding });
}
