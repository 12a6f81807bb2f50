namespace TriPoly.Tests;

/// <summary>The second computation of a fit's likelihood, which every proof about cells must pass.</summary>
public class AuditTests
{
    private static readonly Sample Bins = Sample.OfCells(CellFitTests.Bins(0, 4), [2, 5, 4, 1]);
    private static readonly FitResult Fit = Estimate.Triangular(Bins);

    [Theory]
    [InlineData(1e-5)]
    [InlineData(-1e-5)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(double.NaN)]
    public void A_mismatch_withdraws_the_certificate_and_the_bound(double error)
    {
        FitResult judged = Audit.Judged(Fit, Fit.LogLikelihood + error, shift: 0);
        Assert.Equal(StopReason.Certified, Fit.StopReason);
        Assert.Equal((StopReason.Converged, double.PositiveInfinity), (judged.StopReason, judged.UpperBound));
        Assert.Contains("nothing is proved", judged.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_mismatch_fails_the_tests_even_in_a_candidate()
    {
        var other = Sample.OfCells(CellFitTests.Bins(0, 4), [2, 5, 3, 2]);
        FitResult choice = Estimate.Triangular(other) with { Candidates = [Fit] };
        Assert.Equal(Fit, Audit.Checked(Fit, Bins, CancellationToken.None));
        Assert.Throws<InvalidOperationException>(() => Audit.Checked(Fit, other, CancellationToken.None));
        Assert.Throws<InvalidOperationException>(() => Audit.Checked(choice, other, CancellationToken.None));
    }

    [Fact]
    public void A_tail_too_thin_for_a_double_keeps_its_logarithm()
    {
        var sharp = new TwoSidedPowerDistribution(0, 0.5, 1, 5000);
        var tail = Sample.OfCells([Cell.AtMost(0.25)]);
        Close(5001 * Math.Log(0.5), sharp.LogLikelihood(tail), 1e-14);
        Close(5001 * Math.Log(0.5), Audit.LogLikelihood(sharp, tail), 1e-9);
    }
}
