using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Checks each proof about cells before it is published. The fit's log-likelihood is computed again, row by row, from
/// the cells as they were given. This uses only the distribution's public functions, and none of the tables, sums or
/// changes of scale that the searches work with.
/// </summary>
internal static class Audit
{
    /// <summary>The tests turn this runtime switch on, so that a mismatch anywhere fails them.</summary>
    public const string ThrowSwitch = "TriPoly.ThrowOnFailedAudit";

    /// <summary>The plain sums here are good to this share of n + |ℓ|.</summary>
    private const double Accuracy = 1e-9;

    /// <summary>A difference of tails below this share of them has too few digits, so the density is integrated.</summary>
    private const double LeastShareOfTail = 1e-4;

    /// <summary>A few units in the last place, as a share of a number.</summary>
    private const double LastPlaces = 1e-15;

    /// <summary>A smaller probability is about to underflow.</summary>
    private const double LeastTail = 1e-290;

    /// <summary>Simpson's error is about the square of this share, by which a curve's middle may miss its chord.</summary>
    private const double GreatestBend = 1e-5;

    /// <summary>As a share of the greatest height.</summary>
    private const double NegligibleHeight = 1e-14;

    /// <summary>The higher half is followed to the sharpest peak that a double can place, and the lower one a short way.</summary>
    private const int MostHalvings = 50, MostHalvingsDownhill = 8;

    /// <summary>The fit and its candidates, without any bound or certificate that the data does not bear out.</summary>
    public static FitResult Checked(FitResult fit, Sample sample, CancellationToken token)
    {
        if (sample.IsExact)
        {
            return fit;
        }

        // The winner is among its own candidates.
        Dictionary<BoundedDistribution, double> recomputed = [];
        return Check(fit) with { Candidates = new ValueList<FitResult>(fit.Candidates.Select(Check)) };

        FitResult Check(FitResult one)
        {
            token.ThrowIfCancellationRequested();
            if (double.IsPositiveInfinity(one.UpperBound))
            {
                return one;
            }

            if (!recomputed.TryGetValue(one.Distribution, out double value))
            {
                value = recomputed[one.Distribution] = LogLikelihood(one.Distribution, sample);
            }

            FitResult judged = Judged(one, value, sample.Table.GreatestShift + ShiftOfLogarithms(one.Distribution, sample));
            bool mustThrow = !ReferenceEquals(judged, one) && AppContext.TryGetSwitch(ThrowSwitch, out bool isOn) && isOn;
            return mustThrow ? throw new InvalidOperationException($"{one}. {judged.Warnings[^1]}") : judged;
        }
    }

    /// <summary>The same fit if its log-likelihood agrees with the recomputed one, and else one that claims no proof.</summary>
    /// <param name="fit">The fit.</param>
    /// <param name="recomputed">Its log-likelihood on the cells as they were given.</param>
    /// <param name="shift">The share of a cell by which each of its ends may have been moved by rounding.</param>
    public static FitResult Judged(FitResult fit, double recomputed, double shift)
    {
        double n = fit.SampleSize;
        double allowed = Certificate.Tolerance(n) + (Accuracy * (n + Math.Abs(fit.LogLikelihood))) + (2 * shift * n);
        if (Math.Abs(recomputed - fit.LogLikelihood) <= allowed)
        {
            return fit;
        }

        string message = Invariant($"The fit failed its check, so nothing is proved: its log-likelihood was found as {fit.LogLikelihood}, ")
            + Invariant($"but the cells as they were given have {recomputed}. Cells with nearly equal ends may be the cause.");
        return fit.Warn(WarningKind.Precision, message) with
        {
            UpperBound = double.PositiveInfinity,
            StopReason = fit.StopReason == StopReason.Certified ? StopReason.Converged : fit.StopReason,
        };
    }

    public static double LogLikelihood(BoundedDistribution fitted, Sample sample)
    {
        double[] corners = [.. fitted.Knots.Select(knot => knot.X)];
        double median = fitted.Median;
        double sum = 0;
        foreach ((Cell cell, double weight) in sample.Rows())
        {
            if (weight > 0)
            {
                sum += weight * (cell.IsExact ? fitted.LogDensity(cell.Left) : LogProbability(cell));
            }
        }

        return sum;

        double LogProbability(Cell cell)
        {
            bool isHigh = cell.Left > median;
            double tail = isHigh ? fitted.Survival(cell.Left) : fitted.Cdf(cell.Right);
            double beyond = isHigh ? fitted.Survival(cell.Right) : fitted.Cdf(cell.Left);
            bool hasDigits = tail > LeastTail && tail - beyond >= LeastShareOfTail * tail;
            return hasDigits ? Math.Log(tail - beyond) : LogIntegral(fitted, corners, cell);
        }
    }

    /// <summary>
    /// On the log scale each end is moved by the rounding of its logarithm. This is the mean move, as a share of the end's
    /// cell and of the fit's spread.
    /// </summary>
    private static double ShiftOfLogarithms(BoundedDistribution fitted, Sample sample)
    {
        if (fitted is not LogScaleDistribution { Logarithm: var logarithm })
        {
            return 0;
        }

        double move = LastPlaces * (1 + Math.Abs(logarithm.Median) + logarithm.StandardDeviation);
        double perCell = sample.Table.Cells.Sum(cell => cell.Left > 0 ? cell.Weight * cell.Left / (cell.Right - cell.Left) : 0);
        return move * ((perCell / sample.TotalWeight) + (1 / logarithm.StandardDeviation));
    }

    /// <summary>Integrates the density over a cell, between each two corners, as a multiple of its greatest value there.</summary>
    private static double LogIntegral(BoundedDistribution fitted, double[] corners, Cell cell)
    {
        double from = Math.Max(cell.Left, fitted.Lower);
        double to = Math.Min(cell.Right, fitted.Upper);
        if (from >= to)
        {
            return double.NegativeInfinity;
        }

        double[] places = [from, .. corners.Where(corner => corner > from && corner < to), to];
        double logUnit = places.Append((from / 2) + (to / 2)).Max(fitted.LogDensity);
        double area = 0;
        for (int k = 1; k < places.Length; k++)
        {
            area += Area(x => Math.Exp(fitted.LogDensity(x) - logUnit), places[k - 1], places[k], MostHalvings);
        }

        return double.IsFinite(logUnit) ? logUnit + Math.Log(area) : logUnit;
    }

    /// <summary>Simpson's rule, on halves until the curve is all but straight.</summary>
    private static double Area(Func<double, double> height, double from, double to, int halvings)
    {
        double middle = from + ((to - from) / 2);
        double atFrom = height(from);
        double atTo = height(to);
        double atMiddle = height(middle);
        double bend = atMiddle - double.Lerp(atFrom, atTo, (middle - from) / (to - from));
        bool isStraight = !(Math.Abs(bend) > (GreatestBend * atMiddle) + NegligibleHeight);
        if (isStraight || halvings == 0)
        {
            return (to - from) * (((atFrom + atTo) / 2) + (2 * bend / 3));
        }

        int uphill = halvings - 1;
        int downhill = Math.Min(uphill, MostHalvingsDownhill);
        return Area(height, from, middle, atFrom > atTo ? uphill : downhill) + Area(height, middle, to, atFrom > atTo ? downhill : uphill);
    }
}
