namespace TriPoly.Checking.Tests;

/// <summary>Ten parameters: the strengths of ten teams, by a tangent to −log(pᵢ + pⱼ).</summary>
internal static class BradleyTerry
{
    private static readonly int[] Teams = [.. Enumerable.Range(0, 10)];

    private enum Variant
    {
        Sound,
        SoundAndRescaled,
        SoundOneTeamAtATime,
        SoundWithRescaledAnchor,
        SlopeHasTheWrongSign,
        SlopeLacksTheRival,
        OnePairHasAStaleAnchor,
        TangentUnderTheConcaveTerm,
        StepCountsWinsForGames,
        StepCountsLosses,
        StepCountsATeamAgainstItself,
        StepSkipsTheLastRival,
        StepSkipsTheLastTwoTeams,
    }

    public static IEnumerable<Algorithm> All => Algorithm.Each<Variant, double[]>(Generators.Box(10, 0.05, 5), Minorize, Maximize);

    /// <summary>How often team i beat team j.</summary>
    private static double Wins(int i, int j) => i == j ? 0 : 1 + (((3 * i) + (i * j)) % 4) + (i / 4);

    private static double Games(int i, int j) => Wins(i, j) + Wins(j, i);

    private static double[] Rescaled(double[] strengths) => [.. strengths.Select(strength => strength / strengths.Average())];

    private static Minorizer<double[]> Minorize(Variant variant, double[] asked)
    {
        double[] anchor = variant == Variant.SoundWithRescaledAnchor ? Rescaled(asked) : asked;
        double[] wins = [.. Teams.Select(i => Teams.Sum(j => Wins(i, j)))];
        var pairs = (from i in Teams from j in Teams where i < j select Games(i, j) * Pair(i, j)).Sum();
        return variant == Variant.TangentUnderTheConcaveTerm
            ? pairs + Teams.Select(i => wins[i] * Facts.Tangent(anchor[i], Math.Log, p => 1 / p).Substitute(anchor, p => p[i])).Sum()
            : pairs.PlusTerm(p => Teams.Sum(i => wins[i] * Math.Log(p[i])));

        Minorizer<double[]> Pair(int i, int j)
        {
            double total = variant == Variant.OnePairHasAStaleAnchor && (i, j) == (8, 9) ? 2 : anchor[i] + anchor[j];
            double Slope(double sum) => variant switch
            {
                Variant.SlopeHasTheWrongSign => 1 / sum,
                Variant.SlopeLacksTheRival => -1 / anchor[i],
                _ => -1 / sum,
            };
            return Facts.Tangent(total, sum => -Math.Log(sum), Slope).Substitute(anchor, p => p[i] + p[j]);
        }
    }

    private static double[] Maximize(Variant variant, Minorizer<double[]> u)
    {
        double[] next = [.. u.Anchor];
        double[] read = variant == Variant.SoundOneTeamAtATime ? next : u.Anchor;
        int[] rivals = variant == Variant.StepSkipsTheLastRival ? Teams[..^1] : Teams;
        double Played(int i, int j) => variant switch
        {
            Variant.StepCountsWinsForGames => 2 * Wins(i, j),
            Variant.StepCountsATeamAgainstItself when i == j => 1,
            _ => Games(i, j),
        };
        foreach (int i in variant == Variant.StepSkipsTheLastTwoTeams ? Teams[..^2] : Teams)
        {
            double wins = Teams.Sum(j => variant == Variant.StepCountsLosses ? Wins(j, i) : Wins(i, j));
            next[i] = wins / rivals.Sum(j => Played(i, j) / (read[i] + read[j]));
        }

        return variant == Variant.SoundAndRescaled ? Rescaled(next) : next;
    }
}
