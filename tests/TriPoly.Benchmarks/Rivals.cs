using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;
using static TriPoly.Benchmarks.Data;

namespace TriPoly.Benchmarks;

/// <summary>
/// Sets our fits beside those of scipy, mixsqp and R's survreg on the same samples. Each rival times its own call,
/// start-up and reading apart.
/// </summary>
public static class Rivals
{
    public static void Compare()
    {
        string python = Environment.GetEnvironmentVariable("PYTHON") ?? "python3";
        Console.WriteLine("| Fit | n | Our seconds | Their seconds | Their shortfall in log-likelihood |\n|---|---|---|---|---|");
        foreach (int n in new[] { 1000, 1_000_000 })
        {
            Row("Triangle, known bounds; scipy", Triangle.Draw(n, 1), x => Estimate.Triangular(x, Unit), python, "rivals.py", "known");
            Row("Triangle, free bounds; scipy", Triangle.Draw(n, 1), x => Estimate.Triangular(x), python, "rivals.py", "free");
        }

        Row("Concave, Case 2; mixsqp on 200 modes", Case2.Draw(10_000, 3), x => Estimate.Concave(x, Unit), "Rscript", "rivals.R", "200");
        foreach (int n in new[] { 100_000, 1_000_000 })
        {
            Row("Triangle, censored; survreg's lognormal", Unfinished(n), FitUnfinished, "Rscript", "survreg.R", "lognormal");
        }
    }

    /// <summary>Lognormal durations. A sixth are cut off at random times, and those are written with a minus sign.</summary>
    private static double[] Unfinished(int n)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, n).Select(_ => Recorded(LogNormal.Sample(random, 2, 0.5), 50 * random.NextDouble()))];

        static double Recorded(double duration, double limit) => duration <= limit ? duration : -limit;
    }

    private static FitResult FitUnfinished(double[] data) =>
        Estimate.Triangular(Sample.OfCells(data.Select(x => x > 0 ? Cell.Exactly(x) : Cell.Above(-x))));

    private static void Row(string name, double[] data, Func<double[], FitResult> fit, string program, string script, string setting)
    {
        // Half a second of fits lets the runtime finish compiling; the median of the next nine counts.
        for (var warmUp = Stopwatch.StartNew(); warmUp.ElapsedMilliseconds < 500;)
        {
            fit(data);
        }

        double ours = Enumerable.Range(0, 9).Select(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            fit(data);
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        }).Order().ElementAt(4);
        string theirs = Run(data, program, script, setting) is [var seconds, var logLikelihood]
            ? FormattableString.Invariant($"{seconds:G3} | {fit(data).LogLikelihood - logLikelihood:G3}")
            : "not run | ";
        Console.WriteLine(FormattableString.Invariant($"| {name} | {data.Length} | {ours:G3} | {theirs} |"));
    }

    private static double[] Run(double[] data, string program, string script, string setting)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, MemoryMarshal.AsBytes(data.AsSpan()));
            var start = new ProcessStartInfo(program, [Path.Combine(AppContext.BaseDirectory, script), path, setting])
            {
                RedirectStandardOutput = true,
            };
            using var process = Process.Start(start);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode != 0 ? [] : [.. output.Split(' ').Select(Number)];

            static double Number(string text) => text.Contains("-inf", StringComparison.OrdinalIgnoreCase)
                ? double.NegativeInfinity
                : double.Parse(text, CultureInfo.InvariantCulture);
        }
        catch (Win32Exception error)
        {
            Console.Error.WriteLine($"{program}: {error.Message}");
            return [];
        }
        finally
        {
            File.Delete(path);
        }
    }
}
