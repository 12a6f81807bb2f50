using TriPoly;
using TriPoly.Calibration;

// Prints the tables of docs/inference.md. The default seed is none of those that the methods were tuned on.
double scale = 1;
int firstSeed = 500_000_000;
if (args.Length > 2 || (args.Length > 0 && !(double.TryParse(args[0], out scale) && scale is > 0 and <= 100)) || (args.Length > 1 && !int.TryParse(args[1], out firstSeed)))
{
    Console.Error.WriteLine("Usage: TriPoly.Calibration [SCALE [SEED]]. SCALE multiplies the numbers of samples, and is at most 100.");
    return 2;
}

List<(string Label, Tally Tally)> rows = [];
foreach (Scenario planned in Scenario.All())
{
    Scenario scenario = planned with { Trials = (int)Math.Ceiling(planned.Trials * scale) };
    Console.Error.WriteLine(scenario.Label);
    Analysis[] analyses = [.. Enumerable.Range(0, scenario.Trials).AsParallel().AsOrdered().Select(i => scenario.Run(firstSeed + i)).OfType<Analysis>()];
    firstSeed += scenario.Trials;
    rows.Add(((scenario with { Trials = analyses.Length }).Label, new(scenario, analyses)));
}

Print($"{Tally.Labels} | {Tally.ProfileHeader}", rows.Where(row => row.Tally.Profiles is not null).Select(row => $"{row.Label} | {row.Tally.Profiles}"));
Print($"{Tally.Labels} | {Tally.BootstrapHeader}", rows.Select(row => $"{row.Label} | {row.Tally.Bootstrap}"));
Print($"{Tally.Labels} | {Tally.TestHeader}", rows.Select(row => $"{row.Label} | {row.Tally.Tests}"));
Print(Flaws.Header, Flaws.Rows(firstSeed, (int)Math.Ceiling(400 * scale)));
return 0;

static void Print(string header, IEnumerable<string> lines)
{
    Console.WriteLine($"| {header} |\n|{string.Concat(header.Split('|').Select(_ => "---|"))}");
    Console.WriteLine(string.Concat(lines.Select(line => $"| {line} |\n")));
}
