namespace TriPoly;

/// <summary>
/// Measures the rounding in a function of the share of some way. Over a very short stretch, its fourth differences hold
/// nothing else. The result is 0 where the function is not finite.
/// </summary>
internal static class Roughness
{
    private const int Order = 4;

    private const int Readings = 13;

    private const double FineSpacing = 1e-5;

    private const double CoarseSpacing = 1e-2;

    /// <summary>A corner's differences halve with the spacing, so this leaves a millionth of them. A jump's stay.</summary>
    private const int Halvings = 20;

    /// <summary>The rounding that changes from one reading to the next.</summary>
    public static double Fine(Func<double, double> function) => Roughest(function, FineSpacing, FineSpacing, Readings).Size;

    /// <summary>
    /// A coarsely rounded term is a staircase, and all the fine readings may fall on one stair. This closes in on a jump.
    /// </summary>
    public static double Jump(Func<double, double> function)
    {
        double spacing = CoarseSpacing;
        (double from, double size) = Roughest(function, spacing, spacing, Readings);
        for (int i = 0; i < Halvings && size > 0; i++)
        {
            spacing /= 2;
            (from, size) = Roughest(function, from, spacing, (2 * Order) + 1);
        }

        return size;
    }

    /// <summary>The largest fourth difference of evenly spaced readings, and the first of the five that make it.</summary>
    private static (double From, double Size) Roughest(Func<double, double> function, double from, double spacing, int count)
    {
        double[] readings = [.. Enumerable.Range(0, count).Select(i => function(from + (i * spacing)))];
        if (!readings.All(double.IsFinite))
        {
            return (from, 0);
        }

        double[] differences = Iteration.Iterate(readings, Differences).ElementAt(Order);
        return differences.Select((difference, i) => (from + (i * spacing), Size: Math.Abs(difference))).MaxBy(found => found.Size);
    }

    private static double[] Differences(double[] values) => [.. values.Zip(values.Skip(1), (before, after) => after - before)];
}
