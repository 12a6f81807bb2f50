using System.Buffers;

namespace TriPoly;

/// <summary>The E-step: each component's share w·τ of each observation, one component at a time so that memory stays O(n).</summary>
internal sealed class Responsibilities(Observations data, PolygonalDistribution mixture)
{
    private readonly double[] _heights = Heights(new double[data.X.Length], data, mixture);

    public static double LogLikelihood(Sample sample, PolygonalDistribution mixture)
    {
        double[] buffer = ArrayPool<double>.Shared.Rent(sample.Observed.X.Length);
        double sum = Reductions.SumLog(Heights(buffer, sample.Observed, mixture).AsSpan(0, sample.Observed.X.Length), sample.Observed.W);
        ArrayPool<double>.Shared.Return(buffer);
        return sum + (sample.TotalWeight * Math.Log(2 / (mixture.Width * mixture.Components.Sum(c => c.Weight))));
    }

    /// <summary>Writes the component's shares and returns their sum.</summary>
    public double Fill(double[] shares, Component component)
    {
        mixture.TentOf(component).Share(shares, data.X, data.W, _heights, component.Weight);
        return Reductions.Sum(shares);
    }

    private static double[] Heights(double[] buffer, Observations data, PolygonalDistribution mixture)
    {
        Array.Clear(buffer, 0, data.X.Length);
        foreach (Component component in mixture.Components)
        {
            mixture.TentOf(component).AddTo(buffer, data.X, component.Weight);
        }

        return buffer;
    }
}
