namespace TriPoly.Cli;

/// <summary>
/// On a small file nearly all the time goes to compiling code at its first call. A second thread therefore fits a toy
/// sample while the first is still parsing flags and reading the file, so that the real fit finds its code ready.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(FitToySample) { IsBackground = true }.Start();
        }
    }

    private static void FitToySample()
    {
        double[] values = new double[32];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Math.Round(8 * Math.Sqrt(i)) / 2;
        }

        var sample = new Sample(values);
        _ = Analysis.Of(Rounding.WhereItMatters.Fit(new Estimator(Model.Triangular), sample, CancellationToken.None).Fit, sample);
    }
}
