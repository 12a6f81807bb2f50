namespace TriPoly.IO;

/// <summary>Finds what separates a text file's columns, by trying each separator on its first lines.</summary>
internal static class SeparatorSniffer
{
    // A single column is parsed with a separator that no number contains.
    private const char Single = '\t';

    // Rarest in ordinary text first: a separator that explains the file outranks those after it.
    private const string Candidates = "\t;|, ";

    public static Preview Split(string head, ColumnReader settings, List<Prose> warnings)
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
            return new Preview(head, stated, firstLine, settings);
        }

        var previews = new List<Preview>();
        foreach (char candidate in Candidates)
        {
            if (candidate == Single || Occurs(candidate, head))
            {
                previews.Add(new Preview(head, candidate, firstLine, settings));
            }
        }

        return Choose(previews, settings, warnings);
    }

    // A character that stands only inside quoted cells separates nothing, whatever separates those cells.
    private static bool Occurs(char separator, string head)
    {
        if (separator == ' ')
        {
            return head.AsSpan().ContainsAny(' ', '\t');
        }

        bool isQuoted = false;
        int next = head.Contains(separator, StringComparison.Ordinal) ? 0 : head.Length;
        for (; next < head.Length && (isQuoted || head[next] != separator); next++)
        {
            bool mayOpen = next == 0 || head[next - 1] is ' ' or '\t' or '\r' or '\n' or '"';
            isQuoted = head[next] == '"' ? !isQuoted && mayOpen : isQuoted;
        }

        return next < head.Length;
    }

    private static Preview Choose(List<Preview> previews, ColumnReader settings, List<Prose> warnings)
    {
        // Spaces cut times out of timestamps and sentences, so only the plain numbers that they find set the standard.
        int most = 0;
        foreach (var preview in previews)
        {
            most = Math.Max(most, preview.Dialect.IsWhitespace ? preview.WithNumbers : preview.Data.Count);
        }

        var lines = previews[0];
        bool Fits(Preview preview) =>
            Most(preview.Split, most) || preview.IsTable || IsRaggedGrid(preview, most, settings);
        var fitting = previews.FindAll(preview => preview.Split > 0 && Fits(preview));
        if (fitting.Count == 0)
        {
            return Most(lines.Data.Count, most) && most > 0 ? lines : Likeliest(previews, most);
        }

        var first = fitting[0];
        if (first.Dialect.IsWhitespace && previews.Find(preview => IsCutThrough(preview, first)) is { } uncut)
        {
            return uncut;
        }

        var spaced = fitting.Find(preview => preview.Dialect.IsWhitespace);
        int whole = lines.Data.Count - lines.Split;
        if (first.Dialect.Separator is ',' or ' ' && whole > 0 && Most(whole, most))
        {
            var chosen = new OneOrSeveral(lines, first, settings, warnings).Choose();
            return chosen == lines && spaced is not null && spaced != first
                ? new OneOrSeveral(lines, spaced, settings, warnings).ChooseBesideDecimalCommas()
                : chosen;
        }

        if (first.Dialect.Separator == ',' && spaced is not null && Most(spaced.AllNumbers, most))
        {
            return spaced;
        }

        RefuseRival(first, fitting, settings);
        return first;
    }

    // Spaces find times of day in "T1,03/02 09:00,03/02 09:10", which commas divide evenly into cells that are no values.
    private static bool IsCutThrough(Preview table, Preview spaced)
    {
        char separator = table.Dialect.Separator;
        bool JoinsTwoCells(string cell) => cell.IndexOf(separator, StringComparison.Ordinal) is > 0 and int at && at < cell.Length - 1;
        bool HasJoint(PreviewRow row) => Enumerable.Range(0, row.Count).Any(c => row.IsText(c) && JoinsTwoCells(row[c]));
        bool HasClock(PreviewRow row) => Enumerable.Range(0, row.Count).Any(c => row.KindOf(c) == CellKind.Duration);

        return table is { Data: [], Table.Rows: [{ Count: > 1 } top, _, ..] }
            && !spaced.HeaderFits
            && table.Table.Rows.TrueForAll(row => row.Count == top.Count)
            && spaced.Data.TrueForAll(HasJoint)
            && spaced.Data.Exists(HasClock);
    }

    // Lines of numbers that differ in length. A single comma here and there is a decimal mark.
    private static bool IsRaggedGrid(Preview preview, int most, ColumnReader settings) =>
        Most(preview.AllNumbers, most)
        && (settings.AsksForAll || preview.Dialect.IsWhitespace || preview.Data.Exists(row => row.Count > 2));

    private static void RefuseRival(Preview first, List<Preview> fitting, ColumnReader settings)
    {
        if (first.Header is not { Count: 1 } || fitting.Find(preview => preview.HeaderFits) is not { Header: { } header } rival)
        {
            return;
        }

        if (first.Dialect.Separator == ',' || !rival.Dialect.IsWhitespace)
        {
            throw settings.Ask(
                $"The columns may be separated by {NameOf(first.Dialect.Separator)}, as line {first.Data[0].Line} suggests, "
                + $"or by {NameOf(rival.Dialect.Separator)}, as line {header.Line} does. Say which with {Remedy.Separator}.",
                Remedy.SeparatorOf(first.Dialect),
                Remedy.SeparatorOf(rival.Dialect));
        }
    }

    // Four in five leaves room for bad cells and footers.
    private static bool Most(int count, int all) => 5 * count >= 4 * all;

    // No separator explains the file, which has bad cells or no numbers. The best try gives the most useful message.
    private static Preview Likeliest(List<Preview> previews, int most)
    {
        bool IsLikely(Preview preview) =>
            preview.Data.Count == most && (most > 0 || preview.Table.Rows is [{ Count: > 1 }, ..]);
        return previews.Find(preview => !preview.Dialect.IsWhitespace && IsLikely(preview)) ?? previews[0];
    }

    // Excel's own way to name the separator is a first line such as "sep=;".
    private static char Declared(string head)
    {
        const string Prefix = "sep=";
        var line = head.AsSpan().TrimStart('"');
        if (!line.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) || line.Length == Prefix.Length)
        {
            return '\0';
        }

        char separator = line[Prefix.Length];
        return separator is '\t' or (>= ' ' and <= '~' and not ('"' or '#')) ? separator : '\0';
    }

    private static string NameOf(char separator) =>
        separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", '|' => "vertical bars", _ => "spaces" };
}
