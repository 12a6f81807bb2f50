namespace TriPoly;

/// <summary>
/// A claim that one function never exceeds a target, and touches it at an anchor. The claim is not assumed:
/// <see cref="IsBelowTarget"/> and <see cref="TouchesTarget"/> are there to be property-checked.
/// </summary>
/// <typeparam name="T">The kind of point.</typeparam>
public sealed class Minorizer<T>
{
    private readonly Func<T, double> _target;
    private readonly Func<T, double> _value;

    /// <summary>Claims that <paramref name="value"/> minorizes <paramref name="target"/> at <paramref name="anchor"/>.</summary>
    public Minorizer(T anchor, Func<T, double> target, Func<T, double> value)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(value);
        (Anchor, _target, _value) = (anchor, target, value);
    }

    /// <summary>Where the two functions touch: the paper's ψ, or the current iterate.</summary>
    public T Anchor { get; }

    /// <summary>The function being minorized.</summary>
    public double Target(T point) => _target(point);

    /// <summary>The minorizer itself.</summary>
    public double Value(T point) => _value(point);

    /// <summary>Whether the minorizer is at most the target at a point, allowing tolerance · (1 + |target|) for rounding.</summary>
    public bool IsBelowTarget(T point, double tolerance = 1e-9)
    {
        double target = Target(point), value = Value(point);
        return value <= target || value <= target + (tolerance * (1 + Math.Abs(target)));
    }

    /// <summary>Whether the minorizer equals the target at the anchor, allowing tolerance · (1 + |target|) for rounding.</summary>
    public bool TouchesTarget(double tolerance = 1e-9)
    {
        double target = Target(Anchor), value = Value(Anchor);
        return value == target || (double.IsFinite(target) && Math.Abs(target - value) <= tolerance * (1 + Math.Abs(target)));
    }

    /// <summary>The sum of two minorizers with one anchor, which minorizes the sum of their targets.</summary>
    public Minorizer<T> Plus(Minorizer<T> other)
    {
        CheckAnchor(other);
        return new(Anchor, x => Target(x) + other.Target(x), x => Value(x) + other.Value(x));
    }

    /// <summary>Adds one function, of any shape, to both sides.</summary>
    public Minorizer<T> PlusTerm(Func<T, double> term) => Plus(new Minorizer<T>(Anchor, term, term));

    /// <summary>Multiplies both sides by a positive factor.</summary>
    public Minorizer<T> Times(double factor)
    {
        Invalid.UnlessPositive(factor, nameof(factor));
        return new(Anchor, x => factor * Target(x), x => factor * Value(x));
    }

    /// <summary>Transitivity: a minorizer of this minorizer, with the same anchor, minorizes this target too.</summary>
    public Minorizer<T> Then(Minorizer<T> lower)
    {
        CheckAnchor(lower);
        return new(Anchor, _target, lower._value);
    }

    /// <summary>Changes the variable on both sides. <paramref name="map"/> must take the new anchor to the old one.</summary>
    public Minorizer<TNew> Substitute<TNew>(TNew anchor, Func<TNew, T> map)
    {
        ArgumentNullException.ThrowIfNull(map);
        return new(anchor, x => Target(map(x)), x => Value(map(x)));
    }

    private void CheckAnchor(Minorizer<T> other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (!EqualityComparer<T>.Default.Equals(Anchor, other.Anchor))
        {
            throw Invalid.Argument(nameof(other), $"The anchors are {Anchor} and {other.Anchor}, but minorizers combine only at one anchor.");
        }
    }
}
