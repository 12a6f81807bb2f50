namespace TriPoly.IO;

/// <summary>Finds what separates a text file's columns, by trying each separator on its first lines.</summary>
internal static class SeparatorSniffer
{
    // A single column is parsed with a separator that no number contains.
    private const char Single = '\t';

    // Rarest in ordinary text first: a separator that explains the file outranks those after it.
    private const string Candidates = "\t;|, ";

    public static Preview Split(string head, ColumnReader settings)
    {
        char declared = Declared(head);
        int firstLine = Math.Max(settings.HeaderLine ?? 0, declared == '\0' ? 0 : 2);
        char stated = settings.Separator switch
        {
            Separator.None => Single,
            Separator.Comma => ',',
            Separator.Semicolon => ';',
            Separator.Tab => '\t',
            Separator.Pipe => '|',
            Separator.Whitespace => ' ',
            _ => declared,
        };
        if (stated != '\0')
        {
            return new Preview(head, stated, firstLine);
        }

        var previews = new List<Preview>();
        int most = 0;
        foreach (char candidate in Candidates)
        {
            if (candidate == Single || head.Contains(candidate, StringComparison.Ordinal) || (candidate == ' ' && head.Contains('\t', StringComparison.Ordinal)))
            {
                previews.Add(new Preview(head, candidate, firstLine));
                most = Math.Max(most, previews[^1].WithNumbers);
            }
        }

        var lines = previews[0];
        var fitting = previews.FindAll(preview => preview.Split > 0 && (Most(preview.Split, most) || preview.IsTable));
        var spaced = fitting.Find(preview => preview.Dialect.IsWhitespace);
        if (fitting.Count == 0)
        {
            return Most(lines.WithNumbers, most) && most > 0 ? lines : Likeliest(previews, most);
        }

        var first = fitting[0];
        if (first.Dialect.Separator is ',' or ' ' && Most(lines.WithNumbers - lines.Split, most))
        {
            return OneColumnOrSeveral(lines, first, settings);
        }

        if (first.Dialect.Separator == ',' && spaced is not null && Most(spaced.AllNumbers, most))
        {
            return spaced;
        }

        if (first.Header is { Count: 1 } && fitting.Find(preview => preview.HeaderFits) is { } rival && (first.Dialect.Separator == ',' || !rival.Dialect.IsWhitespace))
        {
            throw new InvalidDataException(
                $"The columns may be separated by {NameOf(first.Dialect.Separator)}, as line {first.FirstData!.Line} suggests, or by {NameOf(rival.Dialect.Separator)}, "
                + $"as line {rival.Header!.Line} does. Say which with {settings.Names.Separator}.");
        }

        return first;
    }

    private static bool Most(int count, int all) => 5 * count >= 4 * all;

    // No separator explains the file, which has bad cells or no numbers. The best try gives the most useful message.
    private static Preview Likeliest(List<Preview> previews, int most) =>
        previews.Find(preview => !preview.Dialect.IsWhitespace && preview.WithNumbers == most && (most > 0 || preview.Rows is [{ Count: > 1 }, ..])) ?? previews[0];

    // Lines such as "1,5" and "100 200" are one number or two.
    private static Preview OneColumnOrSeveral(Preview lines, Preview columns, ColumnReader settings)
    {
        bool isComma = columns.Dialect.Separator == ',';
        bool isRegular = columns.Split == columns.WithNumbers;
        if (isComma && settings.DecimalMark == DecimalMark.Comma)
        {
            return lines;
        }

        if (columns.Header is { Count: > 1 } header && (isRegular ? columns.HeaderFits : isComma && !lines.TextOf(header.Line).Contains(", ", StringComparison.Ordinal)))
        {
            columns.Dialect = columns.Dialect with { AsOneColumn = isComma ? settings.Names.DecimalComma : settings.Names.NoSeparator };
            return columns;
        }

        if (columns.Header is not null || !isRegular || columns.HasFractions)
        {
            return lines;
        }

        if (settings.Weights is not null || (settings.Values is not null && settings.DecimalMark is null))
        {
            return columns;
        }

        if (settings.DecimalMark is not null)
        {
            return lines;
        }

        var names = settings.Names;
        string asOne = isComma ? $"{names.DecimalComma} (or {names.DecimalPoint} if the comma groups thousands)" : names.NoSeparator;
        throw new InvalidDataException(
            $"Line {columns.FirstData!.Line}: {UserText.Quote(lines.TextOf(columns.FirstData.Line))} is ambiguous: it may be one number or several. "
            + $"Use {asOne} to read it as one, or {names.Column} to choose among several.");
    }

    // Excel's own way to name the separator is a first line such as "sep=;".
    private static char Declared(string head)
    {
        var line = head.AsSpan(0, Math.Min(head.Length, 8)).TrimStart('"');
        return line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line[4..] is [char separator and ('\t' or (>= ' ' and <= '~' and not ('"' or '#'))), ..]
            ? separator
            : '\0';
    }

    private static string NameOf(char separator) =>
        separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", '|' => "vertical bars", _ => "spaces" };
}
