using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace TriPoly;

/// <summary>
/// Sentences that leave the wording of their <see cref="TriPoly.Advice"/> to the front end. Write one as an interpolated
/// string, or as a sum of them. Its numbers read the same in every locale, and only the compiler appends to it.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Prose(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength);
    private readonly List<(int Place, Advice Advice)> _slots = new(formattedCount);

    public IEnumerable<Advice> Advice => _slots.Select(slot => slot.Advice);

    /// <summary>The words if the condition holds, and else none.</summary>
    public static Prose If(bool condition, Prose words) => condition ? words : new Prose(0, 0);

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted(Advice advice) => _slots.Add((_text.Length, advice));

    public void AppendFormatted(Prose inner)
    {
        foreach ((int place, Advice advice) in inner._slots)
        {
            _slots.Add((_text.Length + place, advice));
        }

        _text.Append(inner._text);
    }

    public void AppendFormatted<T>(T value, string? format = null) =>
        _text.Append(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString());

    public string Worded(Func<Advice, string> wording)
    {
        var worded = new StringBuilder();
        int copied = 0;
        foreach ((int place, Advice advice) in _slots)
        {
            worded.Append(_text, copied, place - copied).Append(wording(advice));
            copied = place;
        }

        return worded.Append(_text, copied, _text.Length - copied).ToString();
    }

    /// <summary>With the advice in plain words.</summary>
    public override string ToString() => Worded(advice => advice.ToString());
}
