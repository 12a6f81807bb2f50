using System.Numerics.Tensors;
using BenchmarkDotNet.Attributes;
using static TriPoly.Benchmarks.Data;

namespace TriPoly.Benchmarks;

/// <summary>Single passes and hard samples, at a million values.</summary>
[MemoryDiagnoser]
public class MillionFitBenchmarks
{
    private const int N = 1_000_000;

    private readonly double[] _triangle = Triangle.Draw(N, 1), _diagonal = Diagonal(N);
    private readonly TriangularMM _mm;
    private readonly TriangularState _start;

    public MillionFitBenchmarks()
    {
        _mm = new(new Sample(_triangle), Unit);
        _start = _mm.Start();

        // The two steps being compared must be the same step.
        double scalar = ScalarMMStep(), vector = MMStep().LogLikelihood;
        if (Math.Abs(scalar - vector) > 1e-6 || vector <= _start.LogLikelihood)
        {
            throw new InvalidOperationException($"The scalar step reached {scalar}, and the library's {vector}.");
        }
    }

    [Benchmark]
    public double VectorSum() => TensorPrimitives.Sum<double>(_triangle);

    [Benchmark]
    public double LogLikelihood() => Triangle.LogLikelihood(_triangle);

    [Benchmark]
    public double[] SortDiagonal()
    {
        double[] copy = [.. _diagonal];
        Array.Sort(copy);
        return copy;
    }

    [Benchmark]
    public FitResult TriangleOnDiagonal() => Estimate.Triangular(_diagonal, Unit);

    /// <summary>The trapezoid's hard case: the likelihood is almost flat in the width of a plateau that is not there.</summary>
    [Benchmark]
    public FitResult TrapezoidKnownOnTriangle() => Estimate.Trapezoidal(_triangle, Unit);

    [Benchmark]
    public FitResult TrapezoidFreeOnTriangle() => Estimate.Trapezoidal(_triangle);

    [Benchmark]
    public TriangularState MMStep() => _mm.Step(_start);

    /// <summary>The same step from the readable formulas: one Newton step, the check that it climbed, and the new likelihood.</summary>
    [Benchmark]
    public double ScalarMMStep()
    {
        double anchor = _start.Distribution.Beta, slope = 0, curvature = 0, gain = 0, logLikelihood = 0;
        foreach (double x in _triangle)
        {
            var u = new DensityMinorizer(x, anchor);
            double value = u.U2(anchor), first = u.U2Derivative(anchor) / value;
            (slope, curvature) = (slope + first, curvature + (u.U2SecondDerivative(anchor) / value) - (first * first));
        }

        double beta = anchor - (slope / curvature);
        foreach (double x in _triangle)
        {
            gain += Math.Log(new DensityMinorizer(x, anchor).U2(beta) / 2);
            logLikelihood += Math.Log(Parametrization.Density(x, beta));
        }

        return gain >= _start.LogLikelihood ? logLikelihood : _start.LogLikelihood;
    }
}
