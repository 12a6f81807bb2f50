using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Finds the parameters that cells leave undetermined: those along which the maximum is a ridge and not a point.
/// </summary>
internal static class Ridges
{
    /// <summary>
    /// A fitted place within this share of the width from an edge is on it. Local searches end about so near.
    /// </summary>
    private const double OnEdge = 1e-6;

    /// <summary>
    /// A bound this many times the edges' range beyond them has gone as far as the search's precision pushed it.
    /// </summary>
    private const double FarInRanges = 1e3;

    /// <summary>A mixture may have a hundred weights, and a warning should stay one sentence.</summary>
    private const int MostNamesListed = 6;

    /// <summary>For a fit and cells that are both on the estimator's scale.</summary>
    public static FitResult Mark(FitResult fit, CellTable cells)
    {
        BoundedDistribution fitted = fit.Distribution;
        Support support = fit.Estimator.Support;
        Scale scale = fit.Estimator.Scale;
        bool isLowOpen = !support.HasLower && IsSideOpen(fitted, cells, isUpper: false);
        bool isHighOpen = !support.HasUpper && IsSideOpen(fitted, cells, isUpper: true);
        if (HasTooFewEdges(fit, cells))
        {
            return Marked(fit, (_, _) => true, "There are too few cells for so many parameters");
        }

        if (isLowOpen)
        {
            string cause = Invariant(
                $"The data does not show how the values below {scale.ToData(cells.LeastRight):G7} are spread");
            fit = Marked(fit, (slot, value) => IsBeyond(slot, value, isUpper: false), cause);
        }

        if (isHighOpen)
        {
            string cause = Invariant(
                $"The data does not show how the values above {scale.ToData(cells.GreatestLeft):G7} are spread");
            fit = Marked(fit, (slot, value) => IsBeyond(slot, value, isUpper: true), cause);
        }

        fit = support.HasLower ? MarkCrowdedGap(fit, support.Lower, cells.NextSeen(support.Lower, upward: true)) : fit;
        return support.HasUpper
            ? MarkCrowdedGap(fit, cells.NextSeen(support.Upper, upward: false), support.Upper)
            : fit;

        bool IsBeyond(ParameterSlot slot, double value, bool isUpper) => slot.Role switch
        {
            ParameterRole.LowerBound => !isUpper,
            ParameterRole.UpperBound => isUpper,
            ParameterRole.Location => IsPastData(value, fitted, cells, isUpper),

            // Every component spans the whole support, so its weight moves with either bound.
            ParameterRole.Weight => fitted.ShapeParameterCount > 1,
            _ => false,
        };
    }

    /// <summary>
    /// Next to a known bound, the data shows only the line beyond the first edge. That fixes one corner, not two.
    /// </summary>
    private static FitResult MarkCrowdedGap(FitResult fit, double from, double to)
    {
        BoundedDistribution fitted = fit.Distribution;
        double margin = OnEdge * fitted.Width;
        Parameter[] inGap =
            [.. fitted.Parameters.Where((parameter, i) => IsInGap(fitted.Description.SlotAt(i), parameter.Value))];
        bool hasRoom = Array.Exists(inGap, corner => corner.Value > fitted.Lower && corner.Value < fitted.Upper);
        return inGap.Length >= 2 && hasRoom
            ? Marked(
                fit, IsInGap, Invariant($"The data does not show how the values from {from:G7} to {to:G7} are spread"))
            : fit;

        bool IsInGap(ParameterSlot slot, double value) =>
            slot.Role == ParameterRole.Location
            && (value > from + margin || from == fitted.Lower)
            && (value < to - margin || to == fitted.Upper);
    }

    /// <summary>
    /// Whether a bound and the corner next to it can move together without changing any cell's probability.
    /// </summary>
    private static bool IsSideOpen(BoundedDistribution fitted, CellTable cells, bool isUpper)
    {
        double bound = isUpper ? fitted.Upper : fitted.Lower;
        double overhang = isUpper ? bound - cells.Edges[^2] : cells.Edges[1] - bound;
        if (overhang > FarInRanges * (cells.Edges[^2] - cells.Edges[1]) && cells.GapCount > 2)
        {
            return true;
        }

        // A vertical side is its own corner.
        bool isCorner = fitted.Description.HasCornersOnBounds && fitted.Density(bound) > 0;
        double corner = isCorner ? bound : fitted.Knots[isUpper ? ^2 : 1].X;
        return fitted.Description.HasSeparateSides
            && !IsHeld(bound, fitted, cells)
            && IsPastData(corner, fitted, cells, isUpper);
    }

    /// <summary>
    /// A vertical side on an edge is held there, since leaning over would put probability outside the cell.
    /// </summary>
    private static bool IsHeld(double bound, BoundedDistribution fitted, CellTable cells) =>
        fitted.Density(bound) > 0 && EdgesWithin(cells, bound, bound, fitted.Width) > 0;

    private static bool IsPastData(double place, BoundedDistribution fitted, CellTable cells, bool isUpper)
    {
        double margin = OnEdge * Math.Min(fitted.Width, cells.Edges[^2] - cells.Edges[1]);
        return isUpper ? place >= cells.GreatestLeft - margin : place <= cells.LeastRight + margin;
    }

    /// <summary>
    /// Whether the fit matches the cells perfectly, with more parameters than there are edges to match.
    /// </summary>
    private static bool HasTooFewEdges(FitResult fit, CellTable cells)
    {
        BoundedDistribution fitted = fit.Distribution;
        Support support = fit.Estimator.Support;
        double margin = 2 * OnEdge * fitted.Width;
        int telling = EdgesWithin(cells, fitted.Lower + margin, fitted.Upper - margin, fitted.Width)
            + (!support.HasLower && IsHeld(fitted.Lower, fitted, cells) ? 1 : 0)
            + (!support.HasUpper && IsHeld(fitted.Upper, fitted, cells) ? 1 : 0);
        return fit.ParameterCount > telling && Certificate.Holds(fit.LogLikelihood, cells.Ceiling, cells.Total);
    }

    private static int EdgesWithin(CellTable cells, double from, double to, double width) =>
        Search.CountAtMost(cells.Edges, to + (OnEdge * width))
        - Search.CountBelow(cells.Edges, from - (OnEdge * width));

    private static string Listed(string[] names) => names.Length <= MostNamesListed
        ? string.Join(", ", names)
        : Invariant(
            $"{string.Join(", ", names.Take(MostNamesListed - 1))} and {names.Length - MostNamesListed + 1} more");

    private static FitResult Marked(FitResult fit, Func<ParameterSlot, double, bool> isUndetermined, string cause)
    {
        FamilyDescription family = fit.Distribution.Description;
        string[] names =
        [
            .. fit.Distribution.Parameters
                .Where((parameter, i) => isUndetermined(family.SlotAt(i), parameter.Value))
                .Where(parameter => !fit.IsGiven(parameter))
                .Select(parameter => parameter.Name)
                .Except(fit.RunawayParameters),
        ];
        if (names.Length == 0)
        {
            return fit;
        }

        var note = new FitWarning(WarningKind.Undetermined, $"{cause}, so other values of {Listed(names)} fit equally well.");
        return fit.Warn(note with { Parameters = new ValueList<string>(names) }) with
        {
            UndeterminedParameters = new ValueList<string>(fit.UndeterminedParameters.Union(names)),
        };
    }
}
