namespace TriPoly.IO;

/// <summary>The column that marks the rows that are finished. All others are open.</summary>
internal sealed class StatusField(TableLayout layout, int column) : Field(layout, column)
{
    // A column with more distinct words than this is no status, and a message would not list them.
    private const int MostWords = 50;

    private static readonly string[] Yes = ["true", "yes"];
    private static readonly string[] No = ["false", "no"];

    private readonly string? _mark = layout.Settings.FinishedMark;
    private readonly ChunkList<bool> _isFinished = new();
    private readonly List<string> _otherWords = [];
    private readonly Dictionary<string, bool>.AlternateLookup<ReadOnlySpan<char>> _known =
        new Dictionary<string, bool>().GetAlternateLookup<ReadOnlySpan<char>>();

    private bool _parsed;
    private LineCount _unmarked;

    public override bool TryParse(IRow row)
    {
        var text = row.Text(Column);
        if (row.NoteOn(Column) == CellNote.UnsavedFormula)
        {
            return false;
        }

        if (_known.TryGetValue(text, out _parsed))
        {
            return true;
        }

        if (Meaning(QuoteFilter.Restore(text)) is not { } isFinished)
        {
            return false;
        }

        _parsed = isFinished;
        if (_known.Dictionary.Count < MostWords)
        {
            _known[text] = isFinished;
        }

        return true;
    }

    public override void Keep(IRow row)
    {
        _isFinished.Add(_parsed);
        if (_parsed)
        {
            return;
        }

        var text = row.Text(Column);
        if (CellText.IsMissing(text))
        {
            _unmarked.Add(row.Line);
        }
        else if (_mark is not null && _otherWords.Count < MostWords)
        {
            NoteOther(QuoteFilter.Restore(text));
        }
    }

    public override InvalidDataException Unparsed(IRow row, bool mayBeHeader)
    {
        var shown = Layout.Data.Select(other => other[Column]).Append(QuoteFilter.Restore(row.Text(Column)));
        List<string> words = [.. shown.Where(word => !CellText.IsMissing(word)).Distinct().Take(MostWords)];
        return Layout.Settings.Ask(
            $"{Layout.Cite(row, Column)} is none of 1, 0, true, false, yes and no. "
            + $"Say which of {Listed(words)} marks a finished row, as in {Marking("VALUE")}.",
            words.Select(Marking));
    }

    /// <summary>Whether each row is finished.</summary>
    public bool[] Marks(List<Prose> warnings)
    {
        bool[] marks = _isFinished.ToArray();
        string place = Layout.Header.Describe(Column);
        if (_mark is not null && _otherWords.Count > 0 && !marks.Contains(true))
        {
            throw Layout.Settings.Ask(
                $"No row has {UserText.Quote(_mark)} in {place}. Give {Remedy.Finished} one of its values: {Listed(_otherWords)}.",
                _otherWords.Select(Marking));
        }

        if (_otherWords.Count > 1)
        {
            warnings.Add($"The rows with any of these in {place} were taken as still open: {Listed(_otherWords)}.");
        }

        if (_unmarked.Count > 0)
        {
            warnings.Add($"Took {_unmarked.Describe("empty or NA cell", Layout.Dialect)}, of {place} to mean still open.");
        }

        return marks;
    }

    private static string Listed(List<string> words) => UserText.List(words.ConvertAll(word => UserText.Quote(word)));

    private static double? NumberIn(string text) => WrittenNumber.TryParseFinite(text, out var number) ? number.Value : null;

    private bool? Meaning(string text)
    {
        double? number = NumberIn(text);
        if (_mark is not null)
        {
            return UserText.SameName(text, _mark) || (number is not null && number == NumberIn(_mark));
        }

        return number == 1 || CellText.IsOneOf(text, Yes) ? true
            : number == 0 || CellText.IsOneOf(text, No) || CellText.IsMissing(text) ? false
            : null;
    }

    private void NoteOther(string word)
    {
        if (!_otherWords.Contains(word, StringComparer.OrdinalIgnoreCase))
        {
            _otherWords.Add(word);
        }
    }

    private Advice Marking(string word) => new(Setting.Finished, $"{Layout.Settings.Finished}={word}");
}
