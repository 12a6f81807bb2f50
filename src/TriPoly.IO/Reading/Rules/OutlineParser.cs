namespace TriPoly.IO;

/// <summary>
/// Tries one shape of <see cref="Outline"/>. It meets each sum before its terms, and so knows where they end: it goes
/// down the table if sums are above their terms, and up otherwise. An ordinary table fails within a few values.
/// </summary>
/// <param name="values">The table's values.</param>
/// <param name="count">How many of them, from the first on, the outline must cover.</param>
/// <param name="areAbove">Whether sums stand above their terms.</param>
/// <param name="tolerance">The relative error that a sum may have.</param>
internal sealed class OutlineParser(double[] values, int count, bool areAbove, double tolerance)
{
    // A negative term may bring a sum back, but hardly from this many times its total.
    private const int Overshoot = 3;

    // A group of one row repeats its value. A table with far more repeats than sums is only full of ties.
    private const int MostRepeatsPerSum = 16;

    private readonly List<int> _totals = [];
    private readonly List<double> _sumsOfSeveral = [];
    private int _read;

    private int Index => areAbove ? _read : count - 1 - _read;

    private bool IsFullOfTies => _totals.Count > MostRepeatsPerSum * (_sumsOfSeveral.Count + 1);

    public Outline? Parse(int levels)
    {
        double sum = 0;
        while (_read < count && !TryReadGrandTotal(sum))
        {
            sum += values[Index];
            if (!TryRead(levels))
            {
                return null;
            }
        }

        _totals.Sort();
        return _totals.Count > 1 && _sumsOfSeveral.Count > 0 ? new Outline(_totals, Odds()) : null;
    }

    // It may stand at the other end from the subtotals.
    private bool TryReadGrandTotal(double sum)
    {
        bool isTotal = _read == count - 1 && sum != 0 && IsNear(values[Index], sum);
        if (isTotal)
        {
            _totals.Add(Index);
            _sumsOfSeveral.Add(sum);
        }

        return isTotal;
    }

    // Reads a value, and the levels of terms below it.
    private bool TryRead(int levels)
    {
        int index = Index;
        _read++;
        if (levels == 0)
        {
            return true;
        }

        _totals.Add(index);
        return values[index] != 0 && !IsFullOfTies && TryReadTerms(values[index], levels - 1);
    }

    private bool TryReadTerms(double total, int levels)
    {
        double sum = 0;
        int terms = 0;
        double lastTerm = 0;
        while (!IsNear(total, sum) || (_read < count && values[Index] == 0))
        {
            if (_read == count || Math.Abs(sum) > Overshoot * Math.Abs(total))
            {
                return false;
            }

            sum += values[Index];
            terms += values[Index] == 0 ? 0 : 1;
            lastTerm = values[Index] == 0 ? lastTerm : values[Index];
            if (!TryRead(levels))
            {
                return false;
            }
        }

        // Twice one value is no evidence: doses and sizes often double.
        if (terms > 2 || (terms == 2 && total != 2 * lastTerm))
        {
            _sumsOfSeveral.Add(total);
        }

        return true;
    }

    private bool IsNear(double total, double sum) => Math.Abs(total - sum) <= tolerance * Math.Abs(total);

    // A sum could have been any of the values up to its size. One that recurs, as in shifts of 4, 4 and 8 hours, is no
    // new evidence, and a single one is a coincidence however many digits it has.
    private double Odds()
    {
        const double MostForOneSum = 500;
        double step = Digits.CommonStep(values.AsSpan(0, count));
        return _sumsOfSeveral.Distinct().Aggregate(1.0, (odds, sum) => odds * Math.Min(Math.Abs(sum) / step, MostForOneSum));
    }
}
