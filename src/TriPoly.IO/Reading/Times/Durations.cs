namespace TriPoly.IO;

/// <summary>How long each row has lasted, and whether it has finished.</summary>
/// <param name="SoFar">The whole duration of a finished row, and that of an open row when it was last seen.</param>
/// <param name="IsFinished">False for the open rows.</param>
/// <param name="Unit">What the output calls the unit.</param>
internal sealed record Durations(double[] SoFar, bool[] IsFinished, string Unit)
{
    /// <summary>The length of a day if they were counted from dates alone, and else 0.</summary>
    public double Step { get; init; }

    /// <summary>The time at which the rows without an end were censored, if there were any.</summary>
    public string? AsOf { get; init; }

    /// <summary>The right ends of the rows as cells, or null if all are finished.</summary>
    public double[]? RightEnds()
    {
        if (!IsFinished.Contains(false))
        {
            return null;
        }

        double[] rights = new double[SoFar.Length];
        for (int row = 0; row < rights.Length; row++)
        {
            rights[row] = IsFinished[row] ? SoFar[row] : double.PositiveInfinity;
        }

        return rights;
    }
}
