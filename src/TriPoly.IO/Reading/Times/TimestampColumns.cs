namespace TriPoly.IO;

/// <summary>Keeps timestamps from being fitted, whole or in parts, and says how to read the time between two of them.</summary>
internal sealed class TimestampColumns(TableLayout layout)
{
    // "Mon Mar 2 09:00:00 AM UTC 2026" has this many parts.
    private const int MostParts = 7;

    private const int RowsChecked = 5;

    // The likeliest come first: work that was created, started, resolved and closed runs from its start to its resolution.
    private static readonly string[][] StartWords =
        [["start", "started", "begin", "began", "beginn"], ["created", "opened", "open", "submitted", "erstellt", "from"]];

    private static readonly string[][] EndWords =
    [
        ["end", "ended", "finish", "finished", "completed", "resolved", "resolutiondate", "done", "stop", "stopped", "ende", "erledigt"],
        ["closed", "close", "merged", "to"],
    ];

    private readonly Header _header = layout.Header;

    private List<int> Columns => field ??= layout.Table.TimestampColumns().FindAll(column => column != layout.GroupColumn);

    public bool HasAny => Columns.Count > 0;

    /// <summary>Whether there are two columns that may be a start and an end.</summary>
    public bool HasPair => Columns.Count > 1;

    /// <summary>Each column as a start and as an end.</summary>
    public IEnumerable<Advice> Choices =>
        HasPair ? [.. _header.Choices(Setting.StartTime, Columns), .. _header.Choices(Setting.EndTime, Columns)] : [];

    /// <summary>A sentence with the settings that read the likeliest pair.</summary>
    public Prose Suggestion
    {
        get
        {
            if (!HasPair)
            {
                return $"For the time between two timestamps, give their columns to {Remedy.StartTime} and {Remedy.EndTime}.";
            }

            int? namedEnd = Named(EndWords, Columns);
            var others = Columns.FindAll(column => column != namedEnd);
            int start = Named(StartWords, others) ?? others[0];
            int end = namedEnd ?? Columns.Find(column => column != start);
            return $"For the time between two timestamps, use {Choice(Setting.StartTime, start)} {Choice(Setting.EndTime, end)}.";
        }
    }

    /// <param name="cause">Why nothing else can be read.</param>
    public InvalidDataException Ask(Prose cause) =>
        layout.Settings.Ask($"{cause} There are timestamps in {Places()}. {Suggestion}", Choices);

    /// <summary>The columns of starts and of ends that the settings name.</summary>
    public List<int> Chosen()
    {
        int start = Resolve(layout.Settings.Start, Remedy.StartTime);
        int end = Resolve(layout.Settings.End, Remedy.EndTime);
        return start != end
            ? [start, end]
            : throw layout.Settings.Ask(
                $"The start and the end are both {_header.Describe(start)}. Change {Remedy.StartTime} or {Remedy.EndTime}.");
    }

    /// <summary>Refuses a column that the separator has cut out of timestamps.</summary>
    public void RequireWhole(int column)
    {
        if (layout.Dialect.Separator is not (' ' or ',') || layout.Data is not [var first, ..] || Around(first, column) is not { } whole)
        {
            return;
        }

        if (layout.Data.Take(RowsChecked).All(row => row.KindOf(column) == CellKind.Missing || Around(row, column) is not null))
        {
            Prose remedy = layout.Settings.ReadsTimestamps
                ? (Prose)$"Put each timestamp in quotes, or separate the columns with tabs."
                : $"{Suggestion} Each must be one cell. If the column is a measurement, choose it with {Remedy.Column}.";
            throw layout.Settings.Ask($"{layout.Cite(first, column)} is a part of the timestamp {UserText.Quote(whole)}. {remedy}");
        }
    }

    private int Resolve(string? selector, Advice setting)
    {
        if (selector is null)
        {
            throw layout.Settings.Ask(
                $"A start and an end go together. Choose the other column with {setting}.", _header.Choices(setting.Setting, Columns));
        }

        // Split timestamps leave more columns than names, so that the header is not found.
        if (layout.Dialect.IsWhitespace && !_header.HasNames && ColumnReader.PositionOf(selector) == 0)
        {
            Columns.ForEach(RequireWhole);
        }

        int column = _header.Resolve(selector, setting, layout.Settings);
        RequireWhole(column);
        return column;
    }

    private string Places() => $"column{(HasPair ? "s" : "")} {_header.Labels(Columns)}";

    private Advice Choice(Setting setting, int column) => _header.Choices(setting, [column]).First();

    private int? Named(string[][] words, List<int> columns) =>
        words.SelectMany(likely => columns.Where(column => CellText.HasWord(_header.NameOf(column), likely))).Cast<int?>().FirstOrDefault();

    // Without a colon, "5 May 12" and "2.3.2026 9.10" may well end in a measurement. The header then decides.
    private bool MayBeOneCell(string joined, int firstColumn)
    {
        bool startsUnnamed = _header.NameOf(firstColumn).Length == 0;
        bool isHeaded = layout.Table.Rows[0].Line < layout.FirstLine;
        bool hasMonthName = joined.Any(char.IsLetter);
        bool hasPointsThroughout = joined.Count(c => c == '.') > 2;
        return joined.Contains(':', StringComparison.Ordinal)
            || (startsUnnamed && (hasMonthName || (hasPointsThroughout && isHeaded)));
    }

    /// <summary>The timestamp that a cell makes with its neighbours, or null.</summary>
    private string? Around(PreviewRow row, int column)
    {
        string gap = layout.Dialect.IsWhitespace ? " " : ", ";
        bool hasGap = layout.Dialect.IsWhitespace || layout.Table.Lines.Of(row).Contains(gap, StringComparison.Ordinal);
        if (!hasGap || row.NumberCount == row.Count)
        {
            return null;
        }

        for (int from = Math.Max(column - MostParts + 1, 0); from <= column; from++)
        {
            for (int to = Math.Min(from + MostParts, row.Count); to > column && to - from > 1; to--)
            {
                string joined = string.Join(gap, Enumerable.Range(from, to - from).Select(c => row[c]));
                if (MayBeOneCell(joined, from) && TimestampParser.Reads(joined))
                {
                    return joined;
                }
            }
        }

        return null;
    }
}
