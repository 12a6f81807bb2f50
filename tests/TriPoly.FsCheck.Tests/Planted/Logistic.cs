using MathNet.Numerics.LinearAlgebra;

namespace TriPoly.Checking.Tests;

/// <summary>Five parameters: logistic regression, by Böhning's quadratic bound XᵀX/4.</summary>
internal static class Logistic
{
    private static readonly Matrix<double> X = Design.Of(rows: 60, columns: 5);
    private static readonly Matrix<double> Gram = X.TransposeThisAndMultiply(X);
    private static readonly double[][] Rows = X.ToRowArrays();

    /// <summary>Multiples of the golden ratio stand in for uniform draws.</summary>
    private static readonly double[] Y = [.. Rows.Select((row, j) => j * 0.618034 % 1 < Chance(row, [0.3, 1, -1, 0.5, 0]) ? 1.0 : 0)];

    private enum Variant
    {
        Sound,
        SoundWithTwiceTheCurvature,
        SoundWithTheLargestEigenvalue,
        CurvatureIsAFifth,
        CurvatureIsNearlyAQuarter,
        CurvatureIsTheDiagonal,
        CurvatureIsTheMeanEigenvalue,
        CurvatureIsTheHessian,
        GradientHasTheWrongSign,
        GradientLacksTheIntercept,
        StepGoesBackward,
        StepIsNewtons,
        StepIsThreeTimesTooLong,
        StepShrinksAsInRidgeRegression,
    }

    public static IEnumerable<Algorithm> All => Algorithm.Each<Variant, double[]>(Generators.Box(5, -5, 5), Minorize, Maximize);

    private static double Chance(double[] row, double[] beta) => 1 / (1 + Math.Exp(-Design.Dot(row, beta)));

    private static double LogLikelihood(double[] beta) => Rows
        .Select(row => Design.Dot(row, beta))
        .Select((eta, j) => (Y[j] * eta) - Math.Max(eta, 0) - Math.Log(1 + Math.Exp(-Math.Abs(eta))))
        .Sum();

    private static Matrix<double> Information(double[] beta) =>
        X.MapIndexed((j, _, x) => x * Chance(Rows[j], beta) * (1 - Chance(Rows[j], beta))).TransposeThisAndMultiply(X);

    private static Matrix<double> Curvature(Variant variant, double[] anchor) => variant switch
    {
        Variant.SoundWithTwiceTheCurvature => Gram / 2,
        Variant.SoundWithTheLargestEigenvalue => CreateMatrix.DenseIdentity<double>(5) * Gram.L2Norm() / 4,
        Variant.CurvatureIsAFifth => Gram / 5,
        Variant.CurvatureIsNearlyAQuarter => 0.24 * Gram,
        Variant.CurvatureIsTheDiagonal => CreateMatrix.DenseOfDiagonalVector(Gram.Diagonal()) / 4,
        Variant.CurvatureIsTheMeanEigenvalue => CreateMatrix.DenseIdentity<double>(5) * Gram.Trace() / 5 / 4,
        Variant.CurvatureIsTheHessian => Information(anchor),
        _ => Gram / 4,
    };

    private static double[] Gradient(Variant variant, double[] beta)
    {
        Vector<double> gradient = X.TransposeThisAndMultiply(CreateVector.Dense(Y.Length, j => Y[j] - Chance(Rows[j], beta)));
        return variant switch
        {
            Variant.GradientHasTheWrongSign => [.. -gradient],
            Variant.GradientLacksTheIntercept => [0, .. gradient.Skip(1)],
            _ => [.. gradient],
        };
    }

    private static Minorizer<double[]> Minorize(Variant variant, double[] anchor) =>
        Facts.QuadraticBound(anchor, LogLikelihood, beta => Gradient(variant, beta), Curvature(variant, anchor).ToArray());

    private static double[] Maximize(Variant variant, Minorizer<double[]> u)
    {
        Vector<double> anchor = CreateVector.Dense(u.Anchor);
        Vector<double> gradient = CreateVector.Dense(Gradient(variant, u.Anchor));
        Matrix<double> curvature = Curvature(variant, u.Anchor);
        Vector<double> step = variant switch
        {
            Variant.StepGoesBackward => -curvature.Solve(gradient),
            Variant.StepIsNewtons => Information(u.Anchor).Solve(gradient),
            Variant.StepIsThreeTimesTooLong => 3 * curvature.Solve(gradient),
            Variant.StepShrinksAsInRidgeRegression => curvature.Solve(gradient - (0.1 * anchor)),
            _ => curvature.Solve(gradient),
        };
        return [.. anchor + step];
    }
}
