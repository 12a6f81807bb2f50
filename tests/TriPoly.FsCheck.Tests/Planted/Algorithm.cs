namespace TriPoly.Checking.Tests;

/// <summary>One way to write an MM algorithm: a sound one, or one with a planted mistake.</summary>
public sealed record Algorithm(string Name, bool IsSound, Func<LawSettings, LawReport> Examine)
{
    public static IReadOnlyList<Algorithm> All { get; } =
        [.. StudentT.All, .. PoissonMixture.All, .. MedianRegression.All, .. Logistic.All, .. BradleyTerry.All];

    /// <summary>An algorithm for each member of an enum. The names of the sound ones begin with "Sound".</summary>
    public static IEnumerable<Algorithm> Each<TVariant, T>(
        Domain<T> domain, Func<TVariant, T, Minorizer<T>> minorize, Func<TVariant, Minorizer<T>, T> maximize)
        where TVariant : struct, Enum =>
        Enum.GetValues<TVariant>().Select(variant => new Algorithm(
            $"{typeof(TVariant).DeclaringType.Name}.{variant}",
            variant.ToString().StartsWith("Sound", StringComparison.Ordinal),
            settings => MinorizerLaws.ExamineAlgorithm(domain, anchor => minorize(variant, anchor), u => maximize(variant, u), settings)));
}
