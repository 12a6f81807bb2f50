namespace TriPoly;

/// <summary>
/// A density gains on ties what no probability can: a sharp peak or a vertical side sits on them, and the log scale
/// magnifies the small ones. On cells there is no such gain.
/// </summary>
internal static class TieGain
{
    /// <summary>
    /// A peak's cell holds about 0.4 n · step/σ values, and a kink on them adds about step/4σ to each log-density.
    /// </summary>
    private const double GainPerSquaredStep = 0.1;

    /// <summary>About the most log-likelihood that a model gains by taking these values, on a grid, as exact.</summary>
    public static double Of(SortedSample values, double step)
    {
        bool hasTies = !values.W.IsEmpty;
        return hasTies ? Math.Max(GainOfPeak(values, step), GainOfSides(values, step)) : 0;
    }

    private static double GainOfPeak(SortedSample values, double step)
    {
        double onLogScale = values[0] > 0 ? SquaredSteps(values, step, Scale.Log) : 0;
        return GainPerSquaredStep * Math.Max(SquaredSteps(values, step, Scale.Linear), onLogScale);
    }

    /// <summary>
    /// A vertical side on the outermost value saves half of its cell, and gains half of that cell's count. The next
    /// cell must be as full, since a fit does not rise to a lone heap.
    /// </summary>
    private static double GainOfSides(SortedSample values, double step)
    {
        return Gain(0, 1) + Gain(values.Count - 1, values.Count - 2);

        double Gain(int outer, int next) =>
            Math.Round(Math.Abs(values[next] - values[outer]) / step) == 1
                ? Math.Min(values.Weight(outer), values.Weight(next)) / 2
                : 0;
    }

    /// <summary>Σ w (step/σ)², with each value's step and the data's spread measured on the scale.</summary>
    private static double SquaredSteps(SortedSample values, double step, Scale scale)
    {
        // For a bell, the 16th and 84th percentiles are two standard deviations apart.
        Ranks ranks = values.Ranks;
        double deviation = (scale.FromData(ranks.Quantile(0.84)) - scale.FromData(ranks.Quantile(0.16))) / 2;
        double sum = 0;
        for (int j = 0; j < values.Count; j++)
        {
            double inDeviations = step / scale.Stretch(values[j]) / deviation;
            sum += values.Weight(j) * inDeviations * inDeviations;
        }

        return sum;
    }
}
