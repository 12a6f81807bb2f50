using MathNet.Numerics;

namespace TriPoly;

/// <summary>The exact values and the cells that a PERT distribution is fitted to, and their total weight.</summary>
internal sealed record PertData(SortedSample? Exact, CellTable? Table, Anchors Anchors, double Total);

/// <summary>A log-likelihood, with its gradient and minus its Hessian in the low and the high margin.</summary>
internal record struct MarginSums(double Value, double Low, double High, double LowLow, double LowHigh, double HighHigh)
{
    /// <summary>
    /// Adds a term's slope and downward curvature in a quantity that is linear in the margins, with these slopes.
    /// </summary>
    public void Add(double slope, double curvature, double perLow, double perHigh)
    {
        Low += slope * perLow;
        High += slope * perHigh;
        LowLow += curvature * perLow * perLow;
        LowHigh += curvature * perLow * perHigh;
        HighHigh += curvature * perHigh * perHigh;
    }
}

/// <summary>
/// The log-likelihood of the PERT distributions with one unit mode θ. Their density is log-concave, so it is concave.
/// </summary>
internal sealed class PertLikelihood(PertData data, double theta) : AlmostConcaveProblem
{
    /// <summary>
    /// A cell narrower than this share of its distance from a bound is a point to twelve digits, and has no more as a
    /// cell.
    /// </summary>
    private const double PointLike = 1e-6;

    /// <summary>Across a smaller share of the width, the density may change only in its last digits.</summary>
    private const double Narrow = 1e-3;

    private readonly double _rise = PertDistribution.Sharpness * theta;
    private readonly double _fall = PertDistribution.Sharpness * (1 - theta);

    public override Box Whole => new(new double[Anchors.FreeMargins], [.. Enumerable.Repeat(1.0, Anchors.FreeMargins)]);

    public int Evaluations { get; private set; }

    private Anchors Anchors => data.Anchors;

    public override double Excess(ReadOnlySpan<double> point, Span<double> inward) => Anchors.Excess(point, inward);

    public override double Evaluate(ReadOnlySpan<double> point, Span<double> gradient)
    {
        MarginSums sums = At(Anchors.MarginsAt(point));
        Anchors.WriteSlopes(sums.Low, sums.High, gradient);
        return sums.Value;
    }

    public MarginSums At(Margins margins)
    {
        Evaluations++;
        MarginSums sums = default;
        double pointWeight = data.Table is { } table ? AddCells(ref sums, table, margins) : 0;
        if (data.Exact is { } exact)
        {
            AddPower(ref sums, exact, _rise, new(Anchors.Low, Anchors.High, margins.Low, 1 - margins.High), 1);
            AddPower(ref sums, exact, _fall, new(Anchors.Low, Anchors.High, 1 - margins.Low, margins.High), -1);
            pointWeight += exact.Total;
        }

        // A point's density is over the beta function and the width, which is the span over the inner share.
        double inner = margins.Inner;
        sums.Value += pointWeight * (Math.Log(inner) - Math.Log(Anchors.Span) - SpecialFunctions.BetaLn(1 + _rise, 1 + _fall));
        sums.Add(pointWeight / inner, pointWeight / inner / inner, -1, -1);
        return sums;
    }

    /// <summary>
    /// Adds exponent · Σ w log(share), where the share of the width on one side of each value is a line in it.
    /// </summary>
    private static void AddPower(ref MarginSums sums, SortedSample exact, double exponent, in Line share, double perLow)
    {
        if (exponent == 0)
        {
            return;
        }

        LineSums terms = exact.Sum(share, 0, exact.Count);
        sums.Value += exponent * terms.Log;
        sums.Low += exponent * perLow * terms.T;
        sums.High -= exponent * perLow * terms.S;
        sums.LowLow += exponent * terms.TT;
        sums.LowHigh -= exponent * terms.TS;
        sums.HighHigh += exponent * terms.SS;
    }

    /// <summary>Adds the cells, and returns the weight of those that were taken as points.</summary>
    private double AddCells(ref MarginSums sums, CellTable table, Margins margins)
    {
        var unit = new PertDistribution(0, theta, 1);
        var meter = new MassMeter(unit);
        double pointWeight = 0;
        (double lower, double upper) = Anchors.Bounds(margins);
        foreach (CountedCell cell in table.CellsFor([lower, upper]))
        {
            UnitPlace from = Anchors.Locate(cell.Left, margins);
            UnitPlace to = Anchors.Locate(cell.Right, margins);
            double length = margins.Inner * ((cell.Right - cell.Left) / Anchors.Span);
            if (length < PointLike * Math.Min(from.Below, to.Above))
            {
                AddPoint(ref sums, Anchors.Locate((cell.Left / 2) + (cell.Right / 2), margins), cell.Weight);
                sums.Value += cell.Weight * Math.Log(cell.Right - cell.Left);
                pointWeight += cell.Weight;
                continue;
            }

            // The ends' shares are rounded, so the mass is scaled to the cell's true length.
            double mass = meter.Between(from.Below, to.Below);
            mass = cell.IsClosed ? mass * length / (to.Below - from.Below) : mass;
            sums.Value += cell.Weight * Math.Log(mass);
            MarginSums slopes = default;
            AddEnd(ref slopes, to, unit.Density(to.Below) / mass);
            double atFrom = unit.Density(from.Below) / mass;
            AddEnd(ref slopes, from, -atFrom);
            if (length < Narrow && from.Below > 0 && to.Above > 0)
            {
                // The two ends' slopes nearly cancel, so their difference is worked out directly.
                double logRise = _rise * SpecialFunctions.Log1p(length / from.Below);
                double logFall = _fall * SpecialFunctions.Log1p(length / to.Above);
                double gain = atFrom * SpecialFunctions.Expm1(logRise - logFall);
                double shrink = atFrom * length / margins.Inner;
                slopes.Low = (gain * to.LowSlope) - shrink;
                slopes.High = (gain * to.HighSlope) - shrink;
            }

            sums.Add(cell.Weight, cell.Weight, slopes.Low, slopes.High);
            sums.LowLow += cell.Weight * slopes.LowLow;
            sums.LowHigh += cell.Weight * slopes.LowHigh;
            sums.HighHigh += cell.Weight * slopes.HighHigh;
        }

        return pointWeight;
    }

    private void AddEnd(ref MarginSums slopes, in UnitPlace end, double densityOverMass)
    {
        bool isInside = end.Below > 0 && end.Above > 0;
        if (isInside)
        {
            slopes.Add(densityOverMass, -densityOverMass * LogSlope(end), end.LowSlope, end.HighSlope);
        }
    }

    private void AddPoint(ref MarginSums sums, in UnitPlace place, double weight)
    {
        double curvature = (_rise / place.Below / place.Below) + (_fall / place.Above / place.Above);
        sums.Value += weight * ((_rise * Math.Log(place.Below)) + (_fall * Math.Log(place.Above)));
        sums.Add(weight * LogSlope(place), weight * curvature, place.LowSlope, place.HighSlope);
    }

    /// <summary>The slope of the log-density on the unit interval.</summary>
    private double LogSlope(in UnitPlace place) => (_rise / place.Below) - (_fall / place.Above);
}
