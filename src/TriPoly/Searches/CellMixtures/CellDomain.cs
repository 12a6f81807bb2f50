namespace TriPoly;

/// <summary>The places from From to To, both included.</summary>
internal readonly record struct Stretch(double From, double To);

/// <summary>One triangle of a mixture.</summary>
internal readonly record struct Atom(double Mode, double Weight);

/// <summary>Cells on known bounds.</summary>
internal sealed class CellDomain(CellTable table, double lower, double upper)
{
    public CellTable Table => table;

    public double Lower => lower;

    public double Upper => upper;

    public double Width => upper - lower;

    public double Total => table.Total;

    public Stretch Whole => new(lower, upper);

    /// <summary>The nearest place between the bounds.</summary>
    public double Inside(double x) => x < lower ? lower : x > upper ? upper : x;

    /// <summary>The share of the width below a place.</summary>
    public double Below(double x) => (x - lower) / Width;

    /// <summary>The share of the width above a place, to full precision.</summary>
    public double Above(double x) => (upper - x) / Width;

    /// <summary>
    /// Whether a place is a bound that holds an exact value, which only a mode on that bound gives any density.
    /// </summary>
    public bool IsForcedMode(double x) =>
        table.Exact is { } exact && ((x == lower && exact.X[0] == lower) || (x == upper && exact.X[^1] == upper));
}
