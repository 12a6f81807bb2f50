using System.Collections.ObjectModel;
using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Immutable observations, exact or in <see cref="Cell"/>s, with optional frequency weights.
/// It is sorted at most once, however often it is fitted.
/// </summary>
public sealed class Sample : IEquatable<Sample>
{
    /// <summary>
    /// The most rows that <see cref="ToString"/> lists: enough for a shrunk counterexample, and still one line.
    /// </summary>
    private const int MostRowsShown = 20;

    private readonly double[] _values;
    private readonly double[]? _weights;

    /// <summary>Each row's cell before any rounding, or null if the rows are the values.</summary>
    private readonly Ends? _cells;

    private CellTable? _table;

    /// <summary>Copies the observations.</summary>
    /// <exception cref="ArgumentException">There are none, or one is NaN or infinite.</exception>
    public Sample(IEnumerable<double> values)
        : this(Copy(values, nameof(values)), null, null)
    {
        SampleChecks.Finite(_values);
    }

    /// <summary>
    /// Copies the observations and their frequencies. A weight of 3 counts as three equal observations, and 0 as none.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A value or weight is not finite, a weight is negative, all are zero, or the counts differ.
    /// </exception>
    public Sample(IEnumerable<double> values, IEnumerable<double> weights)
        : this(Copy(values, nameof(values)), Copy(weights, nameof(weights)), null)
    {
        SampleChecks.Finite(_values);
    }

    private Sample(double[] values, double[]? weights, Ends? cells)
    {
        SampleChecks.NotEmpty(values);
        _values = values;
        _weights = weights;
        _cells = cells;
        TotalWeight = weights is null ? values.Length : SampleChecks.TotalWeight(weights, values.Length);
        Observed = Observations.Of(values, weights);
    }

    private Sample(Sample unrounded, double step)
    {
        _values = unrounded._values;
        _weights = unrounded._weights;
        _cells = unrounded._cells;
        TotalWeight = unrounded.TotalWeight;
        Observed = unrounded.Observed;
        Range = unrounded.Range;
        Sorted = unrounded.Sorted;
        Step = step;
        Threads = unrounded.Threads;
    }

    /// <summary>
    /// The observations, in the order given. A cell is shown by its middle, or by its only finite end.
    /// </summary>
    public IReadOnlyList<double> Values => new ReadOnlyCollection<double>(_values);

    /// <summary>What is known of each observation, in the order given.</summary>
    public IReadOnlyList<Cell> Cells => new ComputedList<Cell>(_values.Length, CellAt);

    /// <summary>The weight of each observation; all 1 if none were given.</summary>
    public IReadOnlyList<double> Weights =>
        field ??= new ReadOnlyCollection<double>(_weights ?? [.. Enumerable.Repeat(1.0, _values.Length)]);

    /// <summary>The sum of the weights: the sample size n.</summary>
    public double TotalWeight { get; }

    /// <summary>Whether every observation is taken as an exact value.</summary>
    public bool IsExact => _cells is null && Step == 0;

    /// <summary>
    /// Whether the cells overlap or are open, so that the data's own distribution has to be estimated.
    /// </summary>
    internal bool IsCensored =>
        !IsExact
            && (Table.HasOverlaps || !Array.TrueForAll(Table.Cells, cell => cell.IsClosed))
            && RoundedRecording.Of(this) is null;

    /// <summary>The step that was given to <see cref="RoundedTo"/>, or 0.</summary>
    internal double Step { get; }

    /// <summary>
    /// The most threads on which a long sample may be sorted and measured, or 0 for one on each core.
    /// </summary>
    internal int Threads { get; private init; } = 1;

    /// <summary>The <see cref="Values"/> that have weight.</summary>
    internal Observations Observed { get; }

    /// <summary>The distinct <see cref="Values"/>.</summary>
    internal SortedSample Sorted
    {
        get => field ??= SortedSample.Of(Observed, Range, TotalWeight, Threads);
        private init;
    }

    /// <summary>The least and greatest of the <see cref="Values"/>. The first use checks a borrowed array.</summary>
    internal Extent Range
    {
        get => field ??= Reductions.Extent(Observed.X) ?? throw SampleChecks.NotFinite(_values);
        private init;
    }

    /// <summary>The distinct <see cref="Cells"/>.</summary>
    internal CellTable Table => _table ??= NewTable(CancellationToken.None);

    /// <summary>
    /// Observations that are known only as cells: censored values, or bins. Exact values may be among them.
    /// </summary>
    /// <exception cref="ArgumentException">There are none.</exception>
    public static Sample OfCells(IEnumerable<Cell> cells) => WithCells(cells, null);

    /// <summary>Cells with their frequencies, such as the bins of a histogram.</summary>
    /// <exception cref="ArgumentException">There are none, or the counts are no weights for them.</exception>
    public static Sample OfCells(IEnumerable<Cell> cells, IEnumerable<double> counts) =>
        WithCells(cells, Copy(counts, nameof(counts)));

    /// <summary>
    /// Declares that the values were recorded to the nearest <paramref name="step"/>: each then stands for the cell
    /// half a step to either side. No value is changed, and other cells stay as they are. A step of 0 means exact.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The step is negative, or beyond double precision at these values.
    /// </exception>
    public Sample RoundedTo(double step)
    {
        if (step != 0)
        {
            Invalid.UnlessPositive(step, nameof(step));
            CellChecks.Representable(step, Range);
        }

        return step == Step ? this : new(this, step);
    }

    /// <summary>Whether the observations and weights are the same, in the same order.</summary>
    public bool Equals(Sample? other)
    {
        if (other is null || ReferenceEquals(this, other))
        {
            return other is not null;
        }

        bool hasSameRows = IsExact && other.IsExact
            ? _values.SequenceEqual(other._values)
            : Cells.SequenceEqual(other.Cells);
        return hasSameRows && (_weights == other._weights || Weights.SequenceEqual(other.Weights));
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Sample);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(_values.Length, CellAt(0));

    /// <summary>The size and range, and the observations if they are few.</summary>
    public override string ToString()
    {
        IEnumerable<string> rows =
            Cells.Zip(Weights, (cell, weight) => weight == 1 ? $"{cell}" : Invariant($"{cell} × {weight}"));
        string listed = _values.Length <= MostRowsShown ? $": {string.Join(", ", rows)}" : "";
        return Invariant($"Sample(n {TotalWeight}, from {Range.Min} to {Range.Max}{listed})");
    }

    /// <summary>
    /// Wraps a caller's array for the length of one call, with no copy. Its values are checked as they are first read.
    /// </summary>
    internal static Sample Borrow(IEnumerable<double> data) =>
        new(data as double[] ?? Copy(data, nameof(data)), null, null);

    /// <summary>
    /// Takes over arrays that nobody will change, with no copy. The values are checked as they are first read.
    /// </summary>
    internal static Sample Adopt(double[] values, double[]? weights, int threads) =>
        new(values, weights, null) { Threads = threads };

    /// <summary>Takes over the ends of valid cells, which nobody will change, with no copy.</summary>
    internal static Sample AdoptCells(double[] lefts, double[] rights, double[]? weights)
    {
        double[] centres = new double[lefts.Length];
        bool isExact = true;
        for (int row = 0; row < centres.Length; row++)
        {
            centres[row] = Cell.CentreOf(lefts[row], rights[row]);
            isExact &= lefts[row] == rights[row];
        }

        return new(centres, weights, isExact ? null : new(lefts, rights));
    }

    /// <summary>
    /// Builds the <see cref="Table"/> of a sample in cells while a token can stop that. Millions take seconds.
    /// </summary>
    internal Sample Prepare(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        if (!IsExact)
        {
            _table ??= NewTable(token);
        }

        return this;
    }

    internal double LogLikelihood(IContinuousLaw law) =>
        IsExact ? law.SumLogDensities(Observed.X, Observed.W) : Table.LogLikelihood(law);

    /// <summary>
    /// Where the data's own probability lies, in ascending order. For censored data that is Turnbull's estimate.
    /// </summary>
    internal IEnumerable<Lump> Lumps()
    {
        // Where cells of one width overlap, Turnbull's estimate would gather in the slivers that they share.
        bool isPoints = IsExact || (Table.HasOverlaps && !IsCensored);
        return isPoints
            ? Enumerable.Range(0, Sorted.Count)
                .Select(j => new Lump(Sorted[j], Sorted[j], Sorted.Weight(j) / TotalWeight))
            : Table.Turnbull.Lumps;
    }

    /// <summary>The observations as they were given. Only plain values that are equal are counted together.</summary>
    internal IEnumerable<(Cell Cell, double Weight)> Rows() => _cells is null
        ? Enumerable.Range(0, Sorted.Count)
            .Select(j => (new Cell(Sorted[j], Sorted[j]).Widened(Step), Sorted.Weight(j)))
        : Enumerable.Range(0, _values.Length).Select(row => (CellAt(row), _weights?[row] ?? 1));

    /// <summary>The same observations with their signs changed.</summary>
    internal Sample Mirrored()
    {
        Ends? cells = _cells is null ? null : new(Negated(_cells.Rights), Negated(_cells.Lefts));
        return new Sample(Negated(_values), _weights, cells) { Threads = Threads }.RoundedTo(Step);

        static double[] Negated(double[] numbers) => Array.ConvertAll(numbers, number => -number);
    }

    /// <summary>The indices of the rows that have weight and pass a test.</summary>
    internal int[] RowsWhere(Func<int, bool> test) =>
        [.. Enumerable.Range(0, _values.Length).Where(row => _weights?[row] != 0 && test(row))];

    /// <summary>Checks that the sample is exact, and can be fitted on the support.</summary>
    internal Sample Within(Support support)
    {
        if (!IsExact)
        {
            throw SampleChecks.NotExact();
        }

        if (Range.Min < support.Lower || Range.Max > support.Upper)
        {
            int[] outside = RowsWhere(row => CellAt(row).IsOutside(support));
            throw SampleChecks.Outside(outside, CellAt(outside[0]), support);
        }

        double from = support.HasLower ? support.Lower : Range.Min;
        double to = support.HasUpper ? support.Upper : Range.Max;
        if (from == to)
        {
            throw SampleChecks.NoSpread(RowsWhere(_ => true)[0], from);
        }

        Support.Check(from, to);
        return this;
    }

    /// <summary>Checks that the cells can be fitted on the support.</summary>
    internal CellTable CellsWithin(Support support)
    {
        CellChecks.Fittable(this, Table, support);
        return Table;
    }

    /// <summary>Checks that the values or cells can be fitted on the support.</summary>
    internal void CheckFittable(Support support) => _ = IsExact ? Within(support) : (object)CellsWithin(support);

    /// <summary>
    /// Whether there are exact values on both known bounds, where no single triangle has positive density.
    /// </summary>
    internal bool TouchesBoth(Support support) => IsExact
        ? Range.Min == support.Lower && Range.Max == support.Upper
        : Table.Exact is { } exact && exact.X[0] == support.Lower && exact.X[^1] == support.Upper;

    /// <summary>
    /// Checks that the sample is exact, and that some triangle on the support has positive likelihood.
    /// </summary>
    internal Sample WithinTriangle(Support support) =>
        Within(support).TouchesBoth(support)
            ? throw SampleChecks.OnBothBounds(this, support, "a single triangle")
            : this;

    private static T[] Copy<T>(IEnumerable<T> items, string name) =>
        [.. items ?? throw new ArgumentNullException(name)];

    private static Sample WithCells(IEnumerable<Cell> cells, double[]? counts)
    {
        Cell[] rows = Copy(cells, nameof(cells));
        double[] lefts = Array.ConvertAll(rows, cell => (cell ?? throw new ArgumentNullException(nameof(cells))).Left);
        return AdoptCells(lefts, Array.ConvertAll(rows, cell => cell.Right), counts);
    }

    private Cell CellAt(int row) => new Cell(_cells?.Lefts[row] ?? _values[row], _cells?.Rights[row] ?? _values[row]).Widened(Step);

    private CellTable NewTable(CancellationToken token) => CellTable.Of(Rows(), TotalWeight, areEndsComputed: Step > 0, token);

    /// <summary>The rows' ends. An object for each row would take several times the room.</summary>
    private sealed record Ends(double[] Lefts, double[] Rights);
}
