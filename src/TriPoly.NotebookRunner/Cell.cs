using System.Text.RegularExpressions;
using TriPoly.Interactive;

namespace TriPoly.NotebookRunner;

/// <summary>One output of a cell.</summary>
/// <param name="MimeType">Null for what the cell printed.</param>
/// <param name="Content">The output as the kernel formatted it.</param>
/// <param name="Blocks">Its parts, if it shows a value of TriPoly's.</param>
/// <param name="Text">The output as plain text, if it does not.</param>
internal sealed record Output(string? MimeType, string Content, IReadOnlyList<Block>? Blocks, string Text)
{
    /// <summary>Whether it only carries the scripts, which a page has already.</summary>
    public bool IsAssets => Blocks is [AssetsBlock];

    /// <summary>The claim that it shows, if it shows one.</summary>
    public ClaimBlock? Claim => Blocks is [ClaimBlock claim] ? claim : null;
}

/// <summary>Prose, or code with what it showed and why it failed.</summary>
internal sealed partial record Cell(string Language, string Source)
{
    public const string CSharp = "csharp";
    public const string FSharp = "fsharp";
    public const string Prose = "markdown";
    public const string AnswerLabel = "Answer";

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    public bool HasRun { get; init; }

    public string? Error { get; init; }

    public bool IsProse => Language == Prose;

    /// <summary>Its false claims, and then its error.</summary>
    public IEnumerable<string> Failures =>
        Outputs.Select(output => output.Claim is { Holds: false } claim ? claim.Words : null).Append(Error).OfType<string>();

    /// <summary>Whether it answers an exercise, so that a page hides it whole until the reader asks.</summary>
    public bool IsAnswer => !IsProse && Source.StartsWith("// Answer", StringComparison.Ordinal);

    /// <summary>Whether a comment says that the cell's numbers are not the same on every machine.</summary>
    public bool Varies => VariesComment().IsMatch(Source);

    /// <summary>
    /// The prose, with each link to a neighbouring .dib file turned to the same name with another extension.
    /// </summary>
    public string WithLinksTo(string extension) =>
        NotebookLink().Replace(Source, $"](${{name}}{extension}${{section}})");

    [GeneratedRegex(@"\]\((?<name>[^):/]+)\.dib(?<section>#[^)]*)?\)")]
    private static partial Regex NotebookLink();

    [GeneratedRegex(@"^\s*// Varies:", RegexOptions.Multiline)]
    private static partial Regex VariesComment();
}
