namespace TriPoly;

/// <summary>A triangle's parameters, in their order.</summary>
internal enum Corner
{
    Lower,
    Mode,
    Upper,
}

/// <summary>A triangle's likelihood, maximized over all unknown corners but one.</summary>
internal abstract class TriangleProfile(Subject subject, TriangularDistribution best, double maximum)
{
    public TriangularDistribution Best => best;

    public double Maximum => maximum;

    protected Subject Subject => subject;

    /// <summary>How closely a crossing is found, in the root of the drop from the maximum.</summary>
    protected abstract double Precision { get; }

    public abstract double At(Corner corner, double value);

    /// <summary>The least and greatest value at which the profile reaches the cutoff.</summary>
    public abstract (double Low, double High) Hull(Corner corner, double cutoff);

    /// <summary>Walks from a value that reaches the cutoff toward a limit, which may be infinite, to where the profile falls through it.</summary>
    protected double Crossing(double cutoff, double inside, double limit, Func<double, double> profile)
    {
        // On this scale a parabola is a straight line, so secants converge at once.
        double target = Math.Sqrt(maximum - cutoff), outside = inside, atInside = Excess(inside), atOutside = atInside;
        for (double stride = best.Width / Math.Sqrt(subject.Sorted.Total); atOutside <= 0; stride *= 3)
        {
            if (outside == limit || !(stride < 1e12 * best.Width))
            {
                return limit;
            }

            (inside, atInside) = (outside, atOutside);
            outside = limit > inside ? Math.Min(limit, inside + stride) : Math.Max(limit, inside - stride);
            atOutside = Excess(outside);
        }

        // The Illinois rule, with halving while the outer value is infinite.
        for (int step = 0, lastSide = 0; step < 100; step++)
        {
            double next = inside + ((outside - inside) * (double.IsFinite(atOutside) ? atInside / (atInside - atOutside) : 0.75));
            if (!(next > Math.Min(inside, outside) && next < Math.Max(inside, outside)))
            {
                break;
            }

            double excess = Excess(next);
            if (Math.Abs(excess) < Precision)
            {
                return next;
            }

            (inside, atInside, outside, atOutside, lastSide) = excess <= 0
                ? (next, excess, outside, lastSide < 0 ? atOutside / 2 : atOutside, -1)
                : (inside, lastSide > 0 ? atInside / 2 : atInside, next, excess, 1);
        }

        return inside;

        double Excess(double value) => Math.Sqrt(Math.Max(0, maximum - profile(value))) - target;
    }
}
