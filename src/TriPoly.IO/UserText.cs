using System.Globalization;
using System.Text;

namespace TriPoly.IO;

/// <summary>Puts text from a file into a message.</summary>
internal static class UserText
{
    private const int LongestQuote = 60;
    private const int LongestList = 12;

    public static string Quote(ReadOnlySpan<char> text)
    {
        if (text.Length <= LongestQuote)
        {
            return $"\"{Printable(text)}\"";
        }

        int end = char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote;
        return $"\"{Printable(text[..end])}...\"";
    }

    /// <inheritdoc cref="PrintableText.Of"/>
    public static string Printable(ReadOnlySpan<char> text) => PrintableText.Of(text);

    /// <summary>An argument error's message without the C# parameter's name, which means nothing to a user.</summary>
    public static string Reason(ArgumentException error) =>
        error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal);

    public static string Count(long count, string noun) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Joins the first few items.</summary>
    public static string List(IReadOnlyList<string> items) => items.Count <= LongestList
        ? string.Join(", ", items)
        : $"{string.Join(", ", items.Take(LongestList))} and {items.Count - LongestList} more";

    /// <summary>Whether two names differ only in case, spacing and the way that accents are encoded.</summary>
    public static bool SameName(string left, string right) =>
        string.Equals(Canonical(left), Canonical(right), StringComparison.OrdinalIgnoreCase);

    /// <summary>One spelling for all the ways in which a name's accents may be encoded.</summary>
    public static string NormalForm(string name)
    {
        if (Ascii.IsValid(name))
        {
            return name;
        }

        try
        {
            return Accents.Decompose(name.Normalize());
        }
        catch (ArgumentException)
        {
            // Damaged text has no normal form, and is compared as it stands.
            return name;
        }
    }

    private static string Canonical(string name) =>
        NormalForm(string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
}
