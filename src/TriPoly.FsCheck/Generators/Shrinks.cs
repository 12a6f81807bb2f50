using System.Globalization;

namespace TriPoly;

/// <summary>
/// Simpler values for FsCheck to try. Each has fewer items or fewer digits, so shrinking always ends.
/// </summary>
internal static class Shrinks
{
    /// <summary>Every double reads back from 17 digits, so rounding to more than 16 changes nothing.</summary>
    private const int MostDigits = 16;

    /// <summary>
    /// Zero, then the number rounded to 1, 2, … significant digits, as far as those lie in the range.
    /// </summary>
    public static IEnumerable<double> Number(double value, double low, double high)
    {
        IEnumerable<double> roundings = Enumerable.Range(1, MostDigits).Select(digits => Rounded(value, digits));
        return value == 0
            ? []
            : roundings.TakeWhile(x => x != value).Prepend(0).Distinct().Where(x => x >= low && x <= high);
    }

    /// <summary>The items with one of them simpler. <paramref name="shrink"/> takes an item and its index.</summary>
    public static IEnumerable<T[]> Each<T>(T[] items, Func<T, int, IEnumerable<T>> shrink) =>
        items.SelectMany(
            (item, i) => shrink(item, i).Select(T[] (simpler) => [.. items[..i], simpler, .. items[(i + 1)..]]));

    /// <summary>Each half of the items, then all but one. None is empty.</summary>
    public static IEnumerable<T[]> Fewer<T>(T[] items)
    {
        int half = items.Length / 2;
        IEnumerable<T[]> allButOne = items.Select(T[] (_, i) => [.. items[..i], .. items[(i + 1)..]]);
        return half == 0 ? [] : allButOne.Prepend(items[half..]).Prepend(items[..half]);
    }

    /// <summary>
    /// Fewer observations, then no weights, then rounder values. All stay strictly inside the support.
    /// </summary>
    public static IEnumerable<Sample> Sample(Sample sample, Support support)
    {
        (double Value, double Weight)[] rows = [.. sample.Values.Zip(sample.Weights)];
        return Fewer(rows).Concat(Each(rows, (row, _) => Simpler(row)))
            .Select(kept => new Sample(kept.Select(row => row.Value), kept.Select(row => row.Weight)));

        IEnumerable<(double Value, double Weight)> Simpler((double Value, double Weight) row)
        {
            var rounder = Number(row.Value, Math.BitIncrement(support.Lower), Math.BitDecrement(support.Upper))
                .Select(value => (value, row.Weight));
            return row.Weight == 1 ? rounder : rounder.Prepend((row.Value, 1));
        }
    }

    /// <summary>Equal weights, then rounder modes. The number of components stays.</summary>
    public static IEnumerable<PolygonalDistribution> Mixture(PolygonalDistribution mixture)
    {
        Component[] parts = [.. mixture.Components];
        IEnumerable<Component[]> simpler =
            Each(
                parts,
                (part, _) => Number(part.Mode, mixture.Lower, mixture.Upper).Select(mode => part with { Mode = mode }));
        if (parts.Any(part => part.Weight != parts[0].Weight))
        {
            simpler = simpler.Prepend([.. parts.Select(part => part with { Weight = 1.0 / parts.Length })]);
        }

        return simpler.Select(components => new PolygonalDistribution(new(mixture.Lower, mixture.Upper), components));
    }

    /// <summary>The mixture without one of its components.</summary>
    public static IEnumerable<PolygonalDistribution> FewerComponents(PolygonalDistribution mixture) =>
        Fewer([.. mixture.Components])
            .Where(kept => kept.Any(part => part.Weight > 0))
            .Select(kept => Generators.Normalized(new(mixture.Lower, mixture.Upper), kept));

    private static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
