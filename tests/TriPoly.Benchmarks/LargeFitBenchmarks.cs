using BenchmarkDotNet.Attributes;
using static TriPoly.Benchmarks.Data;

namespace TriPoly.Benchmarks;

/// <summary>Every default fit at two sizes, beside a sort.</summary>
[MemoryDiagnoser]
[WarmupCount(2)]
[IterationCount(5)]
public class LargeFitBenchmarks
{
    private double[] _triangle, _trapezoid, _case2;

    [Params(1_000_000, 10_000_000)]
    public int N { get; set; }

    [GlobalSetup]
    public void Draw() => (_triangle, _trapezoid, _case2) = (Triangle.Draw(N, 1), Trapezoid.Draw(N, 2), Case2.Draw(N, 3));

    [Benchmark(Baseline = true)]
    public double[] Sort()
    {
        double[] copy = [.. _triangle];
        Array.Sort(copy);
        return copy;
    }

    [Benchmark]
    public FitResult TriangleKnown() => Estimate.Triangular(_triangle, Unit);

    [Benchmark]
    public FitResult TriangleFree() => Estimate.Triangular(_triangle);

    [Benchmark]
    public FitResult Concave() => Estimate.Concave(_case2, Unit);

    [Benchmark]
    public FitResult PolygonalKnown() => Estimate.Polygonal(_case2, 3, Unit);

    [Benchmark]
    public FitResult PolygonalFree() => Estimate.Polygonal(_case2, 3);

    [Benchmark]
    public FitResult TrapezoidKnown() => Estimate.Trapezoidal(_trapezoid, Unit);

    [Benchmark]
    public FitResult TrapezoidFree() => Estimate.Trapezoidal(_trapezoid);

    [Benchmark]
    public FitResult PowerKnown() => Estimate.TwoSidedPower(_triangle, Unit);

    [Benchmark]
    public FitResult PowerFree() => Estimate.TwoSidedPower(_triangle);
}
