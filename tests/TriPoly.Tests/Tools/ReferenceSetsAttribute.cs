using System.Reflection;
using Xunit.Sdk;

namespace TriPoly.Tests;

/// <summary>
/// Runs a theory on the made-up reference samples, and on the real ones where they lie beside the checkout. Their licences
/// keep those out of the repository.
/// </summary>
public sealed class ReferenceSetsAttribute : DataAttribute
{
    public const string MadeUp = "made up", Real = "real";

    public static string FolderOf(string set) =>
        set == Real ? Path.Combine(Repository.Root, "..", "shared", "data") : Path.Combine(Repository.Root, "tests", "Reference");

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) =>
        Directory.Exists(FolderOf(Real)) ? [[MadeUp], [Real]] : [[MadeUp]];
}
