using static System.FormattableString;

namespace TriPoly;

/// <summary>Puts a check's result into words.</summary>
internal static class LawMessages
{
    public static LawReport Refuted(Finding finding, object? given, object? anchor, Tally tally)
    {
        string headline = finding.Verdict switch
        {
            LawVerdict.WrongAnchor => "The minorizer is not anchored at the point that it was built for.",
            LawVerdict.NotTouching => "The minorizer does not touch its target at the anchor.",
            LawVerdict.AboveTarget => "The minorizer is not below its target.",
            LawVerdict.UnequalSlope => "The minorizer and its target have different slopes at the anchor.",
            LawVerdict.TargetChanges => "The target depends on the anchor, so the steps do not climb one function.",
            LawVerdict.StepDescends => "The step does not climb, so it is not the minorizer's top.",
            LawVerdict.RestsOnSlope => "The step comes to rest where the minorizer and its target still rise.",
            _ when finding.IsOfStep => "The step threw an exception.",
            _ => "The minorizer threw an exception.",
        };
        string context = given is Nothing ? "" : $"given: {Show(given)}\n";
        return new(finding.Verdict, $"{headline}\n{context}anchor: {Show(anchor)}\n{finding.Evidence}", tally, finding.Error);
    }

    public static LawReport Unrefuted(Tally tally, LawSettings settings)
    {
        int needed = (int)Math.Ceiling(settings.LeastFiniteShare * settings.Cases);
        string counts = Invariant($"Of {tally.Cases} cases, {tally.Near} were finite near the anchor and {tally.Far} far from it.");
        return tally.Near >= needed
            ? new(LawVerdict.Holds, $"The minorizer is below its target, touches it and has its slope. {counts}{OfStep(tally)}", tally)
            : new(
                LawVerdict.TooFewFinite,
                Invariant($"Too few cases were finite. {counts} At least {needed} must be near it: narrow the domain."),
                tally);
    }

    private static string OfStep(Tally tally)
    {
        if (tally.Runs == 0)
        {
            return "";
        }

        string step = tally.Tops == tally.Runs
            ? "The step is the minorizer's top."
            : "The step is not always the minorizer's top, but it climbs.";
        string rests = tally.Rests == 0
            ? "No run came to rest, so where the steps end is untested: allow more cases."
            : "No run came to rest on a slope.";
        return $"\n{step} {rests}";
    }

    /// <summary>A sample of any size is listed whole, so that the case can be typed in again.</summary>
    private static string Show(object? value) => value switch
    {
        Sample sample when sample.Weights.All(weight => weight == 1) => Points.Show(sample.Values),
        Sample sample => $"{Points.Show(sample.Values)} with weights {Points.Show(sample.Weights)}",
        _ => Points.Show(value),
    };
}
