using System.Globalization;

namespace TriPoly.Studies;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    public static string Short(double value) => value.ToString("0.###############e0", CultureInfo.InvariantCulture);

    /// <summary>A fixed number of significant digits, with an exponent only for very small and large values.</summary>
    public static string Rounded(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return double.IsNaN(value) ? "–" : value.ToString(CultureInfo.InvariantCulture);
        }

        string scientific = value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture);
        int exponent = int.Parse(scientific.AsSpan(scientific.IndexOf('e', StringComparison.Ordinal) + 1), CultureInfo.InvariantCulture);
        return exponent is < -3 or > 3
            ? scientific
            : double.Parse(scientific, CultureInfo.InvariantCulture).ToString($"F{Math.Max(0, digits - 1 - exponent)}", CultureInfo.InvariantCulture);
    }
}
