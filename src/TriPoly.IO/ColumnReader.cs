using System.Globalization;
using System.Text;

namespace TriPoly.IO;

/// <summary>
/// Reads one column of numbers, durations or bins, and optionally their weights, from delimited text, JSON or a
/// workbook (.xlsx, .xls or .ods), which may be compressed with gzip. The layout is taken from the content. Where the
/// content allows two readings, the reader refuses and names the setting that decides.
/// </summary>
/// <example><code>Column column = new ColumnReader().WithColumn("duration").Read("tasks.csv");</code></example>
public sealed partial record ColumnReader
{
    /// <summary>The most lines that a text file may have.</summary>
    public static int MaxLines => 200_000_000;

    /// <summary>The most characters in one row of a text file.</summary>
    public static int MaxLineLength => 1_000_000;

    /// <summary>The most bytes that a workbook or a gzip file may unpack to.</summary>
    public static long MaxWorkbookSize => 1L << 30;

    internal string? Values { get; private init; }

    internal string? Weights { get; private init; }

    internal string? Left { get; private init; }

    internal string? Right { get; private init; }

    internal string? By { get; private init; }

    internal int Threads { get; private init; } = 1;

    internal CancellationToken Cancellation { get; private init; }

    internal DurationUnit? Unit { get; private init; }

    internal ClockFormat? Clock { get; private init; }

    internal double? HoursPerDay { get; private init; }

    internal string? Sheet { get; private init; }

    internal Separator? Separator { get; private init; }

    internal DecimalMark? DecimalMark { get; private init; }

    internal int? HeaderLine { get; private init; }

    internal Encoding? Encoding { get; private init; }

    internal bool KeepsAllRows { get; private init; }

    internal Func<Advice, string> Wording { get; private init; } = Remedy.AsMethod;

    internal int LineLimit { get; init; } = MaxLines;

    internal long UnpackedLimit { get; init; } = MaxWorkbookSize;

    /// <summary>The bytes of text that a thread parses at a time, which stay in its cache. 0 reads row by row.</summary>
    internal int BlockSize { get; init; } = 1 << 18;

    /// <summary>Whether every cell is asked for. A column that is called "all" still comes first.</summary>
    internal bool AsksForAll => string.Equals(Values, "all", StringComparison.OrdinalIgnoreCase);

    /// <summary>The names or numbers of the columns that were chosen.</summary>
    internal List<string> Selectors
    {
        get
        {
            var selectors = new List<string>();
            foreach (string? selector in new[] { Values, Weights, Left, Right, Start, End, Finished, By })
            {
                if (selector is not null)
                {
                    selectors.Add(selector);
                }
            }

            return selectors;
        }
    }

    /// <summary>
    /// Chooses the column of values. Without this, the file must have one column of measurements besides the weights.
    /// </summary>
    /// <param name="nameOrNumber">
    /// The column's name, in any case, its position counted from 1, or "all" for every cell of a grid.
    /// </param>
    public ColumnReader WithColumn(string nameOrNumber) =>
        this with { Values = Selector(nameOrNumber), Left = null, Right = null, Start = null, End = null };

    /// <summary>
    /// Chooses two columns, in place of a column of values, that give each observation as the cell (left, right].
    /// An empty or infinite end is open, and equal ends are an exact value.
    /// </summary>
    /// <param name="left">The name or position of the column of lower ends.</param>
    /// <param name="right">The name or position of the column of upper ends.</param>
    public ColumnReader WithEnds(string left, string right) =>
        this with { Left = Selector(left), Right = Selector(right), Values = null, Start = null, End = null };

    /// <summary>Chooses a column of frequency weights.</summary>
    /// <param name="nameOrNumber">The column's name, in any case, or its position counted from 1.</param>
    public ColumnReader WithWeights(string nameOrNumber) => this with { Weights = Selector(nameOrNumber) };

    /// <summary>Chooses a workbook's sheet, or a list in JSON. Without this, exactly one that is visible must hold numbers.</summary>
    /// <param name="nameOrNumber">The sheet's name or the list's path, in any case, or its position counted from 1.</param>
    public ColumnReader WithSheet(string nameOrNumber) => this with { Sheet = Selector(nameOrNumber) };

    /// <summary>States what separates the columns of a text file.</summary>
    public ColumnReader WithSeparator(Separator separator) =>
        this with { Separator = Defined(separator, nameof(separator)) };

    /// <summary>States the decimal mark of numbers written as text. The other mark may then group thousands.</summary>
    public ColumnReader WithDecimalMark(DecimalMark mark) => this with { DecimalMark = Defined(mark, nameof(mark)) };

    /// <summary>
    /// Chooses the unit to which durations are converted. Plain numbers are left as they are, with a warning.
    /// </summary>
    public ColumnReader WithUnit(DurationUnit unit) => this with { Unit = Defined(unit, nameof(unit)) };

    /// <summary>States how a duration with one colon, such as 1:30, is read.</summary>
    public ColumnReader WithClockFormat(ClockFormat format) => this with { Clock = Defined(format, nameof(format)) };

    /// <summary>States how long the day in a duration such as "1d 4h" is.</summary>
    /// <param name="hours">24 for calendar days. Less means working days, of which five make a week.</param>
    public ColumnReader WithHoursPerDay(double hours) => hours is >= 1 and <= TimeSpan.HoursPerDay
        ? this with { HoursPerDay = hours }
        : throw new ArgumentOutOfRangeException(nameof(hours), hours, "A day must have from 1 to 24 hours.");

    /// <summary>States where the header is. Lines above it are ignored, and all below it are data.</summary>
    /// <param name="line">The header's line or spreadsheet row counted from 1, or 0 when there is no header.</param>
    public ColumnReader WithHeaderLine(int line)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(line);
        return this with { HeaderLine = line };
    }

    /// <summary>Reads every row that has a value, so that none is left out as a total, a statistic or an aggregate formula.</summary>
    public ColumnReader WithAllRows() => this with { KeepsAllRows = true };

    /// <summary>States the encoding of a text file that has no byte-order mark.</summary>
    public ColumnReader WithEncoding(Encoding encoding)
    {
        ArgumentNullException.ThrowIfNull(encoding);
        return this with { Encoding = encoding };
    }

    /// <summary>
    /// Lets a large text file be read on several threads, and a long column's sample be sorted and compared with its
    /// fits on them. No result depends on their number.
    /// </summary>
    /// <param name="threads">The most threads to use, or 0 for one on each core. Without this it is 1.</param>
    public ColumnReader WithThreads(int threads)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threads);
        return this with { Threads = threads };
    }

    /// <summary>Makes reading end with an <see cref="OperationCanceledException"/> once a token is cancelled.</summary>
    public ColumnReader WithCancellation(CancellationToken cancellationToken) =>
        this with { Cancellation = cancellationToken };

    /// <summary>Says how errors and warnings name a setting. Without this they name the reader's methods.</summary>
    /// <param name="wording">Gives a front end's words, such as a flag. <see cref="Advice.ToString"/> gives plain ones.</param>
    public ColumnReader WithWording(Func<Advice, string> wording)
    {
        ArgumentNullException.ThrowIfNull(wording);
        return this with { Wording = wording };
    }

    /// <summary>
    /// What the user may choose so that a file is read. An empty choice leaves the value to the user.
    /// The list is empty if no setting helps, as with a damaged file.
    /// </summary>
    /// <param name="refusal">What reading the file threw.</param>
    public static IReadOnlyList<Advice> ChoicesIn(InvalidDataException refusal)
    {
        ArgumentNullException.ThrowIfNull(refusal);
        return refusal.Data[nameof(Advice)] as IReadOnlyList<Advice> ?? [];
    }

    /// <summary>Takes one of the choices that <see cref="ChoicesIn"/> gives.</summary>
    /// <exception cref="ArgumentException">The choice is empty or invalid, or the reader offers none for its setting.</exception>
    public ColumnReader WithChoice(Advice choice)
    {
        ArgumentNullException.ThrowIfNull(choice);
        string text = choice.Choice;
        return choice.Setting switch
        {
            Setting.Column => WithColumn(text),
            Setting.Weights => WithWeights(text),
            Setting.Sheet => WithSheet(text),
            Setting.Separator => WithSeparator(Enum.Parse<Separator>(text, ignoreCase: true)),
            Setting.DecimalMark => WithDecimalMark(Enum.Parse<DecimalMark>(text, ignoreCase: true)),
            Setting.Clock when DurationClock.FormatStatedIn(text) is { } format => WithClockFormat(format),
            Setting.HoursPerDay when double.TryParse(text, CultureInfo.InvariantCulture, out double hours) => WithHoursPerDay(hours),
            Setting.HeaderLine when int.TryParse(text, CultureInfo.InvariantCulture, out int line) => WithHeaderLine(line),
            Setting.KeepAllRows => WithAllRows(),
            Setting.StartTime => WithStartTime(text),
            Setting.EndTime => WithEndTime(text),
            Setting.AsOf => WithAsOf(text),
            Setting.OpenRows => WithOpenRows(Enum.Parse<OpenRows>(text, ignoreCase: true)),
            Setting.DateOrder when choice == Remedy.DayFirst => WithDateOrder(IO.DateOrder.DayFirst),
            Setting.DateOrder when choice == Remedy.MonthFirst => WithDateOrder(IO.DateOrder.MonthFirst),
            Setting.Finished => text.Split('=', 2) is [var column, var mark] ? WithFinished(column, mark) : WithFinished(text),
            _ => throw new ArgumentException($"The reader cannot take {choice}.", nameof(choice)),
        };
    }

    /// <summary>Reads a file, which may be open in a spreadsheet program.</summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, ambiguous or past a limit, or has a bad cell.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public Column Read(string path)
    {
        using var stream = Open(path);
        return Read(stream);
    }

    /// <summary>Reads a stream to its end, and leaves it open. The stream need not be seekable.</summary>
    /// <exception cref="InvalidDataException">
    /// The content is damaged, ambiguous or past a limit, or has a bad cell.
    /// </exception>
    public Column Read(Stream stream) => Scan(stream).ToColumn();

    /// <summary>Reads a file's values in groups, which come in the order of their first rows.</summary>
    /// <param name="path">The file.</param>
    /// <param name="by">The name, in any case, or the position from 1 of the column that names each row's group.</param>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, ambiguous or past a limit, or has a bad cell. A group without data is no error.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public IReadOnlyList<ColumnGroup> ReadGroups(string path, string by)
    {
        using var stream = Open(path);
        return ReadGroups(stream, by);
    }

    /// <summary>Reads a stream's values in groups, which come in the order of their first rows.</summary>
    /// <param name="stream">The stream, which is read to its end and left open. It need not be seekable.</param>
    /// <param name="by">The name, in any case, or the position from 1 of the column that names each row's group.</param>
    /// <exception cref="InvalidDataException">
    /// The content is damaged, ambiguous or past a limit, or has a bad cell. A group without data is no error.
    /// </exception>
    public IReadOnlyList<ColumnGroup> ReadGroups(Stream stream, string by)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(by);
        return GroupMaker.Split((this with { By = by.Trim() }).Scan(stream));
    }

    /// <summary>The position that a name-or-number stands for, or 0 when it is no whole number.</summary>
    internal static int PositionOf(string selector) =>
        int.TryParse(selector, NumberStyles.None, CultureInfo.InvariantCulture, out int position) ? position : 0;

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    private ScannedTable Scan(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return FileFormats.Read(ReplayStream.Open(stream, Cancellation), this);
    }

    private static string Selector(string nameOrNumber)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(nameOrNumber);
        return nameOrNumber.Trim();
    }

    private static T Defined<T>(T value, string name)
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"The value is no {typeof(T).Name}.");
}
