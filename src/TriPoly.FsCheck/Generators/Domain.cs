namespace TriPoly;

/// <summary>
/// The points on which a minorizer is claimed: an FsCheck arbitrary that also knows the way from one point to another,
/// so that a check can close in on the anchor.
/// </summary>
/// <typeparam name="T">The kind of point.</typeparam>
public sealed class Domain<T> : Arbitrary<T>
{
    private readonly Arbitrary<T> _points;
    private readonly Func<T, T, double, T> _between;

    /// <summary>Creates a domain of your own.</summary>
    /// <param name="points">Draws and shrinks the points.</param>
    /// <param name="between">
    /// The point a share in (0, 1) of the way from one to another. It must lie in the domain.
    /// </param>
    public Domain(Arbitrary<T> points, Func<T, T, double, T> between)
    {
        ArgumentNullException.ThrowIfNull(points);
        ArgumentNullException.ThrowIfNull(between);
        _points = points;
        _between = between;
    }

    /// <inheritdoc/>
    public override Gen<T> Generator => _points.Generator;

    /// <inheritdoc/>
    public override IEnumerable<T> Shrinker(T _arg1) => _points.Shrinker(_arg1);

    /// <summary>Whether a point on the way between two others meets the conditions of <see cref="Where"/>.</summary>
    internal Func<T, bool> Allows { get; private init; } = _ => true;

    /// <summary>
    /// The first point with one coordinate of the second, which any whole number picks. Where the coordinates are not
    /// known it is the second point.
    /// </summary>
    internal Func<T, T, int, T> AlongAxis { get; init; } = (_, to, _) => to;

    /// <summary>The points that meet a condition. Probes on the way between two of them are not filtered.</summary>
    public Domain<T> Where(Func<T, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return new(Arb.From(Draws.Meeting(Generator, condition), point => Shrinker(point).Where(condition)), _between)
        {
            Allows = point => Allows(point) && condition(point),
            AlongAxis = AlongAxis,
        };
    }

    internal T Between(T from, T to, double share) => share == 1 ? to : _between(from, to, share);
}
