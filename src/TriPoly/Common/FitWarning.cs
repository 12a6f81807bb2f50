namespace TriPoly;

/// <summary>
/// Something that a reader should know about a fit. Programs should test the kind: the wording may improve.
/// </summary>
/// <param name="Kind">What it is about.</param>
/// <param name="Message">Plain sentences for people.</param>
public sealed record FitWarning(WarningKind Kind, string Message)
{
    private readonly Prose? _prose;

    internal FitWarning(WarningKind kind, Prose prose)
        : this(kind, prose.ToString()) => _prose = prose;

    /// <summary>The settings that the message names, in its order. A saved fit keeps only the message.</summary>
    public IReadOnlyList<Advice> Advice => new ValueList<Advice>(_prose?.Advice ?? []);

    /// <summary>
    /// Whether this is a routine fact, to be shown beside the number that it concerns. If not, the reader should do
    /// something.
    /// </summary>
    public bool IsNote { get; internal init; } =
        Kind is WarningKind.Edge or WarningKind.Undetermined or WarningKind.FewerComponents or WarningKind.ShapeVaries;

    /// <summary>The names of the parameters that it concerns. Empty if it is about the data or the fit as a whole.</summary>
    public IReadOnlyList<string> Parameters { get; internal init; } = ValueList<string>.Empty;

    /// <summary>The observations that it concerns, such as outliers, by their indices in the sample, counted from 0.</summary>
    public IReadOnlyList<int> Rows { get; internal init; } = ValueList<int>.Empty;

    /// <summary>Whether the kind and the message are the same.</summary>
    public bool Equals(FitWarning? other) => other is not null && Kind == other.Kind && Message == other.Message;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Message);

    internal static ValueList<string> Messages(IReadOnlyList<FitWarning> warnings) =>
        new(warnings.Select(warning => warning.Message));

    /// <summary>The warnings, with their advice in a front end's words.</summary>
    internal static ValueList<FitWarning> Worded(IEnumerable<FitWarning> warnings, Func<Advice, string> wording) =>
        new(warnings.Select(warning => warning with { Message = warning._prose?.Worded(wording) ?? warning.Message }));
}
