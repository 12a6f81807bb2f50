using System.Text.RegularExpressions;

namespace TriPoly.NotebookRunner;

/// <summary>Puts the files that a notebook reads beside its .ipynb file, so that Jupyter can run it there.</summary>
internal static partial class DataFiles
{
    /// <summary>Copies each file in or under the notebook's folder that its code names by a relative path in quotes.</summary>
    public static void Copy(Notebook notebook, string folder)
    {
        var names = notebook.CodeCells.SelectMany(cell => QuotedPath().Matches(cell.Source)).Select(match => match.Value);
        foreach (var name in names.Distinct())
        {
            var source = new FileInfo(Path.Combine(notebook.File.DirectoryName!, name));
            var copy = new FileInfo(Path.Combine(folder, name));
            if (source.Exists)
            {
                copy.Directory!.Create();
                source.CopyTo(copy.FullName, overwrite: true);
            }
        }
    }

    /// <summary>No part of the path begins with a dot, so it cannot lead out of the folder.</summary>
    [GeneratedRegex("""(?<=")\w[\w .-]*(/\w[\w .-]*)*(?=")""")]
    private static partial Regex QuotedPath();
}
