namespace TriPoly.IO;

/// <summary>How finely values are written, which says how easily they agree by chance.</summary>
internal static class Digits
{
    private const double FinestScale = 1e6;
    private const double SumError = 1e-6;

    // A little over a half, so that a tie may have been rounded either way.
    private const double Half = 0.5001;

    /// <summary>How far a value may be from the one that it was rounded from.</summary>
    public static double Rounding(double value) => Half / Scale([value]);

    /// <summary>Whether a value is a sum, but for the errors of adding up.</summary>
    public static bool AreEqual(double value, double sum) => Math.Abs(value - sum) <= SumError * Math.Abs(value);

    /// <summary>The greatest step of which all values are multiples, such as 15 for quarters of an hour in minutes.</summary>
    public static double CommonStep(ReadOnlySpan<double> values)
    {
        double scale = Scale(values);
        double divisor = 0;
        foreach (double value in values)
        {
            // Euclid's algorithm. The remainder of doubles is exact.
            for (double rest = Math.Round(Math.Abs(value) * scale); rest > 0 && divisor != 1;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        return divisor / scale;
    }

    // The least power of ten that makes all values whole.
    private static double Scale(ReadOnlySpan<double> values)
    {
        double scale = 1;
        foreach (double value in values)
        {
            while (scale < FinestScale && Math.Round(value * scale) / scale != value)
            {
                scale *= 10;
            }
        }

        return scale;
    }
}
