using System.Text.RegularExpressions;

namespace TriPoly.NotebookRunner;

/// <summary>
/// A cell's code, parted into what a page shows and what it folds away. Folded are each top-level statement that begins
/// with <c>Claim.</c>, and everything from a comment that begins <c>// Check</c> to the next blank line before a
/// top-level statement. If that leaves only comments, they are folded too.
/// </summary>
internal sealed partial record FoldedCode(string Shown, string Folded)
{
    public const string Label = "Checking code";

    public static FoldedCode Of(string source)
    {
        var shown = new List<string>();
        var folded = new List<string>();
        var isInCheck = false;
        foreach (var statement in StatementStart().Split(source))
        {
            isInCheck |= statement.StartsWith("// Check", StringComparison.Ordinal);
            var isFolded = isInCheck || statement.StartsWith("Claim.", StringComparison.Ordinal);
            var endsParagraph = statement.EndsWith("\n\n", StringComparison.Ordinal);
            (isFolded ? folded : shown).Add(statement);
            if (endsParagraph)
            {
                (isFolded ? shown : folded).Add("\n");
                isInCheck = false;
            }
        }

        var isOnlyComments = shown.All(statement => statement.Trim().Length == 0 || statement.StartsWith("//", StringComparison.Ordinal));
        return isOnlyComments && Joined(folded).Length > 0 ? new("", source.Trim('\n')) : new(Joined(shown), Joined(folded));
    }

    private static string Joined(List<string> statements) =>
        BlankLines().Replace(string.Concat(statements), "\n\n").Trim('\n');

    /// <summary>
    /// A line at the margin begins a statement, unless it begins with a bracket or an operator that carries one on.
    /// </summary>
    [GeneratedRegex(@"(?<=\n)(?=[^\s{}\[\]).|])|(?<=\n\n)(?=\[)")]
    private static partial Regex StatementStart();

    [GeneratedRegex(@"\n{3,}")]
    private static partial Regex BlankLines();
}
