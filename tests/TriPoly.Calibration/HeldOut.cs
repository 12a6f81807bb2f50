using System.Globalization;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace TriPoly.Calibration;

/// <summary>
/// How a comparison's answer holds on real columns. Each trial takes n of a column's values at random, and scores the
/// percentiles that they give on all the others.
/// </summary>
internal static class HeldOut
{
    /// <summary>A column takes part at a size if it leaves this many values to test on.</summary>
    private const int LeastHeldOut = 30;

    private static readonly int[] Sizes = [10, 20, 50, 200];
    private static readonly double[] Shares = [0.8, 0.9, 0.95, 0.99];

    private static readonly Method Yardstick = new("best yardstick", (trial, share) => trial.Yardstick.Quantile(share));

    private static readonly Method[] Methods =
    [
        new("compare", (trial, share) => trial.Plan.Quantile(share)),
        new("fitted", (trial, share) => trial.Fitted.Quantile(share)),
        new("empirical", (trial, share) => trial.Seen.QuantileCustom(share, QuantileDefinition.R7)),
        Yardstick,
    ];

    /// <summary>The files of a folder that hold a header and then one number a line, by their names.</summary>
    public static IEnumerable<(string Name, double[] Values)> Columns(string folder) =>
        from path in Directory.GetFiles(folder, "*.csv").Order(StringComparer.Ordinal)
        let values = File.ReadLines(path).Skip(1).Select(NumberOrNaN).ToArray()
        where values.Length > 0 && values.All(double.IsFinite)
        select (Path.GetFileNameWithoutExtension(path), values);

    public static IEnumerable<string> Rows(string folder, int splits)
    {
        yield return "n,columns,method,percent_past_p95,percent_past_p99,summed_loss_ratio,mean_loss_ratio,"
            + "least_mean_ratio,greatest_mean_ratio,negative";
        double[][] columns = [.. Columns(folder).Select(column => column.Values)];
        foreach (int n in Sizes)
        {
            Split[][] trials =
            [
                .. columns.Where(values => values.Length >= n + LeastHeldOut)
                    .Select((values, index) => Generate.Map(Generate.LinearRangeInt32(1, splits), k => Run(values, n, Seed(index, n, k)))),
            ];
            foreach (Method method in trials.Length > 0 ? Methods : [])
            {
                double ofSum = trials.Select(column => LossRatio(column, method, Shares)).GeometricMean();
                double ofEach = trials.SelectMany(_ => Shares, (column, share) => LossRatio(column, method, [share])).GeometricMean();
                Split[] all = [.. trials.SelectMany(column => column)];
                string passes = Invariant($"{PercentPast(all, method, 0.95):F2},{PercentPast(all, method, 0.99):F2}");
                yield return Invariant($"{n},{trials.Length},{method.Name},{passes},{ofSum:F3},{ofEach:F3},{Sanity(all, method)}");
            }
        }
    }

    /// <summary>What a comparison of each whole column recommends, and the kinds of its warnings.</summary>
    public static IEnumerable<string> WarningRows(string folder)
    {
        yield return "column,n,recommended,mean_ratio,warnings";
        foreach ((string name, double[] values) in Columns(folder))
        {
            var comparison = Comparison.Of(values);
            var analysis = Analysis.Of(comparison.Recommended, comparison.Sample);
            IEnumerable<WarningKind> kinds = analysis.Fit.WarningDetails.Concat(analysis.WarningDetails)
                .Where(warning => !warning.IsNote)
                .Select(warning => warning.Kind);
            double meanRatio = analysis.Plan.Mean / values.Average();
            yield return Invariant($"{name},{values.Length},{analysis.Fit.ModelName()},{meanRatio:F2},{string.Join(' ', kinds)}");
        }
    }

    private static double NumberOrNaN(string line) => double.TryParse(line, CultureInfo.InvariantCulture, out double x) ? x : double.NaN;

    private static int Seed(int column, int n, int split) => (1_000_000 * n) + (1000 * column) + split;

    private static Split Run(double[] column, int n, int seed)
    {
        var random = new Random(seed);
        double[] values = [.. column];
        do
        {
            random.Shuffle(values);
        }
        while (values.Take(n).Distinct().Count() == 1);

        var comparison = Comparison.Of(values[..n]);
        var analysis = Analysis.Of(comparison.Recommended, comparison.Sample);
        Yardstick best = Array.Find(TriPoly.Yardstick.All, family => family.Name == comparison.Yardsticks[0].Name)!;
        ClassicalLaw law = TriPoly.Yardstick.FitEach([best], comparison.Sample, CancellationToken.None).Single().Law;
        return new(values[..n], values[n..], analysis.Plan, analysis.Fit.Distribution, law);
    }

    private static double PercentPast(Split[] trials, Method method, double share) => 100 * trials.Average(trial =>
    {
        double quantile = method.Quantile(trial, share);
        return trial.Unseen.Average(x => x > quantile ? 1.0 : 0);
    });

    private static double LossRatio(Split[] trials, Method method, double[] shares) =>
        Loss(trials, method, shares) / Loss(trials, Yardstick, shares);

    /// <summary>The pinball loss, which the true percentile makes least, summed over the shares.</summary>
    private static double Loss(Split[] trials, Method method, double[] shares) => trials.Sum(trial => shares.Sum(share =>
    {
        double quantile = method.Quantile(trial, share);
        return trial.Unseen.Average(x => x > quantile ? share * (x - quantile) : (1 - share) * (quantile - x));
    }));

    /// <summary>The range of the mean over the fitted values' own, and how many trials could draw a negative value.</summary>
    private static string Sanity(Split[] trials, Method method)
    {
        if (method != Methods[0])
        {
            return ",,";
        }

        double[] ratios = [.. trials.Select(trial => trial.Plan.Mean / trial.Seen.Average())];
        int negative = trials.Count(trial => trial.Seen.Min() >= 0 && Math.Min(trial.Plan.Lower, trial.Fitted.Lower) < 0);
        return Invariant($"{ratios.Min():G3},{ratios.Max():G3},{negative}");
    }

    private sealed record Method(string Name, Func<Split, double, double> Quantile);

    private sealed record Split(
        double[] Seen, double[] Unseen, BoundedDistribution Plan, BoundedDistribution Fitted, ClassicalLaw Yardstick);
}
