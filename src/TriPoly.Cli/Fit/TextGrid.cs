using System.Text;

namespace TriPoly.Cli;

/// <summary>Rows of text in aligned columns.</summary>
internal sealed class TextGrid
{
    private readonly List<string[]> _rows = [];

    public TextGrid Add(params string[] cells)
    {
        _rows.Add(cells);
        return this;
    }

    /// <summary>The rows, without the columns that hold nothing but a heading.</summary>
    public override string ToString()
    {
        int[] widths = new int[_rows[0].Length];
        for (int c = 0; c < widths.Length; c++)
        {
            for (int r = 1; r < _rows.Count; r++)
            {
                widths[c] = Math.Max(widths[c], _rows[r][c].Length);
            }

            widths[c] = widths[c] == 0 ? 0 : Math.Max(widths[c], _rows[0][c].Length) + 3;
        }

        var text = new StringBuilder();
        foreach (string[] row in _rows)
        {
            for (int c = 0, start = text.Length; c < widths.Length; start += widths[c++])
            {
                if (widths[c] > 0 && row[c].Length > 0)
                {
                    while (text.Length < start)
                    {
                        text.Append(' ');
                    }

                    text.Append(row[c]);
                }
            }

            text.Append('\n');
        }

        return text.ToString();
    }
}
