using System.Runtime.CompilerServices;

namespace TriPoly.IO;

/// <summary>Collects one column's numbers, holding them all to one decimal mark and one currency.</summary>
internal sealed class NumberColumn(TableLayout layout, int firstColumn)
{
    private readonly NumberList _values = new();

    // While the decimal mark is unknown: the indices of cells such as 1.234 and 1,234, complemented for percentages.
    private readonly Undecided _withPoint = new('.');
    private readonly Undecided _withComma = new(',');
    private char _mark =
        layout.Settings.DecimalMark switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => '\0' };
    private string? _markWitness;
    private char _currency;
    private int _percentages;
    private int _regrouped;
    private bool _hasSmallInteger;

    /// <summary>The spellings that can neither teach the column anything new, nor be refused.</summary>
    public Spelling Routine =>
        (_hasSmallInteger ? Spelling.Small : Spelling.None)
        | (_mark == '\0' ? Spelling.None : Spellings.Certain(_mark) | Spellings.Doubtful(_mark))
        | _withPoint.Seen
        | _withComma.Seen;

    /// <inheritdoc cref="NumberList.Foresee"/>
    public void Foresee(int count) => _values.Foresee(count);

    /// <summary>Adds numbers whose spellings are all <see cref="Routine"/>.</summary>
    public void AddRoutine(ReadOnlySpan<double> values, ReadOnlySpan<Spelling> spellings)
    {
        NoteUndecided(_withPoint, spellings);
        NoteUndecided(_withComma, spellings);
        _values.AddRange(values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in WrittenNumber number, IRow row, int column)
    {
        _values.Add(number.Value);
        if (number.Mark == '\0')
        {
            _hasSmallInteger |= Math.Abs(number.Value) < Spellings.LeastLarge;
        }
        else if (number.Mark != _mark)
        {
            WeighMark(number, row, column);
        }

        if (number.Unit != '\0')
        {
            WeighUnit(number.Unit, row, column);
        }
    }

    /// <param name="warnings">Receives what was assumed.</param>
    public double[] Finish(List<Prose> warnings)
    {
        if (_mark == '\0')
        {
            AssumeMark(layout.Dialect.Separator, warnings);
        }

        if (_percentages > 0)
        {
            string place = layout.Choice.IsGrid ? layout.Origin : layout.Header.Describe(firstColumn);
            warnings.Add(
                $"Divided {UserText.Count(_percentages, "percentage")} in {place} by 100, so that 12% is 0.12.");
        }

        return SoFar();
    }

    /// <summary>The numbers so far, and not a copy. While the decimal mark is unknown, any mark counts as one.</summary>
    public double[] SoFar()
    {
        double[] values = _values.Joined();
        var grouped = (_mark == '.' ? _withComma : _withPoint).Indices;
        for (; _mark != '\0' && _regrouped < grouped.Count; _regrouped++)
        {
            int index = grouped[_regrouped];
            ref double value = ref values[index < 0 ? ~index : index];
            value = WrittenNumber.Regroup(value, isPercentage: index < 0);
        }

        return values;
    }

    /// <summary>A number as <see cref="SoFar"/> would give it.</summary>
    public double ValueOf(in WrittenNumber number) => _mark == '\0' ? number.Value : number.ValueWith(_mark);

    private void NoteUndecided(Undecided undecided, ReadOnlySpan<Spelling> spellings)
    {
        Spelling seen = undecided.Mark == _mark ? Spelling.None : undecided.Seen;
        for (int i = 0; seen != Spelling.None && i < spellings.Length; i++)
        {
            if ((spellings[i] & seen) != 0)
            {
                undecided.Indices.Add(_values.Count + i);
            }
        }
    }

    private void WeighMark(in WrittenNumber number, IRow row, int column)
    {
        if (number.IsAmbiguous)
        {
            var undecided = number.Mark == '.' ? _withPoint : _withComma;
            undecided.Indices.Add(number.Unit == '%' ? ~(_values.Count - 1) : _values.Count - 1);
            undecided.First ??= layout.Cite(row, column);
            undecided.HasTrailingZero |= row.Text(column).EndsWith('0');
        }
        else if (_mark == '\0')
        {
            (_mark, _markWitness) =
                (number.Mark, $"{UserText.Quote(row.Text(column))} in {layout.Dialect.At(row.Line)}");
        }
        else
        {
            string witness = _markWitness ?? layout.Settings.Wording(Remedy.Decimal(_mark));
            throw new InvalidDataException(
                $"{layout.Cite(row, column)} does not have the decimal {NameOf(_mark)} of {witness}. "
                + "Write the whole column with one decimal mark.");
        }
    }

    private void WeighUnit(char unit, IRow row, int column)
    {
        if (unit == '%')
        {
            _percentages++;
        }
        else if (_currency == '\0' || _currency == unit)
        {
            _currency = unit;
        }
        else
        {
            throw new InvalidDataException(
                $"{layout.Cite(row, column)} is in another currency than the {_currency} above it. Convert the column to one currency.");
        }
    }

    // Every mark in the column stands before exactly three digits.
    private void AssumeMark(char separator, List<Prose> warnings)
    {
        var (customary, other) = separator == ';' ? (_withComma, _withPoint) : (_withPoint, _withComma);
        _mark = customary.Mark;

        // A program that writes 1.200 with three decimals would not write 987 with none.
        var doubtful =
            other.First is not null ? other : _hasSmallInteger && customary.HasTrailingZero ? customary : null;
        if (doubtful is not null)
        {
            throw layout.Settings.Ask(
                $"{doubtful.First} is ambiguous. "
                + $"Use {Remedy.Decimal(doubtful.Mark)} if the {NameOf(doubtful.Mark)} is the decimal mark, "
                + $"or {Remedy.Decimal(WrittenNumber.OtherMark(doubtful.Mark))} if it groups thousands.");
        }

        if (customary.First is not null && separator != ',')
        {
            warnings.Add(
                $"{customary.First} was read with a decimal {NameOf(_mark)}. "
                + $"Use {Remedy.Decimal(other.Mark)} if the {NameOf(_mark)} groups thousands.");
        }
    }

    private static string NameOf(char mark) => mark == '.' ? "point" : "comma";

    private sealed class Undecided(char mark)
    {
        public char Mark => mark;

        public ChunkList<int> Indices { get; } = new();

        public string? First { get; set; }

        public bool HasTrailingZero { get; set; }

        /// <summary>The spellings of which more cells would add nothing but their indices.</summary>
        public Spelling Seen =>
            HasTrailingZero ? Spellings.Doubtful(mark)
            : First is not null ? Spellings.Doubtful(mark, endsInZero: false)
            : Spelling.None;
    }
}
