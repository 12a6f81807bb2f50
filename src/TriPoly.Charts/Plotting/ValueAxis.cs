namespace TriPoly.Charts;

/// <summary>
/// The axis along which values are drawn. On a logarithmic one, densities are those of the logarithm, x · f(x), so that
/// equal areas still hold equal shares.
/// </summary>
/// <param name="Scale">Linear or logarithmic.</param>
/// <param name="From">Where a logarithmic axis begins.</param>
/// <param name="To">Where it ends.</param>
internal sealed record ValueAxis(Scale Scale, double From, double To)
{
    /// <summary>Over less than a decade, a logarithmic axis looks like a linear one with odd ticks.</summary>
    private const double LeastRatio = 10;

    /// <summary>
    /// Data is long-tailed if three quarters of it lie in this share of its range: about the first bar or two.
    /// </summary>
    private const double CrowdedShare = 0.1;

    /// <summary>
    /// A logarithmic axis reaches beyond the data by this share of its range, to show the fit's tails.
    /// </summary>
    private const double Margin = 0.15;

    public static ValueAxis Linear { get; } = new(Scale.Linear, double.NegativeInfinity, double.PositiveInfinity);

    public bool IsLogarithmic => Scale == Scale.Log;

    public static ValueAxis Of(BoundedDistribution distribution) => distribution.Scale == Scale.Log
        ? Spanning(distribution.Quantile(Plots.HiddenTail), distribution.Quantile(1 - Plots.HiddenTail))
        : Linear;

    /// <summary>Logarithmic if the first of the fits is.</summary>
    public static ValueAxis Of(IReadOnlyList<FitResult> fits, Sample sample) =>
        fits is [{ Distribution.Scale: Scale.Log }, ..] ? Spanning(sample) : Linear;

    /// <summary>
    /// Logarithmic if the fit is, or if no value is negative and the data is so long-tailed that it would fill one bar.
    /// </summary>
    public static ValueAxis OfReport(FitResult fit, Sample sample)
    {
        var (min, max) = sample.Range;
        var isLongTailed = min >= 0 && sample.Sorted.Ranks.Quantile(0.75) - min < CrowdedShare * (max - min);
        return isLongTailed ? Spanning(sample) : Of([fit], sample);
    }

    public bool Shows(double x) => x >= From && x <= To;

    /// <summary>The share of the data that is recorded as zero, if the axis cannot show that.</summary>
    public double ShareAtZero(Sample sample) =>
        IsLogarithmic && sample.Sorted[0] == 0 && !sample.IsCensored ? sample.Sorted.Weight(0) / sample.Sorted.Total : 0;

    /// <summary>The height at which a density at x is drawn.</summary>
    public double Height(double x, double density) => density * Scale.Stretch(x);

    public Plot Titled(Plot plot, string title, string name) => IsLogarithmic
        ? plot.WithTitles(title, name, "density of the logarithm").WithLogX()
        : plot.WithTitles(title, name, "density");

    public Plot Histogram(Sample sample)
    {
        if (!IsLogarithmic)
        {
            return Plots.Histogram(sample);
        }

        var bars = Charts.Histogram.OfLogarithms(sample);
        return new Plot("", "", "").WithBars(Plots.DataLabel(sample), bars.Edges, bars.Heights);
    }

    public Plot WithDensity(Plot plot, string name, BoundedDistribution distribution, Stroke stroke = Stroke.Solid)
    {
        var (x, y) = OutlineOf(distribution);
        return plot.WithLine(name, x, y, stroke);
    }

    public Plot WithComponents(Plot plot, BoundedDistribution distribution)
    {
        var parts = distribution.Parts;
        foreach (var (weight, part) in parts.Count > 1 ? parts : [])
        {
            var isTriangle = !IsLogarithmic && part.Description.IsStraight;
            var (x, y) = isTriangle
                ? ([part.Lower, part.Mode, part.Upper], [0, part.Density(part.Mode), 0])
                : OutlineOf(part);
            plot = plot.WithLine("components", x, y.Select(height => weight * height), Stroke.Dotted);
        }

        return plot;
    }

    public Plot Framed(Plot plot, IReadOnlyList<FitResult> fits) =>
        IsLogarithmic ? plot.WithXRange(From, To) : Plots.Framed(plot, fits);

    private static ValueAxis Spanning(Sample sample)
    {
        var values = sample.Sorted;
        var firstPositive = values.CountAtMost(0);
        return firstPositive < values.Count ? Spanning(values[firstPositive], sample.Range.Max) : Linear;
    }

    private static ValueAxis Spanning(double least, double greatest)
    {
        var margin = Math.Max(2, Math.Exp(Margin * (Math.Log(greatest) - Math.Log(least))));
        return greatest / least < LeastRatio
            ? Linear
            : new(Scale.Log, Math.Max(least / margin, double.Epsilon), Math.Min(greatest * margin, double.MaxValue));
    }

    private (double[] X, double[] Y) OutlineOf(BoundedDistribution distribution) =>
        IsLogarithmic ? Outline.OfLogarithm(distribution, From, To) : Outline.Of(distribution);
}
