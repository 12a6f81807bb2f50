namespace TriPoly;

/// <summary>The result of <see cref="MinorizerLaws"/>.</summary>
public sealed class LawReport
{
    internal LawReport(LawVerdict verdict, string message, Tally counts, Exception? error = null)
    {
        Verdict = verdict;
        Message = message;
        Cases = counts.Cases;
        FiniteNear = counts.Near;
        FiniteFar = counts.Far;
        Error = error;
    }

    /// <summary>What was found.</summary>
    public LawVerdict Verdict { get; }

    /// <summary>Whether the check passed.</summary>
    public bool Holds => Verdict == LawVerdict.Holds;

    /// <summary>The verdict in words, with the values of the shrunk counterexample if there is one.</summary>
    public string Message { get; }

    /// <summary>How many cases passed, up to the first that did not.</summary>
    public int Cases { get; }

    /// <summary>
    /// In how many of them both sides were finite a thousandth of the way to the far point, or further.
    /// </summary>
    public int FiniteNear { get; }

    /// <summary>
    /// In how many of them both sides were finite at the far point, which is drawn from the whole domain.
    /// </summary>
    public int FiniteFar { get; }

    internal Exception? Error { get; }

    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
