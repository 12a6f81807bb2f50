using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// What is known of one observation: that it is above <see cref="Left"/> and at most <see cref="Right"/>, or its exact
/// value. Rounded, binned and censored values are all cells.
/// </summary>
public sealed record Cell
{
    internal Cell(double left, double right)
    {
        Left = left;
        Right = right;
    }

    /// <summary>The lower end, or −∞ if there is none.</summary>
    public double Left { get; }

    /// <summary>The upper end, or +∞ if there is none.</summary>
    public double Right { get; }

    /// <summary>Whether the two ends are equal, and so the value is known.</summary>
    public bool IsExact => Left == Right;

    /// <summary>A value that is known exactly.</summary>
    /// <exception cref="ArgumentException">The value is not finite.</exception>
    public static Cell Exactly(double value)
    {
        Invalid.UnlessFinite(value, nameof(value));
        return new(value, value);
    }

    /// <summary>A value that is at most <paramref name="limit"/>, such as a reading under a detection limit.</summary>
    /// <exception cref="ArgumentException">The limit is not finite.</exception>
    public static Cell AtMost(double limit)
    {
        Invalid.UnlessFinite(limit, nameof(limit));
        return new(double.NegativeInfinity, limit);
    }

    /// <summary>
    /// A value that is above <paramref name="limit"/>, such as the duration of a task that has not finished.
    /// </summary>
    /// <exception cref="ArgumentException">The limit is not finite.</exception>
    public static Cell Above(double limit)
    {
        Invalid.UnlessFinite(limit, nameof(limit));
        return new(limit, double.PositiveInfinity);
    }

    /// <summary>A value in (left, right]. Equal ends are an exact value, and one end may be infinite.</summary>
    /// <exception cref="ArgumentException">An end is NaN, neither is finite, or left is above right.</exception>
    public static Cell Between(double left, double right)
    {
        if (left > right)
        {
            throw Invalid.Argument(
                nameof(left), $"left is {left} and right is {right}, but left must not be above right.");
        }

        bool hasNaN = double.IsNaN(left) || double.IsNaN(right);
        if (hasNaN || (double.IsInfinity(left) && double.IsInfinity(right)))
        {
            throw Invalid.Argument(
                nameof(left),
                $"left is {left} and right is {right}, but a cell needs a finite end, and an open end must be infinite.");
        }

        return new(left, right);
    }

    /// <summary>The value, "at most 3", "above 3" or "(3, 5]".</summary>
    public override string ToString() => this switch
    {
        { IsExact: true } => Invariant($"{Left}"),
        { Left: double.NegativeInfinity } => Invariant($"at most {Right}"),
        { Right: double.PositiveInfinity } => Invariant($"above {Left}"),
        _ => Invariant($"({Left}, {Right}]"),
    };

    /// <summary>One value to stand for the cell: its middle, or its only finite end.</summary>
    internal double Centre => CentreOf(Left, Right);

    /// <inheritdoc cref="Centre"/>
    internal static double CentreOf(double left, double right) => (left, right) switch
    {
        (double.NegativeInfinity, _) => right,
        _ when double.IsPositiveInfinity(right) || left == right => left,
        _ => (left / 2) + (right / 2),
    };

    /// <summary>An exact value becomes the cell that rounds to it. Other cells stay as they are.</summary>
    internal Cell Widened(double step) => IsExact ? new(Left - (step / 2), Left + (step / 2)) : this;

    /// <summary>Whether no distribution on the support gives the cell any probability.</summary>
    internal bool IsOutside(Support support) => IsExact
        ? Left < support.Lower || Left > support.Upper
        : Right <= support.Lower || Left >= support.Upper;
}
