namespace TriPoly.Calibration;

/// <summary>The rows of the tables, from a scenario's analyses.</summary>
internal sealed class Tally(Scenario scenario, Analysis[] analyses)
{
    public const string Labels = "Model | Bounds | n | Samples";
    public const string ProfileHeader = "Lower | Mode | Upper";
    public const string BootstrapHeader = "Lower | Shape | Upper | Median | 90th | Band";
    public const string TestHeader = "KS | AD | CvM | False warning";

    public string? Profiles => scenario.Estimator.Model == Model.Triangular ? Parameters(IntervalMethod.Profile) : null;

    public string Bootstrap => string.Join(
        " | ",
        Parameters(IntervalMethod.Bootstrap),
        Quantile(0),
        Quantile(1),
        Rate(analyses.Select(a => a.DensityBand.MinBy(p => Math.Abs(p.X - scenario.Truth.Quantile(0.75)))!).Select(p => Holds(p.Low, p.High, scenario.Truth.Density(p.X)))));

    public string Tests => string.Join(
        " | ",
        Rate(analyses.Select(a => a.GoodnessOfFit.KolmogorovSmirnov.PValue <= 0.05)),
        Rate(analyses.Select(a => a.GoodnessOfFit.AndersonDarling.PValue <= 0.05)),
        Rate(analyses.Select(a => a.GoodnessOfFit.CramerVonMises.PValue <= 0.05)),
        Rate(analyses.Select(a => a.Warnings.Any(IsAlarm))));

    public static bool IsAlarm(string warning) => warning.Contains("does not fit", StringComparison.Ordinal) || warning.Contains("outlier", StringComparison.Ordinal);

    /// <summary>A percentage and its Monte Carlo standard error.</summary>
    public static string Rate(IEnumerable<bool> outcomes)
    {
        bool[] all = [.. outcomes];
        double share = all.Count(outcome => outcome) / (double)all.Length;
        return all.Length == 0 ? "" : $"{100 * share:F1} ± {100 * Math.Sqrt(share * (1 - share) / all.Length):F1}";
    }

    private static bool Holds(double low, double high, double truth) => low <= truth && truth <= high;

    /// <summary>A dagger marks a cell in which most intervals carry a caveat.</summary>
    private static string Coverage(IEnumerable<(bool Holds, string Caveat)> intervals)
    {
        (bool Holds, string Caveat)[] all = [.. intervals];
        return Rate(all.Select(i => i.Holds)) + (2 * all.Count(i => i.Caveat.Length > 0) > all.Length ? " †" : "");
    }

    /// <summary>The middle column is the first shape parameter that is a place: a mode, or the plateau's start.</summary>
    private string Parameters(IntervalMethod method)
    {
        string shape = scenario.Truth.Parameters.First(p => p.Name is "mode" or "mode1" or "plateauStart").Name;
        return string.Join(" | ", new[] { "lower", shape, "upper" }.Select(name =>
        {
            double truth = scenario.Truth.Parameters.Single(p => p.Name == name).Value;
            IEnumerable<Analysis> comparable = analyses.Where(a => name != shape || a.Fit.Distribution.Parameters.Count == scenario.Truth.Parameters.Count);
            return Coverage(comparable.SelectMany(a => a.Intervals).Where(i => i.Parameter == name && i.Method == method).Select(i => (Holds(i.Low, i.High, truth), i.Caveat)));
        }));
    }

    private string Quantile(int index) =>
        Coverage(analyses.Select(a => a.Quantiles[index]).Select(q => (Holds(q.Low, q.High, scenario.Truth.Quantile(q.Probability)), q.Caveat)));
}
