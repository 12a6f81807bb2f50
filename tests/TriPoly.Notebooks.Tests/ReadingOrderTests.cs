using System.Text.RegularExpressions;
using TriPoly.NotebookRunner;

namespace TriPoly.Notebooks.Tests;

/// <summary>What a reader of the checkout's notebooks meets, judged from their text.</summary>
public class ReadingOrderTests
{
    private static readonly Notebook[] Notebooks = Notebook.LoadAll([Path.Combine(Repository.Root, "notebooks")]);

    [Fact]
    public void Every_exercise_is_followed_by_its_answer() => Assert.All(Notebooks, notebook =>
    {
        var last = notebook.Cells.SkipWhile(cell => !cell.Source.Contains("## Things to try", StringComparison.Ordinal)).ToArray();
        int exercises = last.Where(cell => cell.IsProse).Sum(cell => Regex.Count(cell.Source, @"^(\*\*\d|- )", RegexOptions.Multiline));

        Assert.NotEqual(0, exercises);
        Assert.Equal(exercises, last.Count(cell => cell.IsAnswer));
    });

    [Fact]
    public void No_shown_code_uses_a_variable_that_only_folded_code_defines() => Assert.All(Notebooks, notebook =>
    {
        FoldedCode[] cells = [.. notebook.CodeCells.Where(cell => !cell.IsAnswer).Select(cell => FoldedCode.Of(cell.Source))];
        string folded = string.Join('\n', cells.Select(cell => cell.Folded));
        string shown = Regex.Replace(string.Join('\n', cells.Select(cell => cell.Shown)), "\"[^\"\n]*\"|//.*", "");
        var hidden = Regex.Matches(folded, @"^(?:var|let|double(?:\[\])?) (\w+)", RegexOptions.Multiline)
            .Select(match => match.Groups[1].Value);

        // A lambda's parameter, a member or a declaration of that name is another variable.
        Assert.DoesNotContain(hidden, name => Regex.IsMatch(shown, $@"(?<![.\w]){name}\b") && !Regex.IsMatch(shown, $@"\b{name} ="));
    });
}
