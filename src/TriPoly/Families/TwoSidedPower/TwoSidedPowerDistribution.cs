namespace TriPoly;

/// <summary>
/// The two-sided power distribution. On the unit interval its density is p(x/θ)^(p − 1) up to the mode θ and
/// p((1 − x)/(1 − θ))^(p − 1) after it. A power of 1 is the uniform distribution, and 2 is the triangle.
/// </summary>
public sealed record TwoSidedPowerDistribution : BoundedDistribution
{
    /// <summary>
    /// Beyond this power, the rounding of a height near 1, times the power, could pass 5e-14 in a log-density.
    /// </summary>
    private const double SharpPower = 100;

    /// <summary>Creates the distribution.</summary>
    /// <exception cref="ArgumentException">
    /// Unless lower ≤ mode ≤ upper, lower &lt; upper and power ≥ 1, all finite.
    /// </exception>
    public TwoSidedPowerDistribution(double lower, double mode, double upper, double power)
        : base(lower, upper)
    {
        Invalid.UnlessWithin(mode, lower, upper, nameof(mode));
        Invalid.UnlessFinite(power, nameof(power));
        if (power < 1)
        {
            throw Invalid.Argument(nameof(power), $"power is {power}, but it must be at least 1.");
        }

        Mode = mode;
        Power = power;
    }

    /// <inheritdoc/>
    public override string Family => Description.Name;

    /// <inheritdoc/>
    public override IReadOnlyList<Parameter> Parameters => Description.Named(Lower, Mode, Upper, Power);

    /// <inheritdoc/>
    public override IReadOnlyList<Knot> Knots =>
        new ValueList<Knot>(new[] { Lower, Mode, Upper }.Distinct().Select(x => new Knot(x, Density(x))));

    /// <summary>Where the two sides meet.</summary>
    public override double Mode { get; }

    /// <summary>The power p: the larger, the sharper the peak.</summary>
    public double Power { get; }

    /// <inheritdoc/>
    public override double Entropy => Math.Log(Width) - Math.Log(Power) + ((Power - 1) / Power);

    internal override FamilyDescription Description => TwoSidedPowerFamily.Instance;

    internal override int ShapeParameterCount => 2;

    private Tent Tent => new(Lower, Mode, Upper);

    private bool IsSharp => Power > SharpPower;

    private double Left => (Mode - Lower) / Width;

    private double Right => (Upper - Mode) / Width;

    internal override double SumLogDensities(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        if (Power == 1)
        {
            return base.SumLogDensities(values, weights);
        }

        double logPeak = Math.Log(Power) - Math.Log(Width);
        double logHeights = IsSharp ? Tent.SumLogPrecisely(values, weights) : Tent.SumLog(values, weights);
        return ((Power - 1) * logHeights) + (TotalWeight(values, weights) * logPeak);
    }

    internal override Func<double, double, double> LogMasses() => LogMass;

    private protected override double UnitDensity(double x) => Power * HeightTo(x, Power - 1);

    private protected override double LogUnitDensity(double x)
    {
        double logHeight = IsSharp ? Tent.LogAt(x) : Math.Log(Tent.At(x));
        return Power == 1 ? 0 : Math.Log(Power) + ((Power - 1) * logHeight);
    }

    private protected override double MassBelow(double x) =>
        x <= Mode
            ? Left * HeightTo(x, Power)
            : Left + (Right * OneLessPower((x - Mode) / (Upper - Mode), Power));

    private protected override double MassAbove(double x) =>
        x >= Mode
            ? Right * HeightTo(x, Power)
            : Right + (Left * OneLessPower((Mode - x) / (Mode - Lower), Power));

    private protected override double InnerQuantile(double p) => p switch
    {
        _ when p <= Left => Lower + ((Mode - Lower) * Math.Pow(p / Left, 1 / Power)),
        <= 0.5 => Mode + ((Upper - Mode) * OneLessPower((p - Left) / Right, 1 / Power)),
        _ => Upper - ((Upper - Mode) * Math.Pow((1 - p) / Right, 1 / Power)),
    };

    private protected override double Moment(int order, Func<double, double> map) =>
        (Left * SideMoment(order, map(Lower), map(Mode))) + (Right * SideMoment(order, map(Upper), map(Mode)));

    /// <summary>
    /// A cell on one side is a share of the tail beyond its inner end. That tail stays a logarithm, since it may underflow.
    /// </summary>
    private double LogMass(double left, double right)
    {
        double from = Math.Max(left, Lower);
        double to = Math.Min(right, Upper);
        if (from >= to)
        {
            return double.NegativeInfinity;
        }

        if (to <= Mode)
        {
            return (Power * Tent.LogAt(to)) + Math.Log(Left * OneLessPower((to - from) / (to - Lower), Power));
        }

        if (from >= Mode)
        {
            return (Power * Tent.LogAt(from)) + Math.Log(Right * OneLessPower((to - from) / (Upper - from), Power));
        }

        double below = Left * OneLessPower((Mode - from) / (Mode - Lower), Power);
        double above = Right * OneLessPower((to - Mode) / (Upper - Mode), Power);
        return Math.Log(below + above);
    }

    private double HeightTo(double x, double exponent) => IsSharp ? Math.Exp(exponent * Tent.LogAt(x)) : Math.Pow(Tent.At(x), exponent);

    /// <summary>1 − (1 − t)^exponent, which keeps its relative accuracy for small t.</summary>
    internal static double OneLessPower(double t, double exponent)
    {
        if (t == 1)
        {
            return 1;
        }

        // log(1 − t) by Kahan's correction, and 1 − e^y as −2 e^(y/2) sinh(y/2).
        double rest = 1 - t;
        double y = exponent * (rest == 1 ? -t : Math.Log(rest) * t / (1 - rest));
        return y < -1 ? 1 - Math.Exp(y) : -2 * Math.Exp(y / 2) * Math.Sinh(y / 2);
    }

    /// <summary>
    /// E[(end + (peak − end)Y)^r] for Y of density p·y^(p − 1). Integration by parts gives the recurrence.
    /// </summary>
    private double SideMoment(int order, double end, double peak)
    {
        double moment = 1;
        for (int r = 1; r <= order; r++)
        {
            moment = ((Power * Math.Pow(peak, r)) + (r * end * moment)) / (Power + r);
        }

        return moment;
    }
}
