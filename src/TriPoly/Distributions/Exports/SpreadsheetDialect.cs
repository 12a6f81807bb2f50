using static System.FormattableString;

namespace TriPoly;

/// <summary>What Excel and its add-ins share: the equals sign, and a limit on a formula's length.</summary>
internal abstract class SpreadsheetDialect : ExportDialect
{
    /// <summary>Excel's limit on the characters of a formula.</summary>
    private const int LongestFormula = 8192;

    /// <summary>Room for "=EXP()", and for a cell or two that the user adds.</summary>
    private const int SpareCharacters = 32;

    /// <summary>Excel keeps 15 digits of a number. Fewer than 5 would show in a simulation's percentiles.</summary>
    private const int MostDigits = 15, FewestDigits = 5;

    /// <summary>An error in the CDF that no simulation could see.</summary>
    private const double UnseenError = 1e-8;

    public sealed override string Prefix => "=";

    public sealed override string Exp(string logarithm, BoundedDistribution result) => $"EXP({logarithm})";

    public sealed override Phrase Polyline(PiecewiseForm form)
    {
        Phrase full = Table(form, form);
        if (Fits(full) && full.CdfError <= UnseenError)
        {
            return full;
        }

        // Measured from the median, the places spend no digits on an offset.
        double origin = form.Places[Search.CountBelow(form.Shares, 0.5)];
        PiecewiseForm centred = form with { Places = Array.ConvertAll(form.Places, x => x - origin) };
        Phrase shifted = Table(centred, centred);
        shifted = shifted with { Code = Code($"{origin}+{shifted.Code}") };
        if (Fits(shifted))
        {
            return shifted;
        }

        for (int digits = MostDigits; digits >= FewestDigits; digits--)
        {
            if (Shortened(centred, origin, digits) is { } phrase && Fits(phrase))
            {
                return phrase;
            }
        }

        const string Remedy = "Fit fewer knots, or paste a sample of draws.";
        throw Invalid.Argument(
            "distribution",
            $"A formula for {Name} holds {LongestFormula} characters, too few for {form.Places.Length} knots. {Remedy}");
    }

    /// <summary>Writes the table <paramref name="written"/>, and measures it against the true one.</summary>
    protected abstract Phrase Table(PiecewiseForm written, PiecewiseForm truth);

    private static bool Fits(Phrase phrase) => phrase.Code.Length <= LongestFormula - SpareCharacters;

    /// <summary>The table to so many digits, or null if they cannot tell two knots apart.</summary>
    private Phrase? Shortened(PiecewiseForm centred, double origin, int digits)
    {
        var form = new PiecewiseForm(Short(centred.Places), Short(centred.Shares), Short(centred.Heights));
        if (form.Places.Distinct().Count() < form.Places.Length)
        {
            return null;
        }

        Phrase table = Table(form, centred);
        string cut = Invariant($"The numbers have {digits} digits, to fit a formula's {LongestFormula} characters.");
        return new(Code($"{origin}+{table.Code}"), $"{table.Compromise} {cut}".TrimStart(), table.CdfError);

        double[] Short(double[] values) => Array.ConvertAll(values, value => Rounded(value, digits));
    }
}
