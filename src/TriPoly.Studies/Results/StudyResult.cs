using System.Collections.ObjectModel;
using TriPoly.Charts;
using static System.FormattableString;

namespace TriPoly.Studies;

/// <summary>What a study found: its rows, and the tables and figures made of them.</summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, IReadOnlyList<StudyRow> rows) => (Study, Rows) = (study, rows);

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>A row for each scenario, size, method, start and tolerance.</summary>
    public IReadOnlyList<StudyRow> Rows { get; }

    /// <summary>
    /// The tables, numbered as in the paper. S1 has "table1", "table3", "table4", "theta", "median" and "misses";
    /// S2 has "table2", "table5", "theta" and "median"; the global study has "misses" and "gaps".
    /// </summary>
    public IReadOnlyDictionary<string, Table> Tables => field ??= Keyed(Sheets.Select(sheet => (sheet.Key, sheet.ToTable())));

    /// <summary>
    /// The figures, numbered as in the paper. S1 has "figure2" and "figure3" at the ε nearest 0.001, "figure7" and "figure8" if there is
    /// a looser one, and "figure9" and "figure10" if there is a tighter; S2 has "figure5" and "figure6"; the global study has "misses"
    /// and "gaps" for its mixtures, and "triangle-misses" and "triangle-gaps" for its triangles.
    /// </summary>
    public IReadOnlyDictionary<string, Plot> Figures => field ??= Keyed(Study.Design.Figures(this));

    private IReadOnlyList<Sheet> Sheets => field ??= [.. Study.Design.Sheets(this)];

    /// <summary>A method's row in one cell, at the ε nearest 0.001. Where the study has two starts, it is the row of the random labelling.</summary>
    /// <exception cref="ArgumentException">The study has no such row.</exception>
    public StudyRow Row(Scenario scenario, int size, FitMethod method) =>
        Rows.FirstOrDefault(row => row.Scenario == scenario && row.Size == size && row.Method == method && (row.Start == StudyStart.None || row.Tolerance == Study.MainTolerance))
        ?? throw new ArgumentException(Invariant($"There is no row for {method} on {scenario} at n = {size}. The methods are {string.Join(", ", Rows.Select(row => row.Method).Distinct())}, in study {Study}."));

    /// <summary>A self-contained page with the settings, figures and tables.</summary>
    public string ToHtml()
    {
        HtmlPage page = new HtmlPage(Study.Design.Title)
            .WithParagraph(Study.Design.Description)
            .WithParagraph($"Study {Study}. The number after ± is a Monte Carlo standard error. " + (ThreadTimer.IsProcessorTime
                ? "Times are the fitting thread's processor time."
                : "Times are elapsed times, so other work on the machine inflates them."));
        page = Rows.Where(row => row.Unfinished > 0).Aggregate(page, (sofar, row) => sofar.WithWarning(
            Invariant($"{row}: {row.Unfinished} of {Study.Replications} fits {(row.Start == StudyStart.None ? "have no certificate, so the gaps may be understated" : "were stopped at the limit of steps")}.")));
        page = Figures.Values.Aggregate(page.WithHeading("Figures"), (sofar, plot) => sofar.WithPlot(plot));
        return Tables.Values.Aggregate(page.WithHeading("Tables"), (sofar, table) => sofar.WithTable(table)).ToHtml();
    }

    /// <summary>The study's name and settings.</summary>
    public override string ToString() => $"Results of {Study}";

    /// <summary>The three studies can share a folder: the paper's tables have numbers of their own, and the rest take the study's name.</summary>
    internal void Save(string directory)
    {
        foreach (Sheet sheet in Sheets.Append(CommonSheets.Everything(this)))
        {
            string name = sheet.Key.StartsWith("table", StringComparison.Ordinal) ? sheet.Key : $"{Study.Name}-{sheet.Key}";
            AtomicFile.Write(Path.Combine(directory, $"{name}.csv"), sheet.ToCsv());
        }

        AtomicFile.Write(Path.Combine(directory, $"{Study.Name}.html"), ToHtml());
    }

    /// <summary>The rows of an iterative method at the main tolerance.</summary>
    internal IEnumerable<StudyRow> Main(FitMethod method) => Rows.Where(row => row.Method == method && row.Tolerance == Study.MainTolerance);

    /// <summary>Another method's row in the same cell.</summary>
    internal StudyRow Beside(StudyRow row, FitMethod method) => Row(row.Scenario, row.Size, method);

    /// <summary>The same row at another tolerance.</summary>
    internal StudyRow At(StudyRow row, double tolerance) =>
        Rows.First(other => (other.Scenario, other.Size, other.Method, other.Start, other.Tolerance) == (row.Scenario, row.Size, row.Method, row.Start, tolerance));

    private static ReadOnlyDictionary<string, T> Keyed<T>(IEnumerable<(string Key, T Item)> items) =>
        new(new OrderedDictionary<string, T>(items.Select(pair => KeyValuePair.Create(pair.Key, pair.Item))));
}
