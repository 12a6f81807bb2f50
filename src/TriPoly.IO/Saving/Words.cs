using System.Text;

namespace TriPoly.IO;

/// <summary>How the core's choices are spelled in saved fits and on the command line.</summary>
internal static class Words
{
    /// <summary>"two-sided-power" for <see cref="Model.TwoSidedPower"/>.</summary>
    public static string Of(Model model)
    {
        var name = new StringBuilder();
        foreach (char c in model.ToString())
        {
            name.Append(char.IsUpper(c) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(c));
        }

        return name.ToString();
    }

    /// <summary>"searchLimit" for <see cref="StopReason.SearchLimit"/>.</summary>
    public static string Of(StopReason reason) => char.ToLowerInvariant(reason.ToString()[0]) + reason.ToString()[1..];

    public static string Lower<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    public static string[] All<T>(Func<T, string> nameOf)
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(nameOf)];

    public static bool TryParse<T>(string word, Func<T, string> nameOf, out T value)
        where T : struct, Enum =>
        Enum.TryParse(word.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out value)
        && Enum.IsDefined(value) && nameOf(value).Equals(word, StringComparison.OrdinalIgnoreCase);
}
