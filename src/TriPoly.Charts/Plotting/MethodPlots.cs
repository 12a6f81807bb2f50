using static System.FormattableString;

namespace TriPoly.Charts;

/// <summary>Ready-made charts of the methods at work. Those that take steps read a stated number, so the sequence may be endless.</summary>
public static class MethodPlots
{
    private const int MostKinks = 500;

    /// <summary>A minorizer under its target, and the anchor where they should touch. The view keeps near the target.</summary>
    public static Plot Minorizer(Minorizer<double> minorizer, double from, double to)
    {
        ArgumentNullException.ThrowIfNull(minorizer);
        double[] x = [.. Plot.Grid(from, to).Union([Math.Clamp(minorizer.Anchor, from, to)]).Order()];
        double[] target = [.. x.Select(minorizer.Target)];
        var plot = new Plot("A minorizer and its target", "point", "value")
            .WithLine("target", x, target)
            .WithLine("minorizer", x, x.Select(minorizer.Value))
            .WithPoints("anchor", [minorizer.Anchor], [minorizer.Target(minorizer.Anchor)]);
        return Around(plot, target, below: 0.6, above: 0.15).WithXRange(from, to);
    }

    /// <summary>The log-likelihood of a triangle on known bounds as its mode moves, over a rug of the observations.</summary>
    /// <exception cref="ArgumentException">A bound is unknown.</exception>
    public static Plot Likelihood(Sample sample, Support support)
    {
        ArgumentNullException.ThrowIfNull(sample);
        ArgumentNullException.ThrowIfNull(support);
        if (!support.IsKnown)
        {
            throw new ArgumentException($"The likelihood of the mode alone needs both bounds, but the support is {support}.", nameof(support));
        }

        var modes = Modes(sample, support.Lower, support.Upper);
        double[] heights = [.. modes.Select(mode => new TriangularDistribution(support.Lower, mode, support.Upper).LogLikelihood(sample))];
        var plot = new Plot("The log-likelihood of a triangle", "mode", "log-likelihood").WithLine("log-likelihood", modes, heights);
        return Around(Kinks(sample) is { Length: > 0 } kinks ? plot.WithRug("observations", kinks) : plot, heights, below: 0.1, above: 0.1);
    }

    /// <summary>The log-likelihood, with a slider that moves through MM's first states and draws the minorizer at each.</summary>
    /// <exception cref="ArgumentException">There is no state.</exception>
    public static Plot Climb(Sample sample, IEnumerable<TriangularState> steps, int count = 25)
    {
        var states = First(steps, count);
        var start = states[0].Distribution;
        var likelihood = Likelihood(sample, new Support(start.Lower, start.Upper));
        return likelihood.WithTitles("MM climbs one minorizer after another", "mode", "log-likelihood").WithSlider(states.Select((state, i) =>
        {
            var minorizer = state.Minorizer;
            var modes = AroundMode(state.Distribution);
            return new Plot(Invariant($"step {state.Iteration}"), "", "")
                .WithLine("minorizer", modes, modes.Select(mode => minorizer.Value(start.WithMode(mode).Beta)))
                .WithPoints("iterates so far", states[..(i + 1)].Select(past => past.Distribution.Mode), states[..(i + 1)].Select(past => past.LogLikelihood));
        }));
    }

    /// <summary>The objective at each of the first states. States that carry a proved upper bound show that too.</summary>
    /// <exception cref="ArgumentException">There is no state.</exception>
    public static Plot Ascent<TState>(IEnumerable<TState> steps, int count = 50)
        where TState : IIterationState
    {
        var states = First(steps, count);
        double[] iterations = [.. states.Select(state => (double)state.Iteration)];
        var stroke = states.Length <= 60 ? Stroke.Marked : Stroke.Solid;
        var objective = states[0] is TriangularState or PolygonalState or BoundedState ? "log-likelihood" : "objective";
        var plot = new Plot("The ascent, step by step", "step", objective).WithLine(objective, iterations, states.Select(state => state.Objective), stroke);
        return states[0] is BoundedState
            ? plot.WithLine("upper bound", iterations, states.Cast<BoundedState>().Select(state => state.UpperBound), stroke)
            : plot;
    }

    /// <summary>The gradient function over n. Where it is above 1, mixing in the triangle with that mode raises the likelihood.</summary>
    public static Plot Gradient(Sample sample, BoundedDistribution distribution)
    {
        var gradient = new GradientFunction(sample, distribution);
        double[] present = distribution is PiecewiseLinearDistribution linear ? [.. linear.ToPolygonal().Components.Select(part => part.Mode)] : [];
        double[] modes = [.. Modes(sample, distribution.Lower, distribution.Upper).Union(present).Order()];
        var plot = new Plot("The gradient function", "mode θ of a triangle to mix in", "D(θ) / n")
            .WithLine("D / n", modes, modes.Select(Scaled))
            .WithHorizontalLine("level 1", 1);
        return present.Length > 0 ? plot.WithPoints("present modes", present, present.Select(Scaled)) : plot;

        double Scaled(double mode) => gradient.Value(mode) / sample.TotalWeight;
    }

    private static TState[] First<TState>(IEnumerable<TState> steps, int count)
    {
        ArgumentNullException.ThrowIfNull(steps);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return steps.Take(count).ToArray() is { Length: > 0 } states ? states : throw new ArgumentException("There is no state to draw.", nameof(steps));
    }

    /// <summary>The distinct observations, if they are few enough to tell apart.</summary>
    private static double[] Kinks(Sample sample) =>
        sample.Values.Distinct().Take(MostKinks + 1).ToArray() is { Length: <= MostKinks } kinks ? kinks : [];

    private static double[] Modes(Sample sample, double lower, double upper) =>
        [.. Plot.Grid(lower, upper).Union(Kinks(sample).Where(x => x >= lower && x <= upper)).Order()];

    /// <summary>Modes that crowd toward the iterate, since its minorizer narrows without limit near an observation.</summary>
    private static double[] AroundMode(TriangularDistribution at) =>
    [
        .. Enumerable.Range(-120, 241).Select(i => at.Mode + Math.Pow(i / 120.0, 3) * (at.Upper - at.Lower)).Where(mode => mode > at.Lower && mode < at.Upper),
    ];

    private static Plot Around(Plot plot, double[] heights, double below, double above)
    {
        double[] finite = [.. heights.Where(double.IsFinite).DefaultIfEmpty()];
        double low = finite.Min(), high = finite.Max();
        return low < high ? plot.WithYRange(low - below * (high - low), high + above * (high - low)) : plot;
    }
}
