namespace TriPoly.Charts;

/// <summary>The charts of a <see cref="FitReport"/>.</summary>
internal static class ReportPlots
{
    /// <summary>
    /// A point on a bound's profile is a whole fit, and the curve is smooth. The mode's has a kink at each observation.
    /// </summary>
    private const int BoundPoints = 41, ModePoints = 301;

    /// <summary>An interval may be endless, so a profile is drawn to this many widths beyond the support.</summary>
    private const double MostWidthsBeyond = 10;

    /// <summary>
    /// The share of the interval's width that is added on each side, to show the curve crossing the cutoff.
    /// </summary>
    private const double ProfileMargin = 0.3;

    /// <summary>A log-scale interval that spans this factor is drawn on a logarithmic axis.</summary>
    private const double Decade = 10;

    public static Plot Density(Analysis analysis, Sample sample, string name, ValueAxis axis)
    {
        var plot = axis.Titled(Plots.Fit(analysis.Fit, sample, axis), "The data and the fitted density", name);
        var band = analysis.DensityBand.Where(point => axis.Shows(point.X)).ToList();
        if (band.Count == 0)
        {
            return plot;
        }

        return plot.WithBand(
            $"{NumberText.Percent(analysis.Level)} band",
            band.Select(point => point.X),
            band.Select(point => axis.Height(point.X, point.Low)),
            band.Select(point => axis.Height(point.X, point.High)));
    }

    public static Plot Cdf(FitResult fit, List<SampleStep> steps, string name, string dataLabel, ValueAxis axis)
    {
        var model = fit.Distribution;
        var hasRunAway = fit.RunawayParameters.Count > 0;
        double[] places = [.. steps.SelectMany(step => new[] { step.Left, step.Right }).Where(double.IsFinite)];
        var from = Math.Min(places[0], hasRunAway ? model.Quantile(Plots.HiddenTail) : model.Lower);
        var to = Math.Max(places[^1], hasRunAway ? model.Quantile(1 - Plots.HiddenTail) : model.Upper);
        (from, to) = (Math.Max(from, axis.From), Math.Min(to, axis.To));
        var x = axis.Scale.Even(from, to, Plot.CurvePoints);
        var plot =
            new Plot("Cumulative distribution", name, "share at or below").WithLine("fit", x, x.Select(model.Cdf));
        plot = axis.IsLogarithmic ? plot.WithLogX() : plot;
        if (steps.TrueForAll(step => step.Left == step.Right))
        {
            var shown = steps.FindAll(step => axis.Shows(step.Right));
            var hidden = steps.Where(step => step.Right < axis.From).Select(step => step.Through).LastOrDefault();
            double[] values = [from, .. shown.Select(step => step.Right), to];
            return plot.WithLine(dataLabel, values, [hidden, .. shown.Select(step => step.Through), 1], Stroke.Stairs);
        }

        // Inside a cell the data does not say how the share rises, so the line goes straight. Past an open end it
        // stops.
        var corners =
            steps.SelectMany(step => new[] { (X: step.Left, Share: step.Below), (X: step.Right, Share: step.Through) });
        var known = corners.Where(corner => double.IsFinite(corner.X) && axis.Shows(corner.X)).ToList();
        return plot.WithLine(dataLabel, known.Select(corner => corner.X), known.Select(corner => corner.Share));
    }

    public static Plot QuantileQuantile(BoundedDistribution model, List<SampleStep> steps, ValueAxis axis)
    {
        var points = steps.Select(KnownPoint).Where(point => double.IsFinite(point.Value) && axis.Shows(point.Value)).ToList();
        double[] expected = [.. points.Select(point => model.Quantile(Math.Min(1, point.Share)))];
        double[] all = [.. expected, .. points.Select(point => point.Value), model.Median];
        double[] ends = [all.Min(), all.Max()];
        var plot = new Plot("Q–Q plot", "quantile of the fit", "quantile of the data")
            .WithLine("perfect fit", ends, ends, Stroke.Dashed)
            .WithPoints("data", expected, points.Select(point => point.Value));
        return axis.IsLogarithmic && ends[0] > 0 ? plot.WithLogX().WithLogY() : plot;

        // An exact value stands in the middle of its jump. Of a cell, only the share up to its end is known.
        static (double Value, double Share) KnownPoint(SampleStep step) =>
            (step.Right, step.Left == step.Right ? (step.Below + step.Through) / 2 : step.Through);
    }

    public static Plot Profile(ProfileLikelihood profile, BoundedDistribution model)
    {
        // A power is a factor, whatever the scale of the data.
        var isPower = profile.Role == ParameterRole.Shape;
        var (scale, onScale) = (isPower ? Scale.Log : model.Scale, model.OnItsScale);
        var reach = MostWidthsBeyond * (isPower ? 1 : onScale.Width);
        var (least, most) = isPower
            ? (1, Decade * profile.Estimate)
            : (scale.ToData(onScale.Lower - reach), scale.ToData(onScale.Upper + reach));
        var low = Math.Max(profile.Interval.Low, least);
        var high = Math.Min(profile.Interval.High, most);
        var (from, to) =
            (scale.FromData(Math.Max(low, LeastOn(scale))), scale.FromData(Math.Min(high, double.MaxValue)));

        // An interval of one point has no width of its own to scale the view by.
        var margin = ProfileMargin * (to > from ? to - from : reach / 100);
        var isTriangleMode = profile.Role == ParameterRole.Location && onScale is TriangularDistribution;
        var count = isTriangleMode ? ModePoints : BoundPoints;
        var grid = Enumerable.Range(0, count)
            .Select(i => scale.ToData(double.Lerp(from - margin, to + margin, i / (count - 1.0))));
        double[] x = [.. grid.Union([low, profile.Estimate, high]).Order()];

        // The cutoff lies about halfway down the view, and the maximum just under its top.
        var cutoff = profile.Cutoff - profile.Maximum;
        var floor = 2 * cutoff;
        var ceiling = -0.1 * cutoff;
        var title = $"Profile likelihood of {profile.Parameter}";
        var plot = new Plot(title, profile.Parameter, "log-likelihood less its maximum")
            .WithLine("profile", x, x.Select(value => profile.Value(value) - profile.Maximum))
            .WithHorizontalLine("cutoff", cutoff)
            .WithBand($"{NumberText.Percent(profile.Interval.Level)} interval", [low, high], [floor, floor], [0, 0])
            .WithVerticalLine("estimate", profile.Estimate)
            .WithYRange(floor, ceiling);
        return scale == Scale.Log && high > Decade * low ? plot.WithLogX() : plot;

        static double LeastOn(Scale scale) => scale == Scale.Log ? double.Epsilon : double.MinValue;
    }
}
