namespace TriPoly;

/// <summary>
/// The two-sided power's likelihood for cells on known bounds, at one power. Its coordinate is t = log(θ/(1 − θ)). As for
/// the triangle, it is concave but for a known term, which here is (power − 1) · n log cosh(t/2).
/// </summary>
internal sealed class ModeProblem : AlmostConcaveProblem
{
    private readonly Row[] _rows;
    private readonly double _power;
    private readonly double _n;

    public ModeProblem(CellTable cells, Support support, double power)
    {
        _power = power;
        _n = cells.Total;
        IEnumerable<Row> exact = Enumerable.Range(0, cells.Exact?.Count ?? 0)
            .Select(j => OfValue(cells.Exact![j], cells.Exact.Weight(j), support));
        _rows = [.. cells.Cells.Select(cell => OfCell(cell, support)), .. exact];
    }

    /// <summary>A shorter side is left to the vertical one, which loses at most <see cref="CornerProblem.Sheer"/> of each term.</summary>
    public override Box Whole => new([Math.Log(CornerProblem.Sheer / _power)], [-Math.Log(CornerProblem.Sheer / _power)]);

    private double PowerLessOne => _power - 1;

    public static Sides SidesAt(double t) => new(1 / (1 + Math.Exp(-t)), 1 / (1 + Math.Exp(t)));

    public override double Excess(ReadOnlySpan<double> point, Span<double> inward) => -1;

    public override void Convexities(Box box, Span<double> convexities)
    {
        Sides nearestToEven = SidesAt(Math.Clamp(0, box.Low[0], box.High[0]));
        convexities[0] = PowerLessOne * _n * nearestToEven.Left * nearestToEven.Right;
    }

    public override double Evaluate(ReadOnlySpan<double> point, Span<double> gradient)
    {
        (double value, gradient[0]) = At(SidesAt(point[0]));
        return value;
    }

    /// <summary>The log-likelihood and its slope in t. A side may be vertical.</summary>
    public (double Value, double Slope) At(Sides sides)
    {
        double leftScale = PowerLessOne * Math.Log(sides.Left);
        double rightScale = PowerLessOne * Math.Log(sides.Right);
        CompensatedSum value = default;
        double slope = 0;
        foreach (Row row in _rows)
        {
            double below = -row.From.Beyond(sides);
            double above = row.To.Beyond(sides);
            if (above <= 0 && sides.Left > 0)
            {
                value.Add(row.Weight * (row.UnderLeft - leftScale));
                slope -= row.Weight * sides.Right;
            }
            else if (below <= 0)
            {
                value.Add(row.Weight * (row.UnderRight - rightScale));
                slope += row.Weight * sides.Left;
            }
            else
            {
                // The two distances are rounded, so they are scaled to the cell's true length.
                double stretch = row.Length / (below + above);
                double leftShare = Within(stretch * below / sides.Left);
                double rightShare = Within(stretch * above / sides.Right);
                double mass = (sides.Left * leftShare) + (sides.Right * rightShare);
                value.Add(row.Weight * Math.Log(mass));
                slope += row.Weight * sides.Left * sides.Right * (rightShare - leftShare) / mass;
            }
        }

        return (value.Total, PowerLessOne * slope);
    }

    /// <summary>The share of a tail's probability that lies in this share of its length, from its inner end.</summary>
    private double Within(double share) => TwoSidedPowerDistribution.OneLessPower(Math.Min(share, 1), _power);

    private Row OfValue(double x, double weight, Support support)
    {
        var place = Place.Of(x, support);
        return new(place, place, 0, weight, Under(place.Below), Under(place.Above));

        double Under(double fromFoot) => Math.Log(_power) - Math.Log(support.Width) + (PowerLessOne * Math.Log(fromFoot));
    }

    private Row OfCell(CountedCell cell, Support support)
    {
        double left = Math.Max(cell.Left, support.Lower);
        double right = Math.Min(cell.Right, support.Upper);
        var from = Place.Of(left, support);
        var to = Place.Of(right, support);
        double length = (right - left) / support.Width;
        return new(from, to, length, cell.Weight, Under(to.Below), Under(from.Above));

        double Under(double fromFoot) => (_power * Math.Log(fromFoot)) + Math.Log(Within(length / fromFoot));
    }

    /// <summary>A place's shares of the width below and above it, each to full precision.</summary>
    private readonly record struct Place(double Below, double Above)
    {
        public static Place Of(double x, Support support) => new((x - support.Lower) / support.Width, (support.Upper - x) / support.Width);

        /// <summary>How far it is above the mode, measured from the bound that is nearer to that.</summary>
        public double Beyond(Sides sides) => sides.Left <= sides.Right ? Below - sides.Left : sides.Right - Above;
    }

    /// <summary>
    /// An observation, with its log-probability under a rising and a falling side that span the whole width.
    /// </summary>
    private readonly record struct Row(Place From, Place To, double Length, double Weight, double UnderLeft, double UnderRight);
}
