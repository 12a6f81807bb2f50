using MathNet.Numerics.Distributions;

namespace TriPoly.Calibration;

/// <summary>How often the default warnings notice data that no triangle made.</summary>
internal static class Flaws
{
    public const string Header = "Data | n | Samples | Any alarm | Cause named";

    public static IEnumerable<string> Rows(int firstSeed, int trials)
    {
        var triangle = new TriangularDistribution(0, 0.5, 1);
        (string Name, string Cause, Func<double, int, double> Value)[] flaws =
        [
            ("two normal peaks, 4 σ apart", "two peaks", (u, i) => Normal.InvCDF(i % 2 * 4, 1, u)),
            ("two normal peaks, 6 σ apart", "two peaks", (u, i) => Normal.InvCDF(i % 2 * 6, 1, u)),
            ("exponential", "long tail", (u, _) => -Math.Log(1 - u)),
            ("lognormal, σ = 0.75", "long tail", (u, _) => Math.Exp(Normal.InvCDF(0, 0.75, u))),
            ("triangle on [0, 1], one value at 1.5", "outlier", (u, i) => i == 0 ? 1.5 : triangle.Quantile(u)),
        ];
        foreach ((string name, string cause, Func<double, int, double> value) in flaws)
        {
            foreach (int size in new[] { 50, 200 })
            {
                IReadOnlyList<string>[] warnings = [.. Enumerable.Range(firstSeed, trials).Select(seed =>
                {
                    double[] data = [.. new TrapezoidalDistribution(0, 0, 1, 1).Draw(size, seed).Select(value)];
                    return Analysis.Of(Estimate.Triangular(data), data).Warnings;
                })];
                yield return $"{name} | {size} | {trials} | {Tally.Rate(warnings.Select(w => w.Any(Tally.IsAlarm)))} | {Tally.Rate(warnings.Select(w => w.Any(text => text.Contains(cause, StringComparison.Ordinal))))}";
            }
        }
    }
}
