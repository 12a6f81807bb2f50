namespace TriPoly;

/// <summary>The four facts from which Nguyen and McLachlan (2016) build their minorizers.</summary>
public static class Facts
{
    /// <summary>Fact 1: −|θ| ≥ −(θ² + ψ²)/(2|ψ|) for an anchor ψ ≠ 0. The paper prints the right side without its minus sign.</summary>
    public static Minorizer<double> NegativeAbsolute(double anchor)
    {
        Invalid.UnlessPositive(Math.Abs(anchor), "|anchor|");
        return new(anchor, theta => -Math.Abs(theta), theta => -((theta * theta) + (anchor * anchor)) / (2 * Math.Abs(anchor)));
    }

    /// <summary>Fact 2: a convex function g lies above its tangent g(ψ) + g′(ψ)(θ − ψ).</summary>
    public static Minorizer<double> Tangent(double anchor, Func<double, double> convex, Func<double, double> derivative)
    {
        ArgumentNullException.ThrowIfNull(convex);
        ArgumentNullException.ThrowIfNull(derivative);
        Invalid.UnlessFinite(anchor, nameof(anchor));
        double height = convex(anchor), slope = derivative(anchor);
        return new(anchor, convex, theta => height + (slope * (theta - anchor)));
    }

    /// <summary>Fact 3: an increasing function, applied to both sides, keeps a minorizer one.</summary>
    public static Minorizer<T> Increasing<T>(Minorizer<T> minorizer, Func<double, double> increasing)
    {
        ArgumentNullException.ThrowIfNull(minorizer);
        ArgumentNullException.ThrowIfNull(increasing);
        return new(minorizer.Anchor, x => increasing(minorizer.Target(x)), x => increasing(minorizer.Value(x)));
    }

    /// <summary>Fact 3 for the logarithm, which is taken as −∞ where a side is not positive.</summary>
    public static Minorizer<T> Log<T>(Minorizer<T> minorizer) => Increasing(minorizer, u => Math.Log(Math.Max(u, 0)));

    /// <summary>Fact 4: log Σθᵢ ≥ Σ τᵢ log(θᵢ/τᵢ), with τᵢ = ψᵢ/Σψ and 0 log 0 = 0.</summary>
    public static Minorizer<IReadOnlyList<double>> LogSum(IEnumerable<double> anchor)
    {
        ArgumentNullException.ThrowIfNull(anchor);
        var psi = new ValueList<double>(anchor);
        double total = psi.Sum();
        if (!(total > 0 && double.IsFinite(total)) || psi.Any(value => value < 0))
        {
            throw Invalid.Argument(nameof(anchor), $"The anchor's entries must be finite and not negative, and one must be positive.");
        }

        double[] tau = [.. psi.Select(value => value / total)];
        return new(psi, theta => Math.Log(Checked(theta).Sum()), theta => tau.Zip(Checked(theta), (t, value) => t == 0 ? 0 : t * (Math.Log(value) - Math.Log(t))).Sum());

        IReadOnlyList<double> Checked(IReadOnlyList<double> point) =>
            point.Count == tau.Length ? point : throw Invalid.Argument(nameof(point), $"The point has {point.Count} entries, but the anchor has {tau.Length}.");
    }
}
