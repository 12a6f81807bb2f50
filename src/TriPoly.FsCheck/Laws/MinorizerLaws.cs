namespace TriPoly;

/// <summary>
/// Checks that a minorizer touches its target at the anchor, stays below it, and has its slope there. Each case draws
/// an anchor and a far point, and probes the way between them down to 1e-12 of the distance. Searches then look for
/// the places where the minorizer comes closest to crossing its target.
/// </summary>
public static class MinorizerLaws
{
    /// <summary>Checks the minorizers that <paramref name="minorize"/> builds at anchors in a domain.</summary>
    /// <exception cref="InvalidOperationException">
    /// A law fails, or too few cases were finite. The message gives the values.
    /// </exception>
    public static LawReport Check<T>(Domain<T> domain, Func<T, Minorizer<T>> minorize, LawSettings? settings = null) =>
        Passed(Examine(domain, minorize, settings));

    /// <summary>Checks minorizers that also depend on something drawn at random, such as a sample.</summary>
    /// <exception cref="InvalidOperationException">
    /// A law fails, or too few cases were finite. The message gives the values.
    /// </exception>
    public static LawReport Check<TGiven, T>(
        Arbitrary<TGiven> given, Domain<T> domain, Func<TGiven, T, Minorizer<T>> minorize, LawSettings? settings = null) =>
        Passed(Examine(given, domain, minorize, settings));

    /// <summary>Runs the same check as <c>Check</c>, and reports a failure in place of throwing.</summary>
    public static LawReport Examine<T>(Domain<T> domain, Func<T, Minorizer<T>> minorize, LawSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(minorize);
        return Examine(Nothing.Given, domain, (_, anchor) => minorize(anchor), settings);
    }

    /// <summary>Runs the same check as <c>Check</c>, and reports a failure in place of throwing.</summary>
    public static LawReport Examine<TGiven, T>(
        Arbitrary<TGiven> given, Domain<T> domain, Func<TGiven, T, Minorizer<T>> minorize, LawSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(given);
        ArgumentNullException.ThrowIfNull(domain);
        ArgumentNullException.ThrowIfNull(minorize);
        return new Referee<TGiven, T>(given, domain, minorize, maximize: null, settings ?? new()).Report();
    }

    /// <summary>
    /// Checks a whole algorithm, as <see cref="Iteration.MinorizeMaximize"/> would run it: its minorizers obey the laws
    /// and share one target, and its step never lowers that target and rests only where the minorizer rises no further.
    /// </summary>
    /// <exception cref="InvalidOperationException">
    /// A law fails, or too few cases were finite. The message gives the values.
    /// </exception>
    public static LawReport CheckAlgorithm<T>(
        Domain<T> domain, Func<T, Minorizer<T>> minorize, Func<Minorizer<T>, T> maximize, LawSettings? settings = null) =>
        Passed(ExamineAlgorithm(domain, minorize, maximize, settings));

    /// <summary>Checks a whole algorithm that also depends on something drawn at random, such as a sample.</summary>
    /// <exception cref="InvalidOperationException">
    /// A law fails, or too few cases were finite. The message gives the values.
    /// </exception>
    public static LawReport CheckAlgorithm<TGiven, T>(
        Arbitrary<TGiven> given,
        Domain<T> domain,
        Func<TGiven, T, Minorizer<T>> minorize,
        Func<TGiven, Minorizer<T>, T> maximize,
        LawSettings? settings = null) =>
        Passed(ExamineAlgorithm(given, domain, minorize, maximize, settings));

    /// <summary>Runs the same check as <c>CheckAlgorithm</c>, and reports a failure in place of throwing.</summary>
    public static LawReport ExamineAlgorithm<T>(
        Domain<T> domain, Func<T, Minorizer<T>> minorize, Func<Minorizer<T>, T> maximize, LawSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(minorize);
        ArgumentNullException.ThrowIfNull(maximize);
        return ExamineAlgorithm(Nothing.Given, domain, (_, anchor) => minorize(anchor), (_, u) => maximize(u), settings);
    }

    /// <summary>Runs the same check as <c>CheckAlgorithm</c>, and reports a failure in place of throwing.</summary>
    public static LawReport ExamineAlgorithm<TGiven, T>(
        Arbitrary<TGiven> given,
        Domain<T> domain,
        Func<TGiven, T, Minorizer<T>> minorize,
        Func<TGiven, Minorizer<T>, T> maximize,
        LawSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(given);
        ArgumentNullException.ThrowIfNull(domain);
        ArgumentNullException.ThrowIfNull(minorize);
        ArgumentNullException.ThrowIfNull(maximize);
        return new Referee<TGiven, T>(given, domain, minorize, maximize, settings ?? new()).Report();
    }

    private static LawReport Passed(LawReport report) =>
        report.Holds ? report : throw new InvalidOperationException(report.Message, report.Error);
}
