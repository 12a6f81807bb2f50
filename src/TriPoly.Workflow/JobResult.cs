namespace TriPoly.Workflow;

/// <summary>What a <see cref="Job"/> found, in the three forms in which it is given out.</summary>
public abstract class JobResult
{
    private protected JobResult()
    {
    }

    /// <summary>What to act on, in plain sentences. Those of the reader come first.</summary>
    public abstract IReadOnlyList<string> Warnings { get; }

    /// <summary>The answer and then its details, as aligned text. It leaves out the <see cref="Warnings"/>.</summary>
    public abstract string ToSummary();

    /// <summary>The saved fit with every digit, or for groups an array of them.</summary>
    public abstract string ToJson();

    /// <summary>The report, as an HTML page that needs no network. Save it as UTF-8.</summary>
    public abstract string ToReport();

    /// <summary>The summary.</summary>
    public override string ToString() => ToSummary();
}
