using static System.FormattableString;

namespace TriPoly.Charts;

/// <summary>Ready-made charts of distributions, samples and fits. Each is a <see cref="Plot"/> that can be added to.</summary>
public static class Plots
{
    /// <summary>A distribution's density, and under it the weighted components of a mixture.</summary>
    public static Plot Density(BoundedDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return WithComponents(new Plot($"The {distribution.Family} density", "value", "density").WithDensity("density", distribution), distribution);
    }

    /// <summary>A sample's histogram on the scale of a density. It respects weights, and the step of rounded data.</summary>
    public static Plot Histogram(Sample sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        var bars = Charts.Histogram.Of(sample);
        return new Plot(Invariant($"{sample.TotalWeight:#,0.##} observations"), "value", "density").WithBars("data", bars.Edges, bars.Heights);
    }

    /// <summary>The sample's histogram, with the fitted density and its components.</summary>
    public static Plot Fit(FitResult fit, Sample sample)
    {
        ArgumentNullException.ThrowIfNull(fit);
        var plot = Histogram(sample).WithTitles($"The {Label(fit)} fit", "value", "density").WithDensity("fit", fit.Distribution);
        return Framed(WithComponents(plot, fit.Distribution), [fit]);
    }

    /// <summary>The sample's histogram with several fits laid over it, such as a fit's <see cref="FitResult.Candidates"/>. The first is drawn solid.</summary>
    public static Plot Fits(IEnumerable<FitResult> fits, Sample sample)
    {
        ArgumentNullException.ThrowIfNull(fits);
        return Overlay(Histogram(sample), [.. fits]);
    }

    internal static Plot Overlay(Plot under, IReadOnlyList<FitResult> fits)
    {
        var plot = under.WithTitles("The fits compared", "value", "density");
        var labels = fits.Select(Label).ToList();
        foreach (var (i, fit) in fits.Index())
        {
            var name = labels.Count(label => label == labels[i]) > 1 ? Invariant($"{i + 1}. {labels[i]}") : labels[i];
            plot = plot.WithDensity(name, fit.Distribution, i == 0 ? Stroke.Solid : Stroke.Dashed);
        }

        return Framed(plot, fits);
    }

    /// <summary>A fit's model in a few words.</summary>
    internal static string Label(FitResult fit) => fit.Distribution is PolygonalDistribution { Components.Count: var count }
        ? Invariant($"{(fit.Model == Model.Concave ? "concave" : "polygonal")} ({count} triangle{(count == 1 ? "" : "s")})")
        : fit.Distribution.Family;

    /// <summary>Bounds that have run away would squeeze the picture into a line, so the view keeps to where the mass is.</summary>
    internal static Plot Framed(Plot plot, IReadOnlyList<FitResult> fits)
    {
        if (fits.All(fit => fit.RunawayParameters.Count == 0))
        {
            return plot;
        }

        double[] shown =
        [
            .. plot.Drawing.Series.OfType<BarSeries>().SelectMany(bars => new[] { bars.X[0] - bars.Widths[0], bars.X[^1] + bars.Widths[^1] }),
            .. fits.SelectMany(fit => new[] { fit.Distribution.Quantile(1e-3), fit.Distribution.Quantile(1 - 1e-3) }),
        ];
        return plot.WithXRange(shown.Min(), shown.Max());
    }

    private static Plot WithComponents(Plot plot, BoundedDistribution distribution) =>
        distribution is PolygonalDistribution { Components.Count: > 1 } mixture
            ? mixture.Components.Aggregate(plot, (under, part) => under.WithLine(
                "components",
                [mixture.Lower, part.Mode, mixture.Upper],
                [0, 2 * part.Weight / (mixture.Upper - mixture.Lower), 0],
                Stroke.Dotted))
            : plot;
}
