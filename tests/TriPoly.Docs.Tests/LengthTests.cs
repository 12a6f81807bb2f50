namespace TriPoly.Docs.Tests;

/// <summary>The limit that keeps the code readable.</summary>
public class LengthTests
{
    [Fact]
    public void No_line_of_code_passes_140_columns() => Assert.Empty(
        from folder in new[] { "src", "tests" }
        from path in Directory.EnumerateFiles(Path.Combine(Repository.Root, folder), "*.?s", SearchOption.AllDirectories)
        let file = Path.GetRelativePath(Repository.Root, path)
        where Path.GetExtension(file) is ".cs" or ".fs" && !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj")
        from line in File.ReadLines(path).Index()
        where line.Item.Length > 140
        select $"{file}:{line.Index + 1}");
}
