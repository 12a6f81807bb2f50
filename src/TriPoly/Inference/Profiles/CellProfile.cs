namespace TriPoly;

/// <summary>The profiles of coarsely rounded values. The cells' likelihood is smooth, and a local search refits the other corners.</summary>
internal sealed class CellProfile(Subject subject, TriangularDistribution best, double step)
    : TriangleProfile(subject, best, new CellLikelihood(subject.Sorted, step).At(best))
{
    private readonly CellLikelihood _cells = new(subject.Sorted, step);

    protected override double Precision => 10 * _cells.Tolerance;

    public override double At(Corner corner, double value)
    {
        Support support = Subject.Support;
        if (value < support.Lower || value > support.Upper)
        {
            return double.NegativeInfinity;
        }

        // The mode starts well inside, where moving it either way has an effect.
        double margin = Best.Width * _cells.FirstMove, start = Math.Clamp(Best.Mode, Best.Lower + margin, Best.Upper - margin);
        return Simplex.Maximize(support.UnknownCount, _cells.FirstMove, _cells.Tolerance, moves =>
        {
            int used = 0;
            double lower = corner == Corner.Lower ? value : support.HasLower ? support.Lower : Moved(corner == Corner.Mode ? Math.Min(value, Best.Lower) : Best.Lower, -1);
            double upper = corner == Corner.Upper ? value : support.HasUpper ? support.Upper : Moved(corner == Corner.Mode ? Math.Max(value, Best.Upper) : Best.Upper, 1);
            (lower, upper) = corner == Corner.Mode ? (Math.Min(lower, value), Math.Max(upper, value)) : (lower, upper);
            return upper - lower is > 1e-300 and < double.PositiveInfinity
                ? _cells.At(new TriangularDistribution(lower, corner == Corner.Mode ? value : Math.Clamp(Moved(start, 1), lower, upper), upper))
                : double.NegativeInfinity;

            double Moved(double from, int direction) => from + (direction * Best.Width * moves[used++]);
        });
    }

    public override (double Low, double High) Hull(Corner corner, double cutoff)
    {
        (double top, double below, double above) = corner switch
        {
            Corner.Lower => (Best.Lower, double.NegativeInfinity, Subject.Min + (step / 2)),
            Corner.Mode => (Best.Mode, Subject.Support.Lower, Subject.Support.Upper),
            _ => (Best.Upper, Subject.Max - (step / 2), double.PositiveInfinity),
        };
        return (Crossing(cutoff, top, below, value => At(corner, value)), Crossing(cutoff, top, above, value => At(corner, value)));
    }
}
