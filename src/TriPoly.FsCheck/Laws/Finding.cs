namespace TriPoly;

/// <summary>What one case showed. <paramref name="Evidence"/> has the values that broke a law.</summary>
internal sealed record Finding(LawVerdict Verdict, string Evidence = "")
{
    public static Finding Holds { get; } = new(LawVerdict.Holds);

    public bool IsBroken => Verdict != LawVerdict.Holds;

    public bool IsFiniteNear { get; init; }

    public bool IsFiniteFar { get; init; }

    public bool IsOfStep { get; init; }

    public Exception? Error { get; init; }
}
