namespace TriPoly;

/// <summary>
/// A trapezoid's log-likelihood for cells. Under a straight piece of density, a cell's probability is its width times
/// the density at its middle. So cells that do not overlap are summed like exact values, by the fast kernels. So are
/// cells that are open on one side. Only the few that hold a corner, and those that overlap, are integrated one by one.
/// </summary>
internal sealed class CornerLikelihood
{
    /// <summary>
    /// A cell shorter than this share of its distance from the bounds is a point, even with a corner in it. Its two
    /// ends may round to one place.
    /// </summary>
    private const double PointShare = 1e-13;

    /// <summary>What a cell costs that is integrated alone, and an evaluation apart from its cells and sums.</summary>
    private const double WorkPerCell = 25, WorkPerEvaluation = 300;

    private readonly CellTable _table;

    /// <summary>Cells between the anchors that do not overlap, in order.</summary>
    private readonly CountedCell[] _tiles;

    private readonly CountedCell[] _others;
    private readonly OneSidedLikelihood? _above;
    private readonly OneSidedLikelihood? _atMost;
    private readonly double[] _tileLefts;
    private readonly double[] _tileRights;

    /// <summary>The tiles' middles, measured from the low anchor, where a large offset costs no digits.</summary>
    private readonly SortedSample? _middles;

    /// <summary>The anchors, measured in the same way.</summary>
    private readonly Anchors _fromZero;

    /// <summary>The weight of the tiles and the exact values.</summary>
    private readonly double _pointWeight;

    /// <summary>What the tiles' widths and the data's units add to the log-likelihood.</summary>
    private readonly double _constant;

    public CornerLikelihood(CellTable table, Support support)
    {
        _table = table;
        Anchors = Anchors.Of(table, support);
        _fromZero = Anchors with { Low = 0, High = Anchors.Span };
        (_tiles, _others) = Divide(table.Kinds.Others, Anchors);
        _above = table.Kinds.Above is { } lefts ? new(lefts, Anchors, isMirrored: false) : null;
        _atMost = table.Kinds.AtMost is { } rights ? new(rights, Anchors, isMirrored: true) : null;
        _tileLefts = Array.ConvertAll(_tiles, tile => tile.Left - Anchors.Low);
        _tileRights = Array.ConvertAll(_tiles, tile => tile.Right - Anchors.Low);
        if (_tiles.Length > 0)
        {
            double[] middles = [.. _tileLefts.Zip(_tileRights, (left, right) => (left / 2) + (right / 2))];
            _middles = SortedSample.Of(middles, Array.ConvertAll(_tiles, tile => tile.Weight));
        }

        double exactWeight = table.Exact?.Total ?? 0;
        _pointWeight = exactWeight + (_middles?.Total ?? 0);
        _constant = Reductions.Sum(Array.ConvertAll(_tiles, LogWidth)) - (exactWeight * Math.Log(Anchors.Span));

        var meter = new WorkMeter();
        foreach (SortedSample points in new[] { _middles, table.Exact }.OfType<SortedSample>())
        {
            meter.AddSum(points, points.Count / 2, double.PositiveInfinity);
            meter.AddSum(points, points.Count / 2, double.PositiveInfinity);
        }

        _above?.CountWork(meter);
        _atMost?.CountWork(meter);
        Work = WorkPerEvaluation + (WorkPerCell * _others.Length) + meter.Total;
    }

    /// <summary>About what <see cref="At(Margins, Sides)"/> costs, in the units of a <see cref="WorkMeter"/>.</summary>
    public double Work { get; }

    public Anchors Anchors { get; }

    public double Total => _table.Total;

    /// <summary>
    /// How far the data sees nothing from each known bound, as a share of the anchors' span. 0 for an unknown bound.
    /// </summary>
    public (double Low, double High) BlindShares()
    {
        Support support = Anchors.Support;
        double low = support.HasLower
            ? Math.Min(_table.NextSeen(support.Lower, upward: true), Anchors.High) - support.Lower
            : 0;
        double high = support.HasUpper
            ? support.Upper - Math.Max(_table.NextSeen(support.Upper, upward: false), Anchors.Low)
            : 0;
        return (low / Anchors.Span, high / Anchors.Span);
    }

    public CornerSums At(Margins margins, Sides sides)
    {
        var shape = new Shape(margins, sides);
        CornerSums sums = default;
        double pointWeight = _pointWeight;
        if (_table.Exact is { } exact)
        {
            (double start, double end) = Plateau(Anchors, shape);
            int rightStart = exact.CountAtMost(end);
            AddSides(ref sums, shape, exact, Anchors, Search.CountBelow(exact.X, start), rightStart);
        }

        if (_middles is not null)
        {
            pointWeight -= AddTiles(ref sums, shape, _middles);
        }

        _above?.AddTo(ref sums, margins, sides);
        _atMost?.AddTo(ref sums, margins, sides);
        foreach (CountedCell cell in _others)
        {
            AddCell(ref sums, shape, cell);
        }

        // A height becomes a density over the area, and over the width, which is the span over the inner share.
        double area = sides.Area;
        sums.Value += _constant + (pointWeight * Math.Log(margins.Inner)) - (Total * Math.Log(area));
        sums.LowSlope -= pointWeight / margins.Inner;
        sums.HighSlope -= pointWeight / margins.Inner;
        sums.LeftSlope += Total * sides.Left / 2 / area;
        sums.RightSlope += Total * sides.Right / 2 / area;
        return sums;
    }

    /// <summary>The log-likelihood alone, for corners on the known bounds. −∞ if they do not hold the anchors.</summary>
    public double At(Corners corners)
    {
        double width = corners.Upper - corners.Lower;
        var margins = new Margins((Anchors.Low - corners.Lower) / width, (corners.Upper - Anchors.High) / width);
        var sides = new Sides((corners.Start - corners.Lower) / width, (corners.Upper - corners.End) / width);
        double value = margins is { Low: >= 0, High: >= 0 } ? At(margins, sides).Value : double.NaN;
        return double.IsNaN(value) ? double.NegativeInfinity : value;
    }

    public Corners CornersAt(Margins margins, Sides sides)
    {
        (double lower, double upper) = Anchors.Bounds(margins);
        (double start, double end) = Plateau(Anchors, new(margins, sides));
        return new(lower, Corner(start, sides.Left, 1 - sides.Left), Corner(end, 1 - sides.Right, sides.Right), upper);

        // A vertical side must stay exactly so.
        double Corner(double place, double shareBelow, double shareAbove) => (shareBelow, shareAbove) switch
        {
            (0, _) => lower,
            (_, 0) => upper,
            _ => Math.Clamp(place, lower, upper),
        };
    }

    /// <summary>Takes as many cells as can be tiles, the earliest ending first.</summary>
    private static (CountedCell[] Tiles, CountedCell[] Others) Divide(CountedCell[] cells, Anchors anchors)
    {
        List<CountedCell> tiles = [];
        List<CountedCell> others = [];
        double reached = anchors.Low;
        foreach (CountedCell cell in cells.OrderBy(cell => cell.Right))
        {
            // Two middles must not round to one number, so a cell needs a middle of its own.
            double left = cell.Left - anchors.Low;
            double right = cell.Right - anchors.Low;
            double middle = (left / 2) + (right / 2);
            bool isTile = cell.Left >= reached && cell.Right <= anchors.High && middle > left && middle < right;
            (isTile ? tiles : others).Add(cell);
            reached = isTile ? cell.Right : reached;
        }

        return ([.. tiles], [.. others]);
    }

    /// <summary>Adds the log-heights of the points under the two sides. Those under the top add nothing.</summary>
    private static void AddSides(
        ref CornerSums sums, in Shape shape, SortedSample points, Anchors anchors, int leftEnd, int rightStart)
    {
        (Margins margins, Sides sides) = shape;
        if (leftEnd > 0)
        {
            var rising = new Line(anchors.Low, anchors.High, margins.Low / sides.Left, (1 - margins.High) / sides.Left);
            LineSums left = points.Sum(rising, 0, leftEnd);
            sums.Value += left.Log;
            sums.LowSlope += left.T / sides.Left;
            sums.HighSlope -= left.S / sides.Left;
            sums.LeftSlope -= (rising.H0 * left.T) + (rising.H1 * left.S);
        }

        if (rightStart < points.Count)
        {
            var falling =
                new Line(anchors.Low, anchors.High, (1 - margins.Low) / sides.Right, margins.High / sides.Right);
            LineSums right = points.Sum(falling, rightStart, points.Count);
            sums.Value += right.Log;
            sums.LowSlope -= right.T / sides.Right;
            sums.HighSlope += right.S / sides.Right;
            sums.RightSlope -= (falling.H0 * right.T) + (falling.H1 * right.S);
        }
    }

    private static (double Start, double End) Plateau(Anchors anchors, in Shape shape)
    {
        (Margins margins, Sides sides) = shape;
        double start = anchors.FromLower(margins, sides.Left);
        double end = anchors.FromUpper(margins, sides.Right);
        if (!sides.IsTriangle)
        {
            return (start, Math.Max(start, end));
        }

        // A triangle's mode is measured from the nearer bound.
        return sides.Left <= sides.Right ? (start, start) : (end, end);
    }

    private double LogWidth(CountedCell tile) => tile.Weight * Math.Log((tile.Right - tile.Left) / Anchors.Span);

    /// <summary>
    /// Adds the tiles, and returns the weight of those that hold a corner and so were added as cells.
    /// </summary>
    private double AddTiles(ref CornerSums sums, in Shape shape, SortedSample middles)
    {
        (double start, double end) = Plateau(_fromZero, shape);
        int leftEnd = Search.CountAtMost(_tileRights, start);
        int topStart = Search.CountBelow(_tileLefts, start);
        int topEnd = Search.CountAtMost(_tileRights, end);
        int rightStart = Search.CountBelow(_tileLefts, end);
        AddSides(ref sums, shape, middles, _fromZero, leftEnd, rightStart);

        double weight = 0;
        if (leftEnd < topStart)
        {
            weight += AddCornerTile(ref sums, shape, _tiles[leftEnd]);
        }

        if (topEnd < rightStart && topEnd >= topStart)
        {
            weight += AddCornerTile(ref sums, shape, _tiles[topEnd]);
        }

        return weight;
    }

    private double AddCornerTile(ref CornerSums sums, in Shape shape, in CountedCell tile)
    {
        AddCell(ref sums, shape, tile);
        sums.Value -= LogWidth(tile);
        return tile.Weight;
    }

    /// <summary>Adds the logarithm of the area over a cell, on a support of width 1.</summary>
    private void AddCell(ref CornerSums sums, in Shape shape, in CountedCell cell)
    {
        (Margins margins, Sides sides) = shape;
        UnitPlace from = Anchors.Locate(cell.Left, margins);
        UnitPlace to = Anchors.Locate(cell.Right, margins);
        double trueLength = margins.Inner * ((cell.Right - cell.Left) / Anchors.Span);
        if (cell.IsClosed && IsStraightBetween(from, to, trueLength, sides))
        {
            AddMiddle(ref sums, shape, from.HalfwayTo(to), trueLength, cell.Weight);
            return;
        }

        double left = SideArea(from.Below, to.Below, sides.Left);
        double right = SideArea(to.Above, from.Above, sides.Right);

        bool isUnderLeft = to.Below <= sides.Left && to.Above >= sides.Right;
        bool isUnderRight = from.Above <= sides.Right && from.Below >= sides.Left;
        double area = isUnderLeft ? left : isUnderRight ? right : AreaWithTop(from, to, trueLength, sides);

        double pull = cell.Weight / area;
        sums.Value += cell.Weight * Math.Log(area);
        sums.LeftSlope -= pull * left;
        sums.RightSlope -= pull * right;
        sums.AddPlace(to, pull * sides.HeightAt(to));
        sums.AddPlace(from, -pull * sides.HeightAt(from));
    }

    /// <summary>
    /// For a cell that reaches the top: its length within the bounds, less the corners that the sides cut off. Adding
    /// its pieces would lose a narrow cell's digits, since they are measured from opposite bounds.
    /// </summary>
    private static double AreaWithTop(in UnitPlace from, in UnitPlace to, double length, Sides sides)
    {
        double inside = from.Below <= 0 ? Math.Min(to.Below, 1) : to.Above <= 0 ? from.Above : length;
        return inside - CutOff(from.Below, sides.Left) - CutOff(to.Above, sides.Right);

        static double CutOff(double end, double side) => SideArea(0, side - Math.Max(end, 0), side);
    }

    private static bool IsStraightBetween(in UnitPlace from, in UnitPlace to, double length, Sides sides)
    {
        double clearance = Math.Min(from.Below, to.Above);
        bool holdsStart = from.Below < sides.Left && sides.Left < to.Below;
        bool holdsEnd = to.Above < sides.Right && sides.Right < from.Above;
        return clearance > 0 && (length < PointShare * clearance || !(holdsStart || holdsEnd));
    }

    /// <summary>
    /// Adds a cell under a straight piece as its length times the height at its middle, which nothing cancels in.
    /// </summary>
    private static void AddMiddle(ref CornerSums sums, in Shape shape, in UnitPlace middle, double length, double weight)
    {
        (Margins margins, Sides sides) = shape;
        sums.Value += weight * Math.Log(length * sides.HeightAt(middle));
        sums.LowSlope -= weight / margins.Inner;
        sums.HighSlope -= weight / margins.Inner;
        if (middle.Below < sides.Left)
        {
            sums.LeftSlope -= weight;
            sums.AddPlace(middle, weight / middle.Below);
        }
        else if (middle.Above < sides.Right)
        {
            sums.RightSlope -= weight;
            sums.AddPlace(middle, -weight / middle.Above);
        }
    }

    /// <summary>The area under a side of the given length, between two distances from its foot.</summary>
    private static double SideArea(double near, double far, double side)
    {
        near = Math.Max(near, 0);
        far = Math.Min(far, side);
        return far > near ? (far - near) * (far + near) / (2 * side) : 0;
    }

    private readonly record struct Shape(Margins Margins, Sides Sides);
}
