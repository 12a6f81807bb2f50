namespace TriPoly;

/// <summary>
/// A density that the search for knots is working on. Its arrays are never changed once it has been scored.
/// </summary>
/// <param name="Places">The knots, bounds included.</param>
/// <param name="Heights">The density at each. The area is 1 only roughly.</param>
internal sealed record Sketch(double[] Places, double[] Heights)
{
    /// <summary>Whether the density is held at zero on the lower bound.</summary>
    public bool TapersLow { get; init; }

    /// <summary>Whether the density is held at zero on the upper bound.</summary>
    public bool TapersHigh { get; init; }

    /// <summary>Σ w log P(cell) over the digest.</summary>
    public double Logs { get; init; }

    /// <summary>The log-likelihood less the criterion's penalty, but for a constant. Higher is better.</summary>
    public double Score { get; init; } = double.NegativeInfinity;

    public int Count => Places.Length;

    public bool Tapers(bool isUpper) => isUpper ? TapersHigh : TapersLow;

    public int Bound(bool isUpper) => isUpper ? Count - 1 : 0;

    public Sketch Moved(int knot, double place)
    {
        double[] places = [.. Places];
        places[knot] = place;
        return this with { Places = places };
    }

    /// <summary>The same density, with a new knot before the one at <paramref name="index"/>.</summary>
    public Sketch Inserted(int index, double place)
    {
        double height = new Line(Places[index - 1], Places[index], Heights[index - 1], Heights[index]).At(place);
        return this with { Places = Inserted(Places, index, place), Heights = Inserted(Heights, index, height) };
    }

    public Sketch Removed(int knot) => this with { Places = Removed(Places, knot), Heights = Removed(Heights, knot) };

    /// <summary>The density of the negated values, not yet scored.</summary>
    public Sketch Mirrored() => new([.. Enumerable.Reverse(Places).Select(place => 0 - place)], [.. Enumerable.Reverse(Heights)]);

    /// <summary>The same, with the height on one bound held at zero, or set free.</summary>
    public Sketch WithTaper(bool isUpper, bool tapers)
    {
        double[] heights = [.. Heights];
        heights[Bound(isUpper)] = tapers ? 0 : heights[Bound(isUpper)];
        return isUpper
            ? this with { Heights = heights, TapersHigh = tapers }
            : this with { Heights = heights, TapersLow = tapers };
    }

    private static double[] Inserted(double[] values, int index, double value) =>
        [.. values.AsSpan(0, index), value, .. values.AsSpan(index)];

    private static double[] Removed(double[] values, int index) =>
        [.. values.AsSpan(0, index), .. values.AsSpan(index + 1)];
}
