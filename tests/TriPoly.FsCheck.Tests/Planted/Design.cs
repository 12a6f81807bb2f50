using MathNet.Numerics.LinearAlgebra;

namespace TriPoly.Checking.Tests;

/// <summary>Seeded covariates for the regressions.</summary>
internal static class Design
{
    /// <summary>A column of ones, and then columns that are uniform from −2 to 2.</summary>
    public static Matrix<double> Of(int rows, int columns)
    {
        var random = new Random(1);
        return CreateMatrix.Dense(rows, columns, (_, column) => column == 0 ? 1 : (4 * random.NextDouble()) - 2);
    }

    public static double Dot(double[] row, double[] beta)
    {
        double sum = 0;
        for (int i = 0; i < row.Length; i++)
        {
            sum += row[i] * beta[i];
        }

        return sum;
    }
}
