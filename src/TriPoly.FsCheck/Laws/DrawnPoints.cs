namespace TriPoly;

/// <summary>
/// The points that one check drew. A domain knows only the way between two points, so these give every search its
/// directions.
/// </summary>
internal sealed class DrawnPoints<T>(Domain<T> domain, IReadOnlyList<T> all)
{
    /// <summary>More simplifications than any point needs, in case a shrinker has no end.</summary>
    private const int MostRoundings = 100;

    public Domain<T> Domain => domain;

    public IReadOnlyList<T> All => all;

    /// <summary>
    /// The mean of the points, and the simplest point that it shrinks to. In several dimensions no draw comes near either.
    /// </summary>
    public T[] Central()
    {
        T mean = all[0];
        for (int i = 1; i < all.Count; i++)
        {
            mean = domain.Between(mean, all[i], 1.0 / (i + 1));
        }

        return [.. new[] { mean, Rounded(mean) }.Where(domain.Allows)];
    }

    /// <summary>A point to move toward: a drawn one, or half of the time one that differs in a single coordinate.</summary>
    public T Aim(T from, Random random)
    {
        T drawn = all[random.Next(all.Count)];
        return random.Next(2) == 0 ? drawn : domain.AlongAxis(from, drawn, random.Next());
    }

    private T Rounded(T point)
    {
        for (int i = 0; i < MostRoundings && domain.Shrinker(point).Take(1).ToArray() is [var simpler]; i++)
        {
            point = simpler;
        }

        return point;
    }
}
