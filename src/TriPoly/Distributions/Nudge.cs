namespace TriPoly;

/// <summary>
/// Turns a point of a numerical search into a neighbour of a distribution. The unknown bounds use the first
/// coordinates, as shares of the width, and each call to <see cref="Place"/> or <see cref="Size"/> uses the next.
/// </summary>
internal sealed class Nudge
{
    private readonly double[] _moves;
    private readonly double _width;
    private int _used;

    private Nudge(BoundedDistribution start, Support support, double[] moves)
    {
        (_moves, _width) = (moves, start.Width);
        Lower = start.Lower + (support.HasLower ? 0 : _width * _moves[_used++]);
        Upper = start.Upper + (support.HasUpper ? 0 : _width * _moves[_used++]);
    }

    public double Lower { get; }

    public double Upper { get; }

    /// <summary>The neighbour, or null if its bounds are not valid.</summary>
    public static BoundedDistribution? Apply(BoundedDistribution start, Support support, double[] moves)
    {
        var nudge = new Nudge(start, support, moves);
        return nudge.Upper - nudge.Lower is > 1e-300 and < double.PositiveInfinity ? start.Moved(nudge) : null;
    }

    /// <summary>Moves a place on the axis, within the new bounds.</summary>
    public double Place(double x) => Math.Clamp(x + (_width * _moves[_used++]), Lower, Upper);

    /// <summary>Scales a positive number.</summary>
    public double Size(double x) => x * Math.Exp(Math.Clamp(2 * _moves[_used++], -20, 20));
}
