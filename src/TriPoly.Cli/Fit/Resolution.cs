using System.CommandLine;

namespace TriPoly.Cli;

/// <summary>What <c>--resolution</c> says of the values' rounding.</summary>
/// <param name="IsGiven">False if the flag is absent, which leaves the choice to <see cref="Rounding"/>.</param>
/// <param name="Step">The step, 0 for exact values, or null to take it from the data.</param>
internal sealed record Resolution(bool IsGiven, double? Step)
{
    public static Option<string> Flag(Command command) => command.Flag(
        "--resolution",
        "STEP|auto",
        "Each value stands for a cell this wide; 0 means exact. Default: exact, unless rounding would mislead.");

    public static Resolution Read(ParseResult parsed, Option<string> flag) => parsed.Text(flag) switch
    {
        null => new(IsGiven: false, 0),
        var text when text.Equals("auto", StringComparison.OrdinalIgnoreCase) => new(IsGiven: true, null),
        var text when Flags.TryNumber(text, out double step) && step >= 0 && double.IsFinite(step) =>
            new(IsGiven: true, step),
        var text => throw Flags.Bad(flag, text, "a positive step such as 0.5, 0 for exact values, or auto"),
    };

    public Sample Apply(Sample sample) => Step is { } step ? sample.RoundedTo(step) : Rounding.ToGrid.AsGiven(sample);
}
