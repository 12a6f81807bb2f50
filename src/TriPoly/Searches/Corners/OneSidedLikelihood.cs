namespace TriPoly;

/// <summary>
/// The part of a <see cref="CornerLikelihood"/> from cells that are all open on one side. Between two corners, the area
/// beyond a limit is a line in that limit, or a product of two. So the limits are summed like exact values, by the fast
/// kernels. The formulas are written for cells that are open above, and the others are seen in a mirror.
/// </summary>
/// <param name="limits">The cells' finite ends.</param>
/// <param name="anchors">The places that the margins are measured from.</param>
/// <param name="isMirrored">Whether the cells are open below.</param>
internal sealed class OneSidedLikelihood(SortedSample limits, Anchors anchors, bool isMirrored)
{
    /// <summary>The most lines that are summed: one before the support, one under the top, and three under the sides.</summary>
    private const int Lines = 5;

    private enum Piece
    {
        Before,
        Rising,
        Top,
        Falling,
        Beyond,
    }

    public void CountWork(WorkMeter meter)
    {
        for (int line = 0; line < Lines; line++)
        {
            meter.AddSum(limits, limits.Count / Lines, double.PositiveInfinity);
        }
    }

    /// <summary>Adds the logarithm of the area over each cell, on a support of width 1.</summary>
    public void AddTo(ref CornerSums sums, Margins margins, Sides sides)
    {
        if (isMirrored)
        {
            sides = new(sides.Right, sides.Left);
            SwapSides(ref sums);
        }

        for (int start = 0; start < limits.Count;)
        {
            Run run = RunFrom(start, margins, sides);
            AddRun(ref sums, run, sides);
            start = run.End;
        }

        if (isMirrored)
        {
            SwapSides(ref sums);
        }
    }

    private static void SwapSides(ref CornerSums sums) => (sums.LeftSlope, sums.RightSlope) = (sums.RightSlope, sums.LeftSlope);

    private static Piece PieceAt(in UnitPlace place, Sides sides) => place switch
    {
        { Below: <= 0 } => Piece.Before,
        { Above: <= 0 } => Piece.Beyond,
        _ when place.Above <= sides.Right => Piece.Falling,
        _ when place.Below < sides.Left => Piece.Rising,
        _ => Piece.Top,
    };

    private UnitPlace Locate(int index, Margins margins)
    {
        UnitPlace place = anchors.Locate(limits[index], margins);
        return isMirrored ? new(place.Above, place.Below, -place.LowSlope, -place.HighSlope) : place;
    }

    /// <summary>The limits from <paramref name="start"/> on that lie under one piece.</summary>
    private Run RunFrom(int start, Margins margins, Sides sides)
    {
        UnitPlace first = Locate(start, margins);
        Piece piece = PieceAt(first, sides);
        int last = start;
        int end = limits.Count;
        while (end - last > 1)
        {
            int middle = (last + end) >>> 1;
            (last, end) = PieceAt(Locate(middle, margins), sides) == piece ? (middle, end) : (last, middle);
        }

        return new(piece, start, end, first, Locate(last, margins));
    }

    private void AddRun(ref CornerSums sums, in Run run, Sides sides)
    {
        switch (run.Piece)
        {
            case Piece.Before:
                AddWhole(ref sums, run, sides);
                break;
            case Piece.Rising:
                AddRising(ref sums, run, sides);
                break;
            case Piece.Top:
                AddTop(ref sums, run, sides);
                break;
            case Piece.Falling:
                AddFalling(ref sums, run, sides);
                break;
            default:
                sums.Value = double.NegativeInfinity;
                break;
        }
    }

    /// <summary>Each cell holds the whole area, A.</summary>
    private void AddWhole(ref CornerSums sums, in Run run, Sides sides)
    {
        LineSums whole = Sum(run, sides.Area, sides.Area);
        sums.Value += whole.Log;
        sums.LeftSlope -= (whole.T + whole.S) * sides.Left / 2;
        sums.RightSlope -= (whole.T + whole.S) * sides.Right / 2;
    }

    /// <summary>
    /// With the share z below the limit, the area is A − z²/(2·left) = (root − z)(root + z)/(2·left), where root² is
    /// 2·left·A.
    /// </summary>
    private void AddRising(ref CornerSums sums, in Run run, Sides sides)
    {
        double root = Math.Sqrt(2 * sides.Left * sides.Area);
        double aboveRoot = (((1 - sides.Left) * (1 - sides.Left)) + (sides.Left * sides.Right)) / (1 + root);
        double scale = 1 / Math.Sqrt(2 * sides.Left);
        Factor less = AddFactor(ref sums, run, scale * ToRoot(run.First), scale * ToRoot(run.Last), -scale);
        Factor more = AddFactor(ref sums, run, scale * (root + run.First.Below), scale * (root + run.Last.Below), scale);

        // The slope in the logarithm of root².
        double pull = scale * (less.Reciprocals + more.Reciprocals) * root / 2;
        sums.LeftSlope += (pull * (1 - (sides.Left / 2 / sides.Area))) - more.Weight;
        sums.RightSlope -= pull * sides.Right / 2 / sides.Area;

        // Measured from the nearer bound, the difference keeps its digits.
        double ToRoot(in UnitPlace place) => place.Below <= 0.5 ? root - place.Below : place.Above - aboveRoot;
    }

    /// <summary>With the share y above the limit, the area is y − right/2.</summary>
    private void AddTop(ref CornerSums sums, in Run run, Sides sides)
    {
        double half = sides.Right / 2;
        Factor area = AddFactor(ref sums, run, run.First.Above - half, run.Last.Above - half, -1);
        sums.RightSlope -= half * area.Reciprocals;
    }

    /// <summary>The area is y²/(2·right).</summary>
    private void AddFalling(ref CornerSums sums, in Run run, Sides sides)
    {
        double scale = 1 / Math.Sqrt(2 * sides.Right);
        Factor factor = AddFactor(ref sums, run, scale * run.First.Above, scale * run.Last.Above, -scale, power: 2);
        sums.RightSlope -= factor.Weight;
    }

    /// <summary>Adds the logarithm of a line, which is given by its values at the run's ends and its slope in z.</summary>
    private Factor AddFactor(ref CornerSums sums, in Run run, double first, double last, double slope, int power = 1)
    {
        LineSums terms = Sum(run, first, last);
        sums.Value += power * terms.Log;
        sums.AddPlace(run.First, power * slope * terms.T);
        sums.AddPlace(run.Last, power * slope * terms.S);
        return new((first * terms.T) + (last * terms.S), terms.T + terms.S);
    }

    private LineSums Sum(in Run run, double first, double last) => run.End - run.Start == 1
        ? new Line(0, 1, first, last).Terms(0, limits.Weight(run.Start), withLog: true)
        : limits.Sum(new(limits[run.Start], limits[run.End - 1], first, last), run.Start, run.End);

    private readonly record struct Run(Piece Piece, int Start, int End, UnitPlace First, UnitPlace Last);

    /// <summary>For a line f over a run, Σ w and Σ w/f.</summary>
    private readonly record struct Factor(double Weight, double Reciprocals);
}
