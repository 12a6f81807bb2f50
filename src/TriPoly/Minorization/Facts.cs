namespace TriPoly;

/// <summary>The four facts from which Nguyen and McLachlan (2016) build their minorizers, and the quadratic bound.</summary>
public static class Facts
{
    /// <summary>
    /// Fact 1: −|θ| ≥ −(θ² + ψ²)/(2|ψ|). The paper prints the right side without its minus sign.
    /// At the anchor ψ = 0 it is the parabolas' limit: 0 there, and −∞ everywhere else.
    /// </summary>
    public static Minorizer<double> NegativeAbsolute(double anchor)
    {
        Invalid.UnlessFinite(anchor, nameof(anchor));
        return anchor == 0
            ? new(anchor, Target, theta => theta == 0 ? 0 : -Math.Abs(theta) * double.PositiveInfinity) { IsPinned = true }
            : new(anchor, Target, theta => -((theta * theta) + (anchor * anchor)) / (2 * Math.Abs(anchor)));

        static double Target(double theta) => -Math.Abs(theta);
    }

    /// <summary>Fact 2: a convex function g lies above its tangent g(ψ) + g′(ψ)(θ − ψ).</summary>
    public static Minorizer<double> Tangent(double anchor, Func<double, double> convex, Func<double, double> derivative)
    {
        ArgumentNullException.ThrowIfNull(convex);
        ArgumentNullException.ThrowIfNull(derivative);
        Invalid.UnlessFinite(anchor, nameof(anchor));
        double height = convex(anchor);
        double slope = derivative(anchor);
        return new(anchor, convex, theta => height + (slope * (theta - anchor)));
    }

    /// <summary>Fact 3: an increasing function, applied to both sides, keeps a minorizer one.</summary>
    public static Minorizer<T> Increasing<T>(Minorizer<T> minorizer, Func<double, double> increasing)
    {
        ArgumentNullException.ThrowIfNull(minorizer);
        ArgumentNullException.ThrowIfNull(increasing);
        return minorizer.Map(increasing);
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
            throw Invalid.Argument(
                nameof(anchor), $"The anchor's entries must be finite and not negative, and one must be positive.");
        }

        double[] shares = [.. psi.Select(value => value / total)];
        return new(psi, point => Math.Log(Checked(point).Sum()), point => shares.Zip(Checked(point), Term).Sum());

        static double Term(double tau, double theta) => tau == 0 ? 0 : tau * (Math.Log(theta) - Math.Log(tau));

        IReadOnlyList<double> Checked(IReadOnlyList<double> point) => point.Count == shares.Length
            ? point
            : throw Invalid.Argument(
                nameof(point), $"The point has {point.Count} entries, but the anchor has {shares.Length}.");
    }

    /// <summary>
    /// The quadratic bound: if g″ ≥ −<paramref name="curvature"/> everywhere, then
    /// g(θ) ≥ g(ψ) + g′(ψ)(θ − ψ) − curvature · (θ − ψ)²/2. Its top is at ψ + g′(ψ)/curvature.
    /// </summary>
    public static Minorizer<double> QuadraticBound(
        double anchor, Func<double, double> target, Func<double, double> derivative, double curvature)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(derivative);
        Invalid.UnlessFinite(anchor, nameof(anchor));
        Invalid.UnlessFinite(curvature, nameof(curvature));
        double height = target(anchor);
        double slope = derivative(anchor);
        return new(anchor, target, theta => height + (slope * (theta - anchor)) - (curvature * (theta - anchor) * (theta - anchor) / 2));
    }

    /// <summary>
    /// The quadratic bound in several dimensions. With B for <paramref name="curvature"/> and δ = θ − ψ: if ∇²g + B is
    /// positive semidefinite everywhere, then g(θ) ≥ g(ψ) + ∇g(ψ) · δ − δᵀBδ/2. Its top is at ψ + B⁻¹∇g(ψ).
    /// </summary>
    public static Minorizer<double[]> QuadraticBound(
        double[] anchor, Func<double[], double> target, Func<double[], double[]> gradient, double[,] curvature)
    {
        ArgumentNullException.ThrowIfNull(anchor);
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(gradient);
        ArgumentNullException.ThrowIfNull(curvature);
        double[] psi = [.. anchor];
        Array.ForEach(psi, entry => Invalid.UnlessFinite(entry, nameof(anchor)));
        CheckLength(curvature.GetLength(0), nameof(curvature), "rows");
        CheckLength(curvature.GetLength(1), nameof(curvature), "columns");
        var bend = (double[,])curvature.Clone();
        double height = target(psi);
        double[] slopes = [.. gradient(psi)];
        CheckLength(slopes.Length, nameof(gradient), "entries");
        return new([.. psi], target, Value);

        double Value(double[] point)
        {
            CheckLength(point.Length, nameof(point), "entries");
            double rise = 0;
            for (int i = 0; i < psi.Length; i++)
            {
                double bent = 0;
                for (int j = 0; j < psi.Length; j++)
                {
                    bent += bend[i, j] * (point[j] - psi[j]);
                }

                rise += (slopes[i] - (bent / 2)) * (point[i] - psi[i]);
            }

            return height + rise;
        }

        void CheckLength(int length, string name, string parts)
        {
            if (length != psi.Length)
            {
                throw Invalid.Argument(name, $"The {name} has {length} {parts}, but the anchor has {psi.Length} entries.");
            }
        }
    }
}
