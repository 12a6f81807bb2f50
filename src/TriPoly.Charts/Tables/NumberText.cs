using System.Globalization;

namespace TriPoly.Charts;

/// <summary>Writes values in the data's units, with as many digits as a distribution's spread calls for.</summary>
internal sealed class NumberText(BoundedDistribution distribution)
{
    /// <summary>
    /// Six digits, and up to the seventeen of a double where the values lie far from zero for their spread.
    /// </summary>
    private const int FewestDigits = 6, MostDigits = 17;

    /// <summary>
    /// Up to here a double holds every whole number, so one can be written out in place of an exponent.
    /// </summary>
    public const double GreatestWrittenOut = 1e15;

    private readonly int _digits = DigitsFor(distribution);

    /// <summary>NaN stands for a value that there is none of, and leaves its cell empty.</summary>
    public static string Format(double value, string format) => value switch
    {
        double.NaN => "",
        double.PositiveInfinity => "infinity",
        double.NegativeInfinity => "-infinity",

        // Adding 0 turns −0 into 0.
        _ => (value + 0.0).ToString(format, CultureInfo.InvariantCulture),
    };

    public static string Percent(double share) => $"{Format(100 * share, "G10")}%";

    /// <summary>"P90" for 0.9.</summary>
    public static string PercentileName(double probability) => $"P{Format(100 * probability, "G10")}";

    public static string Count(int count, string noun) => $"{Format(count, "N0")} {noun}{(count == 1 ? "" : "s")}";

    public static string WithNote(string text, string note) => note.Length > 0 ? $"{text} ({note})" : text;

    public string Value(double value) => Value(value, _digits);

    /// <summary>For a wide table, with two digits fewer.</summary>
    public string Brief(double value) => Value(value, _digits - 2);

    private static string Value(double value, int digits)
    {
        double size = Math.Abs(value);
        bool wouldGetExponent = size >= Math.Pow(10, digits) - 1 && size < GreatestWrittenOut;
        return Format(value, wouldGetExponent ? "F0" : $"G{digits}");
    }

    private static int DigitsFor(BoundedDistribution distribution)
    {
        double offset = Math.Abs(distribution.Median) / (distribution.Quantile(0.95) - distribution.Quantile(0.05));
        return FewestDigits + (int)Math.Clamp(Math.Log10(Math.Max(offset, 1)), 0, MostDigits - FewestDigits);
    }
}
