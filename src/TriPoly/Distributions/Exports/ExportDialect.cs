using System.Globalization;

namespace TriPoly;

/// <summary>
/// How one tool writes each shape. A shape is on the linear scale, and <see cref="Exp"/> carries it to the log scale.
/// </summary>
internal abstract class ExportDialect
{
    /// <summary>The least divisor in a quantile function, which would otherwise be 0/0 where the density is zero.</summary>
    protected const string Tiny = "1E-300";

    /// <summary>A line may hold parts of three lists, and a number takes up to 25 characters.</summary>
    private const int NumbersInALine = 40;

    public abstract string Name { get; }

    /// <summary>What the line gives, and what it needs.</summary>
    public abstract string Usage { get; }

    /// <summary>What every line begins with.</summary>
    public virtual string Prefix => "";

    /// <summary>A value that never varies, in the form that the tool's other lines have.</summary>
    public virtual string Constant(double value) => Number(value);

    public abstract string Uniform(BoundedDistribution shape);

    public abstract string Triangle(BoundedDistribution shape);

    public abstract string Pert(BoundedDistribution shape, double alpha, double beta);

    public abstract string TwoSidedPower(BoundedDistribution shape, double power);

    public virtual Phrase Trapezoid(BoundedDistribution shape, double plateauStart, double plateauEnd) =>
        Polyline(PiecewiseForm.Of(shape));

    public abstract Phrase Polyline(PiecewiseForm form);

    /// <summary>The distribution <paramref name="result"/>, given the code for that of its logarithm.</summary>
    public abstract string Exp(string logarithm, BoundedDistribution result);

    /// <summary>The value to so many significant digits.</summary>
    protected static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The fewest digits that read back as the same double. Adding 0 turns −0 into 0.</summary>
    protected virtual string Number(double value) => (value + 0.0).ToString(CultureInfo.InvariantCulture);

    protected string List(params IEnumerable<double> values) => string.Join(',', values.Select(Number));

    /// <summary>A list that may take several lines, since a console cuts a pasted line after 4,095 bytes.</summary>
    protected string BrokenList(double[] values) =>
        string.Join(",\n", values.Chunk(NumbersInALine).Select(line => List(line)));

    /// <summary>Fills in code, with each double as a <see cref="Number"/>.</summary>
    protected string Code(FormattableString code) => string.Format(
        CultureInfo.InvariantCulture,
        code.Format,
        Array.ConvertAll(code.GetArguments(), argument => argument is double value ? Number(value) : argument));

    /// <summary>
    /// The quantile at p of a two-sided power distribution, or of a triangle. A side with no width is left out.
    /// </summary>
    /// <param name="shape">The distribution.</param>
    /// <param name="root">Writes the root that undoes the power.</param>
    /// <param name="choose">Writes a choice, given its condition and its two values.</param>
    protected string SidesQuantile(
        BoundedDistribution shape, Func<string, string> root, Func<string, string, string, string> choose)
    {
        (double left, double right) = (shape.Mode - shape.Lower, shape.Upper - shape.Mode);
        (double below, double above) = (left / shape.Width, right / shape.Width);
        string rising = Code($"{shape.Lower}+{left}*{root(below == 1 ? "p" : Code($"p/{below}"))}");
        string falling = Code($"{shape.Upper}-{right}*{root(above == 1 ? "1-p" : Code($"(1-p)/{above}"))}");
        return (below, above) switch
        {
            (0, _) => falling,
            (_, 0) => rising,
            _ => choose(Code($"p<={below}"), rising, falling),
        };
    }

    /// <summary>
    /// Khinchine's form of a two-sided power distribution, for tools that cannot use one random number twice: a uniform
    /// value, drawn toward the mode by an independent Beta(2, power − 1) factor.
    /// </summary>
    protected string DrawnTowardMode(BoundedDistribution shape, double power, string uniform, string beta) =>
        Code($"{shape.Mode}+{uniform}({shape.Lower - shape.Mode},{shape.Upper - shape.Mode})*{beta}(2,{power - 1})");
}
