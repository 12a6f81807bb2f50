namespace TriPoly.IO;

/// <summary>Names the formats that are not read, so that their refusal says what to do.</summary>
internal static class UnreadFormats
{
    private const string Unpack = "Unpack it first.";
    private const string Export = "Save the data as CSV or as an .xlsx workbook.";
    private const string EarlyXls = "an early form of .xls";
    private const string SaveAgain = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
    private const int TarMarkAt = 257;

    // Each character stands for a byte. No mark could be the start of a header.
    private static readonly Signature[] Signatures =
    [
        new("\u001F\u008B", "compressed with gzip twice", Unpack),
        new("1AY&SY", "compressed with bzip2", Unpack, At: 4),
        new("\u00FD7zXZ", "compressed with xz", Unpack),
        new("(\u00B5/\u00FD", "compressed with Zstandard", Unpack),
        new("\u0004\"M\u0018", "compressed with LZ4", Unpack),
        new("7z\u00BC\u00AF", "a 7-Zip archive", Unpack),
        new("Rar!\u001A", "a RAR archive", Unpack),
        new("PK\u0005\u0006", "an empty zip archive"),
        new("ustar\0", "a tar archive", Unpack, TarMarkAt),
        new("ustar  \0", "a tar archive", Unpack, TarMarkAt),
        new("\t\0\u0004\0", EarlyXls, SaveAgain),
        new("\t\u0002\u0006\0", EarlyXls, SaveAgain),
        new("\t\u0004\u0006\0", EarlyXls, SaveAgain),
        new("\t\u0008", EarlyXls, SaveAgain),
        new("PAR1\u0015", "a Parquet file"),
        new("ARROW1\0", "an Arrow or Feather file"),
        new("SQLite format 3\0", "an SQLite database"),
        new("\0Standard Jet DB", "an Access database", At: 3),
        new("\0Standard ACE DB", "an Access database", At: 3),
        new("\u0089HDF", "an HDF5 file"),
        new("\u0093NUMPY", "a NumPy array"),
        new("\u0080\u0004\u0095", "a Python pickle"),
        new("\u0080\u0005\u0095", "a Python pickle"),
        new("X\n\0\0\0", "an R data file"),
        new("RDX2\nX", "an R data file"),
        new("RDX3\nX", "an R data file"),
        new("MATLAB 5.0 MAT", "a MATLAB file"),
        new("MATLAB 7.3 MAT", "a MATLAB file"),
        new("$FL2@", "an SPSS file"),
        new("$FL3@", "an SPSS file"),
        new("<stata_dta>", "a Stata file"),
        new("\u00C2\u00EA\u0081`", "a SAS data set", At: 12),
        new("%PDF-", "a PDF document"),
        new("{\\rtf", "an RTF document"),
        new("\u0089PNG", "a PNG image"),
        new("\u00FF\u00D8\u00FF", "a JPEG image"),
    ];

    public static void RefuseBinary(ReadOnlySpan<byte> head)
    {
        foreach (var signature in Signatures)
        {
            if (signature.Matches(head))
            {
                throw Unread(signature.Format, signature.Remedy);
            }
        }
    }

    public static void RefuseText(string head)
    {
        if (head.Contains('\0', StringComparison.Ordinal))
        {
            throw new InvalidDataException($"The file holds binary data, not text. {Export}");
        }

        if (head.AsSpan().TrimStart() is ['<', ..] && !HasTagsOnlyInHeader(head) && MarkupIn(head) is { } format)
        {
            throw Unread(format);
        }
    }

    public static InvalidDataException Unread(string format, string remedy = Export) =>
        Refusal.Of($"The file is {format}, which cannot be read. {remedy}");

    /// <summary>A column's name may look like markup. A document has tags below its first line too, or no other line.</summary>
    private static bool HasTagsOnlyInHeader(string head)
    {
        string[] lines = head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Length > 1 && !lines.Skip(1).Any(HasTag);

        static bool HasTag(string line) => line.Split('<').Skip(1).Any(rest => rest is ['/' or '!', ..] or [>= 'A', ..]);
    }

    // Many programs export these under the name .xls.
    private static string? MarkupIn(string head)
    {
        bool Has(string part) => head.Contains(part, StringComparison.OrdinalIgnoreCase);
        return Has("<html") || Has("<!DOCTYPE html") ? "an HTML page"
            : Has("urn:schemas-microsoft-com:office:spreadsheet") ? "an Excel 2003 XML spreadsheet"
            : Has("urn:oasis:names:tc:opendocument") ? "a flat OpenDocument file"
            : Has("<table") ? "an HTML table"
            : Has("<?xml") || Has("</") ? "an XML document"
            : null;
    }

    private sealed record Signature(string Mark, string Format, string Remedy = Export, int At = 0)
    {
        public bool Matches(ReadOnlySpan<byte> head)
        {
            for (int i = 0; i < Mark.Length; i++)
            {
                if (At + i >= head.Length || head[At + i] != Mark[i])
                {
                    return false;
                }
            }

            return true;
        }
    }
}
