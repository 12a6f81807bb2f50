using System.Globalization;
using System.Text;

namespace TriPoly;

/// <summary>Makes a user's name for something safe to show beside other text.</summary>
internal static class PrintableText
{
    /// <summary>Spells out the characters that would move a terminal's cursor, change its colours or reorder text.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        var result = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            if (char.IsControl(c) || IsDirectionOrBreak(c))
            {
                result.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                result.Append(c);
            }
        }

        return result.ToString();
    }

    // Unicode's bidirectional controls, its separators of lines and paragraphs, and its deprecated controls of shaping.
    private static bool IsDirectionOrBreak(char c) =>
        c is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u206F');
}
