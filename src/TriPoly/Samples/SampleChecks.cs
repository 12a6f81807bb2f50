namespace TriPoly;

/// <summary>The errors for bad data. Each names the first value at fault and its position.</summary>
internal static class SampleChecks
{
    public static void NotEmpty(double[] values)
    {
        if (values.Length == 0)
        {
            throw Invalid.Argument("data", $"There is no data: at least one observation is needed.");
        }
    }

    public static void Finite(double[] values)
    {
        if (Reductions.Extent(values) is null)
        {
            throw NotFinite(values);
        }
    }

    public static ArgumentException NotFinite(double[] values)
    {
        int j = Array.FindIndex(values, x => !double.IsFinite(x));
        return Invalid.Argument("data", $"Observation {j + 1} (index {j}) is {values[j]}, but observations must be finite numbers.");
    }

    public static ArgumentException Outside(double[] values, double[]? weights, Support support)
    {
        int j = Enumerable.Range(0, values.Length).First(j => weights?[j] != 0 && (values[j] < support.Lower || values[j] > support.Upper));
        (string side, double bound) = values[j] < support.Lower ? ("below the lower", support.Lower) : ("above the upper", support.Upper);
        return Invalid.Argument("data", $"Observation {j + 1} (index {j}) is {values[j]}, {side} bound {bound}. Widen the bound or let it be estimated.");
    }

    public static double TotalWeight(double[] weights, int count)
    {
        if (weights.Length != count)
        {
            throw Invalid.Argument(nameof(weights), $"There are {count} values and {weights.Length} weights, but each value needs one weight.");
        }

        int j = Array.FindIndex(weights, w => !(w >= 0 && double.IsFinite(w)));
        if (j >= 0)
        {
            throw Invalid.Argument(nameof(weights), $"Weight {j + 1} (index {j}) is {weights[j]}, but weights must be finite and not negative.");
        }

        double total = Reductions.Sum(weights);
        return total is >= 1e-100 and <= 1e100
            ? total
            : throw Invalid.Argument(nameof(weights), $"The weights sum to {total}, but as frequencies they must have a positive sum, between 1e-100 and 1e100.");
    }
}
