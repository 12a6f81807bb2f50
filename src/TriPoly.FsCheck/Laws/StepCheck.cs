using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Judges an algorithm's step. It need not be the minorizer's top: a half step, one coordinate at a time, or a top that is
/// then rescaled are all sound. It must not lower the target, and it may rest only where the minorizer offers no more.
/// </summary>
internal sealed class StepCheck<T>(
    Func<T, Minorizer<T>> minorize, Func<Minorizer<T>, T> maximize, DrawnPoints<T> points, LawSettings settings)
{
    /// <summary>
    /// A step rests on a slope if it gains no more than rounding where the minorizer offers this many times as much. Slow
    /// progress is no such rest, since a step to the top gains all that is offered.
    /// </summary>
    private const double ClearOffer = 1000;

    /// <summary>Enough that each of ten coordinates is likely to be tried by itself.</summary>
    private const int Directions = 48;

    private static readonly double[] Shares = [1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6];

    private readonly Allowance<T> _allowance = new(points, settings.Tolerance);

    /// <summary>Takes one step.</summary>
    /// <returns>What it showed, and the next iterate if the step gained something.</returns>
    public (Finding Finding, T[] Next) From(T anchor)
    {
        T copy = Copy(anchor);
        Minorizer<T> minorizer = minorize(copy);
        double before = minorizer.Target(anchor);
        if (!double.IsFinite(before))
        {
            return (Finding.Holds, []);
        }

        T next = maximize(minorizer);
        if (!Points.AreEqual(copy, anchor))
        {
            return (new(LawVerdict.WrongAnchor, $"the step overwrote it with: {Points.Show(copy)}"), []);
        }

        if (Points.HoldsNaN(next))
        {
            // The iteration rests on a kink at which Fact 1's parabola has no width.
            return (minorizer.IsPinned ? Finding.Holds : new(LawVerdict.StepDescends, $"step to: {Points.Show(next)}"), []);
        }

        double after = minorizer.Target(next);
        if (!_allowance.IsAtMost(before, after, minorizer, anchor))
        {
            return (new(LawVerdict.StepDescends, Invariant($"step to: {Points.Show(next)}\ntarget: from {before} to {after}")), []);
        }

        bool isResting = after - before <= _allowance.For(before);
        return isResting ? (AtRest(minorizer, before), []) : (SameTarget(next, after), double.IsFinite(after) ? [next] : []);
    }

    /// <summary>Whether no point is found at which the minorizer is higher than where the step leads.</summary>
    public bool ReachesTop(T anchor)
    {
        Minorizer<T> minorizer = minorize(anchor);
        T next = maximize(minorizer);
        if (Points.HoldsNaN(next))
        {
            return true;
        }

        double reached = minorizer.Value(next);
        return Highest(minorizer.Value, next).Value <= reached + (ClearOffer * _allowance.For(reached));
    }

    /// <summary>
    /// A point where the target is higher than where a run ended, if a search finds one. A step that is drawn to the wrong
    /// place falls from there, however close that place is to the right one.
    /// </summary>
    public T Uphill(T end) => Highest(minorize(end).Target, end).Point;

    /// <summary>A step that writes into its anchor must not spoil the drawn points.</summary>
    private static T Copy(T point) => point is Array array ? (T)array.Clone() : point;

    private Finding SameTarget(T next, double height)
    {
        Minorizer<T> minorizer = minorize(next);
        double own = minorizer.Target(next);
        return _allowance.AreEqual(own, height, minorizer, next)
            ? Finding.Holds
            : new(
                LawVerdict.TargetChanges,
                Invariant($"step to: {Points.Show(next)}\ntarget there: {height}\ntarget of the minorizer built there: {own}"));
    }

    private Finding AtRest(Minorizer<T> minorizer, double height)
    {
        (T point, double value) = Highest(minorizer.Value, minorizer.Anchor);
        bool IsClearlyHigher() => value - height > ClearOffer * _allowance.For(height);
        if (IsClearlyHigher())
        {
            _allowance.Measure(minorizer, minorizer.Anchor);
        }

        return IsClearlyHigher()
            ? new(LawVerdict.RestsOnSlope, Invariant($"target: {height}\nhigher point: {Points.Show(point)}\nminorizer there: {value}"))
            : Finding.Holds;
    }

    /// <summary>The best point of a function that a search along random lines finds.</summary>
    private (T Point, double Value) Highest(Func<T, double> function, T start)
    {
        var random = new Random(settings.Seed);
        (T Point, double Value) best = (start, function(start));
        for (int i = 0; i < Directions; i++)
        {
            T from = best.Point;
            T aim = points.Aim(from, random);
            foreach (T point in Shares.Select(share => points.Domain.Between(from, aim, share)).Where(points.Domain.Allows))
            {
                double value = function(point);
                best = value > best.Value ? (point, value) : best;
            }
        }

        return best;
    }
}
