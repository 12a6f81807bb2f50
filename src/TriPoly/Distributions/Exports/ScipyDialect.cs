namespace TriPoly;

/// <summary>A frozen distribution of scipy.stats: one of its own, or else of a class that the line defines.</summary>
internal sealed class ScipyDialect : ExportDialect
{
    public override string Name => "scipy";

    public override string Usage =>
        "A frozen distribution, after \"import numpy, scipy.stats\": .ppf(0.8) is P80, and .rvs(1000) draws.";

    public override string Constant(double value) => Code($"scipy.stats.rv_discrete(values=([{value}], [1]))");

    public override string Uniform(BoundedDistribution shape) => $"scipy.stats.uniform({Placed(shape)})";

    public override string Triangle(BoundedDistribution shape) =>
        Code($"scipy.stats.triang(c={Share(shape, shape.Mode)}, {Placed(shape)})");

    public override string Pert(BoundedDistribution shape, double alpha, double beta) =>
        Code($"scipy.stats.beta(a={alpha}, b={beta}, {Placed(shape)})");

    public override Phrase Trapezoid(BoundedDistribution shape, double plateauStart, double plateauEnd) => new(
        Code($"scipy.stats.trapezoid(c={Share(shape, plateauStart)}, d={Share(shape, plateauEnd)}, {Placed(shape)})"));

    public override string TwoSidedPower(BoundedDistribution shape, double power)
    {
        IEnumerable<double> corners = new[] { shape.Lower, shape.Mode, shape.Upper }.Distinct();
        string tent = $"numpy.interp(v,[{List(corners)}],[{List(corners.Select(x => x == shape.Mode ? 1.0 : 0))}])";
        (double below, double above) = (Share(shape, shape.Mode), (shape.Upper - shape.Mode) / shape.Width);
        return Defined(
            shape.Lower,
            shape.Upper,
            density: Code($"{power / shape.Width}*{tent}**{power - 1}"),
            cdf: Choose(Code($"v<={shape.Mode}"), Code($"{below}*{tent}**{power}"), Code($"1-{above}*{tent}**{power}")),
            quantile: SidesQuantile(shape, share => Code($"({share})**{1 / power}"), Choose));
    }

    public override Phrase Polyline(PiecewiseForm form)
    {
        const string Place = "x[k]+(x[k+1]-x[k])*t*(h[k]+h[k+1])/(h[k]+numpy.sqrt((1-t)*h[k]**2+t*h[k+1]**2))";
        string frozen = Defined(
            form.Places[0],
            form.Places[^1],
            density: Code($"numpy.interp(v,x,h)/{form.Area}"),
            cdf: Code($"c[(k:=x[1:-1].searchsorted(v))]+(v-x[k])*(h[k]+numpy.interp(v,x,h))/2/{form.Area}"),
            quantile: $"(lambda k, t: {Place})(k:=c[1:-1].searchsorted(p), (p-c[k])/(c[k+1]-c[k]))");
        string table = $"[[{BrokenList(form.Places)}],[{BrokenList(form.Shares)}],[{BrokenList(form.Heights)}]]";
        return new($"(lambda x, c, h: {frozen})(*numpy.array({table},float))");
    }

    public override string Exp(string logarithm, BoundedDistribution result)
    {
        string frozen = Defined(
            result.Lower,
            result.Upper,
            density: "y.pdf(numpy.log(v))/v",
            cdf: "y.cdf(numpy.log(v))",
            quantile: "numpy.exp(y.ppf(p))");
        return $"(lambda y: {frozen})({logarithm})";
    }

    private static double Share(BoundedDistribution shape, double x) => (x - shape.Lower) / shape.Width;

    private static string Choose(string test, string then, string otherwise) => $"numpy.where({test},{then},{otherwise})";

    private string Placed(BoundedDistribution shape) => Code($"loc={shape.Lower}, scale={shape.Width}");

    /// <summary>A new distribution from its density and CDF at v, and its quantile at p.</summary>
    private string Defined(double lower, double upper, string density, string cdf, string quantile)
    {
        string methods = $"_pdf=lambda _, v: {density}, _cdf=lambda _, v: {cdf}, _ppf=lambda _, p: {quantile}";
        return Code($"type('Fit', (scipy.stats.rv_continuous,), dict({methods}))(a={lower}, b={upper})()");
    }
}
