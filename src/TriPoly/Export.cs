using static System.FormattableString;

namespace TriPoly;

/// <summary>A distribution as one expression for another tool. It reads the same in every culture.</summary>
public sealed record Export
{
    private Export(ExportTarget target, Phrase phrase, string usage)
    {
        Target = target;
        Expression = phrase.Code;
        CdfError = phrase.CdfError;
        Note = phrase.Compromise.Length == 0
            ? usage
            : Invariant($"{usage} {phrase.Compromise} The largest error in the CDF is {RoundedUp(CdfError):G2}.");
    }

    /// <summary>The tool.</summary>
    public ExportTarget Target { get; }

    /// <summary>What to paste. A long table for R or scipy takes several lines.</summary>
    public string Expression { get; }

    /// <summary>A few sentences on what the line gives, what it needs, and any error.</summary>
    public string Note { get; }

    /// <summary>
    /// The largest difference between the line's cumulative distribution and the true one. It is 0 if the line is
    /// exact but for the rounding of the tool's own arithmetic.
    /// </summary>
    public double CdfError { get; }

    /// <summary>Writes a distribution for a tool.</summary>
    /// <exception cref="ArgumentException">The tool cannot hold it, as with many hundreds of knots in Excel.</exception>
    public static Export Of(BoundedDistribution distribution, ExportTarget target)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        if (Invalid.UnlessDefined(target, nameof(target)) == ExportTarget.CSharp)
        {
            string code = distribution.Description.CSharp(distribution);
            return new(target, new Phrase(code), "A distribution of the TriPoly package.");
        }

        ExportDialect dialect = DialectOf(target);
        Phrase phrase = Write(distribution.OnItsScale, dialect);
        string value = distribution.Scale == Scale.Log ? dialect.Exp(phrase.Code, distribution) : phrase.Code;
        return new(target, phrase with { Code = dialect.Prefix + value }, dialect.Usage);
    }

    /// <summary>The <see cref="Expression"/>.</summary>
    public override string ToString() => Expression;

    /// <summary>Writes a value that never varies. In C# it is a plain number, since no distribution of this library is one.</summary>
    internal static Export OfConstant(double value, ExportTarget target)
    {
        if (target == ExportTarget.CSharp)
        {
            return new(target, new Phrase(Invariant($"{value}d")), "A number, and no distribution.");
        }

        ExportDialect dialect = DialectOf(target);
        return new(target, new Phrase(dialect.Prefix + dialect.Constant(value)), dialect.Usage);
    }

    /// <summary>The tool's name as its makers write it.</summary>
    internal static string NameOf(ExportTarget target) => target == ExportTarget.CSharp ? "C#" : DialectOf(target).Name;

    private static ExportDialect DialectOf(ExportTarget target) => target switch
    {
        ExportTarget.Excel => new ExcelDialect(),
        ExportTarget.Scipy => new ScipyDialect(),
        ExportTarget.R => new RDialect(),
        ExportTarget.Arena => new ArenaDialect(),
        ExportTarget.AnyLogic => new AnyLogicDialect(),
        ExportTarget.AtRisk => new AtRiskDialect(),
        _ => throw new InvalidOperationException($"{target} has no dialect."),
    };

    /// <summary>Goes by the shape, so that a mixture of one triangle is written as that triangle.</summary>
    private static Phrase Write(BoundedDistribution shape, ExportDialect dialect) => shape switch
    {
        PertDistribution pert => new(dialect.Pert(pert, pert.BetaShapes.Alpha, pert.BetaShapes.Beta)),
        TwoSidedPowerDistribution { Power: 1 } => new(dialect.Uniform(shape)),
        TwoSidedPowerDistribution { Power: not 2 and var power } => new(dialect.TwoSidedPower(shape, power)),
        TwoSidedPowerDistribution => new(dialect.Triangle(shape)),
        { Description.IsStraight: true } => WriteStraight(shape, dialect),
        _ => throw Invalid.Argument("distribution", $"{dialect.Name} has no form for the {shape.Family} family."),
    };

    private static Phrase WriteStraight(BoundedDistribution shape, ExportDialect dialect)
    {
        IReadOnlyList<Knot> knots = shape.Knots;
        if (knots is [var left, var right] && left.Density == right.Density)
        {
            return new(dialect.Uniform(shape));
        }

        if (knots is [{ Density: 0 }, _, { Density: 0 }] or [{ Density: 0 }, _] or [_, { Density: 0 }])
        {
            return new(dialect.Triangle(shape));
        }

        return shape is TrapezoidalDistribution trapezoid
            ? dialect.Trapezoid(shape, trapezoid.PlateauStart, trapezoid.PlateauEnd)
            : dialect.Polyline(PiecewiseForm.Of(shape));
    }

    /// <summary>To two digits, and never down, so that the stated error holds.</summary>
    private static double RoundedUp(double error)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(error)) - 1);
        return error == 0 ? 0 : Math.Ceiling(error / unit) * unit;
    }
}
