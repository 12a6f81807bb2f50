using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

/// <summary>Which remarks are warnings, and where the others stand.</summary>
public class RemarkTests
{
    private const string Falling = "x\n1.01\n1.13\n1.32\n1.57\n1.94\n2.41\n3.08\n4.26\n";

    [Fact]
    public void An_edge_is_a_note_beside_its_bound_and_keeps_its_kind_in_the_json()
    {
        Outcome outcome = Piping(Falling, "fit - --predictive false");

        Assert.Equal("", outcome.Error);
        Assert.Matches(@"\nlower +1\.01 \(edge\) .*\n.*\nupper .*\nThe fit is a right triangle", outcome.Success);
        Assert.Equal("edge", (string)Piping(Falling, "fit - --json").Json["warningKinds"]![0]!);
    }

    [Theory]
    [InlineData("compare - --column x", "warning: Line 14: One outlier, 9999,")]
    [InlineData("fit - --column x --by team", "warning: Group \"a\": Line 14: One outlier, 9999,")]
    public void An_outlier_is_named_by_its_line(string command, string warning)
    {
        double[] values = new TriangularDistribution(2, 4, 9).Draw(40, seed: 1);
        List<string> rows = [.. values.Select(x => FormattableString.Invariant($"a,{x:F3}"))];
        rows.Insert(10, "a,9999");
        rows.InsertRange(0, ["team,x", "b,1.5", "b,2.5"]);

        Assert.Contains(warning, Piping(string.Join('\n', rows), command).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void What_lies_beyond_the_last_observed_time_is_marked_and_has_no_interval()
    {
        IEnumerable<string> rows = new TriangularDistribution(1, 4, 20).Draw(150, seed: 1)
            .Select(x => x > 12 ? "12," : FormattableString.Invariant($"{x:F2},{x:F2}"));

        string summary = Piping($"from,to\n{string.Join('\n', rows)}", "fit - --left from --right to --bootstrap 39").Success;

        Assert.Matches(@"^Data .*; nothing is seen beyond 12\n", summary);
        Assert.Matches(@"\nPlan with +P50 = [\d.]+, P90 = [\d.]+ \(extrapolated\), .*mean = [\d.]+ \(extrapolated\)\n", summary);
        Assert.Matches(@"\n50% +[\d.]+ +[\d.]+ to ", summary);
        Assert.Matches(@"\n99% +[\d.]+ \(extrapolated\)\n", summary);
    }
}
