using MathNet.Numerics;

namespace TriPoly;

/// <summary>
/// The distribution of a positive value whose natural logarithm has a given distribution. Its parameters are those of
/// the <see cref="Logarithm"/>, with each place in the data's units. So the parameter "mode" is where the logarithm's
/// density peaks, and <see cref="Mode"/>, where the value's own does, may lie lower.
/// </summary>
public sealed record LogScaleDistribution : BoundedDistribution
{
    /// <summary>
    /// A bound that has run away may have a logarithm of thousands. It is shown at these ends of the doubles.
    /// </summary>
    private const double LeastPlace = 1e-307, GreatestPlace = 1e307;

    /// <summary>In a cell narrower than this share of its place, the difference of logarithms has lost digits.</summary>
    private const double NarrowCell = 0.01;

    private readonly ValueList<double> _values;

    /// <summary>Creates the distribution of e^Y, where Y has the distribution <paramref name="logarithm"/>.</summary>
    /// <exception cref="ArgumentException">
    /// That is on the log scale itself, or e^Y is beyond double precision.
    /// </exception>
    public LogScaleDistribution(BoundedDistribution logarithm)
        : this(Checked(logarithm), [])
    {
    }

    /// <param name="logarithm">The distribution of the logarithm.</param>
    /// <param name="landmarks">
    /// Ascending values that a place must keep to the last digit, if it is the logarithm of one.
    /// </param>
    internal LogScaleDistribution(BoundedDistribution logarithm, ReadOnlySpan<double> landmarks)
        : base(ValueAt(logarithm.Lower, logarithm, landmarks), ValueAt(logarithm.Upper, logarithm, landmarks))
    {
        Logarithm = logarithm;
        Unit = Math.Clamp(Math.Exp(logarithm.Median), Lower, Upper);
        double[] values = logarithm.ParameterValues();
        for (int i = 0; i < values.Length; i++)
        {
            bool isPlace = logarithm.Description.IsPlaceAt(i);
            values[i] = isPlace ? Math.Clamp(ValueAt(values[i], logarithm, landmarks), Lower, Upper) : values[i];
        }

        _values = new(values);
    }

    /// <summary>The distribution of the value's natural logarithm.</summary>
    public BoundedDistribution Logarithm { get; }

    /// <summary>"log-" and the family of the <see cref="Logarithm"/>.</summary>
    public override string Family => Description.Name;

    /// <inheritdoc/>
    public override IReadOnlyList<Parameter> Parameters => Description.Named([.. _values]);

    /// <inheritdoc/>
    public override IReadOnlyList<Knot> Knots
    {
        get
        {
            double[] places = [.. _values.Where((_, i) => Description.IsPlaceAt(i)).Order()];
            IEnumerable<double> corners =
                Logarithm.Knots.Select(knot => Math.Clamp(ValueAt(knot.X, Logarithm, places), Lower, Upper));
            return new ValueList<Knot>(corners.Distinct().Select(x => new Knot(x, Density(x))));
        }
    }

    /// <inheritdoc/>
    public override double Mode => Knots.Select(knot => knot.X)
        .Concat(Exponentials.Peaks(Logarithm).Select(y => Math.Clamp(Math.Exp(y), Lower, Upper)))
        .MaxBy(LogDensity);

    /// <inheritdoc/>
    public override double Entropy => Logarithm.Entropy + Logarithm.Mean;

    internal override FamilyDescription Description => Logarithm.Description.OnLogScale;

    internal override Scale Scale => Scale.Log;

    internal override BoundedDistribution OnItsScale => Logarithm;

    internal override bool IsBeyondDoubles => Lower == LeastPlace || Upper == GreatestPlace;

    internal override IReadOnlyList<WeightedPart> Parts =>
        [.. Logarithm.Parts.Select(part => part with { Distribution = new LogScaleDistribution(part.Distribution, [Lower, Upper]) })];

    internal override int ShapeParameterCount => Logarithm.ShapeParameterCount;

    /// <summary>The median. The width may be hundreds of decades more than any likely value.</summary>
    private protected override double Unit { get; }

    private protected override double Origin => Unit;

    internal override double SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        double[] logarithms = new double[values.Length];
        CompensatedSum stretch = default;
        for (int j = 0; j < values.Length; j++)
        {
            if (!(values[j] >= Lower && values[j] <= Upper))
            {
                return base.SumLogDensities(values, weights);
            }

            logarithms[j] = LogOf(values[j]);
            stretch.Add((weights.IsEmpty ? 1 : weights[j]) * logarithms[j]);
        }

        return Logarithm.SumLogDensities(logarithms, weights) - stretch.Total;
    }

    internal override Func<double, double, double> LogMasses()
    {
        Func<double, double, double> ofLogarithms = Logarithm.LogMasses();
        return (left, right) =>
        {
            double start = Math.Max(left, Lower);
            double end = Math.Min(right, Upper);
            bool isNarrow = start < end && end - start < NarrowCell * start;
            if (!isNarrow)
            {
                return ofLogarithms(Scale.Log.FromData(left), Scale.Log.FromData(right));
            }

            // The ends' logarithms are rounded, so the mass is scaled to the cell's true length.
            double from = LogOf(start);
            double to = LogOf(end);
            double logMeanDensity = from < to ? ofLogarithms(from, to) - Math.Log(to - from) : Logarithm.LogDensity(from);
            return logMeanDensity + Math.Log(SpecialFunctions.Log1p((end - start) / start));
        };
    }

    private protected override double UnitDensity(double x) => Logarithm.Density(LogOf(x)) / x * Unit;

    private protected override double LogUnitDensity(double x) =>
        Logarithm.LogDensity(LogOf(x)) - Math.Log(x) + Math.Log(Unit);

    private protected override double MassBelow(double x) => Logarithm.Cdf(Math.Log(x));

    private protected override double MassAbove(double x) => Logarithm.Survival(Math.Log(x));

    private protected override double InnerQuantile(double p) => Math.Exp(Logarithm.Quantile(p));

    private protected override double Moment(int order, Func<double, double> map) =>
        Exponentials.Moment(Logarithm, order, map, slope: (map(Unit) - map(0)) / Unit);

    private static BoundedDistribution Checked(BoundedDistribution logarithm)
    {
        ArgumentNullException.ThrowIfNull(logarithm);
        if (logarithm.Scale == Scale.Log)
        {
            throw Invalid.Argument(nameof(logarithm), $"logarithm is {logarithm}, which is on the log scale already.");
        }

        Invalid.UnlessWithin(
            logarithm.Median, Math.Log(LeastPlace), Math.Log(GreatestPlace), "The median of logarithm");
        return logarithm;
    }

    /// <summary>
    /// e^y. For a bound it is rounded outward, so that no value falls outside whose logarithm is inside.
    /// </summary>
    private static double ValueAt(double y, BoundedDistribution logarithm, ReadOnlySpan<double> landmarks)
    {
        int outward = y == logarithm.Upper ? 1 : -1;
        double x = Math.Clamp(Math.Exp(y), LeastPlace, GreatestPlace);
        if (Landmark(y, x, outward, landmarks) is { } landmark)
        {
            return landmark;
        }

        bool isBound = y == logarithm.Lower || y == logarithm.Upper;
        while (isBound && x is > LeastPlace and < GreatestPlace && outward * (y - Math.Log(x)) > 0)
        {
            x = outward > 0 ? Math.BitIncrement(x) : Math.BitDecrement(x);
        }

        return x;
    }

    /// <summary>Of the landmarks next to x whose logarithm is y, the farthest in the given direction.</summary>
    private static double? Landmark(double y, double x, int direction, ReadOnlySpan<double> landmarks)
    {
        int above = Search.CountAtMost(landmarks, x);
        int index = Matches(landmarks, above) ? above : above - 1;
        if (!Matches(landmarks, index))
        {
            return null;
        }

        while (Matches(landmarks, index + direction))
        {
            index += direction;
        }

        return landmarks[index];

        bool Matches(ReadOnlySpan<double> values, int i) => i >= 0 && i < values.Length && Math.Log(values[i]) == y;
    }

    /// <summary>For x in the closed support, which rounding must not carry outside.</summary>
    private double LogOf(double x) => Math.Clamp(Math.Log(x), Logarithm.Lower, Logarithm.Upper);
}
