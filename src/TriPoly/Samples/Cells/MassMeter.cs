namespace TriPoly;

/// <summary>
/// Measures a distribution's probability between two places, to full relative accuracy however close they are.
/// </summary>
internal sealed class MassMeter(IContinuousLaw law)
{
    /// <summary>
    /// A difference of cumulative probabilities below this share of them has lost three digits, so it is integrated.
    /// </summary>
    private const double LeastShare = 1e-3;

    /// <summary>The nodes of Gauss's two-point rule, 1/(2√3) of a length to either side of its middle.</summary>
    public const double GaussOffset = 0.28867513459481287;

    private double[]? _corners;

    // Neighbouring cells share an edge, so the last one measured is kept.
    private double _lastEdge = double.NaN;
    private double _tailAtLastEdge;
    private bool _isUpperTail;

    public double LogBetween(double left, double right) => Math.Log(Between(left, right));

    public double Between(double left, double right)
    {
        if (double.IsPositiveInfinity(right))
        {
            return law.Survival(left);
        }

        if (left != _lastEdge)
        {
            (_tailAtLastEdge, _isUpperTail) = (law.Cdf(left), false);
        }

        // A thin upper tail keeps its digits only when it is measured from its own end.
        if (!_isUpperTail && _tailAtLastEdge > 0.5)
        {
            (_tailAtLastEdge, _isUpperTail) = (law.Survival(left), true);
        }

        double atLeft = _tailAtLastEdge;
        double atRight = _isUpperTail ? law.Survival(right) : law.Cdf(right);
        (_lastEdge, _tailAtLastEdge) = (right, atRight);
        (double tail, double mass) = _isUpperTail ? (atLeft, atLeft - atRight) : (atRight, atRight - atLeft);
        return mass >= LeastShare * tail ? mass : Integral(left, right);
    }

    private double Integral(double left, double right)
    {
        _corners ??= law.Corners();
        double sum = 0;
        for (int k = Search.CountAtMost(_corners, left); k < _corners.Length && _corners[k] < right; k++)
        {
            sum += Gauss(left, _corners[k]);
            left = _corners[k];
        }

        return sum + Gauss(left, right);
    }

    private double Gauss(double from, double to)
    {
        double length = to - from;
        double inset = (0.5 - GaussOffset) * length;
        return length * (law.Density(from + inset) + law.Density(to - inset)) / 2;
    }
}
