using System.Globalization;

namespace TriPoly.Testing;

/// <summary>Finds the checkout's files from a test's output folder.</summary>
public static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string SamplePath(string file) => Path.Combine(Root, "notebooks", "data", file);

    /// <summary>Reads a plain one-column file with a header.</summary>
    public static double[] ReadColumn(string path) =>
        [.. File.ReadLines(path).Skip(1).Select(line => double.Parse(line, CultureInfo.InvariantCulture))];

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Directory.Packages.props")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
