namespace TriPoly;

/// <summary>
/// The profiles of cells. With a bound held, the other corners are refitted by the global search. With the mode held,
/// a local search refits the bounds.
/// </summary>
internal sealed class CellProfile : TriangleProfile
{
    /// <summary>
    /// A crossing cannot be sharper than the refits are, so it is sought to this many of their tolerances.
    /// </summary>
    private const double PrecisionInTolerances = 10;

    /// <summary>
    /// The mode's profile can have several humps. It is tried at this many places, evenly spread over the fit.
    /// </summary>
    private const int ModesTried = 32;

    private readonly CellTable _cells;
    private readonly CornerLikelihood _likelihood;
    private readonly double _tolerance;

    private CellProfile(ProfileProblem problem, CellTable cells, TriangularDistribution best, double tolerance)
        : base(problem, best, cells.LogLikelihood(best), PrecisionInTolerances * tolerance)
    {
        _cells = cells;
        _likelihood = new(cells, problem.Support);
        _tolerance = tolerance;
    }

    public static CellProfile Of(ProfileProblem problem)
    {
        CellTable cells = problem.Sample.CellsWithin(problem.Support);
        var best = (TriangularDistribution)problem.Fitted;
        if (!problem.IsMaximum)
        {
            Corners corners = CornerSearch.Triangle(cells, problem.Support, problem.Token).Best;
            best = new(corners.Lower, corners.Start, corners.Upper);
        }

        return new(problem, cells, best, Math.Max(LocalClimb.RoughTolerance(cells.Total), CellProof.Aim(cells.Total)));
    }

    protected override double At(Corner corner, double value) => corner switch
    {
        Corner.Lower => OnSupport(value, Support.Upper),
        Corner.Upper => OnSupport(Support.Lower, value),
        _ => AtMode(value),
    };

    protected override (double Low, double High) Hull(Corner corner, double cutoff)
    {
        return corner switch
        {
            Corner.Lower => (Walk(Best.Lower, double.NegativeInfinity), Walk(Best.Lower, _cells.LeastRight)),
            Corner.Upper => (Walk(Best.Upper, _cells.GreatestLeft), Walk(Best.Upper, double.PositiveInfinity)),
            _ => (Walk(OutermostMode(cutoff, Best.Lower), Support.Lower), Walk(OutermostMode(cutoff, Best.Upper), Support.Upper)),
        };

        double Walk(double start, double limit) => Crossing(cutoff, start, limit, value => At(corner, value));
    }

    /// <summary>
    /// The first place, on the way from one end of the fit to its mode, at which the profile reaches the cutoff.
    /// </summary>
    private double OutermostMode(double cutoff, double end)
    {
        double stride = Math.CopySign(Best.Width / ModesTried, Best.Mode - end);
        for (int i = 0; i < (Best.Mode - end) / stride; i++)
        {
            Token.ThrowIfCancellationRequested();
            if (AtMode(end + (i * stride)) >= cutoff)
            {
                return end + (i * stride);
            }
        }

        return Best.Mode;
    }

    private double OnSupport(double lower, double upper)
    {
        bool holdsData = lower <= _cells.LeastRight && upper >= _cells.GreatestLeft;
        bool hasWidth = Support.IsValid(
            double.IsFinite(lower) ? lower : _cells.LeastRight, double.IsFinite(upper) ? upper : _cells.GreatestLeft);
        return holdsData && hasWidth
            ? CornerSearch.TriangleValue(_cells, Support.Of(lower, upper), _tolerance, Token)
            : double.NegativeInfinity;
    }

    private double AtMode(double mode)
    {
        if (mode < Support.Lower || mode > Support.Upper)
        {
            return double.NegativeInfinity;
        }

        // The bounds start a little outside the fit's, where even an exact value on the edge of the fit has a density.
        double firstMove = LocalClimb.FirstMove(_cells.Total);
        return Simplex.Maximize(Support.UnknownCount, firstMove, _tolerance, Value).Value;

        double Value(double[] moves)
        {
            Token.ThrowIfCancellationRequested();
            double lower = Support.HasLower
                ? Support.Lower
                : Math.Min(mode, Math.Min(mode, Best.Lower) - Outward(moves[0]));
            double upper = Support.HasUpper
                ? Support.Upper
                : Math.Max(mode, Math.Max(mode, Best.Upper) + Outward(moves[^1]));
            return Support.IsValid(lower, upper) ? _likelihood.At(new Corners(lower, mode, mode, upper)) : double.NegativeInfinity;
        }

        double Outward(double move) => Best.Width * (move + (firstMove / 2));
    }
}
