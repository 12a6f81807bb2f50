using MathNet.Numerics.LinearAlgebra;

namespace TriPoly.Checking.Tests;

/// <summary>Four parameters: least absolute deviations, by Fact 1. Its maximum lies on kinks.</summary>
internal static class MedianRegression
{
    private static readonly Matrix<double> X = Design.Of(rows: 25, columns: 4);
    private static readonly double[][] Rows = X.ToRowArrays();
    private static readonly double[] Y = [.. Rows.Select((row, j) => Design.Dot(row, [1, 2, -1, 0.5]) + Math.Tan(j + 0.5))];

    private enum Variant
    {
        Sound,
        SoundOverRelaxed,
        AnchorIsZero,
        ParabolaLacksTheTwo,
        ParabolaLacksTheAbsoluteValue,
        WeightsAreInverseSquares,
        WeightsAreTheResiduals,
        WeightsAreRooted,
        WeightsHaveALargeFloor,
        RightSideLacksTheWeights,
    }

    public static IEnumerable<Algorithm> All => Algorithm.Each<Variant, double[]>(Generators.Box(4, -5, 5), Minorize, Maximize);

    private static double Residual(double[] beta, int j) => Y[j] - Design.Dot(Rows[j], beta);

    private static Minorizer<double[]> Minorize(Variant variant, double[] asked)
    {
        double[] anchor = variant == Variant.AnchorIsZero ? new double[asked.Length] : asked;
        Minorizer<double> Parabola(double psi) => variant switch
        {
            Variant.ParabolaLacksTheTwo => new(psi, r => -Math.Abs(r), r => -r * r / Math.Abs(psi)),
            Variant.ParabolaLacksTheAbsoluteValue => new(psi, r => -Math.Abs(r), r => -((r * r) + (psi * psi)) / (2 * psi)),
            _ => Facts.NegativeAbsolute(psi),
        };
        return Y.Select((_, j) => Parabola(Residual(anchor, j)).Substitute(anchor, beta => Residual(beta, j))).Sum();
    }

    private static double[] Maximize(Variant variant, Minorizer<double[]> u)
    {
        double Weight(double size) => variant switch
        {
            Variant.WeightsAreInverseSquares => 1 / (size * size),
            Variant.WeightsAreTheResiduals => size,
            Variant.WeightsAreRooted => 1 / Math.Sqrt(size),
            Variant.WeightsHaveALargeFloor => 1 / (size + 0.01),
            _ => 1 / size,
        };
        Matrix<double> weighted = X.MapIndexed((j, _, x) => x * Weight(Math.Max(Math.Abs(Residual(u.Anchor, j)), 1e-10)));
        Vector<double> right = (variant == Variant.RightSideLacksTheWeights ? X : weighted).TransposeThisAndMultiply(CreateVector.Dense(Y));
        Vector<double> top = weighted.TransposeThisAndMultiply(X).Solve(right);
        return [.. variant == Variant.SoundOverRelaxed ? (1.5 * top) - (0.5 * CreateVector.Dense(u.Anchor)) : top];
    }
}
