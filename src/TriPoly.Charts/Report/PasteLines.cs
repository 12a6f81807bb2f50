using static System.FormattableString;

namespace TriPoly.Charts;

/// <summary>Code that makes a distribution in one language, at full precision, and a sentence about its arguments.</summary>
internal sealed record PasteLine(string Note, string Code);

/// <summary>A distribution as code. Every argument is named, since the libraries disagree on their order and meaning.</summary>
internal static class PasteLines
{
    private const string Scaled = "Python: scipy takes the corners as shares of the width, and scale is the width, not the upper bound.";

    public static IEnumerable<PasteLine> Of(BoundedDistribution distribution)
    {
        var (lower, upper, width) = (distribution.Lower, distribution.Upper, distribution.Upper - distribution.Lower);
        PasteLine[] foreign = distribution switch
        {
            TriangularDistribution triangle =>
            [
                new(Scaled, Invariant($"scipy.stats.triang(c={triangle.Theta}, loc={lower}, scale={width})")),
                new("R, for the 90th percentile: the mode comes last. triangle::qtriangle takes the same arguments.", Invariant($"extraDistr::qtriang(0.9, a = {lower}, b = {upper}, c = {triangle.Mode})")),
            ],
            TrapezoidalDistribution { PlateauStart: var start, PlateauEnd: var end } =>
            [
                new(Scaled, Invariant($"scipy.stats.trapezoid(c={(start - lower) / width}, d={(end - lower) / width}, loc={lower}, scale={width})")),
                new("R, for the 90th percentile:", Invariant($"trapezoid::qtrapezoid(0.9, min = {lower}, mode1 = {start}, mode2 = {end}, max = {upper})")),
            ],
            PolygonalDistribution { Components: [var only] } => [.. Of(new TriangularDistribution(lower, only.Mode, upper)).Skip(1)],
            _ => [],
        };
        var note = foreign.Length > 0 ? "C#, with TriPoly:" : "C#, with TriPoly. For other languages, write out draws with tripoly sample.";
        return [new(note, CSharp(distribution)), .. foreign];
    }

    private static string CSharp(BoundedDistribution distribution) => distribution is PolygonalDistribution mixture
        ? Invariant($"new PolygonalDistribution(new Support({mixture.Lower}, {mixture.Upper}), [{string.Join(", ", mixture.Components.Select(part => Invariant($"new Component({part.Weight}, {part.Mode})")))}])")
        : $"new {distribution.GetType().Name}({string.Join(", ", distribution.Parameters.Select(parameter => Invariant($"{parameter.Name}: {parameter.Value}")))})";
}
