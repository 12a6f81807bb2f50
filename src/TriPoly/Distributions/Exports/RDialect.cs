namespace TriPoly;

/// <summary>A quantile function in base R.</summary>
internal sealed class RDialect : ExportDialect
{
    public override string Name => "R";

    public override string Usage =>
        "The quantile function, which needs no package. Name it qfit: qfit(0.8) is P80, and qfit(runif(1000)) draws.";

    public override string Prefix => "function(p) ";

    public override string Constant(double value) => Code($"rep({value},length(p))");

    public override string Uniform(BoundedDistribution shape) => $"qunif(p,{List(shape.Lower, shape.Upper)})";

    public override string Triangle(BoundedDistribution shape) => SidesQuantile(shape, share => $"sqrt({share})", Choose);

    public override string Pert(BoundedDistribution shape, double alpha, double beta) =>
        Code($"{shape.Lower}+{shape.Width}*qbeta(p,{alpha},{beta})");

    public override string TwoSidedPower(BoundedDistribution shape, double power) =>
        SidesQuantile(shape, share => Code($"({share})^{1 / power}"), Choose);

    public override Phrase Polyline(PiecewiseForm form)
    {
        string[] steps =
        [
            $"x <- {Vector(form.Places)}",
            $"s <- {Vector(form.Shares)}",
            $"h <- {Vector(form.Heights)}",
            "k <- findInterval(p,s,all.inside=TRUE,left.open=TRUE)",
            $"t <- (p-s[k])/pmax(s[k+1]-s[k],{Tiny})",
            $"x[k]+(x[k+1]-x[k])*t*(h[k]+h[k+1])/pmax(h[k]+sqrt((1-t)*h[k]^2+t*h[k+1]^2),{Tiny})",
        ];
        return new($"{{{string.Join("; ", steps)}}}");
    }

    public override string Exp(string logarithm, BoundedDistribution result) => $"exp({logarithm})";

    private static string Choose(string test, string then, string otherwise) => $"ifelse({test},{then},{otherwise})";

    private string Vector(double[] values) => $"c({BrokenList(values)})";
}
