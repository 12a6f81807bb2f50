namespace TriPoly;

/// <summary>
/// Makes a neighbour of a distribution from small moves, one for each unknown parameter. Null if there is none.
/// </summary>
internal delegate BoundedDistribution? Neighbour(BoundedDistribution start, Support support, double[] moves);

/// <summary>
/// Climbs from a distribution of any family to the nearest maximum of some cells' likelihood. It proves nothing.
/// </summary>
/// <param name="cells">The data.</param>
/// <param name="support">The known bounds.</param>
/// <param name="tolerance">The least gain worth another step.</param>
/// <param name="token">Stops the work.</param>
internal sealed class LocalClimb(CellTable cells, Support support, double tolerance, CancellationToken token)
{
    /// <summary>
    /// A simplex can flatten against a constraint, so it starts afresh at least once, and then while that gains.
    /// </summary>
    private const int LeastRounds = 2, MostRounds = 6;

    /// <summary>A round that gains less than this many tolerances has found nothing new.</summary>
    private const double LeastGainOfARound = 10;

    /// <summary>A shape or a weight is about this many times less sure than a place, for the same move.</summary>
    private const double SizePerMove = 2;

    /// <summary>Keeps a size's factor, which is an exponential, far from overflow.</summary>
    private const double GreatestLogFactor = 20;

    /// <summary>About the standard error of a parameter, as a share of the width.</summary>
    public static double FirstMove(double n) => Math.Clamp(1 / Math.Sqrt(n), 1e-4, 0.1);

    /// <summary>
    /// A gain that no interval or test would notice, or else the rounding of a huge sample's log-likelihood.
    /// </summary>
    public static double RoughTolerance(double n) => 1e-4 + (1e-14 * n);

    /// <summary>Whether one simplex search will do, as when the climb only has to show which hump is the highest.</summary>
    public bool IsBrief { get; init; }

    /// <summary>How many simplex searches have been run.</summary>
    public int Rounds { get; private set; }

    public BoundedDistribution From(BoundedDistribution start) => From(start, ByRoles);

    public BoundedDistribution From(BoundedDistribution start, Neighbour neighbour)
    {
        int dimensions = start.Parameters.Count - 2 + support.UnknownCount;
        double value = cells.LogLikelihood(start);
        for (int round = 0; round < (IsBrief ? 1 : MostRounds); round++)
        {
            Rounds++;
            double firstMove = (round % 2 == 0 ? 1 : -1) * FirstMove(cells.Total);
            Simplex.Vertex best =
                Simplex.Maximize(dimensions, firstMove, tolerance, moves => ValueOf(neighbour(start, support, moves)));
            double gain = best.Value - value;
            if (gain > 0)
            {
                start = neighbour(start, support, best.Place)!;
                value = best.Value;
            }

            if (round + 1 >= LeastRounds && !(gain > LeastGainOfARound * tolerance))
            {
                break;
            }
        }

        return start;
    }

    /// <summary>
    /// The unknown bounds take the first moves. Places move by shares of the width, and sizes by factors.
    /// </summary>
    private static BoundedDistribution? ByRoles(BoundedDistribution start, Support support, double[] moves)
    {
        int used = 0;
        double lower = start.Lower + (support.HasLower ? 0 : start.Width * moves[used++]);
        double upper = start.Upper + (support.HasUpper ? 0 : start.Width * moves[used++]);
        if (!Support.IsValid(lower, upper))
        {
            return null;
        }

        FamilyDescription family = start.Description;
        double[] values = start.ParameterValues();
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = family.RoleAt(i) switch
            {
                ParameterRole.LowerBound => lower,
                ParameterRole.UpperBound => upper,
                ParameterRole.Location => Math.Clamp(values[i] + (start.Width * moves[used++]), lower, upper),
                _ => Math.Min(values[i] * Factor(moves[used++]), Math.Max(values[i], family.GreatestShape)),
            };
        }

        return family.Nearest(values);
    }

    private static double Factor(double move) =>
        Math.Exp(Math.Clamp(SizePerMove * move, -GreatestLogFactor, GreatestLogFactor));

    private double ValueOf(BoundedDistribution? distribution)
    {
        token.ThrowIfCancellationRequested();
        return distribution is null ? double.NegativeInfinity : cells.LogLikelihood(distribution);
    }
}
