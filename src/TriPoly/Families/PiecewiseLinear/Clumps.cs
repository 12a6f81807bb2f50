using System.Runtime.InteropServices;

namespace TriPoly;

/// <summary>
/// Cuts the distinct values into a few hundred runs, by halving their range until each run is light and short. Gaps,
/// tails and heavy ties stay in sight, and the choice of knots costs about the same for any n.
/// </summary>
internal sealed class Clumps
{
    /// <summary>
    /// The runs number about this many times the cube root of n. A criterion's knots grow only as its fifth root.
    /// </summary>
    private const double RunsPerRoot = 8;

    /// <summary>Small samples keep almost every value apart, and huge ones stay quick.</summary>
    private const double FewestRuns = 64, MostRuns = 400;

    /// <summary>Values this close, for their size, differ only by arithmetic, as 0.1 + 0.2 and 0.3 do.</summary>
    private const double LastPlaces = 1e-14;

    /// <summary>
    /// Far from zero the last places are all that there is, so such values must also be this close for the range.
    /// </summary>
    private const double LeastShareOfRange = 1e-6;

    /// <summary>Values on a grid often lie just where a run is cut. This puts them on one side, whatever their rounding.</summary>
    private const double Leeway = 1 + 1e-9;

    private readonly SortedSample _values;
    private readonly double _runs;
    private readonly double _range;
    private readonly List<int> _starts = [];
    private readonly List<double> _firstValues = [];

    /// <summary>The weight before each value, or null if that is its index.</summary>
    private readonly double[]? _before;

    public Clumps(SortedSample values)
    {
        _values = values;
        _runs = Math.Clamp(RunsPerRoot * Math.Cbrt(values.Total), FewestRuns, MostRuns);
        _range = values.X[^1] - values.X[0];
        _before = values.W.IsEmpty ? null : new double[values.Count + 1];
        for (int j = 0; j < values.W.Length; j++)
        {
            _before![j + 1] = _before[j] + values.W[j];
        }

        Split(0, values.Count);
        _starts.Add(values.Count);
    }

    public int Count => _firstValues.Count;

    /// <summary>A run's least value.</summary>
    public double First(int run) => _firstValues[run];

    /// <summary>A run's greatest value.</summary>
    public double Last(int run) => _values[_starts[run + 1] - 1];

    /// <summary>A run's middle value.</summary>
    public double Middle(int run) => _values[(_starts[run] + _starts[run + 1]) / 2];

    public double Weight(int run) => _starts[run + 1] - _starts[run] == 1
        ? _values.Weight(_starts[run])
        : Before(_starts[run + 1]) - Before(_starts[run]);

    /// <summary>The mean weight of a run's values.</summary>
    public double Level(int run) =>
        Weight(run) / (AreOneValue(First(run), Last(run)) ? 1 : _starts[run + 1] - _starts[run]);

    /// <summary>The last run that begins at or below a place, or −1.</summary>
    public int RunAt(double place) => Search.CountAtMost(CollectionsMarshal.AsSpan(_firstValues), place) - 1;

    /// <summary>
    /// The stretch that a run stands for. Ties show that values were rounded, so a tied value reaches half of the least
    /// gap near it to either side. Knots then gain nothing by cutting out the space between the points of a grid.
    /// </summary>
    public (double From, double To) Reach(int run) =>
        (First(run) - HalfStep(_starts[run]), Last(run) + HalfStep(_starts[run + 1] - 1));

    private double HalfStep(int index)
    {
        const int GapsToEachSide = 2;
        if (_values.Weight(index) <= 1 || _values.Count == 1)
        {
            return 0;
        }

        double least = double.PositiveInfinity;
        for (int j = Math.Max(0, index - GapsToEachSide); j < Math.Min(_values.Count - 1, index + GapsToEachSide); j++)
        {
            least = Math.Min(least, _values[j + 1] - _values[j]);
        }

        return least / 2;
    }

    private double Before(int index) => _before?[index] ?? index;

    private bool AreOneValue(double first, double last) =>
        last - first <= Math.Min(LastPlaces * Math.Abs(first), LeastShareOfRange * _range);

    private void Split(int start, int end)
    {
        (double first, double last) = (_values[start], _values[end - 1]);
        double span = last - first;
        if (AreOneValue(first, last) || (span <= Leeway * _range / _runs && IsLight(start, end)))
        {
            _starts.Add(start);
            _firstValues.Add(first);
            return;
        }

        int middle = Math.Clamp(_values.CountAtMost(first + (Leeway * span / 2)), start + 1, end - 1);
        Split(start, middle);
        Split(middle, end);
    }

    /// <summary>
    /// Runs take even steps in the arcsine of the share below them, which makes them lightest in the tails.
    /// </summary>
    private bool IsLight(int start, int end) => Angle(end) - Angle(start) <= Math.PI / _runs;

    private double Angle(int index) => Math.Acos(Math.Max(-1, 1 - (2 * Before(index) / _values.Total)));
}
