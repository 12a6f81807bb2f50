using System.Globalization;
using System.Text.RegularExpressions;
using TriPoly.Calibration;

// Prints docs/data/next-value.csv.
if (args is ["next-value"])
{
    Console.WriteLine(string.Join('\n', NextValue.Rows()));
    return 0;
}

// Prints docs/data/held-out.csv, for a folder of real columns.
if (args is ["held-out", var folder, .. var rest] && Directory.Exists(folder) && Splits(rest) is { } splits)
{
    HeldOut.Rows(folder, splits).ToList().ForEach(Console.WriteLine);
    return 0;
}

if (args is ["warnings", var columns] && Directory.Exists(columns))
{
    HeldOut.WarningRows(columns).ToList().ForEach(Console.WriteLine);
    return 0;
}

// Prints docs/data/calibration.csv. The default seed is none of those that the methods were tuned on.
// Each scenario has its own run of seeds, so that it gives the same rows when it is run alone.
const int SeedsPerScenario = 100_000;
const int FlawTrials = 400;
double scale = 1;
int firstSeed = 900_000_000;
bool hasBadScale = args.Length > 0 && !(double.TryParse(args[0], CultureInfo.InvariantCulture, out scale) && scale is > 0 and <= 100);
bool hasBadSeed = args.Length > 1 && !int.TryParse(args[1], CultureInfo.InvariantCulture, out firstSeed);
if (args.Length > 3 || hasBadScale || hasBadSeed)
{
    Console.Error.WriteLine("Usage: TriPoly.Calibration [SCALE [SEED [PATTERN]]]");
    Console.Error.WriteLine("   or: TriPoly.Calibration next-value | held-out FOLDER [SPLITS] | warnings FOLDER");
    Console.Error.WriteLine("SCALE multiplies the numbers of samples, and is at most 100.");
    Console.Error.WriteLine("PATTERN is a regular expression that picks scenarios by their first four columns, or the word flaws.");
    Console.Error.WriteLine("FOLDER holds CSV files of one column each. SPLITS is the trials for each column and size, below 1000.");
    return 2;
}

var wanted = new Regex(args.Length > 2 ? args[2] : "");
Console.WriteLine($"{Scenario.Header},{Rate.Header}");
foreach ((int index, Scenario scenario) in Scenarios.All().Index().Where(entry => wanted.IsMatch(entry.Item.Label)))
{
    IEnumerable<int> seeds = Enumerable.Range(firstSeed + ((index + 1) * SeedsPerScenario), Scaled(scenario.Trials));
    Trial[] trials = [.. seeds.AsParallel().AsOrdered().Select(scenario.Run)];
    foreach (Rate rate in new Tally(scenario, trials).Rates())
    {
        Console.WriteLine($"{scenario.Label},{rate}");
    }

    Console.Error.WriteLine(FormattableString.Invariant($"{Environment.CpuUsage.TotalTime.TotalSeconds,5:F0} s  {scenario.Label}"));
}

foreach (string row in wanted.IsMatch("flaws") ? Flaws.Rows(firstSeed, Scaled(FlawTrials)) : [])
{
    Console.WriteLine(row);
}

return 0;

int Scaled(int trials) => (int)Math.Ceiling(trials * scale);

static int? Splits(string[] words) => words switch
{
    [] => 50,
    [var word] when int.TryParse(word, CultureInfo.InvariantCulture, out int count) && count is > 0 and < 1000 => count,
    _ => null,
};
