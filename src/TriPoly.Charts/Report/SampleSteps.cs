namespace TriPoly.Charts;

/// <summary>One step of a sample's cumulative distribution: the shares of the weight below a value, and up to it.</summary>
internal readonly record struct SampleStep(double Value, double Below, double Through);

/// <summary>Thins a sample to the steps that a chart can show.</summary>
internal static class SampleSteps
{
    private const int Most = 500;

    /// <summary>Every step of a small sample. Of a large one, both extremes and more near them, where a misfit shows.</summary>
    public static List<SampleStep> Of(Sample sample)
    {
        double[] values = [.. sample.Values], weights = [.. sample.Weights];
        Array.Sort(values, weights);
        List<SampleStep> steps = [];
        SampleStep last = default;
        double sum = 0, next = 0;
        for (var j = 0; j < values.Length; j++)
        {
            sum += weights[j] / sample.TotalWeight;
            if ((j + 1 < values.Length && values[j + 1] == values[j]) || sum == last.Through)
            {
                continue;
            }

            last = new SampleStep(values[j], last.Through, sum);
            if (values.Length <= Most || sum >= next)
            {
                steps.Add(last);
                next = (1 - Math.Cos(Math.Min(Math.PI, Math.Acos(Math.Max(-1, 1 - 2 * sum)) + Math.PI / Most))) / 2;
            }
        }

        return steps[^1] == last ? steps : [.. steps, last];
    }
}
