namespace TriPoly;

/// <summary>
/// Climbs to a nearby maximum of some cells' likelihood, by moving a polygon's modes, weights and unknown bounds
/// together. A Gauss–Newton step fits each side's line on its own, and the new corners are where those lines cross.
/// It proves nothing, and a vertical side stays where it is.
/// </summary>
internal sealed class PolygonClimb(Support support, Budget budget, CancellationToken token)
{
    /// <summary>
    /// The damping holds the corners in place. It starts too low to matter, and at its greatest only the heights move.
    /// </summary>
    private const double LeastDamping = 1e-5, GreatestDamping = 1e3, DampingFactor = 10;

    /// <summary>
    /// A stride along the valley starts at this multiple of the last two steps, and doubles while it gains.
    /// </summary>
    private const double FirstStride = 0.5;

    /// <summary>An exchange that gains less has come back to the same maximum, or to one as good.</summary>
    private const double LeastGainOfAnExchange = 1e-3;

    private double _damping;

    /// <summary>The steps taken, over all climbs.</summary>
    public int Steps { get; private set; }

    /// <summary>Whether the budget ran out before the climbs from the starts had ended.</summary>
    public bool IsCutShort { get; private set; }

    /// <summary>
    /// The highest climb from some starts, each given one more mode if it has room. A mode cannot climb past its
    /// neighbours, so then, while that gains, one is added where it helps most and the two most alike are merged.
    /// </summary>
    public CellMixture Best(CellMixture[] starts, int components)
    {
        CellMixture best = starts
            .Select(start => From(start.Atoms.Count < components ? Grown(start) : start))
            .MaxBy(climbed => climbed.LogLikelihood)!;
        IsCutShort = budget.IsSpent;
        while (!budget.IsSpent)
        {
            CellMixture exchanged = From(AtomMoves.Merged(From(Grown(best)), components));
            if (!(exchanged.LogLikelihood > best.LogLikelihood + LeastGainOfAnExchange))
            {
                break;
            }

            best = exchanged;
        }

        return best;
    }

    /// <summary>
    /// Steps alone would creep along a valley, so each is followed by a stride in the direction of the last two.
    /// </summary>
    public CellMixture From(CellMixture start)
    {
        double tolerance = CellProof.Aim(start.Domain.Total);
        _damping = LeastDamping;
        CellMixture earlier = start;
        CellMixture here = start;
        while (!budget.IsSpent && double.IsFinite(here.LogLikelihood) && Step(here) is { } stepped)
        {
            Steps++;
            CellMixture next = Stride(earlier, stepped);
            earlier = here;
            here = next;
            if (here.LogLikelihood - earlier.LogLikelihood < tolerance)
            {
                break;
            }
        }

        return here;
    }

    /// <summary>Each side has two variables: its heights at its own two ends.</summary>
    private static BandedModel ModelOfSides(CellMixture mixture)
    {
        CellDomain domain = mixture.Domain;
        double[] places = mixture.Places;
        var model = new BandedModel(2 * (places.Length - 1));
        AddCells(model, mixture);
        for (int side = 0, start = 0; side < places.Length - 1; side++)
        {
            if (domain.Table.Exact is { } exact)
            {
                int end = exact.CountAtMost(places[side + 1]);
                model.AddSegment(2 * side, exact.Sum(mixture.Segment(side), start, end, withLog: false));
                start = end;
            }

            double cost = domain.Total * (places[side + 1] - places[side]) / domain.Width / 2;
            model.AddCost(2 * side, cost);
            model.AddCost((2 * side) + 1, cost);
        }

        return model;
    }

    private static void AddCells(BandedModel model, CellMixture mixture)
    {
        CellDomain domain = mixture.Domain;
        double[] places = mixture.Places;
        CountedCell[] cells = domain.Table.Cells;
        Span<double> slopes = stackalloc double[model.Count];
        int first = 0;
        for (int j = 0; j < cells.Length; j++)
        {
            double left = domain.Inside(cells[j].Left);
            double right = domain.Inside(cells[j].Right);
            while (places[first + 1] <= left)
            {
                first++;
            }

            int side = first;
            for (; places[side] < right; side++)
            {
                double from = Math.Max(left, places[side]);
                double to = Math.Min(right, places[side + 1]);
                double gone = (from + ((to - from) / 2) - places[side]) / (places[side + 1] - places[side]);
                double slope = (to - from) / domain.Width / mixture.CellMasses[j];
                slopes[2 * side] = slope * (1 - gone);
                slopes[(2 * side) + 1] = slope * gone;
            }

            model.AddLogTerm(slopes[(2 * first)..(2 * side)], 2 * first, cells[j].Weight);
        }
    }

    /// <summary>The slope of each side, in heights for each width.</summary>
    private static double[] Slopes(double[] places, double[] heights)
    {
        double[] slopes = new double[places.Length - 1];
        for (int side = 0; side < slopes.Length; side++)
        {
            double length = (places[side + 1] - places[side]) / (places[^1] - places[0]);
            slopes[side] = (heights[side + 1] - heights[side]) / length;
        }

        return slopes;
    }

    private CellMixture Grown(CellMixture mixture)
    {
        Pay(mixture, passes: 2 * mixture.Places.Length);
        return AtomMoves.Grown(mixture);
    }

    /// <summary>Null if no damping gives a gain.</summary>
    private CellMixture? Step(CellMixture here)
    {
        for (; _damping <= GreatestDamping; _damping *= DampingFactor)
        {
            if (Crossings(here, NewtonStep(here)) is { } next && next.LogLikelihood > here.LogLikelihood)
            {
                _damping = Math.Max(LeastDamping, _damping / DampingFactor);
                return next;
            }
        }

        return null;
    }

    private double[] NewtonStep(CellMixture here)
    {
        Pay(here);
        BandedModel model = ModelOfSides(here);
        double[] slopes = Slopes(here.Places, here.Heights);
        double stiffness = _damping * here.Domain.Total;
        for (int corner = 1; corner < slopes.Length; corner++)
        {
            // Two lines that part by d at a corner move it by d over the drop in slope.
            double hold = stiffness / Math.Abs(slopes[corner - 1] - slopes[corner]);
            model.AddSegment((2 * corner) - 1, new(0, 0, 0, TT: hold, TS: -hold, SS: hold));
        }

        // An end without height moves its bound, unless that is known.
        List<int> free = [.. Enumerable.Range(0, model.Count)];
        if (here.Heights[^1] == 0)
        {
            model.AddSegment(model.Count - 2, new(0, 0, 0, TT: 0, TS: 0, SS: stiffness / -slopes[^1]));
            free.RemoveAll(variable => support.HasUpper && variable == model.Count - 1);
        }

        if (here.Heights[0] == 0)
        {
            model.AddSegment(0, new(0, 0, 0, TT: stiffness / slopes[0], TS: 0, SS: 0));
            free.RemoveAll(variable => support.HasLower && variable == 0);
        }

        double[] step = new double[model.Count];
        model.Solve(free, step);
        return step;
    }

    /// <summary>The polygon whose sides have had the step added to their heights.</summary>
    private CellMixture? Crossings(CellMixture here, double[] step)
    {
        Line[] sides = new Line[here.Places.Length - 1];
        for (int i = 0; i < sides.Length; i++)
        {
            Line old = here.Segment(i);
            sides[i] = old with { H0 = old.H0 + step[2 * i], H1 = old.H1 + step[(2 * i) + 1] };
        }

        double[] places = [.. here.Places];
        double[] heights = new double[places.Length];
        for (int corner = 1; corner < sides.Length; corner++)
        {
            Line before = sides[corner - 1];
            Line after = sides[corner];
            places[corner] += (after.H0 - before.H1) / (SlopeOf(before) - SlopeOf(after));
            heights[corner] = before.At(places[corner]);
        }

        PlaceEnd(0, sides[0].H0, SlopeOf(sides[0]));
        PlaceEnd(places.Length - 1, sides[^1].H1, SlopeOf(sides[^1]));
        return Polygon(here, places, heights);

        static double SlopeOf(in Line side) => (side.H1 - side.H0) / (side.X1 - side.X0);

        void PlaceEnd(int end, double height, double slope)
        {
            if (here.Heights[end] > 0)
            {
                heights[end] = Math.Max(0, height);
            }
            else
            {
                places[end] -= height / slope;
            }
        }
    }

    private CellMixture Stride(CellMixture from, CellMixture to)
    {
        CellMixture best = to;
        for (double stride = FirstStride; from.Places.Length == to.Places.Length; stride *= 2)
        {
            CellMixture? next =
                Polygon(to, Beyond(from.Places, to.Places, stride), Beyond(from.Heights, to.Heights, stride));
            if (!(next?.LogLikelihood > best.LogLikelihood))
            {
                break;
            }

            best = next;
        }

        return best;

        static double[] Beyond(double[] old, double[] now, double stride) =>
            [.. now.Select((value, i) => value + (stride * (value - old[i])))];
    }

    /// <summary>Null unless the corners are in order, the polygon is concave and its bounds hold the data.</summary>
    private CellMixture? Polygon(CellMixture near, double[] places, double[] heights)
    {
        Pay(near);
        CellTable table = near.Domain.Table;
        bool holdsData = places[0] <= table.LeastRight && places[^1] >= table.GreatestLeft;
        if (!holdsData || !Support.IsValid(places[0], places[^1]))
        {
            return null;
        }

        // An end's weight is half its height, and an inner weight is θ(1 − θ)/2 times the drop in slope.
        var domain = new CellDomain(table, places[0], places[^1]);
        double[] slopes = Slopes(places, heights);
        var atoms = new Atom[places.Length];
        for (int i = 0; i < places.Length; i++)
        {
            bool isEnd = i == 0 || i == slopes.Length;
            double weight = isEnd
                ? heights[i] / 2
                : domain.Below(places[i]) * domain.Above(places[i]) / 2 * (slopes[i - 1] - slopes[i]);
            bool isInOrder = i == 0 || places[i] > places[i - 1];
            if (!isInOrder || !(weight >= 0))
            {
                return null;
            }

            atoms[i] = new(places[i], weight);
        }

        return CellMixture.Of(domain, atoms);
    }

    private void Pay(CellMixture mixture, int passes = 1)
    {
        token.ThrowIfCancellationRequested();
        double start = budget.Meter.Total;
        budget.Meter.Add(passes * mixture.Work);
        budget.PayForWork(start);
    }
}
