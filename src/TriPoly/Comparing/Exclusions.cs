namespace TriPoly;

/// <summary>What the data's sign and the known bounds rule out of a comparison.</summary>
internal sealed class Exclusions(Sample data, Support support)
{
    private readonly bool _isPositive = LogScale.Admits(data);

    public bool Admits(Scale scale) => scale == Scale.Linear || (_isPositive && LogScale.Admits(SupportOn(scale)));

    /// <summary>Zeros lie under half a step on the log scale, so a fit there keeps a lower bound of 0 without being given it.</summary>
    public Support SupportOn(Scale scale) => scale == Scale.Log && support.Lower == 0 && data.Range.Min == 0
        ? Support.Of(double.NegativeInfinity, support.Upper)
        : support;

    /// <summary>A yardstick has no upper bound, and its lower one is 0 or none.</summary>
    public bool Admits(Yardstick yardstick) => AreBoundsKept(yardstick) && (_isPositive || !yardstick.IsPositive);

    public IEnumerable<string> Sentences()
    {
        if (!_isPositive)
        {
            yield return "Some values are not above 0, which rules out the log scale and the lognormal, gamma and Weibull.";
        }
        else if (!Admits(Scale.Log))
        {
            yield return FormattableString.Invariant($"The lower bound {support.Lower} rules out the log scale. ")
                + "Leave the bound unknown to include it: no fit on the log scale reaches below zero.";
        }

        string[] names =
            [.. Yardstick.All.Where(yardstick => !AreBoundsKept(yardstick)).Select(yardstick => yardstick.Name)];
        if (names.Length > 0)
        {
            yield return $"The known bounds rule out these yardsticks, which reach beyond them: {string.Join(", ", names)}.";
        }
    }

    private bool AreBoundsKept(Yardstick yardstick) =>
        !support.HasUpper && (!support.HasLower || (yardstick.IsPositive && support.Lower <= 0));
}
