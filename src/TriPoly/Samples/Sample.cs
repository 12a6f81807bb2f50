using System.Collections.ObjectModel;

namespace TriPoly;

/// <summary>Immutable observations, with optional frequency weights. It is sorted at most once, however often it is fitted.</summary>
public sealed class Sample : IEquatable<Sample>
{
    private readonly double[] _values;
    private readonly double[]? _weights;

    /// <summary>Copies the observations.</summary>
    /// <exception cref="ArgumentException">There are none, or one is NaN or infinite.</exception>
    public Sample(IEnumerable<double> values)
        : this(Copy(values, nameof(values)), null, check: true)
    {
    }

    /// <summary>Copies the observations and their frequencies. A weight of 3 counts as three equal observations, and 0 as none.</summary>
    /// <exception cref="ArgumentException">A value or weight is not finite, a weight is negative, all are zero, or the counts differ.</exception>
    public Sample(IEnumerable<double> values, IEnumerable<double> weights)
        : this(Copy(values, nameof(values)), Copy(weights, nameof(weights)), check: true)
    {
    }

    private Sample(double[] values, double[]? weights, bool check)
    {
        (_values, _weights) = (values, weights);
        SampleChecks.NotEmpty(values);
        if (check)
        {
            SampleChecks.Finite(values);
        }

        TotalWeight = weights is null ? values.Length : SampleChecks.TotalWeight(weights, values.Length);
        Observed = Observations.Of(values, weights);
    }

    /// <summary>The observations, in the order given.</summary>
    public IReadOnlyList<double> Values => new ReadOnlyCollection<double>(_values);

    /// <summary>The weight of each observation; all 1 if none were given.</summary>
    public IReadOnlyList<double> Weights => field ??= new ReadOnlyCollection<double>(_weights ?? [.. Enumerable.Repeat(1.0, _values.Length)]);

    /// <summary>The sum of the weights: the sample size n.</summary>
    public double TotalWeight { get; }

    /// <summary>The observations that have weight.</summary>
    internal Observations Observed { get; }

    internal SortedSample Sorted => field ??= SortedSample.Of(Observed, Range, TotalWeight);

    /// <summary>The least and greatest observation. The first use checks a borrowed array.</summary>
    internal Extent Range => field ??= Reductions.Extent(Observed.X) ?? throw SampleChecks.NotFinite(_values);

    /// <summary>Whether the values and weights are the same, in the same order.</summary>
    public bool Equals(Sample? other) =>
        ReferenceEquals(this, other)
        || (other is not null && _values.SequenceEqual(other._values) && (_weights == other._weights || Weights.SequenceEqual(other.Weights)));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Sample);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_values.Length, _values[0]);

    /// <summary>The size and range.</summary>
    public override string ToString() => FormattableString.Invariant($"Sample(n {TotalWeight}, from {Range.Min} to {Range.Max})");

    /// <summary>Wraps a caller's array for the length of one call, with no copy. Its values are checked as they are first read.</summary>
    internal static Sample Borrow(IEnumerable<double> data) => new(data as double[] ?? Copy(data, nameof(data)), null, check: false);

    /// <summary>Checks that the sample can be fitted on the support.</summary>
    internal Sample Within(Support support)
    {
        if (Range.Min < support.Lower || Range.Max > support.Upper)
        {
            throw SampleChecks.Outside(_values, _weights, support);
        }

        double from = support.HasLower ? support.Lower : Range.Min, to = support.HasUpper ? support.Upper : Range.Max;
        if (from == to)
        {
            throw Invalid.Argument("data", $"Every observation equals {from}, but estimating a bound takes at least two distinct values. Give both bounds, or more data.");
        }

        Support.Check(from, to);
        return this;
    }

    /// <summary>Whether there are observations on both known bounds, where no single triangle has positive density.</summary>
    internal bool TouchesBoth(Support support) => Range.Min == support.Lower && Range.Max == support.Upper;

    /// <summary>Checks that some triangle on the support has positive likelihood.</summary>
    internal Sample WithinTriangle(Support support) => Within(support).TouchesBoth(support)
        ? throw Invalid.Argument("data", $"There are observations on both bounds, {support.Lower} and {support.Upper}, and a single triangle has zero density on at least one. Widen a bound, let it be estimated, or fit a trapezoid or two components.")
        : this;

    private static double[] Copy(IEnumerable<double> items, string name) => [.. items ?? throw new ArgumentNullException(name)];
}
