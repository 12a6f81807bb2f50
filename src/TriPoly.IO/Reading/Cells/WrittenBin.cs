namespace TriPoly.IO;

/// <summary>
/// A class of a frequency table, such as <c>0-5</c>, <c>(0,5]</c>, <c>&lt;5</c> or <c>20+</c>. An open end is infinite.
/// </summary>
/// <param name="Left">The lower end.</param>
/// <param name="Right">The upper end.</param>
/// <param name="HasLeft">Whether the lower end, as it is written, belongs to the bin.</param>
/// <param name="HasRight">Whether the upper end does.</param>
internal readonly record struct WrittenBin(
    WrittenNumber Left, WrittenNumber Right, bool HasLeft = true, bool HasRight = true)
{
    private const int LongestBin = 80;
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    // In each list, a spelling stands before those that are a part of it.
    private static readonly string[] AtMost = ["<=", "\u2264", "up to", "at most"];
    private static readonly string[] Below = ["<", "under", "below", "less than", "fewer than"];
    private static readonly string[] AtLeast = [">=", "\u2265", "at least"];
    private static readonly string[] Above = [">", "over", "above", "more than", "greater than"];
    private static readonly string[] OrMore =
        ["+", "-", "or more", "and more", "or over", "and over", "or above", "and above", "and up"];
    private static readonly string[] OrLess = ["or less", "or fewer", "or under", "and under", "or below", "and below"];
    private static readonly string[] Links = ["to", "bis", "..", "-", "\u2013", "\u2014", "~"];
    private static readonly string[] InnerSeparators = [";", ", ", ","];

    private static WrittenNumber Lowest => WrittenNumber.Stored(double.NegativeInfinity);

    private static WrittenNumber Highest => WrittenNumber.Stored(double.PositiveInfinity);

    /// <summary>The unit after the numbers, or an empty string.</summary>
    public string Unit { get; init; } = "";

    public bool IsOpen => double.IsInfinity(Left.Value) || double.IsInfinity(Right.Value);

    public static WrittenBin? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length is < 2 or > LongestBin)
        {
            return null;
        }

        return ParseEnds(text) ?? BeforeUnit(text);
    }

    /// <summary>A single value with a unit, such as <c>2 days</c>, as a table of counts lists it among its bins.</summary>
    public static WrittenBin? ParseSingle(ReadOnlySpan<char> text) =>
        WrittenQuantity.TryParse(text, out var amount, out var unit) ? new WrittenBin(amount, amount) { Unit = unit.ToString() } : null;

    // The unit follows a mark or words, as in "22+ days", "(0,5] kg" or "8 or more hours".
    private static WrittenBin? BeforeUnit(ReadOnlySpan<char> text)
    {
        int start = text.LastIndexOfAny(" +)][") + 1;
        var unit = text[start..];
        bool hasUnit = start > 0 && WrittenQuantity.IsUnit(unit);
        return hasUnit && ParseEnds(text[..start].TrimEnd()) is { Unit: "" } bin ? bin with { Unit = unit.ToString() } : null;
    }

    private static WrittenBin? ParseEnds(ReadOnlySpan<char> text)
    {
        if (TrySuffix(text, OrMore, out var end))
        {
            return OneSided(end, isLeft: true, isIncluded: true);
        }

        if (TrySuffix(text, OrLess, out end) || TryPrefix(text, AtMost, out end))
        {
            return OneSided(end, isLeft: false, isIncluded: true);
        }

        return TryPrefix(text, Below, out end) ? OneSided(end, isLeft: false, isIncluded: false)
            : TryPrefix(text, AtLeast, out end) ? OneSided(end, isLeft: true, isIncluded: true)
            : Bracketed(text) ?? Inequality(text) ?? Range(text)
                ?? (TryPrefix(text, Above, out end) ? OneSided(end, isLeft: true, isIncluded: false) : null);
    }

    private static WrittenBin? OneSided(ReadOnlySpan<char> text, bool isLeft, bool isIncluded)
    {
        if (!WrittenNumber.TryParseFinite(WrittenQuantity.WithoutUnit(text, out var unit), out var end))
        {
            return null;
        }

        var bin = isLeft
            ? new WrittenBin(end, Highest, HasLeft: isIncluded)
            : new WrittenBin(Lowest, end, HasRight: isIncluded);
        return bin with { Unit = unit.ToString() };
    }

    // As R and pandas write them, or with the outward brackets of France and Germany.
    private static WrittenBin? Bracketed(ReadOnlySpan<char> text)
    {
        if (text is not ['(' or '[' or ']', .. var inner, ')' or ']' or '['])
        {
            return null;
        }

        var bin = Split(inner, InnerSeparators) ?? Split(inner, Links);
        return bin is { } ends ? ends with { HasLeft = text[0] == '[', HasRight = text[^1] == ']' } : null;
    }

    // The textbook's 0 < x ≤ 5.
    private static WrittenBin? Inequality(ReadOnlySpan<char> text)
    {
        int first = text.IndexOfAny('<', '\u2264');
        int last = text.LastIndexOfAny('<', '\u2264');
        if (first == last)
        {
            return null;
        }

        bool hasLeft = TryPrefix(text[first..], AtMost, out _);
        bool hasRight = TryPrefix(text[last..], AtMost, out _);
        var bin = Between(text[..first], text[(last + 1)..].TrimStart('='));
        return bin is { } ends ? ends with { HasLeft = hasLeft, HasRight = hasRight } : null;
    }

    private static WrittenBin? Range(ReadOnlySpan<char> text)
    {
        bool excludesLeft = TryPrefix(text, Above, out text);
        return Split(text, Links) is { } bin ? bin with { HasLeft = !excludesLeft } : null;
    }

    // A dash may also be a minus, so each place is tried.
    private static WrittenBin? Split(ReadOnlySpan<char> text, string[] links)
    {
        foreach (string link in links)
        {
            for (int from = 1, found; from < text.Length && (found = text[from..].IndexOf(link, AnyCase)) >= 0; from += found + 1)
            {
                if (Between(text[..(from + found)], text[(from + found + link.Length)..]) is { } bin)
                {
                    return bin;
                }
            }
        }

        return null;
    }

    private static WrittenBin? Between(ReadOnlySpan<char> leftText, ReadOnlySpan<char> rightText)
    {
        bool excludesRight = TryPrefix(rightText.Trim(), Below, out rightText);

        // The unit stands after the last end, or after both. A lone letter after both, as in 10k-20k, may be a multiple.
        leftText = WrittenQuantity.WithoutUnit(leftText.Trim(), out var leftUnit);
        rightText = WrittenQuantity.WithoutUnit(rightText, out var unit);
        bool mayBeRepeated = leftUnit.Length > 1 || TimeUnit.Named(leftUnit) is not null;
        bool hasOneUnit = leftUnit.IsEmpty || (mayBeRepeated && UnitNames.AreSame(leftUnit, unit));
        if (!hasOneUnit || !TryParseEnd(leftText.Trim(), out var left) || !TryParseEnd(rightText.Trim(), out var right))
        {
            return null;
        }

        // In 5-10% the sign stands for both.
        bool sharesPercent = right.Unit == '%' && left.Unit == '\0' && double.IsFinite(left.Value);
        if (sharesPercent && !WrittenNumber.TryParse($"{leftText.Trim()}%", out left))
        {
            return null;
        }

        return new WrittenBin(left, right, HasRight: !excludesRight) { Unit = unit.ToString() };
    }

    private static bool TryParseEnd(ReadOnlySpan<char> text, out WrittenNumber end)
    {
        int sign = CellText.SignOfInfinity(text);
        end = sign < 0 ? Lowest : Highest;
        return sign != 0 || (text is not [.., '-'] && WrittenNumber.TryParseFinite(text, out end));
    }

    private static bool TryPrefix(ReadOnlySpan<char> text, string[] words, out ReadOnlySpan<char> rest)
    {
        foreach (string word in words)
        {
            if (text.StartsWith(word, AnyCase))
            {
                rest = text[word.Length..].TrimStart();
                return true;
            }
        }

        rest = text;
        return false;
    }

    private static bool TrySuffix(ReadOnlySpan<char> text, string[] words, out ReadOnlySpan<char> rest)
    {
        foreach (string word in words)
        {
            if (text.EndsWith(word, AnyCase))
            {
                rest = text[..^word.Length].TrimEnd();
                return true;
            }
        }

        rest = text;
        return false;
    }
}
