namespace TriPoly;

/// <summary>The evenly spaced values, Origin + k · Step, to which a sample was rounded.</summary>
internal sealed record Grid(double Origin, double Step)
{
    /// <summary>A finer grid has no effect on any result, and is hard to tell from chance.</summary>
    private const double MostSteps = 1e8;

    /// <summary>The closest two values may be this many steps apart.</summary>
    private const int MostStepsInAGap = 25;

    /// <summary>How far from the grid, in steps, a value may be: room for single precision and converted units.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>The cells' likelihood is maximized numerically, which more occupied cells would make slow.</summary>
    private const int MostCells = 4096;

    /// <summary>The coarsest grid that holds every value, or null.</summary>
    public static Grid? Of(SortedSample sample)
    {
        ReadOnlySpan<double> x = sample.X;

        // Values that differ only by the noise of arithmetic, as 0.1 + 0.2 and 0.3 do, count as one.
        double gap = double.PositiveInfinity, noise = (x[^1] - x[0]) / MostSteps / 10;
        int distinct = 1;
        for (int j = 1; j < x.Length; j++)
        {
            (gap, distinct) = x[j] - x[j - 1] > noise ? (x[j] - x[j - 1] < gap ? x[j] - x[j - 1] : gap, distinct + 1) : (gap, distinct);
        }

        // A few values lie on some grid by chance, and all doubles lie on the grid of their last digit.
        double finest = Math.Max((x[^1] - x[0]) / MostSteps, 1e-14 * Math.Max(-x[0], x[^1]));
        if (distinct < (sample.W.IsEmpty && distinct == x.Length ? 5 : 3))
        {
            return null;
        }

        for (int steps = 1; steps <= MostStepsInAGap && gap / steps >= finest; steps++)
        {
            if (Refined(x, gap / steps) is > 0 and var step)
            {
                return new(x[0], Tidy(step, Tolerance * step / (x[^1] - x[0])));
            }
        }

        return null;
    }

    /// <summary>
    /// Whether treating the values as exact would mislead: half a step is about the mode's standard error,
    /// or a value was rounded onto a known bound, where it forces the density to be positive.
    /// </summary>
    public bool IsCoarseFor(SortedSample sample, BoundedDistribution fitted, Support support)
    {
        double ratio = Step / (fitted.Quantile(0.84) - fitted.Quantile(0.16)) * 2;
        return sample.Count <= MostCells && (sample.Total * ratio * ratio > 3 || sample[0] == support.Lower || sample[sample.Count - 1] == support.Upper);
    }

    public double IndexOf(double x) => Math.Round((x - Origin) / Step);

    public double At(double index) => Origin + (index * Step);

    /// <summary>The step, measured over ever longer stretches so that its error does not add up; 0 if a value is off the grid.</summary>
    private static double Refined(ReadOnlySpan<double> x, double step)
    {
        for (int j = 1; j < x.Length; j++)
        {
            double place = (x[j] - x[0]) / step, index = Math.Round(place);
            if (!(Math.Abs(place - index) <= Tolerance))
            {
                return 0;
            }

            step = index > 0 ? (x[j] - x[0]) / index : step;
        }

        return step;
    }

    /// <summary>0.1 for 0.09999999999999999: the step to three digits, if that is within the relative error.</summary>
    private static double Tidy(double step, double error)
    {
        double digits = 2 - Math.Floor(Math.Log10(step)), scale = Math.Pow(10, Math.Abs(digits));
        double tidy = digits >= 0 ? Math.Round(step * scale) / scale : Math.Round(step / scale) * scale;
        return Math.Abs(tidy - step) <= error * step ? tidy : step;
    }
}
