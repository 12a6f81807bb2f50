namespace TriPoly;

/// <summary>MM's update of one triangle's mode, on plain or τ-weighted observations.</summary>
internal static class ModeUpdate
{
    /// <summary>A mode this close to an observation, relative to its nearer bound, is on it: the minorizer is too narrow to leave by.</summary>
    private const double Reach = 1e-9;

    public static (double Mode, int InnerSteps) Of(Tent tent, double[] x, double[]? w, InnerSolver solver)
    {
        (double mode, bool isPeak) = LeaveKinks(tent, x, w);
        var surrogate = new Surrogate(tent with { Mode = mode });
        if (isPeak || !surrogate.IsDefined)
        {
            return (mode, 0);
        }

        var ascent = new SurrogateAscent(surrogate, x, w);
        return (surrogate.Mode(ascent.Climb(solver)), ascent.Steps);
    }

    /// <summary>
    /// On an observation w⁽ʳ⁾ is 0 and the minorizer cannot move, so the one-sided slopes decide. They have the sign of
    /// θ − F(θ), and the log-likelihood is convex up to the next observation: if it starts to rise, it rises all the way.
    /// </summary>
    private static (double Mode, bool IsPeak) LeaveKinks(Tent tent, double[] x, double[]? w)
    {
        double mode = tent.Mode, reach = Reach * Math.Min(mode - tent.Lower, tent.Upper - mode);
        Neighbourhood around = Reductions.Around(mode, x, w);
        double nearest = mode - around.Previous < around.Next - mode ? around.Previous : around.Next;
        if (around.WeightAt == 0 && Math.Abs(nearest - mode) <= reach)
        {
            around = Reductions.Around(mode = nearest, x, w);
        }

        for (int kinks = 0; around.WeightAt > 0 && kinks < 64; kinks++)
        {
            double balance = (around.Weight * ((mode - tent.Lower) / (tent.Upper - tent.Lower))) - around.WeightBelow, rounding = 1e-14 * around.Weight;
            bool right = balance >= around.WeightAt - rounding && around.Next < double.PositiveInfinity && mode > tent.Lower;
            bool left = balance <= rounding && around.Previous > double.NegativeInfinity && mode < tent.Upper;
            if (!right && !left)
            {
                return (mode, true);
            }

            double neighbour = right ? around.Next : around.Previous, halfway = mode + ((neighbour - mode) / 2);
            if (Math.Abs(neighbour - mode) > 4 * reach && halfway != mode && halfway != neighbour)
            {
                return (halfway, false);
            }

            around = Reductions.Around(mode = neighbour, x, w);
        }

        return (mode, false);
    }
}
